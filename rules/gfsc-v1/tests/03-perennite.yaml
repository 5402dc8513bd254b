base: _base.yaml

tests:
  - verifie: deperis_realise
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.deperis.arbres_notes: 0, strates.S1.deperis.arbres_deperissants: 0}, attendu: non_conforme}

  - verifie: deperissement
    cas:
      - {avec: {strates.S1.deperis.arbres_deperissants: 30}, attendu: conforme}
      - {avec: {strates.S1.deperis.arbres_deperissants: 31}, attendu: non_conforme, message: 31 sur 150}
      - {avec: {strates.S1.deperis.arbres_deperissants: ~}, attendu: inconnu, manque: strates.0.deperis.arbres_deperissants}
      - titre: Notes par arbre, quatre en classe C et un en classe D
        avec:
          strates.S1.deperis:
            notes: [{mortalite_branches: 2, manque_ramification: 1, arbres: 4}, {mortalite_branches: 2, manque_ramification: 2}]
        attendu: conforme
        aussi: {strate.taux_deperissement: 20 %}
      - titre: Notes dans l'inventaire
        fichiers: {arbres.csv: "Essence;Diamètre;MB;MR\nHêtre;60;0;3\nHêtre;55;1;2\nHêtre;20;;"}
        avec: {strates.S1.deperis: ~}
        attendu: non_conforme
        aussi: {strate.taux_deperissement: 50 %}

  - verifie: '[classe_deperis(mb, mr) for mb in [0, 1, 2, 3, 4, 5] for mr in [0, 1, 2, 3, 4, 5]]'
    cas:
      - titre: Tableau 21
        attendu: [
          A, B, C, D, E, F,
          B, C, C, D, E, F,
          C, C, D, E, E, F,
          D, D, E, E, F, F,
          E, E, E, F, F, F,
          F, F, F, F, F, F]

  - verifie: deperis_professionnel
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.deperis.par_professionnel_forme: non}, attendu: non_conforme}

  - verifie: '[transects(ha).distance_m for ha in [9.99, 10, 24.99, 25, 50, 50.01]]'
    cas:
      - titre: Tableau 22
        attendu: [250, 500, 500, 1000, 1000, 2000]
        aussi:
          '[transects(ha).arbres for ha in [9.99, 10, 24.99, 25, 50, 50.01]]': [50, 100, 100, 150, 150, 200]

  - verifie: deperis_transects
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.deperis.distance_m: 999}, attendu: non_conforme}
      - {avec: {strates.S1.deperis.arbres_notes: 149}, attendu: non_conforme}
      - {avec: {strates.S1.deperis.mode: ~}, attendu: inconnu, manque: strates.0.deperis.mode}

  - verifie: deperis_placettes
    avec: {strates.S1.deperis.mode: placettes}
    faits: {strate.en_plein: non, strate.placettes: 21}
    cas:
      - {avec: {strates.S1.deperis.placettes_notees: 11}, attendu: conforme}
      - {avec: {strates.S1.deperis.placettes_notees: 10}, attendu: non_conforme, message: il en faut 11}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: deperis_sans_placettes
    avec: {strates.S1.deperis.mode: placettes}
    cas:
      - {faits: {strate.en_plein: non}, attendu: conforme}
      - {attendu: non_conforme}

  - verifie: deperis_concordant
    fichiers: {arbres.csv: "Essence;Diamètre;MB;MR\nHêtre;60;0;3\nHêtre;55;1;2"}
    cas:
      - {avec: {strates.S1.deperis.arbres_deperissants: 1, strates.S1.deperis.arbres_notes: 2}, attendu: conforme}
      - {titre: Les notes l'emportent, attendu: non_conforme, aussi: {strate.taux_deperissement: 50 %, deperissement: non_conforme}}
      - titre: Les plus mauvaises notes l'emportent
        avec: {strates.S1.deperis: {notes: [{mortalite_branches: 0, manque_ramification: 0, arbres: 200}]}}
        attendu: sans_objet
        aussi: {strate.taux_deperissement: 50 %}

  - verifie: risque_decisif
    fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nHêtre;55;340\nFrêne;55;600\nChâtaignier;55;130"}
    avec: {strates.S1.essences.+: {essence: Frêne, risque: 80 %}}
    cas:
      - {attendu: [conforme, conforme, inconnu], aussi: {essences_perennes: conforme}}
      - {avec: {strates.S1.essences.+: {essence: Châtaignier, risque: 10 %}}, attendu: sans_objet, aussi: {essences_perennes: conforme}}
      - {avec: {strates.S1.essences.+: {essence: Châtaignier, risque: 51 %}}, attendu: sans_objet, aussi: {essences_perennes: non_conforme}}
      - {faits: {strate.part_a_risque: 55 %, strate.part_non_declaree: 5 %}, attendu: sans_objet}

  - verifie: essences_perennes
    cas:
      - {avec: {strates.S1.essences.0.risque: 50 %}, attendu: conforme}
      - {avec: {strates.S1.essences.0.risque: 50.1 %}, attendu: non_conforme}
      - {faits: {strate.part_a_risque: 60 %}, attendu: conforme}
      - {faits: {strate.part_a_risque: 60.1 %}, attendu: non_conforme}
      - {avec: {strates.S1.essences.0.risque: ~}, attendu: inconnu, manque: strates.0.essences.0.risque}

  - verifie: risque_a_jour
    cas:
      - {attendu: inconnu, gravite: appreciation}

  - verifie: >-
      [risque_climessences(vert, reste) for vert in [0.02, 0.15, 0.4, 0.6, 0.85, 0.98]
       for reste in ["pas_de_rouge", "trois_quarts_jaune", "moitie_jaune", "quart_jaune", "pas_de_jaune"]]
    cas:
      - titre: Tableau 26
        attendu: [
          60 %, 70 %, 80 %, 90 %, 100 %,
          44 %, 52 %, 60 %, 68 %, 76 %,
          28 %, 34 %, 40 %, 46 %, 52 %,
          14 %, 18 %, 22 %, 26 %, 30 %,
          4 %, 7 %, 10 %, 13 %, 16 %,
          0, 0, 0, 0, 0]

  - verifie: '[risque_climessences(v, "moitie_jaune") for v in [0.049, 0.05, 0.25, 0.251, 0.5, 0.501, 0.75, 0.751, 0.95, 0.951]]'
    cas:
      - {titre: Limites du tableau 23, attendu: [80 %, 60 %, 60 %, 40 %, 40 %, 22 %, 22 %, 10 %, 10 %, 0]}

  - verifie: '[classe_de_deficit(v) for v in [-1.2, 0.19, 0.2, 1.59, 1.6, 2.99, 3, 4.39, 4.4, 5.8]]'
    cas:
      - {titre: Tableau 27, attendu: [0, 0, 1, 1, 2, 2, 3, 3, 4, 4]}

  - verifie: essence.risque_retenu
    avec:
      strates.S1.essences.0: {essence: Hêtre, climessences: {part_verte: 60 %, reste: moitie_jaune, evolution_deficit: 4}}
    cas:
      - {titre: "Annexe 3, exemple : 4 mm ajoutent 15 %", attendu: 37 %, aussi: {strate.engagement: 80 %}}
      - {titre: Le risque publié l'emporte, avec: {strates.S1.essences.0.risque: 10 %}, attendu: 10 %}
      - {avec: {strates.S1.essences.0.climessences.part_verte: 0, strates.S1.essences.0.climessences.reste: pas_de_jaune}, attendu: 100 %}
      - avec: {strates.S1.essences.0.climessences: {reste: pas_de_jaune}}
        attendu: inconnu
        manque: [strates.0.essences.0.climessences.part_verte, strates.0.essences.0.climessences.evolution_deficit]
