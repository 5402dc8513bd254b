# Exemple fictif : le projet, les personnes, les parcelles, les tables et les pièces sont inventés.
format: 1
methode: boisement-v2
nom: Boisement des Trois Fontaines (fictif)
description: Boisement d'une friche et d'une ancienne culture, en douglas, mélèze et chêne sessile.
porteur:
  nom: Groupement forestier des Trois Fontaines (fictif)
  propriete: privee
  regroupement: oui
  represente_par_mandataire: non
  proprietaire_forestier: oui
  document_gestion: psg
  engagement_etat_boise: oui
localisation:
  departement: "23"
  commune: "23096"
  nom_commune: Guéret
  greco: G
geometrie: parcelles-fictives.geojson
reglementation:
  plantation: forestiere
  compensation_defrichement: non
  ore_part_financee: 0 %
  boisement_interdit: non
  etude_impact_exigee: non
  essences_mfr: oui
  essences_adaptees: oui
  risque_gibier: oui
  protections_budgetees: oui
financement:
  cout_travaux_eur: 54 000
  aides_publiques_eur: 9 000
  financement_carbone_eur: 36 000
  aides_inventoriees: oui
incendie:
  plan: non
options:
  analyse_economique: non
  classe_fertilite: attestee
  produits: oui
  substitution: oui
ilots:
  - id: A
    parcelles: [23096 000 ZZ 0101, 23096 000 ZZ 0102]
    parcelles_attenantes: oui
    boise_depuis_moins_de_10_ans: non
    volume_accrus_m3_ha: 6
    reference: accrus_feuillus
    peuplements:
      - id: A1
        essence: Douglas
        surface_ha: 3.8
        revolution_ans: 60
        table: {fichier: tables/douglas-fictif.csv, source: Table fictive}
        produits: {sciage: 0 %, panneaux: 56 %, papier: 44 %, energie: 0 %}
      - id: A2
        essence: Mélèze d'Europe
        surface_ha: 1.6
        revolution_ans: 70
        table: {fichier: tables/meleze-fictif.csv, source: Table fictive}
        produits: {sciage: 0 %, panneaux: 56 %, papier: 44 %, energie: 0 %}
  - id: B
    parcelles: [23096 000 ZZ 0140]
    boise_depuis_moins_de_10_ans: non
    volume_accrus_m3_ha: 0
    reference: culture
    peuplements:
      - id: B1
        essence: Chêne sessile
        surface_ha: 3.1
        revolution_ans: 130
        table: {fichier: tables/chene-fictif.csv, source: Table fictive}
        produits: {sciage: 0 %, panneaux: 0 %, papier: 0 %, energie: 100 %}
cobenefices:
  eau_concernee: non
  criteres: {"1": moins_de_50_km, "4": oui, "7": potets, "8": trois_essences, "10": oui}
pieces:
  "1": pieces/propriete.pdf
  "2": pieces/agrement.pdf
  "2 bis": pieces/avenant.pdf
  "3": pieces/habilitation.pdf
  "4": {fichier: pieces/orthophoto-2008.pdf, date: 2008-06-20}
  "4 bis": {fichier: pieces/orthophoto-2020.pdf, date: 2020-07-08}
  "4 ter": {fichier: pieces/photographies.pdf, date: 2020-10-12}
  "5": pieces/cas-par-cas.pdf
  "6": pieces/diagnostic.pdf
  "10": pieces/tables.pdf
  "11": pieces/calcul.pdf
  reception_travaux: pieces/reception.pdf
  facture_plants: pieces/factures.pdf
  facture_plantation: pieces/factures.pdf
  facture_degagement: pieces/factures.pdf
  photos_boisement: pieces/photos-boisement.pdf
evenements:
  - {type: notification, date: 2020-09-07}
  - {type: depot, date: 2020-11-16}
  - {type: labellisation, date: 2021-01-08}
  - {type: debut_travaux, date: 2021-02-15}
  - {type: reception_travaux, date: 2021-03-29}
  - {type: document_gestion, date: 2022-01-17}
  - {type: travaux, date: 2022-06-27, actions: Premier dégagement des plants.}
  - {type: travaux, date: 2023-11-20, actions: Regarnis dans le peuplement A2 après la sécheresse.}
  - type: rapport_suivi
    date: 2026-05-11
    actions: Plantation, deux dégagements et un regarni.
  - type: audit
    date: 2026-06-09
    auditeur:
      nom: Cabinet d'expertise du Plateau (fictif)
      qualite: expert_forestier
      lien_avec_porteur: non
      competence_justifiee: oui
    densites: {A1: 1080, A2: 810, B1: 1310}
    reserves: Le mélèze a souffert des étés secs ; un second regarni est conseillé.
