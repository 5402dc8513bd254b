# Ce qui s'ajoute à commun.yaml pour une méthode qui déclare son propre dossier.
evenements:
  depot: {section: procédure}
  demande_complements: {section: procédure}
  complements: {section: procédure}
  labellisation: {section: procédure}
  rejet: {section: procédure}
  travaux: {section: procédure}
  document_gestion: {section: procédure}
  rapport_suivi: {section: procédure}
  verification: {section: procédure}
  changement_proprietaire: {section: procédure}
  abandon: {section: procédure}
  abrogation: {section: procédure}
  audit:
    section: procédure
    de: [labellise, audite, verifie]
    champs: [auditeur, reserves, photographies]

passages:
  derniere_verification:
    libelle: Vérification du dernier audit
    section: procédure
    de: [verifie]
    vers: termine
    si: periodes_a_auditer == 0 and aucun(a.a_statuer for a in audits) and existe(a.retenu for a in audits if a.verifie)
    le: historique.verification.date
