# Les règles communes sur les audits et les décisions, appliquées à cette méthode.
base: _audit.yaml

tests:
  - verifie: decision_conforme_au_calcul
    cas:
      - {avec: {evenements.labellisation.credits: 1000}, attendu: conforme}
      - {avec: {evenements.labellisation.credits: 900}, attendu: non_conforme, gravite: avertissement, aussi: {credits_labellises: 900}}

  - verifie: verifies_dans_la_limite
    avec: {evenements.+: {type: verification, date: 2030-11-15}}
    cas:
      - {avec: {evenements.verification.credits: 250}, attendu: conforme}
      - {avec: {evenements.verification.credits: 1001}, attendu: non_conforme}

  - verifie: un_audit_par_periode
    cas:
      - {attendu: conforme}
      - avec:
          evenements.+:
            type: audit
            date: 2030-11-15
            auditeur: {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
            controle: complet
            volumes_recoltables_m3_ha: {S1: 200}
            surface_inexploitable_ha: 0
        attendu: [conforme, non_conforme]
