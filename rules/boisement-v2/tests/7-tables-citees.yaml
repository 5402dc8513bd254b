base: _base.yaml

tests:
  - verifie: table_du_catalogue
    cas:
      - avec: {ilots.0.peuplements.0.table: {nom: "Douglas, Bade-Wurtemberg, classe 13"}}
        attendu: inconnu
        gravite: appreciation
        aussi: {source_de_la_table: conforme}
      - avec: {ilots.0.peuplements.0.table: {nom: "Douglas, Saxe, classe 13"}}
        faits: {table_citee.agreee: oui}
        attendu: sans_objet

  - verifie: table_d_une_essence_semblable
    avec: {ilots.0.peuplements.0.table: {nom: "Mélèze du Japon, Saxe, classe 9"}}
    cas:
      - {avec: {ilots.0.peuplements.0.essence: Mélèze du Japon}, attendu: conforme}
      - {attendu: non_conforme, gravite: avertissement}
      - {avec: {ilots.0.peuplements.0.table.justification: Productivité semblable.}, attendu: conforme}
      - {avec: {ilots.0.peuplements.0.table: table.csv}, attendu: sans_objet}
