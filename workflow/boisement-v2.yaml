# Boisement, version 2 : ce qui s'ajoute à commun.yaml.
roles:
  autorite_environnementale: {libelle: Autorité environnementale}

etats:
  labellise:
    suite: Réaliser le boisement, puis enregistrer la réception des travaux.
    suite_par: porteur
    suite_si: not historique.reception_travaux.survenu or not connu(derniere_plantation)

evenements:
  depot: {section: "2"}
  demande_complements: {section: "2"}
  complements: {section: "2"}
  labellisation: {section: "2"}
  rejet: {section: "2"}
  demande_cas_par_cas:
    libelle: Demande d'examen au cas par cas
    section: "2.2"
    roles: [porteur]
    de: &avant_ou_apres_rejet [brouillon, notifie, en_instruction, complements_demandes, rejete, labellise, audite, verifie]
  decision_cas_par_cas:
    libelle: Décision d'examen au cas par cas
    section: "2.2"
    roles: [porteur]
    de: *avant_ou_apres_rejet
  debut_travaux:
    libelle: Début des travaux
    section: "2.2"
    roles: [porteur]
    de: *avant_ou_apres_rejet
  fin_chantier:
    libelle: Fin du chantier
    section: "8.2"
    roles: [porteur]
    de: *avant_ou_apres_rejet
  reception_travaux:
    libelle: Réception des travaux
    section: "2.1"
    roles: [porteur]
    de: *avant_ou_apres_rejet
  travaux: {section: "8.1", libelle: Travaux d'entretien, de: *avant_ou_apres_rejet}
  document_gestion: {section: "2.1", de: *avant_ou_apres_rejet}
  rapport_suivi: {section: "8.2"}
  audit:
    section: "8.2"
    champs: [
      auditeur, densites, densites_recru, comptages, cobenefices_constates, supplementaires_retires, reserves,
      photographies]
  verification: {section: "8.2"}
  sinistre:
    libelle: Sinistre
    section: "5.2"
    roles: [porteur]
    de: *avant_ou_apres_rejet
    champs: [nature_sinistre, surfaces_ha, actions]
    propose_si: travaux_commences
  retrait_surface:
    libelle: Retrait d'une partie de la surface
    section: "1.2"
    roles: [porteur]
    de: *avant_ou_apres_rejet
    champs: [surfaces_ha]
    propose_si: historique.labellisation.survenu
  changement_proprietaire:
    section: "1.2"
    de: *avant_ou_apres_rejet
    champs: [nouveau_proprietaire, informe_des_engagements, surfaces_ha]
  abandon: {section: "1.2"}
  abrogation: {section: procédure}

passages:
  fin_engagement:
    libelle: Fin de l'engagement
    section: "1.2"
    de: [labellise, audite, verifie]
    vers: termine
    si: echeances.fin_projet.statut == "tenue"
    le: date

echeances:
  examen_cas_par_cas:
    titre: Réponse à la demande d'examen au cas par cas
    section: "2.2"
    responsable: autorite_environnementale
    si: historique.demande_cas_par_cas.survenu
    depuis: demande_cas_par_cas
    recommence: true
    limite: {jours: 35}
    tenue_par: decision_cas_par_cas
    si_depassee: sans_effet
    si_en_retard: sans_effet
  document_gestion:
    titre: Avenant ou nouveau document de gestion
    section: "2.1"
    responsable: porteur
    lecture: depart_du_document_de_gestion
    depuis: [reception_travaux, fin_chantier]
    depart: depart_des_douze_mois
    limite: {mois: 12}
    tenue_par: document_gestion
    action: Envoyer à l'Autorité l'avenant, ou le nouveau document de gestion, qui couvre les parcelles boisées.
  audit_5_ans:
    titre: Audit à cinq ans
    section: "8.2"
    lecture: depart_des_delais
    responsable: porteur
    depuis: [fin_chantier, reception_travaux]
    depart: depart_des_cinq_ans
    ouverture: {ans: delai_audit_ans}
    tenue_par: audit
    action: Rédiger le rapport de suivi et faire vérifier le boisement par un auditeur indépendant.
  fin_projet:
    titre: Fin de l'engagement de maintenir l'état boisé
    section: "1.2"
    lecture: depart_des_delais
    responsable: porteur
    depuis: [fin_chantier, reception_travaux]
    depart: depart_des_trente_ans
    limite: {ans: duree_projet_ans}
    action: Maintenir l'état boisé.
