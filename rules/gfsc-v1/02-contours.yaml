# Où cette méthode énonce les exigences de ../commun/contours.yaml.
parametres:
  tolerance_de_surface: {section: "2.2.1"}
  ecart_entre_contours_m: {section: "2.2.1"}
  recouvrement_negligeable_ha: {section: "2.2.1"}

valeurs:
  strate.surface_geometrie_ha:
    titre: Surface mesurée sur les contours
    section: "2.2.1"
    unite: ha
    publie: true
    vaut: strate.contour.surface_ha

lectures:
  contours_mesures: {section: "2.2.1"}

regles:
  contour_trouve: {section: "2.2.1"}
  surface_dans_les_contours: {section: "2.2.1"}
  contours_distincts: {section: "2.2.1"}
  terrain_compte_une_fois: {section: "2.2.1"}
