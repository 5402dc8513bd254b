# Ce que la méthode ajoute à la procédure commune.
evenements:
  audit:
    section: "5"
    champs: [auditeur, part_reussie, reserves, photographies]

echeances:
  # Les crédits se partagent à parts égales entre les échéances que tient un audit.
  audit_5_ans:
    titre: Audit à 5 ans
    section: "5"
    responsable: porteur
    depuis: notification
    ouverture: {ans: 5}
    limite: {ans: 6}
    tenue_par: audit
    action: Rédiger le rapport de suivi, puis faire auditer le projet.
