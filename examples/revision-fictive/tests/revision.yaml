# Tout est fictif. Un nom vérifié ici n'est plus vérifié par les tests hérités de boisement-v2.
date: 2026-12-20
dossier:
  localisation: {departement: "23", greco: G}
  ilots:
    - id: A
      peuplements: [{id: A1, essence: Douglas, surface_ha: 2}]

tests:
  - verifie: surface_minimale
    cas:
      - {avec: {ilots.A.peuplements.A1.surface_ha: 1}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.surface_ha: 0.99}, attendu: non_conforme, message: au moins 1}

  - verifie: recul_cours_eau
    cas:
      - {avec: {declarations.distance_cours_eau_m: 10}, attendu: conforme}
      - {avec: {declarations.distance_cours_eau_m: 9.5}, attendu: non_conforme, message: "9,5 m"}
      - {attendu: inconnu, manque: declarations.distance_cours_eau_m}

  - verifie: pieces.etude_de_sol
    avec: {ilots.A.peuplements.A1.surface_ha: 5.01}
    cas:
      - {attendu: manquante}
      - {avec: {pieces.etude_de_sol: sol.pdf}, attendu: fournie}
      - {avec: {ilots.A.peuplements.A1.surface_ha: 5}, attendu: sans_objet}

  - verifie: echeances.bilan_reprise
    avec: {evenements: [{type: reception_travaux, date: 2024-03-15}]}
    cas:
      - {date: 2026-03-15, attendu: ouverte, aussi: {echeances.bilan_reprise.limite: 2026-03-15}}
      - {date: 2026-03-16, attendu: depassee}
      - {avec: {evenements.+: {type: bilan_reprise, date: 2025-10-01}}, attendu: tenue}

  - verifie: peuplement.densite_minimale
    cas:
      - {attendu: 1100}
      - {avec: {ilots.A.peuplements.A1.essence: Peuplier noir}, attendu: 180}
      - {titre: La Normandie ne change pas, avec: {localisation.departement: "14"}, attendu: 1000}

  - verifie: densite_atteinte
    avec:
      evenements:
        - {type: notification, date: 2020-09-07}
        - {type: depot, date: 2020-11-16}
        - {type: labellisation, date: 2021-01-08}
        - {type: reception_travaux, date: 2021-03-29}
        - {type: audit, date: 2026-06-09}
    cas:
      - {avec: {evenements.audit.densites.A1: 1100}, attendu: conforme}
      - {avec: {evenements.audit.densites.A1: 1099}, attendu: non_conforme}
