# Travaux reçus le 15 décembre 2021.
base: _plante.yaml

tests:
  - verifie: echeances.document_gestion
    avec: {evenements.document_gestion: ~}
    cas:
      - {date: 2021-12-14, attendu: a_venir, aussi: {echeances.document_gestion.limite: aucune}}
      - {date: 2022-12-15, attendu: ouverte, aussi: {echeances.document_gestion.limite: 2022-12-15, verdict: conforme}}
      - {date: 2022-12-16, attendu: depassee, aussi: {echeance_document_gestion: non_conforme, verdict: non_conforme}}
      - {avec: {evenements.+: {type: document_gestion, date: 2022-12-15}}, attendu: tenue}
      - avec: {evenements.+: {type: document_gestion, date: 2022-12-16}}
        attendu: tenue_en_retard
        aussi: {echeance_document_gestion: non_conforme, verdict: conforme}
      - date: 2024-03-01
        avec: {evenements.reception_travaux.date: 2024-02-29}
        attendu: ouverte
        aussi: {echeances.document_gestion.limite: 2025-02-28, echeances.audit_5_ans.ouverture: 2029-02-28}
      - titre: Un abandon éteint ce qui restait dû
        avec: {evenements.+: {type: abandon, date: 2022-12-15}}
        attendu: sans_objet
        aussi: {etat: abandonne, echeance_document_gestion: conforme, engagement_tenu: non_conforme}

  - verifie: echeances.audit_5_ans
    cas:
      - {date: 2026-12-14, attendu: a_venir, aussi: {echeances.audit_5_ans.depuis: reception_travaux}}
      - {date: 2026-12-15, attendu: ouverte, aussi: {echeances.audit_5_ans.limite: aucune}}
      - {date: 2040-01-01, attendu: ouverte, aussi: {verdict: conforme}}
      - date: 2026-11-20
        avec: {evenements.+: {type: fin_chantier, date: 2021-11-20}}
        attendu: ouverte
        aussi: {echeances.audit_5_ans.depuis: fin_chantier, echeances.document_gestion.limite: 2022-12-15}
      - {date: 2027-01-01, avec: {evenements.+: {type: audit, date: 2026-12-15}}, attendu: tenue}
      - {date: 2027-01-01, avec: {evenements.+: {type: audit, date: 2026-12-14}}, attendu: ouverte}

  - verifie: etat
    titre: Fin des trente ans
    date: 2051-12-16
    cas:
      - {date: 2051-12-15, attendu: labellise, aussi: {echeances.fin_projet: ouverte, echeances.fin_projet.limite: 2051-12-15}}
      - {attendu: termine, aussi: {echeances.fin_projet: tenue, verdict: conforme}}
      - {avec: {evenements.+: {type: audit, date: 2027-01-10}}, attendu: termine}
      - {avec: {evenements.+: [{type: audit, date: 2027-01-10}, {type: verification, date: 2027-03-01}]}, attendu: termine}
      - {avec: {evenements.+: {type: abandon, date: 2030-01-01}}, attendu: abandonne}

  - verifie: ordre_des_evenements
    cas:
      - {attendu: conforme}
      - {titre: Entretien entre un rejet et un nouveau dépôt, avec: {evenements.labellisation.type: rejet, evenements.+: {type: travaux, date: 2022-05-01}}, attendu: conforme}
      - {titre: Deux réceptions, avec: {evenements.+: {type: reception_travaux, date: 2022-03-01}}, attendu: conforme}

  - verifie: evenements.depot
    date: 2021-05-01
    avec: {evenements: [{type: notification, date: 2021-03-01}]}
    cas:
      - {attendu: accepte, aussi: {evenements.depot.autorite: refuse}}
      - {avec: {reglementation.plantation: verger}, attendu: refuse, message: enfreint}
      - {avec: {reglementation.plantation: ~}, attendu: refuse, message: informations}
      - {avec: {pieces.1: ~}, attendu: refuse, message: pièces}

  - verifie: evenements.labellisation
    date: 2021-07-01
    avec: {evenements: [{type: notification, date: 2021-03-01}, {type: depot, date: 2021-06-01}]}
    cas:
      - {attendu: accepte, aussi: {evenements.labellisation.porteur: refuse}}
      - {avec: {reglementation.plantation: verger}, attendu: refuse, aussi: {evenements.rejet: accepte}}
      - {avec: {pieces.1: ~}, attendu: refuse}

  - verifie: echeances.audit_5_ans.ouverture
    titre: Plusieurs hivers
    cas:
      - avec: {evenements.+: {type: reception_travaux, date: 2023-02-28}}
        attendu: 2028-02-28
        aussi: {echeances.fin_projet.limite: 2053-02-28, echeances.document_gestion.limite: 2022-12-15}
      - avec: {evenements.+: [{type: fin_chantier, date: 2023-02-01}, {type: reception_travaux, date: 2023-02-28}]}
        attendu: 2028-02-01
      - titre: La fin du premier chantier ne vaut pas pour le second
        avec: {evenements.+: [{type: fin_chantier, date: 2021-12-01}, {type: reception_travaux, date: 2023-02-28}]}
        attendu: 2028-02-28
      - {titre: Le second chantier dure encore, avec: {evenements.+: {type: debut_travaux, date: 2023-01-10}}, attendu: aucune}
      - {titre: Un regarni, avec: {evenements.+: {type: travaux, date: 2023-01-10}}, attendu: 2026-12-15}
      - {avec: {ilots.A.peuplements.A1.date_plantation: 2023-03-10}, attendu: 2028-03-10}
      - {avec: {ilots.A.peuplements.A1.date_plantation: 2021-11-10}, attendu: 2026-12-15}

  - verifie: echeances.document_gestion.limite
    titre: Sans événement de réception
    avec: {evenements.reception_travaux: ~, evenements.+: {type: fin_chantier, date: 2021-11-20}}
    cas:
      - {attendu: 2022-11-20}
      - {avec: {pieces.reception_travaux: {fichier: reception.pdf, date: 2022-01-10}}, attendu: 2023-01-10}
      - {avec: {pieces.reception_travaux: {fichier: reception.pdf, date: 2024-01-10}}, attendu: 2022-11-20}
