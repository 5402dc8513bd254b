base: _base.yaml

tests:
  - verifie: echeances.instruction
    cas:
      - {date: 2021-08-01, attendu: ouverte, aussi: {echeances.instruction.limite: 2021-08-01, echeances.instruction.responsable: autorite}}
      - {titre: Le silence ne décide rien, date: 2021-08-02, attendu: depassee, aussi: {etat: en_instruction, echeance_instruction: conforme}}
      - {avec: {evenements.+: {type: labellisation, date: 2021-08-01}}, attendu: tenue, aussi: {etat: labellise}}
      - {avec: {evenements.+: {type: labellisation, date: 2021-08-02}}, attendu: tenue_en_retard, aussi: {echeance_instruction: conforme}}
      - {avec: {evenements.+: {type: rejet, date: 2021-07-01}}, attendu: tenue, aussi: {etat: rejete}}

  - verifie: echeances.instruction.limite
    cas:
      - {date: 2022-01-10, avec: {evenements.depot.date: 2021-12-31}, attendu: 2022-02-28}
      - titre: Dix jours d'attente des compléments
        avec: {evenements.+: [{type: demande_complements, date: 2021-07-01}, {type: complements, date: 2021-07-11}]}
        attendu: 2021-08-11
      - titre: Le délai recule tant qu'ils sont attendus
        date: 2021-07-21
        avec: {evenements.+: {type: demande_complements, date: 2021-07-01}}
        attendu: 2021-08-21
        aussi: {etat: complements_demandes}
      - titre: Un nouveau dépôt relance le délai
        avec: {evenements.+: [{type: rejet, date: 2021-07-01}, {type: depot, date: 2021-10-15}]}
        attendu: 2021-12-15
        aussi: {etat: en_instruction, ordre_des_evenements: conforme, date_de_reference: 2021-10-15}

  - verifie: etat
    cas:
      - {date: 2021-02-28, attendu: brouillon, aussi: {evenements.notification: accepte, evenements.depot: refuse}}
      - {date: 2021-03-01, attendu: notifie, aussi: {date_de_reference: 2021-03-01}}
      - {avec: {evenements.+: {type: abandon, date: 2021-07-01}}, attendu: abandonne, aussi: {evenements.depot: refuse}}
      - avec: {evenements.+: [{type: labellisation, date: 2021-07-01}, {type: abrogation, date: 2021-10-01}]}
        attendu: abroge

  - verifie: ordre_des_evenements
    cas:
      - {titre: Dépôt sans notification, avec: {evenements.notification: ~}, attendu: non_conforme, aussi: {etat: brouillon}}
      - {titre: Audit sans labellisation, avec: {evenements.+: {type: audit, date: 2021-11-01}}, attendu: non_conforme}

  - verifie: evenements.notification
    avec: {evenements: ~}
    cas:
      - {avec: {localisation.commune: ~}, attendu: refuse}
