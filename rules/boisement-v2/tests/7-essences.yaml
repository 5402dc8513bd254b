base: _base.yaml

tests:
  - verifie: robinier_outre_mer
    avec: {localisation: {departement: "974", commune: "97411"}}
    cas:
      - {attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.essence: Acacia}, attendu: non_conforme, gravite: avertissement}
      - {avec: {ilots.A.peuplements.A1.essence: Acacia, localisation: {departement: "23"}}, attendu: sans_objet}

  # Infradensité et source fictives.
  - verifie: essence_hors_catalogue
    avec:
      ilots.A.peuplements.A1.essence: ~
      ilots.A.peuplements.A1.essence_hors_catalogue: {nom: Acacia heterophylla, groupe: feuillu, infradensite: 0.5, source: Source fictive}
    cas:
      - attendu: conforme
        aussi:
          verdict: conforme
          peuplement.infradensite: 0.5
          peuplement.coefficient_substitution: 0.25
          infradensite_sourcee: inconnu
          infradensite_vraisemblable: conforme
      - avec: {ilots.A.peuplements.A1.essence_hors_catalogue.infradensite: 0.76}
        attendu: conforme
        aussi: {infradensite_vraisemblable: non_conforme}
      - avec: {ilots.A.peuplements.A1.essence_hors_catalogue.source: ~}
        attendu: inconnu
        manque: ilots.0.peuplements.0.essence_hors_catalogue.source
        aussi: {verdict: incomplet, infradensite_sourcee: sans_objet}
      - {avec: {ilots.A.peuplements.A1.essence_hors_catalogue.groupe: ~}, attendu: inconnu, aussi: {credits_generables: inconnu}}
      - {avec: {ilots.A.peuplements.A1.essence_hors_catalogue.nom: Pseudotsuga menziesii}, attendu: non_conforme, message: Douglas}
