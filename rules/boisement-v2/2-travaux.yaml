# Le chantier peut durer plusieurs hivers ; chacun a alors son début, sa fin et sa réception.
parametres:
  delai_audit_ans: {titre: Délai entre la dernière plantation et l'audit, section: "8.2", valeur: 5, unite: ans}

valeurs:
  date_de_l_attestation:
    titre: Date de l'attestation de réception des travaux
    section: "8.1"
    vaut: premier(d for d in [pieces.reception_travaux.date] if d <= date)
  plantations_datees:
    titre: Fins de plantation que donnent les peuplements
    section: "8.2"
    vaut: >-
      [p.date_plantation for i in ilots for p in i.peuplements if connu(p.date_plantation)]
  premiere_plantation_datee:
    titre: Première plantation achevée, d'après les peuplements
    section: "2.2"
    vaut: min(d for d in plantations_datees if sinon(d <= date, faux))
  premier_evenement_de_chantier:
    titre: Premier événement du chantier
    section: "2.2"
    vaut: min(e.date for e in evenements if e.type in ["debut_travaux", "fin_chantier", "reception_travaux", "travaux"])
  travaux_commences:
    titre: Travaux commencés
    section: "2.2"
    vaut: connu(premier_evenement_de_chantier) or connu(date_de_l_attestation) or connu(premiere_plantation_datee)
  debut_des_travaux:
    titre: Date des premiers travaux
    section: "2.2"
    vaut: >-
      min(sinon(premier_evenement_de_chantier, date), sinon(date_de_l_attestation, date),
          sinon(premiere_plantation_datee, date))
  debuts_de_chantier:
    titre: Débuts de travaux
    section: "8.2"
    vaut: '[e.date for e in evenements if e.type == "debut_travaux"]'
  fins_de_chantier:
    titre: Fins de chantier
    section: "8.2"
    vaut: '[e.date for e in evenements if e.type == "fin_chantier"]'
  receptions_de_chantier:
    titre: Réceptions de travaux
    section: "8.2"
    vaut: '[e.date for e in evenements if e.type == "reception_travaux"]'
  derniere_plantation:
    titre: Fin de la dernière plantation enregistrée
    section: "8.2"
    lecture: depart_des_delais
    modele: derniere_plantation
    entrees: {debuts: debuts_de_chantier, fins: fins_de_chantier, receptions: receptions_de_chantier}
  plantation_auditee:
    titre: Fin de la dernière plantation enregistrée avant l'audit
    section: "8.2"
    lecture: depart_des_delais
    modele: plantation_auditee
    entrees:
      debuts: debuts_de_chantier
      fins: fins_de_chantier
      receptions: receptions_de_chantier
      audits: "[a.date for a in audits if sinon(not a.auditeur.lien_avec_porteur, vrai)]"
      delai_ans: delai_audit_ans
  derniere_plantation_datee:
    titre: Dernière fin de plantation, d'après les peuplements
    section: "8.2"
    vaut: max(d for d in plantations_datees if connu(d))
  depart_des_cinq_ans:
    titre: Départ du délai de l'audit
    section: "8.2"
    vaut: max(plantation_auditee, sinon(derniere_plantation_datee, plantation_auditee))
  depart_des_trente_ans:
    titre: Départ de l'engagement de maintenir l'état boisé
    section: "1.2"
    vaut: max(derniere_plantation, sinon(derniere_plantation_datee, derniere_plantation))
  depart_des_douze_mois:
    titre: Départ du délai du document de gestion
    section: "2.1"
    lecture: depart_du_document_de_gestion
    vaut: >-
      sinon(historique.reception_travaux.premiere_date,
            sinon(date_de_l_attestation, historique.fin_chantier.premiere_date))

regles:
  - id: travaux_apres_notification
    titre: Les travaux n'ont pas commencé avant la notification
    section: "2.2"
    lecture: travaux_et_notification
    si: travaux_commences
    exige: historique.notification.survenu and debut_des_travaux >= historique.notification.date
    gravite: bloquant
    message: Les travaux ont commencé le {debut_des_travaux}, avant que le projet soit notifié.
    remede: Vérifier les dates ; des travaux commencés avant la notification ne sont pas éligibles.

  - id: ordre_des_travaux
    titre: Les travaux sont reçus après leur début
    section: "2.2"
    si: historique.debut_travaux.survenu
    exige: >-
      tous(e.date >= historique.debut_travaux.premiere_date
           for e in evenements if e.type in ["fin_chantier", "reception_travaux"])
    gravite: bloquant
    message: La fin ou la réception des travaux précède leur début, le {historique.debut_travaux.premiere_date}.
    remede: Corriger les dates, dont dépendent toutes les échéances.

  - id: facture_apres_notification
    titre: La facture de plantation est postérieure à la notification
    section: "2.2"
    si: connu(pieces.facture_plantation.date) and historique.notification.survenu
    exige: pieces.facture_plantation.date >= historique.notification.date
    gravite: avertissement
    message: >-
      La facture de plantation date du {pieces.facture_plantation.date}, avant la notification du
      {historique.notification.date}.
    remede: Vérifier sa date ; des travaux commencés avant la notification ne sont pas éligibles.

  - id: chantier_acheve_avant_audit
    titre: Aucune plantation ne suit l'audit
    section: "8.2"
    lecture: depart_des_delais
    si: historique.audit.survenu and connu(plantation_auditee)
    exige: sinon(derniere_plantation == plantation_auditee, faux)
    gravite: avertissement
    message: Une plantation est enregistrée après l'audit ; elle prolonge l'engagement, sans annuler cet audit.
    remede: S'il s'agit d'un regarni, l'enregistrer comme des travaux d'entretien, qui ne déplacent aucun délai.
