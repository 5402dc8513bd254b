base: _base.yaml

tests:
  - verifie: surface_minimale
    cas:
      - {avec: {ilots.A.peuplements.A1.surface_ha: 0.5}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.surface_ha: 0.49}, attendu: non_conforme, message: "0,49 ha"}
      - {avec: {ilots.A.peuplements.A1.surface_ha: ~}, attendu: inconnu, manque: ilots.0.peuplements.0.surface_ha}
      - titre: Un grand îlot ne rachète pas un petit
        avec: {ilots.+: {id: B, peuplements: [{id: B1, surface_ha: 0.3}]}}
        attendu: [conforme, non_conforme]
        aussi: {verdict: non_conforme, surface_totale_ha: 2.3}

  - verifie: credits_generables
    faits: {credits_avant_rabais: 1000}
    avec: {incendie.plan: non, options: {analyse_economique: non, classe_fertilite: attestee}}
    cas:
      - {attendu: 720, aussi: {rabais.analyse_economique: 20 %}}

  - verifie: echeances.document_gestion.limite
    cas:
      - {avec: {evenements.+: {type: reception_travaux, date: 2024-02-29}}, attendu: 2025-02-28}
      - {attendu: aucune}

  - verifie: pieces.4
    cas:
      - {avec: {pieces.4: {fichier: ortho.pdf, date: 2016-12-20}}, attendu: fournie}
      - {avec: {pieces.4: {fichier: ortho.pdf, date: 2016-12-21}}, attendu: hors_periode}

  - verifie: collectif_notifications_rapprochees
    avec: {evenements: [{type: notification, date: 2021-02-10}]}
    cas:
      - {membres: [{}, {evenements.notification.date: 2022-02-10}], attendu: conforme}
      - {membres: [{}, {evenements.notification.date: 2022-02-11}], attendu: non_conforme}
