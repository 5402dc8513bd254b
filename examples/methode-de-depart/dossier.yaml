# Ce que le porteur déclare, outre le nom du projet, son identité et sa commune.
# Les formulaires, le classeur, le schéma JSON et les rapports en découlent.
dossier:
  terrains:
    titre: Terrains
    type: liste
    element: Terrain
    champs:
      id: {titre: Identifiant, type: texte}
      parcelles: {titre: Parcelles cadastrales, type: parcelles}
      surface_ha: {titre: Surface, type: nombre, unite: ha, max: 10000}
      usage:
        titre: Usage actuel
        type: choix
        aide: Celui de l'année qui précède le projet.
        choix: {culture: Culture, prairie: Prairie}

# Ce qu'un événement peut porter ; procedure.yaml dit lequel.
champs_des_evenements:
  part_reussie: {titre: Part de la surface où le projet a réussi, type: part}

pieces:
  propriete: {titre: Titre de propriété, section: "4"}
