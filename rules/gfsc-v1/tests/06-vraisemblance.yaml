base: _placettes.yaml

tests:
  - verifie: table_assez_detaillee
    cas:
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n40;105;30\n60;165;45\n80;210;45\n100;240;40\n120;258;35"}
        attendu: conforme
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n40;105;30\n60;165;45\n80;210;45\n100;240;40"}
        attendu: non_conforme
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n25;50;10\n30;70;10\n35;90;15\n40;105;30\n150;300;40"}
        attendu: non_conforme
        message: 110 ans
      - fichiers: {table.csv: "age;volume;eclaircie\n100;40;0\n110;120;20\n120;200;20\n130;300;20\n140;400;20\n150;475;20"}
        attendu: non_conforme
        message: 100 ans

  - verifie: table_avec_eclaircies
    cas:
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n40;105;30\n60;165;45\n80;210;45\n100;240;40\n120;258;35"}
        attendu: conforme
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n60;165;1\n120;258;200"}
        attendu: non_conforme

  - verifie: table_vraisemblable
    cas:
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n40;105;30\n60;165;45\n80;210;45\n100;240;40\n120;258;35"}
        attendu: conforme
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n40;105;30\n60;165;45"}
        attendu: non_conforme
        message: maturité
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n60;400;30\n100;200;40\n120;258;35"}
        attendu: non_conforme
        message: baisse
      - fichiers: {table.csv: "age;volume;eclaircie\n20;30;0\n60;50;400\n120;258;35"}
        attendu: non_conforme
        message: une seule éclaircie
      - fichiers: {table.csv: "age;volume;eclaircie\n20;10;0\n70;40;10\n100;90;20\n140;480;30"}
        attendu: non_conforme
        message: longtemps faible
      - fichiers: {table.csv: "age;volume;eclaircie\n30;110;0\n60;150;20\n90;400;30"}
        attendu: non_conforme
        message: s'emballe
      - fichiers: {table.csv: "age;volume;eclaircie\n30;80;10\n60;160;10\n90;240;10\n120;320;10"}
        attendu: non_conforme
        message: constant

  - verifie: table_approuvee
    cas:
      - {attendu: inconnu, gravite: appreciation}
      - {faits: {strate.regeneration.table.agreee: oui}, attendu: sans_objet}
      - {avec: {strates.S1.regeneration.table: ~}, attendu: sans_objet}

  - verifie: protocole_du_fichier
    faits: {strate.inventaire.protocole_du_fichier.precise: oui}
    cas:
      - {faits: {strate.inventaire.protocole_du_fichier.rayons: [15]}, attendu: conforme}
      - {faits: {strate.inventaire.protocole_du_fichier.rayons: [10, 15]}, attendu: non_conforme, message: un rayon de 15}
      - {faits: {strate.inventaire.protocole_du_fichier.angles: [2]}, attendu: non_conforme}

  - verifie: arbres_dans_leur_placette
    cas:
      - {fichiers: {arbres.csv: "Placette;Essence;Diamètre;Distance;Effectif\n1;Hêtre;55;15;9\n1;Hêtre;55;16;1"}, attendu: conforme}
      - fichiers: {arbres.csv: "Placette;Essence;Diamètre;Distance;Effectif\n1;Hêtre;55;15;8\n1;Hêtre;55;16;2"}
        attendu: non_conforme
        message: 2 des 10 arbres

  - verifie: poids_des_placettes
    cas:
      - {attendu: sans_objet}
      - {faits: {strate.placettes_ponderees: oui}, attendu: inconnu}

  - verifie: inventaire_propre_a_la_strate
    fichiers: {autres.csv: "Essence;Diamètre\nHêtre;55"}
    cas:
      - {avec: {strates.+: {id: S2, inventaire: {fichier: autres.csv}}}, attendu: conforme}
      - {avec: {strates.+: {id: S2, inventaire: {fichier: arbres.csv}}}, attendu: non_conforme}

  - verifie: inventaire_apres_les_coupes
    cas:
      - {avec: {evenements.+: {type: travaux, date: 2025-03-12}}, attendu: conforme}
      - {avec: {evenements.+: {type: travaux, date: 2025-09-15}}, attendu: conforme}
      - {avec: {evenements.+: {type: travaux, date: 2025-09-14}}, attendu: non_conforme}

  - verifie: volume_initial_vraisemblable
    cas:
      - {faits: {lot.volume_m3_ha: 900}, attendu: conforme}
      - {faits: {lot.volume_m3_ha: 901}, attendu: non_conforme}
