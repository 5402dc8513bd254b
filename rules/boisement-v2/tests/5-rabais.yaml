base: _base.yaml

tests:
  - verifie: credits_generables
    faits: {credits_avant_rabais: 1000}
    cas:
      - {attendu: 720, aussi: {rabais.analyse_economique: 20 %, rabais.risques_generaux: 10 %, rabais.incendie: 0}}
      - {avec: {options.analyse_economique: oui}, attendu: 900}
      - titre: Les quatre rabais se multiplient
        avec: {incendie: {plan: oui, classe: fort}, options.classe_fertilite: moyenne}
        attendu: 550.8
      - {avec: {options.analyse_economique: ~}, attendu: inconnu, manque: options.analyse_economique}

  - verifie: rabais.classe_fertilite
    cas:
      - {attendu: 0}
      - {avec: {options.classe_fertilite: unique}, attendu: 0}
      - {avec: {options.classe_fertilite: moyenne}, attendu: 10 %}
      - {avec: {options.classe_fertilite: ~}, attendu: inconnu, aussi: {verdict: incomplet}}

  - verifie: rabais.incendie
    titre: Hors du tableau 3, un plan approuvé impose les mêmes rabais
    avec: {incendie.plan: oui}
    cas:
      - {avec: {incendie.classe: negligeable}, attendu: 0}
      - {avec: {incendie.classe: tres_faible}, attendu: 5 %}
      - {avec: {incendie.classe: faible}, attendu: 5 %}
      - {avec: {incendie.classe: non_classe}, attendu: 5 %}
      - {avec: {incendie.classe: moyen}, attendu: 10 %}
      - {avec: {incendie.classe: fort}, attendu: 15 %}
      - {avec: {incendie.classe: tres_fort}, attendu: 15 %}

  - verifie: rabais.incendie
    titre: Tableau 3, où la classe compte même si le dossier nie le plan
    avec: {incendie: {plan: non, classe: moyen}}
    cas:
      - {avec: {localisation.departement: "2A"}, attendu: 10 %, aussi: {nom_departement: Corse-du-Sud}}
      - {avec: {localisation.departement: "2B"}, attendu: 10 %, aussi: {nom_departement: Haute-Corse}}
      - {avec: {localisation.departement: "04"}, attendu: 10 %, aussi: {nom_departement: Alpes-de-Haute-Provence}}
      - {avec: {localisation.departement: "05"}, attendu: 10 %, aussi: {nom_departement: Hautes-Alpes}}
      - {avec: {localisation.departement: "06"}, attendu: 10 %, aussi: {nom_departement: Alpes-Maritimes}}
      - {avec: {localisation.departement: "13"}, attendu: 10 %, aussi: {nom_departement: Bouches-du-Rhône}}
      - {avec: {localisation.departement: "83"}, attendu: 10 %, aussi: {nom_departement: Var}}
      - {avec: {localisation.departement: "84"}, attendu: 10 %, aussi: {nom_departement: Vaucluse}}
      - {avec: {localisation.departement: "09"}, attendu: 10 %, aussi: {nom_departement: Ariège}}
      - {avec: {localisation.departement: "11"}, attendu: 10 %, aussi: {nom_departement: Aude}}
      - {avec: {localisation.departement: "12"}, attendu: 10 %, aussi: {nom_departement: Aveyron}}
      - {avec: {localisation.departement: "30"}, attendu: 10 %, aussi: {nom_departement: Gard}}
      - {avec: {localisation.departement: "31"}, attendu: 10 %, aussi: {nom_departement: Haute-Garonne}}
      - {avec: {localisation.departement: "32"}, attendu: 10 %, aussi: {nom_departement: Gers}}
      - {avec: {localisation.departement: "34"}, attendu: 10 %, aussi: {nom_departement: Hérault}}
      - {avec: {localisation.departement: "46"}, attendu: 10 %, aussi: {nom_departement: Lot}}
      - {avec: {localisation.departement: "48"}, attendu: 10 %, aussi: {nom_departement: Lozère}}
      - {avec: {localisation.departement: "65"}, attendu: 10 %, aussi: {nom_departement: Hautes-Pyrénées}}
      - {avec: {localisation.departement: "66"}, attendu: 10 %, aussi: {nom_departement: Pyrénées-Orientales}}
      - {avec: {localisation.departement: "81"}, attendu: 10 %, aussi: {nom_departement: Tarn}}
      - {avec: {localisation.departement: "82"}, attendu: 10 %, aussi: {nom_departement: Tarn-et-Garonne}}
      - {avec: {localisation.departement: "07"}, attendu: 10 %, aussi: {nom_departement: Ardèche}}
      - {avec: {localisation.departement: "26"}, attendu: 10 %, aussi: {nom_departement: Drôme}}
      - {avec: {localisation.departement: "16"}, attendu: 10 %, aussi: {nom_departement: Charente}}
      - {avec: {localisation.departement: "17"}, attendu: 10 %, aussi: {nom_departement: Charente-Maritime}}
      - {avec: {localisation.departement: "24"}, attendu: 10 %, aussi: {nom_departement: Dordogne}}
      - {avec: {localisation.departement: "33"}, attendu: 10 %, aussi: {nom_departement: Gironde}}
      - {avec: {localisation.departement: "40"}, attendu: 10 %, aussi: {nom_departement: Landes}}
      - {avec: {localisation.departement: "47"}, attendu: 10 %, aussi: {nom_departement: Lot-et-Garonne}}
      - {avec: {localisation.departement: "64"}, attendu: 10 %, aussi: {nom_departement: Pyrénées-Atlantiques}}
      - {avec: {localisation.departement: "79"}, attendu: 10 %, aussi: {nom_departement: Deux-Sèvres}}
      - {avec: {localisation.departement: "86"}, attendu: 10 %, aussi: {nom_departement: Vienne}}
      - {titre: Hors du tableau, avec: {localisation.departement: "87"}, attendu: 0, aussi: {nombre(departements_exposes): 32}}

  - verifie: risque_incendie_connu
    cas:
      - {attendu: conforme}
      - {avec: {incendie.plan: oui}, attendu: inconnu, manque: incendie.classe}
      - {avec: {localisation.departement: "40"}, attendu: inconnu, manque: incendie.classe}
      - {avec: {incendie: ~}, attendu: inconnu, aussi: {verdict: incomplet}}

  - verifie: classe_incendie_sans_plan
    cas:
      - {avec: {incendie: {plan: oui, classe: moyen}}, attendu: conforme}
      - {avec: {incendie.classe: moyen}, attendu: non_conforme, gravite: avertissement}
      - {attendu: sans_objet}

  - verifie: adequation_station
    cas:
      - {avec: {reglementation.essences_adaptees: oui}, attendu: conforme}
      - {avec: {reglementation.essences_adaptees: non}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: protection_gibier
    cas:
      - {avec: {reglementation.risque_gibier: oui, reglementation.protections_budgetees: oui}, attendu: conforme}
      - {avec: {reglementation.risque_gibier: oui, reglementation.protections_budgetees: non}, attendu: non_conforme}
      - {avec: {reglementation.risque_gibier: non}, attendu: sans_objet}
      - {attendu: inconnu, gravite: appreciation}
