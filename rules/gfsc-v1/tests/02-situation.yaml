base: _base.yaml

tests:
  - verifie: strate.departement
    cas:
      - {attendu: "14"}
      - {avec: {strates.S1.parcelles: [24520 000 ZZ 0047]}, attendu: "24"}
      - {avec: {strates.S1.parcelles: [ZZ 47]}, attendu: "14"}
      - {avec: {strates.S1.parcelles: [ZZ 47], strates.S1.localisation: {commune: "61038"}}, attendu: "61"}
      - {avec: {strates.S1.parcelles: &a_cheval [24520 000 ZZ 0047, 14445 000 ZZ 0001]}, attendu: "24"}
      - {avec: {strates.S1.parcelles: *a_cheval, strates.S1.localisation: {departement: "14"}}, attendu: "14"}
      - {avec: {strates.S1.parcelles: [01053 000 ZZ 0047, 14445 000 ZZ 0001]}, attendu: "14"}

  - verifie: localisation_des_parcelles
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.parcelles: [24520 000 ZZ 0047]}, attendu: non_conforme}

  - verifie: localisation_de_la_strate
    cas:
      - {avec: {strates.S1.localisation: {departement: "14", commune: "14118"}}, attendu: conforme}
      - {avec: {strates.S1.localisation: {departement: "14", commune: "61038"}}, attendu: non_conforme}
      - {avec: {strates.S1.localisation: {departement: "61"}}, attendu: non_conforme, aussi: {strate.departement: "14"}}

  - verifie: strate_a_cheval
    cas:
      - {attendu: sans_objet, aussi: {departements_limitrophes: sans_objet}}
      - {avec: {strates.S1.parcelles: *a_cheval}, attendu: inconnu, aussi: {departements_limitrophes: inconnu}}

  - verifie: nombre_de_departements
    avec: {strates.S1.parcelles.+: [61038 000 ZZ 0001, 50502 000 ZZ 0001]}
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.parcelles.+: 27229 000 ZZ 0001}, attendu: non_conforme}

  - verifie: france_metropolitaine
    cas:
      - {avec: {strates.S1.parcelles: [97411 000 ZZ 0001]}, attendu: non_conforme, message: La Réunion}

  - verifie: region
    cas:
      - {avec: {strates.+: &sarthe {id: S2, surface_ha: 10, parcelles: [72181 000 ZZ 0001]}}, attendu: Normandie}
      - {avec: {strates.+: {<<: *sarthe, surface_ha: 31}}, attendu: Pays de la Loire}
      - {avec: {strates.+: [*sarthe, {<<: *sarthe, id: S3}]}, attendu: Pays de la Loire}

  - verifie: strate.zone
    cas:
      - avec: {strates.S1.parcelles: [65440 000 ZZ 0001], strates.+: {id: S2, parcelles: [14445 000 ZZ 0001]}}
        attendu: [pyrenees, autres]
