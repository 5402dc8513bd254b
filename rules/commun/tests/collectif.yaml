base: _base.yaml

tests:
  - verifie: collectif_membres_stables
    cas:
      - {membres: [{evenements: ~}, {evenements: ~}], attendu: sans_objet}
      - membres:
          - &parti
            evenements: [{type: notification, date: 2021-03-01}, {type: abandon, date: 2021-04-01}]
          - *parti
          - {}
        attendu: conforme
      - {membres: [*parti, *parti, *parti, {}], attendu: non_conforme}
      # 10 % de 20 font 2 ; 10 % de 21, arrondis, font 3.
      - membres: [*parti, *parti, *parti, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
        attendu: non_conforme
      - membres: [*parti, *parti, *parti, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
        attendu: conforme
