# Exemple fictif : le projet, les personnes, les parcelles, les inventaires, les risques, les tables et les pièces sont inventés.
format: 1
methode: gfsc-v1
nom: Forêt de la Haute Borne (fictif)
description: Maintien sur pied d'une hêtraie irrégulière et d'une futaie de chêne arrivées à maturité.
porteur:
  nom: Groupement forestier de la Haute Borne (fictif)
  propriete: privee
  personne_morale: oui
  represente_par_mandataire: non
  document_gestion: psg
  programme_coupes_travaux: oui
  document_gestion_valide: oui
  engagement: oui
localisation:
  departement: "61"
  commune: "61038"
  nom_commune: Bellême
geometrie: parcelles-fictives.geojson
propriete:
  surface_boisee_ha: 110
  surface_eligible_ha: 74
  zones_inexploitables: non
incendie:
  plan: non
options:
  substitution: oui
  incertitude: calculee
strates:
  - id: S1
    parcelles: [61038 000 ZZ 0201, 61038 000 ZZ 0202]
    type: futaie
    surface_ha: 52
    altitude_m: 210
    exploitable: oui
    inventaire:
      fichier: inventaire-s1.csv
      date: 2025-04-14
      par_professionnel: oui
      type: placettes
      protocole: {rayon_m: 15}
      releve_gps: oui
      hauteurs: defaut
    deperis: {mode: transects, distance_m: 2200, arbres_notes: 230, arbres_deperissants: 21, par_professionnel_forme: oui}
    essences:
      - {essence: Hêtre, risque: 22 %}
      - {essence: Chêne sessile, risque: 12 %}
    regeneration: {classe_fertilite: 2, table: {fichier: tables/hetre-fictif.csv, source: Table fictive}}
    produits: {sciage: 50 %, panneaux: 10 %, papier: 0 %, energie: 40 %}
    prix_eur_m3: {bois_oeuvre: 75, bois_industrie_energie: 16}
  - id: S2
    parcelles: [61038 000 ZZ 0215]
    type: futaie
    surface_ha: 22
    altitude_m: 190
    exploitable: oui
    inventaire:
      fichier: inventaire-s2.csv
      date: 2025-04-16
      par_professionnel: oui
      type: placettes
      protocole: {rayon_m: 15}
      releve_gps: oui
      hauteurs: defaut
    deperis: {mode: placettes, placettes_notees: 10, arbres_notes: 74, arbres_deperissants: 5, par_professionnel_forme: oui}
    essences:
      - {essence: Chêne sessile, risque: 12 %}
    regeneration: {classe_fertilite: 2, table: {fichier: tables/chene-fictif.csv, source: Table fictive}}
    produits: {sciage: 65 %, panneaux: 0 %, papier: 0 %, energie: 35 %}
    prix_eur_m3: {bois_oeuvre: 190, bois_industrie_energie: 16}
cobenefices:
  criteres: {SE.3: oui, PS.2: coupes_jardinatoires, PS.3: oui}
pieces:
  "1": pieces/propriete.pdf
  "1 bis": pieces/representant.pdf
  "2": pieces/engagement.pdf
  "3": pieces/gestion.pdf
  "3 bis": pieces/avenant.pdf
  "4": pieces/inventaire.pdf
  "7": pieces/calcul.pdf
  "8": pieces/cobenefices.pdf
# Les derniers événements sont postérieurs à 2026 : pour les voir, évaluez le dossier avec --on 2030-12-01.
evenements:
  - {type: notification, date: 2025-06-02}
  - {type: depot, date: 2025-11-17}
  - {type: labellisation, date: 2026-01-12}
  - {type: document_gestion, date: 2026-09-21}
  - {type: travaux, date: 2028-10-09, actions: Coupe jardinatoire légère dans la strate S1.}
  - {type: rapport_suivi, date: 2030-06-17, actions: Une coupe jardinatoire ; aucune coupe dans la strate S2.}
  - type: audit
    date: 2030-09-23
    auditeur:
      nom: Cabinet d'expertise du Perche (fictif)
      qualite: expert_forestier
      lien_avec_porteur: non
      competence_justifiee: oui
    controle: complet
    volumes_recoltables_m3_ha: {S1: 190, S2: 395}
    surface_inexploitable_ha: 0
    gestion_coherente: oui
    justificatifs:
      produits: pieces/cobenefices.pdf
      SE.3: pieces/certificat.pdf
      PS.2: pieces/cobenefices.pdf
      PS.3: pieces/cobenefices.pdf
