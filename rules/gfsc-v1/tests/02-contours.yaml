# ZZ 1 (30 ha) et ZZ 2 (10 ha) sont à 300 m l'une de l'autre.
base: _base.yaml
avec: {geometrie: contours.geojson}

tests:
  - verifie: contour_trouve
    cas:
      - {titre: Une strate peut être en plusieurs morceaux, avec: {strates.S1.parcelles: [ZZ 1, ZZ 2]}, attendu: conforme, aussi: {verdict: conforme}}
      - {avec: {strates.S1.parcelles: [ZZ 1, ZZ 9]}, attendu: non_conforme}

  - verifie: surface_dans_les_contours
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.surface_ha: 31}, attendu: non_conforme, message: la strate S1}

  - verifie: contours_distincts
    cas:
      - {avec: {strates.+: {id: S2, parcelles: [ZZ 1, ZZ 2]}}, attendu: non_conforme}
      - {avec: {strates.+: {id: S2, parcelles: [ZZ 1]}}, faits: {recouvrement.surface_ha: 0.01}, attendu: conforme}

  - verifie: terrain_compte_une_fois
    cas:
      - {avec: {strates.+: {id: S2, parcelles: [ZZ 1, ZZ 2], surface_ha: 10}}, attendu: conforme}
      - {avec: {strates.+: {id: S2, parcelles: [ZZ 1, ZZ 2], surface_ha: 12}}, attendu: non_conforme}
