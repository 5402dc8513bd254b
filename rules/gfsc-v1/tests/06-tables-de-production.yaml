base: _base.yaml

tests:
  - verifie: strate.proportion_de_la_table
    cas:
      - titre: "§ 6.4, exemple : 525 m³/ha de chêne sessile dans le bassin de la Loire"
        fichiers: {arbres.csv: "Essence;Diamètre\nChêne sessile;60", table.csv: "age;volume;eclaircie\n60;300;40\n180;700;46"}
        avec:
          localisation.departement: "41"
          strates.S1.essences.0.essence: Chêne sessile
          strates.S1.regeneration: {classe_fertilite: 1, table: {fichier: table.csv, volumes: total}}
        faits: {lot.volume_m3_ha: 525}
        tolerance: 0.005
        attendu: 70 %
        aussi: {strate.catalogue.volume_maximal: 746, strate.accroissement: 2 %}

  - verifie: strate.table_imposee
    cas:
      - {attendu: Hêtre - Hamilton - F2 (yield 8), aussi: {strate.accroissement: 2 %}}
      - {avec: {strates.S1.regeneration.classe_fertilite: 3}, attendu: Hêtre - Hamilton - F3 (yield 6), aussi: {strate.accroissement: 1 %}}
      - {avec: {localisation.departement: "65"}, attendu: Hêtre - Pyrénées - F2}
      - {avec: {localisation.departement: "65", strates.S1.regeneration.hors_massif: oui}, attendu: Hêtre - Hamilton - F2 (yield 8)}
      - {avec: {localisation.departement: "65", strates.S1.regeneration.classe_fertilite: 3}, attendu: Hêtre - Hamilton - F3 (yield 6)}

  - verifie: table_au_catalogue
    cas:
      - {avec: {strates.S1.regeneration.classe_fertilite: 4}, attendu: conforme}
      - {avec: {strates.S1.regeneration.classe_fertilite: 5}, attendu: non_conforme}
      - {avec: {localisation.departement: "65", strates.S1.regeneration: {classe_fertilite: 3, hors_massif: non}}, attendu: non_conforme}
      - {avec: {strates.S1.regeneration.classe_fertilite: ~}, attendu: inconnu, manque: strates.0.regeneration.classe_fertilite}

  - verifie: table_conforme
    titre: 745 m³/ha, à 15 % près
    avec: {strates.S1.regeneration.table: {fichier: table.csv, volumes: total}}
    cas:
      - {fichiers: {table.csv: "age;volume;eclaircie\n60;300;40\n140;856,75;0"}, attendu: conforme}
      - {fichiers: {table.csv: "age;volume;eclaircie\n60;300;40\n140;857;0"}, attendu: non_conforme, aussi: {verdict: conforme}}
      - {fichiers: {table.csv: "age;volume;eclaircie\n60;300;40\n140;633,25;0"}, attendu: conforme}
      - {fichiers: {table.csv: "age;volume;eclaircie\n60;300;40\n140;633;0"}, attendu: non_conforme}

  - verifie: table_du_massif
    cas:
      - {avec: {localisation.departement: "64"}, attendu: inconnu, aussi: {lectures.massifs: oui}}
      - {attendu: sans_objet}

  - verifie: table_d_une_autre_essence
    cas:
      - {attendu: sans_objet}
      - fichiers: {arbres.csv: "Essence;Diamètre\nFrêne;60"}
        avec: {strates.S1.essences.0.essence: Frêne, strates.S1.regeneration.essence: Érable sycomore}
        attendu: inconnu
        aussi: {strate.accroissement: 3 %}

  - verifie: classe_de_fertilite
    cas:
      - {attendu: inconnu, gravite: appreciation}
