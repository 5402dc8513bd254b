base: _base.yaml

tests:
  - verifie: verdict
    cas:
      - {attendu: conforme, aussi: {etat: labellise}}
      - {titre: Une valeur absente, avec: {reglementation.plantation: ~}, attendu: incomplet}
      - {titre: Un échec l'emporte, avec: {reglementation.plantation: verger, nom: ~}, attendu: non_conforme}

  - verifie: version_en_vigueur
    date: 2025-06-01
    cas:
      - {avec: {evenements: [{type: notification, date: 2025-03-31}]}, attendu: conforme, aussi: {lectures.version_3: non}}
      - {avec: {evenements: [{type: notification, date: 2025-04-01}]}, attendu: non_conforme, gravite: avertissement}
      - {titre: Pas encore notifié, avec: {evenements: ~}, attendu: non_conforme, aussi: {lectures.version_3: oui}}

  - verifie: surface_vraisemblable
    cas:
      - {avec: {ilots.A.peuplements.A1.surface_ha: 500}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.surface_ha: 501}, attendu: non_conforme, gravite: avertissement}
      - {avec: {ilots.A.peuplements.A1.surface_ha: ~}, attendu: sans_objet}

  - verifie: surface_minimale
    cas:
      - {avec: {ilots.A.peuplements.A1.surface_ha: 0.5}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.surface_ha: 0.49}, attendu: non_conforme, message: "0,49 ha"}
      - {avec: {ilots.A.peuplements.A1.surface_ha: ~}, attendu: inconnu, manque: ilots.0.peuplements.0.surface_ha}
      - titre: Les peuplements d'un îlot s'additionnent
        avec: {ilots.A.peuplements: [{id: A1, surface_ha: 0.35}, {id: A2, surface_ha: 0.15}]}
        attendu: conforme
      - titre: Un grand îlot ne rachète pas un petit
        avec: {ilots.+: {id: B, peuplements: [{id: B1, surface_ha: 0.3}]}}
        attendu: [conforme, non_conforme]
        aussi: {verdict: non_conforme, surface_totale_ha: 2.3}

  - verifie: parcelles_attenantes
    avec: {ilots.A.parcelles.+: 23096 000 ZZ 0002}
    cas:
      - {avec: {ilots.A.parcelles_attenantes: oui}, attendu: conforme}
      - {avec: {ilots.A.parcelles_attenantes: non}, attendu: non_conforme, gravite: bloquant}
      - {attendu: inconnu, gravite: appreciation, aussi: {verdict: conforme}}
      - {avec: {ilots.A.parcelles.1: ~}, attendu: sans_objet}

  - verifie: terrain_non_boise
    cas:
      - {attendu: conforme}
      - {titre: Exemple du § 1.1, avec: {ilots.A.boise_depuis_moins_de_10_ans: oui}, attendu: non_conforme}
      - {avec: {ilots.A.boise_depuis_moins_de_10_ans: ~}, attendu: inconnu, aussi: {verdict: incomplet}}

  - verifie: volume_accrus
    cas:
      - {avec: {ilots.A.volume_accrus_m3_ha: 15}, attendu: conforme}
      - {avec: {ilots.A.volume_accrus_m3_ha: 15.01}, attendu: non_conforme, message: "15,01 m³/ha"}
      - {avec: {ilots.A.volume_accrus_m3_ha: ~}, attendu: inconnu, manque: ilots.0.volume_accrus_m3_ha}

  - verifie: plantation_forestiere
    cas:
      - {attendu: conforme}
      - {avec: {reglementation.plantation: urbaine}, attendu: non_conforme, message: Arbres en ville}
      - {avec: {reglementation.plantation: verger}, attendu: non_conforme}
      - {avec: {reglementation.plantation: tcr}, attendu: non_conforme}

  - verifie: engagement_etat_boise
    cas:
      - {avec: {porteur.engagement_etat_boise: oui}, attendu: conforme}
      - {avec: {porteur.engagement_etat_boise: non}, attendu: non_conforme, gravite: bloquant, message: 30 ans}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: parcelles_identifiees
    cas:
      - {attendu: conforme}
      - {avec: {ilots.A.parcelles: ~}, attendu: inconnu, manque: ilots.0.parcelles}

  - verifie: parcelles_distinctes
    cas:
      - {avec: {ilots.+: {id: B, parcelles: [23096 000 ZZ 0002]}}, attendu: conforme}
      - {avec: {ilots.+: {id: B, parcelles: [23096 000 ZZ 0001]}}, attendu: non_conforme, gravite: avertissement}

  - verifie: collectif_notifications_rapprochees
    date: 2023-01-01
    avec: {evenements: [{type: notification, date: 2021-02-10}]}
    cas:
      - {membres: [{}, {evenements.notification.date: 2022-02-10}], attendu: conforme}
      - {membres: [{}, {evenements.notification.date: 2022-02-11}], attendu: non_conforme}
      - {membres: [{}, {evenements: ~}], attendu: inconnu}

  - verifie: collectif_parcelles_distinctes
    cas:
      - {membres: [{}, {ilots.A.parcelles: [23096 000 ZZ 0002]}], attendu: conforme}
      - {membres: [{}, {}], attendu: non_conforme}

  - verifie: notification_apres_la_methode
    cas:
      - {avec: {evenements.notification.date: 2020-07-27}, attendu: conforme}
      - {avec: {evenements.notification.date: 2020-07-26}, attendu: non_conforme, gravite: avertissement}

  - verifie: surface_minimale
    titre: Îlots attenants
    avec:
      ilots:
        - {id: A, parcelles: [ZZ 1], peuplements: [{id: A1, surface_ha: 0.2}]}
        - {id: B, parcelles: [ZZ 2], peuplements: [{id: B1, surface_ha: 0.2}]}
        - {id: C, parcelles: [ZZ 3], peuplements: [{id: C1, surface_ha: 0.1}]}
    cas:
      - {attendu: non_conforme}
      - {avec: {ilots.A.attenant_a: [B]}, attendu: non_conforme}
      - titre: De proche en proche
        avec: {ilots.A.attenant_a: [B], ilots.C.parcelles: [23096 000 ZZ 0002]}
        attendu: conforme
      - titre: Le même numéro dans une autre commune est une autre parcelle
        avec: {ilots.A.attenant_a: [B], ilots.C.parcelles: [ZZ 2], ilots.C.localisation.commune: "23001"}
        attendu: non_conforme

  - verifie: ilots_attenants
    avec: {ilots.+: {id: B, parcelles: [ZZ 2], peuplements: [{id: B1, surface_ha: 0.2}]}}
    cas:
      - {attendu: sans_objet}
      - {avec: {ilots.B.attenant_a: [A]}, attendu: [sans_objet, inconnu]}

  - verifie: revolution_de_futaie
    cas:
      - {avec: {ilots.A.peuplements.A1.revolution_ans: 10}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.revolution_ans: 9}, attendu: non_conforme, gravite: avertissement}

  - verifie: avenant_apres_notification
    cas:
      - {avec: {evenements.+: {type: document_gestion, date: 2021-03-01}}, attendu: conforme}
      - {avec: {evenements.+: {type: document_gestion, date: 2015-06-01}}, attendu: non_conforme, gravite: avertissement}
