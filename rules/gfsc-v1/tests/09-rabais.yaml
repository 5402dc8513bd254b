base: _base.yaml

tests:
  - verifie: credits_generables
    cas:
      - {titre: "Équation 35 : 1 000 × 95 % × 90 % × 87,7 %", faits: {credits_avant_rabais: 1000}, attendu: 749.835, aussi: {rabais.fuites: 5 %}}

  - verifie: rabais.incertitudes
    cas:
      - {titre: "§ 9.2, inventaire en plein : √(4 × 5 %²)", attendu: 10 %}
      - {faits: {strate.echantillonnage: 10 %}, attendu: 13.2 %}
      - {titre: Le calcul n'est pas plafonné au forfait, faits: {strate.echantillonnage: 20 %}, attendu: 21.8 %}
      - titre: 30 ha à 5 % et 10 ha à 25 % font 10 %
        avec: {strates.+: {id: S2, surface_ha: 10}}
        faits: {strates.S2.echantillonnage: 25 %}
        attendu: 13.2 %
      - {avec: {options.incertitude: forfaitaire}, attendu: 15 %}
      - {avec: {options.incertitude: ~}, attendu: inconnu, manque: options.incertitude}

  - verifie: rabais.non_permanence
    titre: Tableau 12 et équation 29
    avec: {incendie.plan: oui}
    cas:
      - {titre: "§ 9.3.4, rabais minimal", avec: {incendie.classe: negligeable}, attendu: 10 %}
      - {avec: {incendie.classe: tres_faible}, attendu: 12.3 %}
      - {avec: {incendie.classe: faible}, attendu: 14.5 %}
      - {avec: {incendie.classe: modere}, attendu: 19 %}
      - {avec: {incendie.classe: eleve}, attendu: 23.5 %}
      - {avec: {incendie.classe: tres_eleve}, attendu: 37 %}
      - {avec: {incendie.plan: non}, attendu: 12.3 %}

  - verifie: risque_incendie_connu
    cas:
      - {attendu: conforme}
      - {avec: {localisation.departement: "38"}, attendu: conforme}
      - {avec: {incendie.plan: oui}, attendu: inconnu, manque: incendie.classe}
      - {avec: {localisation.departement: "07"}, attendu: inconnu, manque: incendie.classe}
      - {avec: {localisation.departement: "26"}, attendu: inconnu}
      - {avec: {localisation.departement: 2B}, attendu: inconnu}
      - {avec: {localisation.departement: "05"}, attendu: inconnu}
      - {avec: {localisation.departement: "12"}, attendu: inconnu}
      - {avec: {localisation.departement: "87"}, attendu: inconnu}

  - verifie: classe_incendie_sans_plan
    avec: {incendie.classe: negligeable}
    cas:
      - {avec: {incendie.plan: oui}, attendu: conforme}
      - {attendu: non_conforme, aussi: {risque_incendie: 2.5 %}}

  - verifie: strate.risque_incendie
    titre: Une seconde strate en Dordogne
    avec: {strates.+: {id: S2, surface_ha: 10, parcelles: [24520 000 ZZ 0047]}}
    cas:
      - {attendu: [2.5 %, inconnu], aussi: {pieces.5: manquante, rabais.non_permanence: inconnu}}
      - {titre: Une classe sans plan ne lui est pas prêtée, avec: {incendie.classe: negligeable}, attendu: [2.5 %, inconnu]}
      - titre: 300 tCO₂ à 2,5 % et 100 tCO₂ à 15 %
        avec: {strates.S2.incendie: {classe: eleve}}
        faits: {strates.S1.credits: 300, strates.S2.credits: 100}
        attendu: [2.5 %, 15 %]
        aussi: {risque_incendie: 5.625 %, rabais.non_permanence: 15.1 %, risque_propre_a_la_strate: [sans_objet, conforme]}
      - avec: {incendie: {plan: oui, classe: faible}}
        attendu: 5 %
        aussi: {risque_propre_a_la_strate: [sans_objet, non_conforme]}

  - verifie: absence_de_plan
    cas:
      - {attendu: sans_objet}
      - avec: {localisation: &creuse {departement: "23", commune: "23096"}, strates.S1.parcelles: [ZZ 1], pieces.5: 5.pdf}
        attendu: inconnu
        aussi: {risque_incendie: 2.5 %, verdict: conforme}
      - avec: {localisation: *creuse, strates.S1.parcelles: [ZZ 1], pieces.5: 5.pdf, incendie.classe: negligeable}
        attendu: inconnu
        aussi: {risque_incendie: 2.5 %, classe_incendie_sans_plan: non_conforme}
      - avec: {localisation: *creuse, strates.S1.parcelles: [ZZ 1], incendie.classe: eleve}
        attendu: sans_objet
        aussi: {risque_incendie: 15 %, classe_incendie_sans_plan: non_conforme}

  - verifie: incertitudes_justifiees
    cas:
      - titre: "√(5² + 12² + 9² + 20²) = 25,5"
        avec: {options.incertitudes_sources: &sources {cubage: 12 %, infradensite: 9 %, racines: 20 %, source: Sources fictives}}
        attendu: conforme
        aussi: {rabais.incertitudes: 25.5 %, incertitudes_des_sources: sans_objet}
      - {avec: {options.incertitudes_sources: {racines: 20 %}}, attendu: non_conforme, message: sources, aussi: {incertitudes_des_sources: inconnu}}
      - avec: {options.incertitudes_sources: {<<: *sources, cubage: 1 %, infradensite: 0 %, racines: 4 %}}
        attendu: non_conforme
        message: minimum
        aussi: {rabais.incertitudes: 10 %}

  - verifie: incertitudes_de_l_essence_justifiees
    cas:
      - titre: "Équations 27 et 28 : √(12² + 5²) = 13"
        avec: {strates.S1.essences.0.incertitudes: &du_hetre {cubage: 12 %, source: Source fictive}}
        tolerance: 0.000001
        attendu: conforme
        aussi: {strate.incertitude_aerienne: 13 %, rabais.incertitudes: 14.8 %}
      - {avec: {strates.S1.essences.0.incertitudes: {cubage: 12 %}}, attendu: non_conforme}
      - titre: "À biomasse égale, la moyenne de 13 et de √50"
        fichiers: {arbres.csv: "Essence;Diamètre\nHêtre;60\nCharme;50"}
        avec: {strates.S1.essences.0.incertitudes: *du_hetre, strates.S1.essences.+: {essence: Charme, risque: 10 %}}
        faits: {lot.biomasse: 100}
        tolerance: 0.00001
        attendu: [conforme, sans_objet]
        aussi: {strate.incertitude_aerienne: 10.0355 %}

  - verifie: forfait_d_incertitude
    avec: {options.incertitude: forfaitaire}
    cas:
      - {attendu: sans_objet}
      - {faits: {strate.echantillonnage: 20 %}, attendu: inconnu, aussi: {rabais.incertitudes: 15 %}}
