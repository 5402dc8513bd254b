base: _audite.yaml

tests:
  - verifie: lecture_sans_doute
    fichiers: &doute {table.csv: "age;volume;eclaircie;Nature\n10;20;0;\n20;120;30;\n30;260;50;\n40;380;60;P\n60;560;80;P"}
    cas:
      - {attendu: non_conforme, gravite: avertissement, message: « Nature », aussi: {colonne_sans_incidence: sans_objet}}
      - avec: &declaree {ilots.A.peuplements.A1.table: {fichier: table.csv, colonnes_ignorees: [Nature]}}
        attendu: conforme
        aussi: {colonne_sans_incidence: inconnu}

  - verifie: doute_leve_avant_labellisation
    fichiers: *doute
    date: 2021-03-02
    cas:
      - {attendu: inconnu}
      - {avec: *declaree, attendu: conforme}

  - verifie: doute_leve_avant_verification
    fichiers: {comptages.csv: "Peuplement;Placette;Surface (m²);Plants vivants;Nature\nA1;1;500;50;\nA1;2;500;50;S"}
    avec: {evenements.audit.densites: ~, evenements.audit.comptages: {fichier: comptages.csv}}
    cas:
      - {attendu: inconnu, aussi: {verdict: incomplet}}
      - {avec: {evenements.audit.comptages.colonnes_ignorees: [Nature]}, attendu: conforme}
