base: _base.yaml

tests:
  - verifie: commune_connue
    cas:
      - {attendu: conforme}
      - {avec: {localisation: {commune: Ahun}}, attendu: conforme, aussi: {region: Nouvelle-Aquitaine}}
      - {avec: {localisation: {commune: "01340"}}, attendu: conforme, aussi: {nom_departement: Ain}}
      - {avec: {localisation.commune: "23999"}, attendu: non_conforme, gravite: avertissement}
      - {avec: {localisation.commune: ~}, attendu: sans_objet}

  - verifie: commune_et_code_postal
    cas:
      - {attendu: conforme}
      - {avec: {localisation.commune: "23150"}, attendu: non_conforme, gravite: avertissement}
      - {avec: {localisation.commune: "23150", localisation.nom_commune: Peyrabout}, attendu: conforme}
      - {avec: {localisation.commune: "23700"}, attendu: non_conforme, aussi: {commune_connue: sans_objet}}

  - verifie: commune_et_son_nom
    cas:
      - {avec: {localisation.nom_commune: GUERET}, attendu: conforme}
      - {avec: {localisation.nom_commune: Ahun}, attendu: non_conforme, gravite: avertissement}
      - {attendu: sans_objet}
