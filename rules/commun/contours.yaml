# Ce que mesure le fichier « geometrie ». Sans lui, ces listes sont vides et aucune de ces règles ne joue.
parametres:
  tolerance_de_surface:
    titre: Excédent admis de la surface déclarée sur celle des contours
    section: procédure
    source: Choix de bascarbone ; la contenance cadastrale s'écarte un peu de la surface du plan
    valeur: 0.03
    unite: "%"
  ecart_entre_contours_m:
    titre: Écart jusqu'auquel deux limites n'en font qu'une
    section: procédure
    source: Choix de bascarbone ; deux feuilles du cadastre ne se raccordent pas exactement
    valeur: 1
    unite: m
  recouvrement_negligeable_ha:
    titre: Surface commune jusqu'à laquelle deux contours ne se recouvrent pas
    section: procédure
    source: Choix de bascarbone
    valeur: 0.01
    unite: ha

listes:
  contour: {titre: Contour, dans: contours}
  recouvrement: {titre: Contours, dans: recouvrements}
  superposition: {titre: Contours, dans: contours_superposes}

regles:
  - id: contour_trouve
    titre: Le fichier des contours couvre toutes les parcelles
    section: procédure
    pour_chaque: contour
    exige: contour.trace and nombre(contour.parcelles_absentes) == 0
    gravite: avertissement
    message: >-
      Pour {contour.designation}, le fichier des contours ne contient pas
      {enumeration(contour.parcelles_absentes) if nombre(contour.parcelles_absentes) > 0 else "de contour"}.
    remede: Vérifier la commune, la section et le numéro de chaque parcelle, ou compléter le fichier.

  - id: surface_dans_les_contours
    titre: La surface déclarée tient dans les contours
    section: procédure
    lecture: contours_mesures
    pour_chaque: contour
    si: connu(contour.surface_declaree_ha)
    exige: >-
      contour.surface_declaree_ha <= contour.surface_trouvee_ha * (1 + tolerance_de_surface)
      or contour.surface_declaree_ha <= contour.surface_ha * (1 + tolerance_de_surface)
    gravite: bloquant
    message: >-
      Le dossier déclare {contour.surface_declaree_ha} ha pour {contour.designation}, dont les contours mesurent
      {contour.surface_trouvee_ha} ha ; l'excédent admis est de {tolerance_de_surface:%}.
    remede: Réduire la surface déclarée, ou ajouter les parcelles qui manquent.

  - id: contours_distincts
    titre: Deux contours voisins ne se recouvrent pas
    section: procédure
    lecture: contours_mesures
    pour_chaque: recouvrement
    exige: recouvrement.surface_ha <= recouvrement_negligeable_ha
    gravite: avertissement
    message: >-
      Sur la carte, {recouvrement.premier} et {recouvrement.second} ont {recouvrement.surface_ha} ha en commun, sans
      compter les bandes de moins de {ecart_entre_contours_m} m de large.
    remede: S'ils se partagent une parcelle, donner à chacun son propre contour ; sinon, corriger les parcelles.

  - id: terrain_compte_une_fois
    titre: Aucun terrain n'est compté deux fois
    section: procédure
    lecture: contours_mesures
    pour_chaque: superposition
    si: connu(superposition.surface_declaree_ha)
    exige: superposition.surface_declaree_ha <= superposition.surface_ha * (1 + tolerance_de_surface)
    gravite: bloquant
    message: >-
      Ensemble, {enumeration(superposition.designations)} déclarent {superposition.surface_declaree_ha} ha sur un
      terrain de {superposition.surface_ha} ha.
    remede: Réduire les surfaces déclarées, ou corriger les contours.

lectures:
  contours_mesures:
    section: procédure
    si: nombre(contours) > 0
    confirmee: false
    texte: >-
      La méthode ne dit pas comment mesurer un terrain. Les surfaces sont mesurées à l'horizontale, et le contour
      propre d'un îlot ou d'une strate l'emporte sur ses parcelles. L'excédent de surface admis, l'écart sous lequel
      deux limites se touchent et le recouvrement négligé sont des choix de bascarbone.
