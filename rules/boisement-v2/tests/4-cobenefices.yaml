base: _base.yaml

# Tableau 2, ligne à ligne.
tests:
  - verifie: cobenefices.socio_economique.points
    cas:
      - {attendu: 0, aussi: {cobenefices.socio_economique.maximum: 24}}
      - {avec: {cobenefices.criteres.1: moins_de_50_km}, attendu: 3}
      - {avec: {cobenefices.criteres.1: de_50_a_100_km}, attendu: 2}
      - {avec: {cobenefices.criteres.2: oui}, attendu: 5}
      - {avec: {cobenefices.criteres.3: metropole}, attendu: 5}
      - {avec: {cobenefices.criteres.3: agglomeration}, attendu: 2}
      - {avec: {cobenefices.criteres.4: oui}, attendu: 5}
      - {avec: {cobenefices.criteres.5: oui}, attendu: 5}
      - {avec: {cobenefices.criteres.6: oui}, attendu: 1}

  - verifie: cobenefices.sols.points
    cas:
      - {attendu: 0, aussi: {cobenefices.sols.maximum: 4}}
      - {avec: {cobenefices.criteres.7: bandes}, attendu: 2}
      - {avec: {cobenefices.criteres.7: potets}, attendu: 4}

  - verifie: cobenefices.biodiversite.points
    cas:
      - {attendu: 0, aussi: {cobenefices.biodiversite.maximum: 8}}
      - {avec: {cobenefices.criteres.8: trois_essences}, attendu: 5}
      - {avec: {cobenefices.criteres.8: deux_essences}, attendu: 1}
      - {avec: {cobenefices.criteres.9: oui}, attendu: 1}
      - {avec: {cobenefices.criteres.10: oui}, attendu: 2}

  - verifie: cobenefices.eau.points
    avec: {cobenefices.eau_concernee: oui}
    cas:
      - {attendu: 0, aussi: {cobenefices.eau.maximum: 12}}
      - {avec: {cobenefices.criteres.11: oui}, attendu: 1}
      - {avec: {cobenefices.criteres.12: oui}, attendu: 1}
      - {avec: {cobenefices.criteres.13: oui}, attendu: 5}
      - {avec: {cobenefices.criteres.14: oui}, attendu: 5}

  - verifie: cobenefice_retire
    avec: {cobenefices.eau_concernee: non}
    cas:
      - titre: L'eau retirée n'a pas de note, pas même zéro
        attendu: [sans_objet, sans_objet, sans_objet, conforme]
        aussi: {cobenefices.eau.points: aucune}
      - avec: {cobenefices.criteres.13: oui}
        attendu: [sans_objet, sans_objet, sans_objet, non_conforme]
        aussi: {cobenefices.eau.points: aucune}

  - verifie: cobenefices_supplementaires
    avec: {cobenefices.supplementaires: [{categorie: sols, intitule: Paillage}, {categorie: sols, intitule: Débardage à cheval}]}
    cas:
      - attendu: [sans_objet, conforme, sans_objet, sans_objet]
        aussi: {cobenefices.sols.points: 2, cobenefices.sols.maximum: 6}
      - avec: {cobenefices.supplementaires.+: {categorie: sols, intitule: Cloisonnements}}
        attendu: [sans_objet, non_conforme, sans_objet, sans_objet]
        aussi: {cobenefices.sols.points: 2}

  - verifie: cobenefice_melange
    avec: {ilots.A.peuplements.+: {id: A2, essence: Hêtre}}
    cas:
      - {avec: {cobenefices.criteres.8: deux_essences}, attendu: conforme}
      - {avec: {cobenefices.criteres.8: deux_essences, ilots.A.peuplements.A2.essence: Douglas}, attendu: non_conforme}
      - {avec: {cobenefices.criteres.8: trois_essences}, attendu: non_conforme, gravite: avertissement}
      - {avec: {cobenefices.criteres.8: trois_essences, ilots.A.peuplements.+: {id: A3, essence: Charme}}, attendu: conforme}
      - {attendu: sans_objet}
