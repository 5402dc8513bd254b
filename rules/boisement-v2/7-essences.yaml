parametres:
  infradensite_vraisemblable_max:
    titre: Plus forte infradensité du tableau 14
    section: annexe 2
    valeur: 0.75
    unite: tMS/m³

valeurs:
  peuplement.hors_catalogue:
    titre: L'essence est décrite par le dossier
    section: "7.1.1"
    vaut: connu(peuplement.homonyme)
  peuplement.nom_essence:
    titre: Essence
    section: "7.1.1"
    publie: true
    vaut: peuplement.essence.nom
  peuplement.infradensite_propre:
    titre: Infradensité de l'essence ou de son groupe au tableau 14, 0 à défaut
    section: annexe 2
    lecture: infradensite_des_groupes
    vaut: infradensites(peuplement.essence.nom) if infradensites(peuplement.essence.nom) > 0 else infradensites(peuplement.essence.ensemble)
  peuplement.infradensite:
    titre: Infradensité
    section: "7.1.1"
    unite: tMS/m³
    publie: true
    selon:
      - {si: peuplement.hors_catalogue, vaut: peuplement.essence_hors_catalogue.infradensite}
      - {si: peuplement.infradensite_propre > 0, vaut: peuplement.infradensite_propre}
      - {vaut: moyennes_du_groupe(peuplement.essence.groupe).infradensite}

regles:
  - id: essence_determinee
    titre: L'essence plantée est déterminée
    section: "7.1.1"
    pour_chaque: peuplement
    exige: peuplement.essence.nom != "Essence indéterminée"
    gravite: bloquant
    message: L'essence du peuplement {peuplement.id} est indéterminée.
    remede: La nommer, ou indiquer au moins « Feuillus divers » ou « Résineux divers ».

  - id: infradensite_connue
    titre: L'essence a son infradensité au tableau 14
    section: "7.1.1"
    lecture: infradensite_des_groupes
    pour_chaque: peuplement
    si: connu(peuplement.essence) and not peuplement.hors_catalogue
    exige: peuplement.infradensite_propre > 0
    gravite: avertissement
    message: >-
      L'essence « {peuplement.essence.nom} » ne figure pas au tableau 14 ; le peuplement {peuplement.id} prend
      l'infradensité moyenne de son groupe, {peuplement.infradensite} tMS/m³.
    remede: Signaler ce choix dans le document de projet.

  - id: robinier_outre_mer
    titre: Outre-mer, un acacia n'est pas pris pour le robinier
    section: "7.1.1"
    pour_chaque: peuplement
    si: sinon(ilot.outre_mer, faux) and connu(peuplement.essence.nom)
    exige: peuplement.essence.genre != "robinier"
    gravite: avertissement
    message: >-
      Le peuplement {peuplement.id}, outre-mer, est compté comme du robinier faux-acacia, que le nom « Acacia »
      désigne en métropole.
    remede: S'il s'agit d'un véritable acacia, le décrire comme une essence hors catalogue, avec son infradensité.

  # Sans cette règle, il suffirait de redécrire une essence pour en choisir l'infradensité.
  - id: essence_hors_catalogue
    titre: L'essence hors catalogue en est bien absente, et son infradensité a une source
    section: "7.1.1"
    lecture: essence_hors_catalogue
    pour_chaque: peuplement
    si: peuplement.hors_catalogue
    exige: >-
      peuplement.homonyme == "" and renseigne(
        peuplement.essence_hors_catalogue.nom, peuplement.essence_hors_catalogue.groupe,
        peuplement.essence_hors_catalogue.infradensite, peuplement.essence_hors_catalogue.source)
    gravite: bloquant
    message: >-
      Le nom « {peuplement.essence_hors_catalogue.nom} » du peuplement {peuplement.id} désigne, au catalogue,
      l'essence « {peuplement.homonyme} », dont la méthode fixe l'infradensité.
    remede: Choisir cette essence dans le catalogue ; s'il s'agit d'une autre, donner son nom latin complet.

  - id: infradensite_sourcee
    titre: L'infradensité déclarée est celle de sa source
    section: "7.1.1"
    lecture: essence_hors_catalogue
    pour_chaque: peuplement
    si: connu(peuplement.essence_hors_catalogue.infradensite) and connu(peuplement.essence_hors_catalogue.source)
    gravite: appreciation
    message: >-
      Le peuplement {peuplement.id} retient {peuplement.infradensite} tMS/m³, d'après
      « {peuplement.essence_hors_catalogue.source} ».
    remede: Vérifier que cette source donne une infradensité, et non une densité du bois sec à l'air.

  - id: infradensite_vraisemblable
    titre: L'infradensité déclarée est vraisemblable
    section: "7.1.1"
    pour_chaque: peuplement
    si: connu(peuplement.essence_hors_catalogue.infradensite)
    exige: peuplement.infradensite <= infradensite_vraisemblable_max
    gravite: avertissement
    message: >-
      Le peuplement {peuplement.id} retient {peuplement.infradensite} tMS/m³, plus que toute essence du tableau 14.
    remede: La vérifier, car les crédits lui sont presque proportionnels.
