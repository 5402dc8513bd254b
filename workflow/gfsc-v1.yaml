# Gestion Forestière à Stock Continu, version 1 : ce qui s'ajoute à commun.yaml.
etats:
  notifie: {suite: null}

evenements:
  depot: {section: "10.1"}
  demande_complements: {section: "10.1"}
  complements: {section: "10.1"}
  labellisation: {section: "10.1"}
  rejet: {section: "10.1"}
  travaux: {section: "10.3", libelle: Coupe ou travaux}
  document_gestion: {section: "10.4.1", libelle: Avenant agréé au document de gestion}
  avis_gestionnaire:
    libelle: Avis écrit de l'ONF ou du gestionnaire
    section: "10.4.1"
    roles: [porteur]
  rapport_suivi: {section: "10.3"}
  audit:
    section: "10.1"
    de: [labellise, audite, verifie]
    champs: [
      auditeur, controle, volumes_recoltables_m3_ha, inventaires, graine, placettes_controlees,
      surfaces_controlees_ha, surface_inexploitable_ha, surface_eligible_ha, gestion_coherente, produits_constates,
      justificatifs, cobenefices_constates, supplementaires_retires, reserves, photographies]
  verification: {section: "10.1"}
  sinistre:
    libelle: Sinistre
    section: "10.7"
    roles: [porteur]
    champs: [part_volume_objectif, part_volume_total]
    liste: sinistres
  signalement_sinistre:
    libelle: Signalement du sinistre à l'Autorité
    section: "10.7"
    roles: [porteur]
    gardes: &apres_un_sinistre
      - {exige: historique.sinistre.survenu, message: Aucun sinistre n'est enregistré.}
  rapport_sinistre:
    libelle: Rapport de sinistre
    section: "10.7"
    roles: [porteur]
    champs: [actions, indicateurs]
    gardes: *apres_un_sinistre
  demande_abrogation:
    libelle: Demande d'abrogation
    section: "10.7"
    roles: [porteur]
    de: [labellise, audite, verifie]
  changement_proprietaire:
    section: "2.3"
    champs: [nouveau_proprietaire, informe_des_engagements, surfaces_ha]
  retrait_surface:
    libelle: Retrait d'une partie de la surface
    section: "2.3"
    roles: [porteur]
    de: [labellise, audite, verifie]
    champs: [surfaces_ha]
    liste: retraits_surface
  abandon: {section: "2.3"}
  abrogation: {section: "10.6"}

passages:
  rabais_excessif:
    libelle: Décision sur un audit au rabais excessif
    section: "10.6"
    de: [audite, verifie]
    vers: abroge
    si: existe(a.abroge for a in audits if a.verifie)
    le: min(a.date_verification for a in audits if a.verifie and a.abroge)
  derniere_verification:
    libelle: Vérification du dernier audit
    section: "10.1"
    de: [verifie]
    vers: termine
    si: existe(a.echeance == "audit_20_ans" and a.retenu for a in audits if a.verifie) and aucun(a.a_statuer for a in audits)
    le: historique.verification.date

# Les limites tombent la veille de l'anniversaire de la notification (tableau 13).
echeances:
  depot:
    titre: Dépôt du dossier
    section: "10.1"
    <<: &depuis_la_notification
      lecture: veille_des_anniversaires
      responsable: porteur
      depuis: notification
      recommence: true
      veille: true
    limite: {ans: 1}
    tenue_par: depot
    si_en_retard: bloquant
    action: Réaliser l'inventaire et déposer le dossier complet.
  document_gestion:
    titre: Avenant au document de gestion
    section: "10.4.1"
    <<: *depuis_la_notification
    si: avenant_exige
    limite: {ans: 6}
    tenue_par: document_gestion
    action: Faire agréer, avant le premier audit, l'avenant qui inscrit le projet au document de gestion.
  audit_5_ans:
    titre: Audit à 5 ans
    <<: &audit
      <<: *depuis_la_notification
      section: "10.1"
      tenue_par: audit
      bloque_les_decisions: false
      action: Rédiger le rapport de suivi, puis faire auditer le projet.
    ouverture: {ans: 5}
    limite: {ans: 6}
    peremption: {ans: 10}
  audit_10_ans:
    titre: Audit à 10 ans
    <<: *audit
    ouverture: {ans: 10}
    limite: {ans: 11}
    peremption: {ans: 15}
  audit_15_ans:
    titre: Audit à 15 ans
    <<: *audit
    ouverture: {ans: 15}
    limite: {ans: 16}
    peremption: {ans: 20}
  fin_projet:
    titre: Fin de l'engagement
    section: "2.3"
    <<: *depuis_la_notification
    limite: {ans: duree_projet_ans}
    action: Conserver sur pied le volume objectif.
  audit_20_ans:
    titre: Audit à 20 ans
    <<: *audit
    ouverture: {ans: 20}
    limite: {ans: 21}
