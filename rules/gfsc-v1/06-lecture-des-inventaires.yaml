# Les arbres que la lecture d'un inventaire écarte. Ses doutes sont dans commun/tableaux.yaml.
parametres:
  part_de_tiges_ecartees_toleree:
    titre: Part des tiges d'un inventaire que sa lecture peut écarter sans avertissement
    section: "6.1.1"
    source: Choix de bascarbone ; aucun texte ne le fixe
    valeur: 0.30
    unite: "%"

listes:
  tableau_lu: {titre: Fichier, dans: tableaux_lus}

regles:
  - id: tiges_retenues_a_la_lecture
    titre: La lecture de l'inventaire retient l'essentiel de ses tiges
    section: "6.1.1"
    pour_chaque: tableau_lu
    exige: tableau_lu.tiges_ecartees <= part_de_tiges_ecartees_toleree * tableau_lu.tiges_lues
    gravite: avertissement
    message: >-
      La lecture de {tableau_lu.nom} écarte {tableau_lu.tiges_ecartees:0} de ses {tableau_lu.tiges_lues:0} tiges
      ({tableau_lu.motifs}).
    remede: Vérifier que la colonne d'état et ses codes ont été bien compris.
