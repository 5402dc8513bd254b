# Un petit dossier fictif, dont partent les tests qui disent « base: _base.yaml ».
date: 2026-12-20
dossier:
  localisation: {departement: "23"}
  ilots:
    - id: A
      peuplements: [{id: A1, essence: Douglas, surface_ha: 2}]
