base: _audit.yaml

tests:
  - verifie: doute_leve_avant_verification
    fichiers: {audit.csv: "Essence;Diamètre;Effectif;Nature\nHêtre;22;1500;\nHêtre;37;1500;S\nHêtre;62;1500;"}
    avec: {evenements.audit.volumes_recoltables_m3_ha: ~, evenements.audit.inventaires: {S1: {fichier: audit.csv}}}
    cas:
      - {attendu: inconnu, aussi: {verdict: incomplet}}
      - {avec: {evenements.audit.inventaires.S1.colonnes_ignorees: [Nature]}, attendu: conforme}
      - {avec: {evenements.+: {type: verification, date: 2030-11-18}}, attendu: sans_objet}
