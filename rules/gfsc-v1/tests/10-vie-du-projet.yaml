# 30 ha qui portent 1 000 tCO₂, pour un minimum de 28,15 ha.
base: _base.yaml
faits: {credits_generables: 1000}

tests:
  - verifie: retrait_suivi_d_une_decision
    cas:
      - avec: {evenements.+: &retrait {type: retrait_surface, date: 2026-10-01, surfaces_ha: {S1: 3}}}
        tolerance: 0.000001
        attendu: non_conforme
        message: 3 ha
        aussi: {sortie.credits_en_jeu: 100, tranche: 250, verdict: conforme}
      - avec: {evenements.+: [*retrait, {type: decision_rectificative, date: 2026-11-02, decision: 2026-07-10, credits: 900, motif: Retrait}]}
        attendu: conforme
        aussi: {tranche: 225}

  - verifie: retrait_chiffre
    cas:
      - {avec: {evenements.+: *retrait}, attendu: conforme}
      - {avec: {evenements.+: {type: retrait_surface, date: 2026-10-01}}, attendu: inconnu, manque: evenements.3.surfaces_ha}

  - verifie: retraits_possibles
    cas:
      - {avec: {evenements.+: [*retrait, {<<: *retrait, surfaces_ha: {S1: 27}}]}, attendu: conforme}
      - {avec: {evenements.+: [*retrait, {<<: *retrait, surfaces_ha: {S1: 28}}]}, attendu: non_conforme}

  - verifie: surface_restante
    cas:
      - {avec: {evenements.+: {<<: *retrait, surfaces_ha: {S1: 1.8}}}, attendu: conforme}
      - {avec: {evenements.+: {<<: *retrait, surfaces_ha: {S1: 1.9}}}, attendu: non_conforme}

  - verifie: cession_partielle
    tolerance: 0.000001
    cas:
      - {avec: {evenements.+: {<<: *retrait, type: changement_proprietaire}}, attendu: inconnu, aussi: {changement.credits_en_jeu: 100}}
      - avec: {evenements.+: &vente {type: changement_proprietaire, date: 2026-10-01}}
        attendu: inconnu
        aussi: {changement.surface_ha: 30, changement.credits_en_jeu: 1000}
      - {avec: {evenements: [*vente]}, attendu: sans_objet}

  - verifie: engagement_tenu
    date: 2046-01-01
    cas:
      - {avec: {evenements.+: {type: abandon, date: 2045-09-15}}, attendu: conforme}
      - {avec: {evenements.+: {type: abandon, date: 2030-01-01}}, attendu: non_conforme}
      - {avec: {evenements.labellisation.type: abandon}, attendu: sans_objet}
