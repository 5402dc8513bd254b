base: _base.yaml

tests:
  - verifie: lecture_sans_doute
    fichiers: &doute {arbres.csv: "Essence;Diamètre;Effectif;Nature\nHêtre;20;1500;\nHêtre;35;1500;S\nHêtre;60;1500;"}
    cas:
      - {attendu: non_conforme, gravite: avertissement, message: « Nature », aussi: {verdict: conforme}}
      - {avec: {strates.S1.inventaire.colonnes_ignorees: [Nature]}, attendu: conforme}

  - verifie: doute_leve_avant_labellisation
    fichiers: *doute
    date: 2026-06-01
    cas:
      - {attendu: inconnu, manque: [strates.0.inventaire.colonnes], aussi: {verdict: incomplet}}
      - {avec: {strates.S1.inventaire.colonnes_ignorees: [Nature]}, attendu: conforme}
      - {date: 2026-07-10, attendu: sans_objet}
      - {faits: {doute.part: 0.01}, attendu: sans_objet}

  - verifie: colonne_sans_incidence
    fichiers: *doute
    cas:
      - {avec: {strates.S1.inventaire.colonnes_ignorees: [Nature]}, attendu: inconnu, gravite: appreciation}
      - {attendu: sans_objet}

  - verifie: tiges_retenues_a_la_lecture
    cas:
      - {fichiers: {arbres.csv: "Essence;Diamètre;Effectif;État\nHêtre;40;70;\nHêtre;40;30;mort"}, attendu: conforme}
      - fichiers: {arbres.csv: "Essence;Diamètre;Effectif;État\nHêtre;40;69;\nHêtre;40;31;mort"}
        attendu: non_conforme
        message: 31 de ses 100 tiges
      - {fichiers: {arbres.csv: "Essence;Diamètre;Effectif;État\nHêtre;40;10;\nHêtre;40;90;souche"}, attendu: conforme}
