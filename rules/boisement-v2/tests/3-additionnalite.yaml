base: _base.yaml

tests:
  - verifie: reference_agricole_justifiee
    cas:
      - {attendu: inconnu, gravite: appreciation}
      - {avec: {ilots.A.reference: culture}, attendu: inconnu}
      - {avec: {ilots.A.reference: accrus_feuillus}, attendu: sans_objet}

  - verifie: hors_compensation
    cas:
      - {attendu: conforme}
      - {avec: {reglementation.compensation_defrichement: oui}, attendu: non_conforme}
      - {avec: {reglementation.compensation_defrichement: ~}, attendu: inconnu, gravite: bloquant}

  - verifie: obligation_reelle_environnementale
    cas:
      - {avec: {reglementation.ore_part_financee: 50 %}, attendu: conforme}
      - {avec: {reglementation.ore_part_financee: 0.501}, attendu: non_conforme, message: "50,1 %"}
      - {avec: {reglementation.ore_part_financee: ~}, attendu: inconnu}

  - verifie: boisement_autorise
    cas:
      - {attendu: conforme}
      - {avec: {reglementation.boisement_interdit: oui}, attendu: non_conforme}

  - verifie: autres_reglementations
    cas:
      - {avec: {reglementation.autres_reglementations_respectees: oui}, attendu: conforme}
      - {avec: {reglementation.autres_reglementations_respectees: non}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: aides_inventoriees
    cas:
      - {avec: {financement.aides_inventoriees: oui}, attendu: conforme}
      - {avec: {financement.aides_inventoriees: non}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: aides_insuffisantes
    cas:
      - {titre: Exemple 1, avec: {financement: {cout_travaux_eur: 3000, aides_publiques_eur: 2400}}, attendu: non_conforme, message: 80 %}
      - {titre: Exemple 2, avec: {financement: {cout_travaux_eur: 6000, aides_publiques_eur: 2400}}, attendu: conforme}
      - {avec: {financement.aides_publiques_eur: 4999.99}, attendu: conforme}
      - {avec: {financement.aides_publiques_eur: 5000}, attendu: non_conforme}
      - {avec: {financement.aides_publiques_eur: ~}, attendu: inconnu, manque: financement.aides_publiques_eur}

  - verifie: financement_total
    cas:
      - {avec: {financement.financement_carbone_eur: 8000}, attendu: conforme}
      - {avec: {financement.financement_carbone_eur: 8000.01}, attendu: non_conforme, message: "0,01 €"}

  # Les aides font 1 000 €/ha. À 4,5 %, une marge de 90 €/ha vaut 2 000 €/ha.
  - verifie: analyse_economique_probante
    avec: {options.analyse_economique: oui, pieces.8: van.pdf, analyse_economique.marge_agricole_eur_ha: 90}
    cas:
      - avec: {analyse_economique.flux: [{annee: 0, recettes_eur_ha: 999}]}
        attendu: conforme
        aussi: {van_boisement: 1999, van_agricole: 2000, rabais.analyse_economique: 0, verdict: conforme}
      - titre: Des VAN égales ne démontrent rien
        avec: {analyse_economique.flux: [{annee: 0, recettes_eur_ha: 1000}]}
        attendu: non_conforme
        aussi: {rabais.analyse_economique: 20 %, verdict: non_conforme}
      - titre: La feuille de calcul seule est laissée à l'instructeur
        avec: {analyse_economique: ~}
        attendu: inconnu
        gravite: appreciation
        aussi: {rabais.analyse_economique: 0, verdict: conforme}
      - {avec: {options.analyse_economique: non}, attendu: sans_objet}

  - verifie: analyse_economique_calculable
    avec:
      options.analyse_economique: oui
      pieces.8: van.pdf
      analyse_economique: {marge_agricole_eur_ha: 90, flux: [{annee: 0, depenses_eur_ha: 5000}]}
    cas:
      - {attendu: conforme}
      - {avec: {analyse_economique.taux_actualisation: 0}, attendu: non_conforme, message: "4,5 %"}
      - {avec: {analyse_economique.flux.0.annee: ~}, attendu: inconnu, manque: analyse_economique.flux.0.annee}
      - {avec: {analyse_economique.marge_agricole_eur_ha: ~}, attendu: inconnu, aussi: {verdict: incomplet}}
      - {avec: {analyse_economique: ~}, attendu: sans_objet}

  # À 10 %, ces accrus valent 1,3 × 20 × 121 / 1,1² = 2 600 €/ha.
  - verifie: reference_la_plus_rentable
    avec:
      options.analyse_economique: oui
      analyse_economique:
        taux_actualisation: 10 %
        accrus: {volume_m3_ha: 20, prix_eur_m3: 121, accroissement_m3_ha_an: 10}
    cas:
      - {avec: {analyse_economique.marge_agricole_eur_ha: 261}, attendu: conforme, aussi: {van_reference: 2610}}
      - {avec: {analyse_economique.marge_agricole_eur_ha: 259}, attendu: non_conforme, aussi: {van_reference: 2600}}
      - {titre: La prairie n'est pas chiffrée, attendu: non_conforme, gravite: avertissement}
      - {avec: {ilots.A.reference: accrus_feuillus}, attendu: conforme}
      - {avec: {analyse_economique: ~}, attendu: sans_objet}

  - verifie: financement_total
    titre: Le plafond porte sur les aides perçues, et le seuil sur les aides possibles
    avec: {financement.financement_carbone_eur: 10000, financement.aides_percues_eur: 0}
    cas:
      - {attendu: conforme}
      - {avec: {financement.aides_percues_eur: 1}, attendu: non_conforme}
      - {avec: {financement.aides_publiques_eur: 5000}, attendu: conforme, aussi: {aides_insuffisantes: non_conforme}}
      - {avec: {financement.aides_percues_eur: 5000}, attendu: non_conforme, aussi: {aides_insuffisantes: non_conforme}}

  - verifie: reference_agricole_sans_accrus
    avec: {ilots.A.reference: culture}
    cas:
      - {attendu: conforme}
      - {avec: {ilots.A.volume_accrus_m3_ha: 6}, attendu: non_conforme, gravite: avertissement}

  - verifie: analyse_economique_ecartee
    avec: {analyse_economique.marge_agricole_eur_ha: 90}
    cas:
      - {avec: {analyse_economique.flux: [{annee: 0, recettes_eur_ha: 999}]}, attendu: conforme}
      - {avec: {analyse_economique.flux: [{annee: 0, recettes_eur_ha: 1000}]}, attendu: non_conforme, aussi: {verdict: conforme}}
      - {attendu: sans_objet}

  - verifie: taux_de_la_methode
    cas:
      - {avec: {analyse_economique.taux_actualisation: 0.045}, attendu: conforme}
      - {avec: {analyse_economique.taux_actualisation: 0.06}, attendu: non_conforme, gravite: avertissement}

  - verifie: recettes_du_bois
    cas:
      - {avec: {analyse_economique.flux: [{annee: 60, recettes_eur_ha: 20000}]}, attendu: conforme}
      - {avec: {analyse_economique.flux: [{annee: 0, recettes_eur_ha: 100}, {annee: 5, depenses_eur_ha: 500}]}, attendu: non_conforme}

  - verifie: depenses_de_l_analyse
    titre: Les travaux coûtent 5 000 €/ha
    cas:
      - {avec: {analyse_economique.flux: [{annee: 0, depenses_eur_ha: 5500}]}, attendu: conforme}
      - {avec: {analyse_economique.flux: [{annee: 0, depenses_eur_ha: 10000}]}, attendu: non_conforme}
