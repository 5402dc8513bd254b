# Un projet fictif. Ses pièces, ses délais et ses crédits sont inventés : ce ne sont ceux d'aucune méthode.
format: 1
methode: autre
nom: Reconstitution fictive du bois des Essais
porteur: {nom: Groupement forestier fictif, propriete: privee}
localisation: {departement: "23", commune: "23096"}
methode_reelle: Reconstitution de peuplements forestiers dégradés
surface_ha: 6,4
parcelles: [ZX 21, ZX 22]
credits_declares: 1180
origine_du_calcul: Chiffre inventé pour l'exemple
duree_ans: 30
pieces_demandees:
  - {numero: 1, intitule: Attestation de propriété}
  - {numero: 2, intitule: Calcul des crédits}
  - {numero: 3, intitule: Factures des travaux, etape: audit}
calendrier:
  - {numero: 1, intitule: Dépôt du dossier, nature: depot, delai_mois: 12}
  - {numero: 2, intitule: Fin des travaux, nature: autre, delai_mois: 24, depuis: labellisation}
  - {numero: 3, intitule: Audit, nature: audit, date_limite: 2026-12-31}
pieces:
  "1": pieces/propriete.txt
  "2": pieces/calcul.txt
  "3": pieces/factures.txt
evenements:
  - {type: notification, date: 2021-01-11}
  - {type: depot, date: 2021-03-01}
  - {type: labellisation, date: 2021-04-01}
  - {type: demarche, date: 2022-03-15, numero_echeance: 2}
  - {type: rapport_suivi, date: 2026-04-20, actions: Plantation puis deux dégagements.}
  - type: audit
    date: 2026-05-04
    auditeur: {nom: Auditeur fictif, qualite: expert_forestier, lien_avec_porteur: non, competence_justifiee: oui}
    rabais_constate: 5 %
