evenements:
  plantation:
    libelle: Plantation
    section: "5"
    roles: [porteur]
    de: [labellise]
    champs: [fournisseur]
    unique: true
  audit:
    section: "6"
    champs: [auditeur, longueur_vivante_m, entretien_conforme, trouees, reserves, photographies]

echeances:
  plantation:
    titre: Plantation des haies
    section: "5"
    responsable: porteur
    depuis: labellisation
    limite: {mois: 18}
    tenue_par: plantation
    action: Planter les haies, puis l'enregistrer.
  audit_5_ans:
    titre: Audit à 5 ans
    <<: &audit
      section: "6"
      responsable: porteur
      depuis: notification
      tenue_par: audit
      bloque_les_decisions: false
      action: Rédiger le rapport de suivi, puis faire auditer les haies.
    ouverture: {ans: 5}
    limite: {ans: 6}
    peremption: {ans: 10}
  audit_10_ans:
    titre: Audit à 10 ans
    <<: *audit
    ouverture: {ans: 10}
    limite: {ans: 11}
