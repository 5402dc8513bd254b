base: _base.yaml

tests:
  - verifie: table_du_catalogue
    avec: {strates.0.regeneration.table: {nom: "Hêtre, Brunswick, classe 8"}}
    cas:
      - {attendu: inconnu, gravite: appreciation}
      - {faits: {table_citee.agreee: oui}, attendu: sans_objet}
