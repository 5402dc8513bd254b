base: _base.yaml

tests:
  - verifie: echeances.depot.limite
    cas:
      - titre: "§ 10.1, exemple du tableau 13"
        attendu: 2026-09-14
        aussi:
          echeances.depot: tenue
          echeances.audit_5_ans.ouverture: 2030-09-15
          echeances.audit_5_ans.limite: 2031-09-14
          echeances.audit_10_ans.ouverture: 2035-09-15
          echeances.audit_10_ans.limite: 2036-09-14
          echeances.audit_15_ans.ouverture: 2040-09-15
          echeances.audit_15_ans.limite: 2041-09-14
          echeances.fin_projet.limite: 2045-09-14
          echeances.audit_20_ans.ouverture: 2045-09-15
          echeances.audit_20_ans.limite: 2046-09-14
      - {titre: Notifié un 29 février, avec: {evenements: [{type: notification, date: 2024-02-29}]}, attendu: 2025-02-28}
      - {avec: {evenements: ~}, attendu: aucune}

  - verifie: echeances.depot
    avec: {evenements: [{type: notification, date: 2025-09-15}]}
    cas:
      - {date: 2026-09-14, attendu: ouverte, aussi: {verdict: conforme}}
      - {date: 2026-09-15, attendu: depassee, aussi: {verdict: non_conforme}}
      - {avec: {evenements.+: {type: depot, date: 2026-09-14}}, attendu: tenue}
      - {avec: {evenements.+: {type: depot, date: 2026-09-15}}, attendu: tenue_en_retard, aussi: {verdict: non_conforme}}

  - verifie: echeances.instruction
    avec: {evenements.labellisation: ~}
    cas:
      - {date: 2026-07-22, attendu: ouverte}
      - {date: 2026-07-23, attendu: depassee, aussi: {verdict: conforme, etat: en_instruction}}

  - verifie: echeances.document_gestion
    cas:
      - {date: 2031-09-14, attendu: ouverte, aussi: {pieces.3 bis: a_venir}}
      - {date: 2031-09-15, attendu: depassee, aussi: {pieces.3 bis: manquante}}
      - {avec: {porteur.propriete: etat}, attendu: sans_objet}
      - {avec: {porteur.propriete: etat, porteur.document_gestion_compatible: non}, attendu: ouverte}

  - verifie: echeances.audit_5_ans
    cas:
      - {date: 2030-09-14, attendu: a_venir}
      - {date: 2030-09-15, attendu: ouverte}
      - {date: 2031-09-14, attendu: ouverte, aussi: {verdict: conforme}}
      - {date: 2031-09-15, attendu: depassee, aussi: {echeance_audit_5_ans: non_conforme}}

  - verifie: echeances.audit_10_ans
    cas:
      - {date: 2035-09-14, attendu: a_venir}
      - {date: 2036-09-14, attendu: ouverte}
      - {date: 2036-09-15, attendu: depassee}

  - verifie: echeances.audit_15_ans
    cas:
      - {date: 2040-09-14, attendu: a_venir}
      - {date: 2041-09-14, attendu: ouverte}
      - {date: 2041-09-15, attendu: depassee}

  - verifie: echeances.audit_20_ans
    cas:
      - {date: 2045-09-14, attendu: a_venir, aussi: {echeances.fin_projet: ouverte}}
      - {date: 2045-09-15, attendu: ouverte, aussi: {echeances.fin_projet: tenue}}
      - {date: 2046-09-14, attendu: ouverte}
      - {date: 2046-09-15, attendu: depassee}

  - verifie: evenements.audit
    cas:
      - {date: 2030-11-04, attendu: accepte, aussi: {evenements.audit.porteur: refuse}}
      - {avec: {evenements.labellisation: ~}, attendu: refuse}

  - verifie: ordre_des_evenements
    cas:
      - {attendu: conforme}
      - {avec: {evenements.depot: ~}, attendu: non_conforme, aussi: {etat: notifie}}

  - verifie: notification_sous_la_methode
    cas:
      - {avec: {evenements: [{type: notification, date: 2025-04-28}]}, attendu: conforme}
      - {avec: {evenements: [{type: notification, date: 2025-04-27}]}, attendu: non_conforme, gravite: avertissement}

  - verifie: nouveau_depot_dans_l_annee
    avec: {evenements.labellisation.type: rejet}
    cas:
      - {attendu: sans_objet}
      - {avec: {evenements.+: {type: depot, date: 2026-09-14}}, attendu: conforme}
      - {avec: {evenements.+: {type: depot, date: 2026-09-15}}, attendu: non_conforme, aussi: {verdict: conforme}}
      - {avec: {evenements.+: [{type: notification, date: 2026-09-01}, {type: depot, date: 2026-11-15}]}, attendu: sans_objet}
