# Le projet est dans la Creuse. Son îlot B, trois fois plus grand que A, est ailleurs.
base: _base.yaml
avec:
  ilots.+:
    id: B
    parcelles: [24520 000 ZZ 0002]
    boise_depuis_moins_de_10_ans: non
    volume_accrus_m3_ha: 0
    reference: prairie
    peuplements: [{id: B1, essence: Douglas, surface_ha: 6, revolution_ans: 60, table: table.csv}]

tests:
  - verifie: rabais.incendie
    tolerance: 0.000001
    cas:
      - {attendu: inconnu, manque: ilots.1.incendie.classe, aussi: {verdict: incomplet, pieces.9: manquante}}
      - {avec: {ilots.B.incendie.classe: moyen}, attendu: 7.5 %, aussi: {ilot.taux_incendie: [0, 10 %]}}
      - {titre: La classe du projet sert par défaut, avec: {incendie.classe: moyen}, attendu: 7.5 %}
      - {titre: À cheval sur la Dordogne, avec: {ilots.B.parcelles.+: ZZ 3, incendie.classe: moyen}, attendu: 7.5 %}
      - {avec: {ilots.B.parcelles: [ZZ 2], ilots.B.localisation.commune: "24520", incendie.classe: moyen}, attendu: 7.5 %}

  # A porte 250 tCO₂ et B 750 : 0,72 × (250 + 750 × 0,85 × 0,9).
  - verifie: credits_generables
    titre: Chaque peuplement subit ses propres rabais
    tolerance: 0.000001
    faits: {peuplement.ecart_au_terme: 125, peuplement.ecart_moyen: 125}
    cas:
      - {avec: {ilots.B.incendie.classe: fort, ilots.B.peuplements.B1.classe_fertilite: moyenne}, attendu: 593.1}

  - verifie: peuplement.densite_minimale
    cas:
      - {avec: {ilots.B.parcelles: [35238 ZZ 2]}, attendu: [900, 1100]}
      - {titre: À cheval, avec: {ilots.B.parcelles: [53001 ZZ 1, 35238 ZZ 2]}, attendu: [900, 1100]}
      - {avec: {ilots.B.parcelles: [53001 ZZ 1, 61001 ZZ 2], ilots.B.peuplements.B1.essence: Charme}, attendu: [900, 900]}
      - {titre: La Corse est sa propre GRECO, avec: {ilots.B.parcelles: [2A004 ZZ 2]}, attendu: [900, 600]}
      - {avec: {ilots.B.parcelles: [34142 ZZ 2], ilots.B.localisation.greco: J}, attendu: [900, 600]}
      - {titre: La GRECO J ne suit pas en Dordogne, avec: {localisation: {departement: "34", greco: J}}, attendu: [600, 900]}

  - verifie: ilot.accroissement_reference
    avec: {ilots.A.reference: accrus_feuillus, ilots.B.reference: accrus_feuillus}
    cas:
      - {avec: {ilots.B.parcelles: [2A004 ZZ 2]}, attendu: [1, 0.5]}
      - {avec: {localisation: {departement: "34", greco: J}}, attendu: [0.5, 1]}

  - verifie: departement_des_parcelles
    cas:
      - {attendu: [sans_objet, conforme]}
      - {avec: {ilots.B.parcelles: [20004 ZZ 2]}, attendu: [sans_objet, non_conforme]}

  - verifie: lieu_de_l_ilot
    cas:
      - {avec: {ilots.B.localisation.departement: "24"}, attendu: [sans_objet, conforme]}
      - {avec: {ilots.B.localisation.departement: "23"}, attendu: [sans_objet, non_conforme], aussi: {pieces.9: manquante}}

  - verifie: lieu_du_projet
    cas:
      - {attendu: conforme}
      - {avec: {ilots.A.parcelles: [24520 ZZ 1]}, attendu: non_conforme}

  - verifie: greco_de_l_ilot
    avec: {ilots.B.parcelles: [34142 ZZ 2]}
    cas:
      - {avec: {ilots.B.localisation.greco: J}, attendu: [sans_objet, conforme]}
      - {attendu: [sans_objet, non_conforme]}

  - verifie: risque_incendie_du_lieu
    cas:
      - {avec: {ilots.B.incendie.classe: moyen}, attendu: [sans_objet, conforme]}
      - {avec: {incendie.classe: negligeable}, attendu: [sans_objet, non_conforme]}
      - {avec: {ilots.B.parcelles: [35238 ZZ 2]}, attendu: [sans_objet, non_conforme]}
      - {titre: Une commune voisine sans plan, avec: {ilots.B.parcelles: [23001 ZZ 2]}, attendu: sans_objet}

  - verifie: risque_incendie_coherent
    cas:
      - {avec: {ilots.B.incendie.classe: faible, incendie: {plan: oui, classe: fort}}, attendu: [sans_objet, conforme]}
      - {avec: {ilots.A.incendie.classe: faible, incendie: {plan: oui, classe: fort}}, attendu: [non_conforme, sans_objet]}
      - {titre: Une classe sans plan, avec: {ilots.A.incendie.classe: faible}, attendu: [non_conforme, sans_objet]}
