base: _placettes.yaml

tests:
  - verifie: strate.placettes_de_la_maille
    cas:
      - {titre: "§ 6.1.1, exemple 1, arrondi à l'entier supérieur", avec: {strates.S1.surface_ha: 200}, attendu: 34}
      - {titre: "§ 6.1.1, exemple 2", avec: {strates.S1.surface_ha: 350}, attendu: 44}
      - titre: "§ 6.1.1, exemple 2 : strates A et B"
        avec: {strates: [{id: A, surface_ha: 120}, {id: B, surface_ha: 25}]}
        attendu: [24, 20]
      - titre: Limites du tableau 5
        avec:
          strates: [
            {surface_ha: 100}, {surface_ha: 100.1}, {surface_ha: 149.9}, {surface_ha: 150},
            {surface_ha: 299.9}, {surface_ha: 300}, {surface_ha: 499.9}, {surface_ha: 500}]
        attendu: [20, 21, 30, 25, 50, 38, 63, 50]

  - verifie: strate.maille_m
    cas:
      - titre: "§ 6.1.1, exemple 2 : 60 placettes sur 350 ha"
        avec: {strates.S1.surface_ha: 350}
        faits: {strate.placettes_de_la_maille: 60}
        tolerance: 0.5
        attendu: 242

  - verifie: nombre_de_placettes
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.inventaire.placettes: 19}, attendu: non_conforme}
      - {titre: "§ 6.1.1, exemple 2 : une strate en plein", avec: {strates.S1.inventaire.type: plein}, attendu: sans_objet}
      - {titre: Aucune tolérance sous 150 ha, avec: {strates.S1.surface_ha: 149}, faits: {strate.incertitude: 10 %}, attendu: non_conforme}
      - {avec: {strates.S1.surface_ha: 150}, faits: {strate.incertitude: 10 %}, attendu: conforme}
      - {avec: {strates.S1.surface_ha: 150}, faits: {strate.incertitude: 10 %, strate.placettes: 19}, attendu: non_conforme}

  - verifie: nombre_de_placettes
    titre: "§ 6.1.1, exemple 1 : 25 placettes pour 200 ha"
    avec: {strates.S1.surface_ha: 200, strates.S1.inventaire.placettes: 25}
    cas:
      - {faits: {strate.incertitude: 14.9 %}, attendu: conforme}
      - {faits: {strate.incertitude: 15 %}, attendu: non_conforme, message: 34 placettes}
      - {avec: {strates.S1.inventaire.placettes: 34}, faits: {strate.incertitude: 20 %}, attendu: conforme}

  - verifie: lot.tiges_ha
    titre: "§ 6.1.3, figure 1 : trois placettes de 15 m, soit 14,147 tiges/ha par arbre"
    tolerance: 0.001
    avec: {strates.S1.inventaire.placettes: ~}
    fichiers:
      arbres.csv: |
        Opérateur(s);Strate;Placette;Essence;Pente_%;Distance_m,dm;Diametre_cm;GAT_GROSSEUR;Azimet_gr
        Fictif;futaie feu;1;hetre;0;8,2;66;GB;
        ;;;chataignier;0;7,4;33;BM;
        ;;;chene;0;14,4;46;BM;
        ;;2;hetre;0;1,45;30;BM;
        ;;;chene;0;3,2;70,5;TGB;
        ;;3;chene;0;14,65;73;TGB;
    cas:
      - {attendu: [9.431, 4.716, 14.147], aussi: {strate.placettes: 3}}

  - verifie: arbres_precomptables
    cas:
      - {fichiers: {arbres.csv: "Placette;Essence;Diamètre\n1;Hêtre;17,5"}, attendu: conforme}
      - {fichiers: {arbres.csv: "Placette;Essence;Diamètre\n1;Hêtre;17,4"}, attendu: non_conforme, message: non précomptable}
      - {avec: {strates.S1.inventaire.protocole: ~}, attendu: inconnu, manque: strates.0.inventaire.protocole.rayon_m}
      - avec: {strates.S1.inventaire.protocole.angle_pct: 3}
        attendu: inconnu
        manque: strates.0.inventaire.protocole.angle_des_cm

  - verifie: surface_des_placettes
    fichiers: {arbres.csv: "Placette;Essence;Diamètre;Surface_m2\n1;Hêtre;55;500"}
    cas:
      - {avec: {strates.S1.inventaire.protocole: ~}, attendu: conforme, aussi: {lot.tiges_ha: 1}}
      - {attendu: non_conforme}

  - verifie: placettes_reperees
    cas:
      - {avec: {strates.S1.inventaire.releve_gps: oui}, attendu: conforme}
      - {avec: {strates.S1.inventaire.releve_gps: non}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: inventaire_professionnel
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.inventaire.par_professionnel: non}, attendu: non_conforme}

  - verifie: anciennete_inventaire
    cas:
      - {avec: {strates.S1.inventaire.date: 2022-09-15}, attendu: conforme}
      - {avec: {strates.S1.inventaire.date: 2022-09-14}, attendu: non_conforme}
      - {titre: Avant la notification, avec: {evenements: ~, strates.S1.inventaire.date: 2023-12-19}, attendu: non_conforme}
      - {avec: {strates.S1.inventaire.date: ~}, attendu: inconnu, manque: strates.0.inventaire.date}

  - verifie: inventaire_avant_decision
    cas:
      - {avec: {strates.S1.inventaire.date: 2026-07-10}, attendu: conforme}
      - {avec: {strates.S1.inventaire.date: 2026-07-11}, attendu: non_conforme, message: labellisation}
      - {avec: {evenements: ~, strates.S1.inventaire.date: 2026-12-21}, attendu: non_conforme, message: évaluation}

  - verifie: hauteurs_echantillonnees
    avec: {strates.S1.inventaire.hauteurs: mesurees}
    cas:
      - {fichiers: {arbres.csv: "Placette;Essence;Diamètre;Effectif;Hauteur\n1;Hêtre;55;1;28\n1;Hêtre;60;4;"}, attendu: conforme}
      - {fichiers: {arbres.csv: "Placette;Essence;Diamètre;Effectif;Hauteur\n1;Hêtre;55;1;28\n1;Hêtre;60;5;"}, attendu: non_conforme}
      - titre: Chaque catégorie de grosseur
        fichiers: {arbres.csv: "Placette;Essence;Diamètre;Hauteur\n1;Hêtre;55;28\n1;Hêtre;70;"}
        attendu: non_conforme
        message: Hêtre

  - verifie: hauteurs_des_autres_essences
    avec: {strates.S1.inventaire.hauteurs: mesurees}
    cas:
      - {fichiers: {arbres.csv: "Placette;Essence;Diamètre;Hauteur\n1;Hêtre;55;28\n1;Charme;20;14"}, attendu: conforme}
      - fichiers: {arbres.csv: "Placette;Essence;Diamètre;Hauteur\n1;Hêtre;55;28\n1;Charme;20;"}
        attendu: non_conforme
        message: Charme
        aussi: {hauteurs_echantillonnees: conforme}

  - verifie: hauteur_moyenne_expliquee
    cas:
      - {avec: {strates.S1.inventaire.hauteurs: moyenne}, attendu: inconnu, aussi: {strate.volume_m3_ha: inconnu}}
      - {attendu: sans_objet}

  - verifie: strates_homogenes
    cas:
      - {attendu: inconnu, gravite: appreciation}

  - verifie: essence_negligeable
    fichiers: {arbres.csv: "Placette;Essence;Diamètre\n1;Hêtre;55\n1;Charme;20"}
    cas:
      - {faits: {lot.part_du_volume: 9.9 %}, attendu: [sans_objet, conforme], aussi: {strate.quantifiees: [Hêtre]}}
      - {faits: {lot.part_du_volume: 10 %}, attendu: [sans_objet, non_conforme]}

  - verifie: essence_inventoriee
    cas:
      - {avec: {strates.S1.essences.+: {essence: Douglas, risque: 10 %}}, attendu: [conforme, non_conforme]}
      - titre: Un genre déclaré couvre ses espèces
        fichiers: {arbres.csv: "Placette;Essence;Diamètre\n1;Chêne sessile;55\n1;Chêne pédonculé;50"}
        avec: {strates.S1.essences.0.essence: Chêne}
        attendu: conforme
        aussi: {lot.quantifiee: oui}

  - verifie: essence_quantifiable
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.essences.0.risque: 51 %}, attendu: non_conforme}
      - {avec: {strates.S1.essences: ~}, attendu: inconnu, manque: strates.0.essences}

  - verifie: strate.engagement
    cas:
      - {avec: {strates.S1.essences.0.risque: 25 %}, attendu: 90 %}
      - {avec: {strates.S1.essences.0.risque: 25.1 %}, attendu: 80 %}
      - {avec: {strates.S1.essences.0.risque: 50 %}, attendu: 80 %}
      - titre: Seule l'essence majoritaire en décide
        fichiers: {arbres.csv: "Placette;Essence;Diamètre\n1;Charme;40\n1;Hêtre;55"}
        avec: {strates.S1.essences.+: {essence: Charme, risque: 45 %}}
        attendu: 90 %

  - verifie: strate.volume_objectif_m3_ha
    faits: {lot.volume_m3_ha: 500}
    cas:
      - titre: "§ 6.5, exemple : chênaie régularisée"
        fichiers: {arbres.csv: "Placette;Essence;Diamètre\n1;Chêne sessile;60"}
        avec: {strates.S1.essences: [{essence: Chêne sessile, risque: 17 %}]}
        attendu: 450
      - titre: "§ 6.5, exemple : hêtraie irrégularisée"
        avec: {strates.S1.essences.0.risque: 35 %}
        faits: {strate.volume_recoltable_m3_ha: 350}
        attendu: 280
