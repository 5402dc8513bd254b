# Les règles communes sur les audits et les décisions, appliquées à cette méthode.
base: _audite.yaml
faits: {credits_generables: 1000.6}

tests:
  - verifie: decision_conforme_au_calcul
    cas:
      - {avec: {evenements.labellisation.credits: 1000}, attendu: conforme}
      - {avec: {evenements.labellisation.credits: 900}, attendu: non_conforme, gravite: avertissement, aussi: {credits_labellises: 900}}
      - {titre: Sans chiffre inscrit, attendu: sans_objet, aussi: {credits_labellises: 1000}}

  - verifie: verifies_dans_la_limite
    avec: {evenements.+: {type: verification, date: 2027-02-20}}
    cas:
      - {avec: {evenements.verification.credits: 1000}, attendu: conforme}
      - {avec: {evenements.verification.credits: 1001}, attendu: non_conforme, aussi: {credits_verifies: 1001}}

  - verifie: un_audit_par_periode
    cas:
      - {attendu: conforme}
      - avec:
          evenements.+:
            type: audit
            date: 2027-02-15
            auditeur: {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
            densites: {A1: 1100}
        attendu: [conforme, non_conforme]
