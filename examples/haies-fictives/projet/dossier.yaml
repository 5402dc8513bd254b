# Un projet fictif : bascarbone check examples/haies-fictives/projet --rules examples/haies-fictives
format: 1
methode: haies-fictives
nom: Haies de la ferme fictive
porteur: {nom: Exploitation fictive, propriete: privee}
localisation: {departement: "23", commune: "23096"}
exploitation:
  production: elevage
  arrachage: {longueur_m: 0}
haies:
  - {id: H1, parcelles: [ZY 11, ZY 12], longueur_m: 800, forme: haute}
  - {id: H2, parcelles: [ZY 14], longueur_m: 500, forme: basse}
plants: plants.csv
pieces:
  plan: pieces/plan.txt
  facture: pieces/facture.txt
evenements:
  - {type: notification, date: 2021-01-11}
  - {type: depot, date: 2021-03-01}
  - {type: labellisation, date: 2021-04-01}
  - {type: plantation, date: 2021-11-25, fournisseur: Pépinière fictive}
  - {type: rapport_suivi, date: 2026-04-20, actions: Plantation puis taille de formation.}
  - type: audit
    date: 2026-05-04
    auditeur: {nom: Auditeur fictif, qualite: autre, lien_avec_porteur: non, competence_justifiee: oui}
    longueur_vivante_m: {H1: 600, H2: 500}
    entretien_conforme: oui
