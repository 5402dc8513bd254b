# Où cette méthode énonce les exigences de ../commun/contours.yaml.
parametres:
  tolerance_de_surface: {section: "1.1"}
  ecart_entre_contours_m: {section: "1.1"}
  recouvrement_negligeable_ha: {section: "1.1"}

valeurs:
  ilot.surface_geometrie_ha:
    titre: Surface mesurée sur les contours
    section: "1.1"
    unite: ha
    publie: true
    vaut: ilot.contour.surface_ha

lectures:
  contours_mesures: {section: "1.1"}

regles:
  contour_trouve: {section: "1.1"}
  surface_dans_les_contours: {section: "1.1"}
  contours_distincts: {section: "1.1"}
  terrain_compte_une_fois: {section: "1.1"}

  contour_d_un_tenant:
    titre: Sur la carte, l'îlot est d'un seul tenant
    section: "1.1"
    lecture: contours_mesures
    pour_chaque: contour
    si: connu(contour.ecart_m)
    exige: contour.ecart_m <= ecart_entre_contours_m
    gravite: bloquant
    message: >-
      Les parcelles de {contour.designation} ne sont pas attenantes : {contour.ecart_m:1} m séparent deux de ses
      parties, pour un écart admis de {ecart_entre_contours_m} m.
    remede: Faire un îlot de chaque groupe de parcelles attenantes.
