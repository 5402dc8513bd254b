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
