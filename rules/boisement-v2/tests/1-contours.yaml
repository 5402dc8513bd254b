# D'ouest en est : ZZ 1 (2 ha) et ZZ 2 (1 ha) se touchent ; ZZ 3 (0,3 ha) est à 0,5 m, puis ZZ 4 (0,3 ha) à 9,5 m.
base: _base.yaml
avec: {geometrie: contours.geojson}

tests:
  - verifie: contour_trouve
    cas:
      - {attendu: conforme, aussi: {verdict: conforme}}
      - avec: {ilots.A.parcelles: [ZZ 1, ZZ 9]}
        attendu: non_conforme
        message: 23096 000 ZZ 0009
        aussi: {verdict: conforme, ilot.surface_geometrie_ha: inconnu}
      - {avec: {ilots.A.parcelles: [ZZ 9]}, attendu: non_conforme, aussi: {verdict: incomplet}}

  - verifie: surface_dans_les_contours
    cas:
      - {avec: {ilots.A.peuplements.A1.surface_ha: 2.06}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.surface_ha: 2.07}, attendu: non_conforme, aussi: {verdict: non_conforme}}
      - {avec: {ilots.A.parcelles: [ZZ 2, ZZ 9]}, attendu: inconnu, manque: [geometrie]}

  - verifie: contour_d_un_tenant
    cas:
      - {avec: {ilots.A.parcelles: [ZZ 1, ZZ 3, ZZ 2]}, attendu: conforme}
      - avec: {ilots.A.parcelles: [ZZ 1, ZZ 2, ZZ 3, ZZ 4], ilots.A.parcelles_attenantes: oui}
        attendu: non_conforme
        message: "9,5 m"
      - {avec: {ilots.A.parcelles: [ZZ 1, ZZ 9, ZZ 4]}, attendu: sans_objet}

  - verifie: surface_minimale
    titre: La carte dit quels îlots se touchent
    avec: {ilots.A.parcelles: [ZZ 2], ilots.A.peuplements.A1.surface_ha: 1}
    cas:
      - avec: {ilots.+: {id: B, parcelles: [ZZ 3], peuplements: [{id: B1, surface_ha: 0.3}]}}
        attendu: conforme
      - avec: {ilots.+: {id: B, parcelles: [ZZ 4], attenant_a: [A], peuplements: [{id: B1, surface_ha: 0.3}]}}
        attendu: [conforme, non_conforme]

  - verifie: contours_distincts
    avec: {ilots.+: {id: B, parcelles: [ZZ 1, ZZ 2], peuplements: [{id: B1, surface_ha: 1}]}}
    cas:
      - {attendu: non_conforme, gravite: avertissement, message: "l'îlot A et l'îlot B"}
      - {avec: {ilots.B.parcelles: [ZZ 2]}, attendu: conforme}

  - verifie: terrain_compte_une_fois
    avec: {ilots.+: {id: B, parcelles: [ZZ 1, ZZ 2], peuplements: [{id: B1, surface_ha: 1}]}}
    cas:
      - {attendu: conforme}
      - {avec: {ilots.B.peuplements.B1.surface_ha: 2}, attendu: non_conforme, aussi: {surface_dans_les_contours: conforme}}
