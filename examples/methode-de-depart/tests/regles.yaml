# Chaque règle veut un cas qui la respecte et un cas qui l'enfreint. « avec » modifie ce dossier fictif.
date: 2031-06-01
dossier:
  terrains:
    - {id: A, surface_ha: 2, usage: culture}

tests:
  - verifie: surface_minimale
    cas:
      - {avec: {terrains.A.surface_ha: 0.5}, attendu: conforme}
      - {avec: {terrains.A.surface_ha: 0.49}, attendu: non_conforme}

  - verifie: credits_generables
    cas:
      - {titre: "2 ha × 3 tCO₂ × 10 ans, moins 10 %", attendu: 54}

  - verifie: audit.credits
    avec:
      evenements:
        - {type: notification, date: 2026-01-10}
        - {type: depot, date: 2026-03-01}
        - {type: labellisation, date: 2026-04-01}
        - type: audit
          date: 2031-05-01
          auditeur: {nom: Cabinet fictif, qualite: autre, lien_avec_porteur: non}
          part_reussie: 50 %
    cas:
      - {attendu: 27}
