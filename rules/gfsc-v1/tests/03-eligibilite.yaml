base: _base.yaml

tests:
  - verifie: strate.structure
    cas:
      - {faits: {strate.part_gros_bois: 50 %, strate.part_petits_bois: 20 %}, attendu: irregularisee}
      - {faits: {strate.part_gros_bois: 50.1 %, strate.part_petits_bois: 20 %}, attendu: regularisee}
      - {faits: {strate.part_gros_bois: 20 %, strate.part_petits_bois: 20 %, strate.part_bois_moyens: 60 %}, attendu: irregularisee}
      - {faits: {strate.part_gros_bois: 20 %, strate.part_petits_bois: 19.9 %, strate.part_bois_moyens: 60.1 %}, attendu: regularisee}
      - {faits: {strate.part_gros_bois: 19.9 %, strate.part_bois_moyens: 49.9 %}, attendu: irregularisee}
      - {faits: {strate.part_gros_bois: 19.9 %, strate.part_bois_moyens: 50 %}, attendu: regularisee}
      - {faits: {strate.part_gros_bois: 5 %, strate.part_bois_moyens: 40 %}, attendu: irregularisee}
      - {faits: {strate.part_gros_bois: 4.9 %, strate.part_bois_moyens: 40 %}, attendu: regularisee}
      - {avec: {strates.S1.type: taillis_simple}, attendu: regularisee}

  - verifie: strate.part_gros_bois
    fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nHêtre;17,4;50\nHêtre;27,4;20\nHêtre;27,5;30\nHêtre;47,5;10\nFrêne;70;40"}
    cas:
      - {titre: Les très gros bois et les essences négligées comptent, attendu: 50 %, aussi: {strate.part_petits_bois: 20 %}}
      - titre: Une essence non pérenne ne compte pas
        avec: {strates.S1.essences.+: {essence: Frêne, risque: 51 %}}
        tolerance: 0.001
        attendu: 16.7 %

  - verifie: hors_taillis_simple
    cas:
      - {avec: {strates.S1.type: melange_futaie_taillis}, attendu: conforme}
      - {avec: {strates.S1.type: taillis_simple}, attendu: non_conforme}
      - {avec: {strates.S1.type: ~}, attendu: inconnu, manque: strates.0.type}

  - verifie: hors_futaie_resineuse_reguliere
    avec: {strates.S1.essences.+: {essence: Sapin pectiné, risque: 10 %}}
    cas:
      - {fichiers: {arbres.csv: "Essence;Diamètre\nSapin;60"}, attendu: non_conforme}
      - {titre: Irrégularisée, fichiers: {arbres.csv: "Essence;Diamètre\nSapin;60\nSapin;20"}, attendu: conforme}
      - {titre: Mélangée, fichiers: {arbres.csv: "Essence;Diamètre\nSapin;60\nHêtre;55"}, attendu: conforme}
      - {titre: Sous des perches, fichiers: {arbres.csv: "Essence;Diamètre\nSapin;60\nHêtre;15"}, attendu: non_conforme}

  - verifie: hors_futaie_resineuse_reguliere
    avec: {strates.S1.essences.+: {essence: Sapin pectiné, risque: 10 %}}
    fichiers: {arbres.csv: "Essence;Diamètre\nSapin;60\nHêtre;50"}
    cas:
      - {faits: {strate.part_des_feuillus: 10 %}, attendu: conforme}
      - {faits: {strate.part_des_feuillus: 9.9 %}, attendu: non_conforme, message: "9,9"}
      - {titre: Des feuillus non pérennes font encore un mélange, avec: {strates.S1.essences.0.risque: 55 %}, attendu: conforme}
      - {fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nSapin;60;2000\nHêtre;20;1"}, attendu: non_conforme}

  - verifie: futaie_presente
    cas:
      - {attendu: sans_objet}
      - {faits: {strate.part_de_futaie: 10 %}, attendu: conforme}
      - {faits: {strate.part_de_futaie: 9.9 %}, attendu: non_conforme, gravite: avertissement}
      - {fichiers: {arbres.csv: "Essence;Diamètre;Effectif;Taillis\nHêtre;60;1;non\nHêtre;25;600;oui"}, attendu: non_conforme}

  - verifie: taillis_dans_une_futaie
    cas:
      - {faits: {strate.part_de_futaie: 90.1 %}, attendu: conforme}
      - {faits: {strate.part_de_futaie: 90 %}, attendu: non_conforme}
      - {faits: {strate.part_de_futaie: 50 %}, avec: {strates.S1.type: melange_futaie_taillis}, attendu: sans_objet}

  - verifie: futaie_a_recolter
    fichiers: {arbres.csv: "Essence;Diamètre\nHêtre;60"}
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.essences.0.taillis: oui}, attendu: non_conforme, aussi: {recoltable_reguliere: sans_objet}}

  - verifie: taillis_distingue
    avec: {strates.S1.type: melange_futaie_taillis}
    cas:
      - {fichiers: {arbres.csv: "Essence;Diamètre;Taillis\nHêtre;60;non\nCharme;20;oui"}, attendu: conforme}
      - {attendu: non_conforme, aussi: {verdict: conforme}}

  - verifie: exploitable
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.exploitable: non}, attendu: non_conforme}
      - {avec: {strates.S1.exploitable: ~}, attendu: inconnu, manque: strates.0.exploitable}

  - verifie: lot.classe_de_recolte
    titre: Tableau 2
    fichiers:
      arbres.csv: |
        Essence;Diamètre
        Chêne sessile;50
        Chêne pédonculé;50
        Hêtre;50
        Chêne rouge;50
        Douglas;50
        Épicéa commun;50
        Mélèze d'Europe;50
        Pin maritime;50
        Pin sylvestre;50
        Sapin pectiné;50
        Épicéa de Sitka;50
    cas:
      - {avec: {strates.S1.altitude_m: 800}, attendu: [55, 55, 50, 45, 45, 0, 40, 40, 40, 40, 40]}
      - {avec: {strates.S1.altitude_m: 801}, attendu: [0, 0, 40, 40, 40, 40, 40, 0, 35, 40, 35]}

  - verifie: strate.part_recoltable
    titre: Tableau 2, taillis de feuillus
    cas:
      - {fichiers: {arbres.csv: "Essence;Diamètre;Taillis\nCharme;32,5;oui"}, attendu: 100 %}
      - {fichiers: {arbres.csv: "Essence;Diamètre;Taillis\nCharme;32,4;oui"}, attendu: 0}
      - {fichiers: {arbres.csv: "Essence;Diamètre;Taillis\nCharme;27,5;oui"}, avec: {strates.S1.altitude_m: 801}, attendu: 100 %}
      - {fichiers: {arbres.csv: "Essence;Diamètre;Taillis\nCharme;27,4;oui"}, avec: {strates.S1.altitude_m: 801}, attendu: 0}

  - verifie: classe_de_recolte_prevue
    fichiers: {arbres.csv: "Essence;Diamètre\nChêne sessile;70"}
    avec: {strates.S1.essences.0.essence: Chêne sessile}
    cas:
      - {avec: {strates.S1.altitude_m: 800}, attendu: conforme}
      - {avec: {strates.S1.altitude_m: 801}, attendu: non_conforme, aussi: {recoltable_reguliere: sans_objet}}

  - verifie: recoltable_reguliere
    cas:
      - titre: Les 80 % plus grosses tiges font 47,5 cm
        fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nHêtre;50;40\nHêtre;45;41\nHêtre;30;19"}
        attendu: conforme
        aussi: {strate.diametre_moyen_cm: 47.5}
      - fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nHêtre;50;39\nHêtre;45;42\nHêtre;30;19"}
        attendu: non_conforme
        message: ["47,4", 50 cm]
      - {fichiers: {arbres.csv: "Essence;Diamètre\nHêtre;40"}, avec: {strates.S1.altitude_m: 900}, attendu: conforme}
      - {attendu: sans_objet}
      - titre: Le taillis ne fixe pas la classe de la futaie
        fichiers: {arbres.csv: "Essence;Diamètre;Effectif;Taillis\nHêtre;45;100;non\nCharme;25;2500;oui"}
        avec: {strates.S1.essences.+: {essence: Charme, risque: 10 %}}
        attendu: non_conforme
        aussi: {strate.essence_principale: Charme, strate.classe_de_recolte: 50}
      - titre: Les tiges non pérennes comptent dans le diamètre moyen
        fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nHêtre;55;50\nFrêne;30;50"}
        avec: {strates.S1.essences.+: {essence: Frêne, risque: 80 %}}
        attendu: non_conforme
        aussi: {strate.diametre_moyen_cm: 45.625}

  - verifie: recoltable_irreguliere
    cas:
      - {faits: {strate.part_recoltable: 30 %}, attendu: conforme}
      - {faits: {strate.part_recoltable: 29.9 %}, attendu: non_conforme}
      - {avec: {strates.S1.altitude_m: ~}, attendu: inconnu, manque: strates.0.altitude_m}
