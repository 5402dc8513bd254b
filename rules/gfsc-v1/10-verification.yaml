parametres:
  part_par_audit: {titre: Part des crédits que vérifie chaque audit, section: "10", valeur: 0.25, unite: "%"}
  fin_de_la_tolerance_ans: {titre: Âge du projet dès lequel tout le volume objectif est exigé, section: "10.5.1", valeur: 15, unite: ans}
  tolerance_des_premiers_audits: {titre: Part du volume objectif exigée auparavant, section: "10.5.1", valeur: 0.90, unite: "%"}
  part_du_controle_partiel: {titre: Part minimale d'un contrôle partiel, section: "10.5.1", valeur: 0.20, unite: "%"}
  placettes_du_controle_partiel: {titre: Placettes minimales d'un contrôle partiel, section: "10.5.1", valeur: 5}
  surface_du_controle_partiel: {titre: Surface minimale d'un contrôle partiel, section: "10.5.1", valeur: 2, unite: ha}
  rabais_d_abrogation: {titre: Rabais au-delà duquel le projet est abrogé, section: "10.6", valeur: 0.30, unite: "%"}
  auditeurs_admis:
    titre: Qualités qui permettent d'auditer
    section: "10.2"
    valeur: [organisme_certificateur, expert_forestier, gestionnaire_forestier_professionnel]

listes:
  releve: {titre: Strate, dans: audit.releves}

valeurs:
  avenant_exige:
    titre: Un avenant au document de gestion est exigé
    section: "10.4.1"
    lecture: avenant
    vaut: porteur.propriete == "privee" or not sinon(porteur.document_gestion_compatible, vrai)
  avenant_obtenu:
    titre: Un avenant a été agréé depuis la notification
    section: "10.4.1"
    vaut: sinon(historique.document_gestion.date >= historique.notification.date, faux)
  tranche:
    titre: Crédits que peut vérifier chaque audit
    section: "10"
    lecture: tranches
    unite: tCO₂
    publie: true
    vaut: max(0, plancher(part_par_audit * credits_a_auditer))

  # Ce que l'auditeur devra trouver
  part_exigee_a_ce_jour:
    titre: Part du volume objectif exigée à ce jour
    section: "10.5.1"
    unite: "%"
    selon:
      - si: historique.notification.survenu and date >= plus_ans(historique.notification.date, fin_de_la_tolerance_ans)
        vaut: 1
      - vaut: tolerance_des_premiers_audits
  strate.volume_minimal_m3_ha:
    titre: Volume récoltable minimal à ce jour (équation 31)
    section: "10.5.1"
    unite: m³/ha
    publie: true
    vaut: strate.volume_objectif_m3_ha * part_exigee_a_ce_jour
  strate.placettes_a_controler:
    titre: Placettes d'un contrôle partiel
    section: "10.5.1"
    publie: true
    selon:
      - {si: strate.en_plein, vaut: 0}
      - vaut: min(strate.placettes, max(placettes_du_controle_partiel, plafond(part_du_controle_partiel * strate.placettes)))
  strate.surface_a_controler_ha:
    titre: Surface d'un contrôle partiel en plein
    section: "10.5.1"
    unite: ha
    publie: true
    selon:
      - si: strate.en_plein
        vaut: min(strate.surface_ha, max(surface_du_controle_partiel, part_du_controle_partiel * strate.surface_ha))
      - vaut: 0
  controle_complet_attendu:
    titre: Un sinistre, ou un contrôle partiel qui n'a pas conclu, appelle un contrôle complet
    section: "10.5.1"
    publie: true
    vaut: >-
      existe(a.partiel_insuffisant and not a.remplace and not a.deja_auditee for a in audits)
      or existe(aucun(a.retenu for a in audits if a.date >= s.date) for s in sinistres if sinon(s.a_signaler, faux))

  # Ce qu'il a trouvé
  audit.partiel: {titre: Contrôle partiel, section: "10.5.1", publie: true, vaut: audit.controle == "partiel"}
  audit.part_exigee:
    titre: Part du volume objectif exigée (équation 31)
    section: "10.5.1"
    unite: "%"
    vaut: 1 if audit.date >= plus_ans(historique.notification.date, fin_de_la_tolerance_ans) else tolerance_des_premiers_audits
  releve.protocole:
    titre: Protocole de l'inventaire initial, appliqué de nouveau
    section: "10.5.1"
    modele: protocole
    entrees:
      rayon: releve.strate.rayon
      angle: releve.strate.angle
      angle_des: releve.strate.angle_des
      surface_en_plein: (releve.surface_controlee if audit.partiel else releve.strate.surface_ha) if releve.strate.en_plein else 0
      placettes: sinon(releve.placettes_declarees, 0)
  releve.cubage_brut:
    titre: Nouvel inventaire cubé
    section: "10.5.1"
    modele: cubage
    entrees:
      arbres: releve.inventaire
      protocole: releve.protocole
      mesures: releve.strate.mesures
      tarifs: "[l.tarif for l in releve.strate.lots]"
  releve.cubage:
    titre: Nouvel inventaire, avec les poids initiaux des placettes
    section: "10.5.1"
    lecture: poids_des_placettes
    modele: sur_le_reseau
    entrees: {initial: releve.strate.cubage, nouveau: releve.cubage_brut}
  releve.bilan:
    titre: Volumes du nouvel inventaire
    section: "10.5.1"
    modele: bilan
    entrees: {cubage: releve.cubage, essences: releve.strate.quantifiees}
  releve.hauteurs_mesurees:
    titre: Plus faible part de hauteurs mesurées du nouvel inventaire
    section: "10.5.1"
    unite: "%"
    modele: part_des_hauteurs
    entrees: {cubage: releve.cubage, essences: releve.strate.quantifiees}
  releve.echantillon:
    titre: Inventaire initial des placettes ou des unités contrôlées
    section: "10.5.1"
    modele: memes_placettes
    entrees:
      initial: releve.strate.cubage
      nouveau: releve.cubage
      part_de_la_surface: releve.surface_controlee / releve.strate.surface_ha if releve.strate.en_plein else 0
  releve.bilan_initial:
    titre: Volumes initiaux du même échantillon
    section: "10.5.1"
    modele: bilan
    entrees: {cubage: releve.echantillon, essences: releve.strate.quantifiees}
  releve.volume_m3_ha:
    titre: Volume récoltable mesuré
    section: "10.5.1"
    unite: m³/ha
    publie: true
    selon:
      - {si: not connu(releve.inventaire), vaut: releve.volume_declare}
      - {si: releve.strate.irreguliere, vaut: releve.bilan.volume_recoltable}
      - {vaut: releve.bilan.volume}
  releve.volume_initial:
    titre: Volume récoltable initial de ce qui est contrôlé
    section: "10.5.1"
    lecture: controle_partiel
    unite: m³/ha
    selon:
      - {si: not (connu(releve.inventaire) and audit.partiel), vaut: releve.strate.volume_recoltable_m3_ha}
      - {si: releve.strate.irreguliere, vaut: releve.bilan_initial.volume_recoltable}
      - {vaut: releve.bilan_initial.volume}
  releve.volume_minimal_m3_ha:
    titre: Volume récoltable minimal (équation 31)
    section: "10.5.1"
    unite: m³/ha
    publie: true
    vaut: releve.volume_initial * releve.strate.engagement * audit.part_exigee
  releve.manque_m3_ha:
    titre: Volume manquant
    section: "10.5.1"
    unite: m³/ha
    publie: true
    vaut: max(0, releve.volume_minimal_m3_ha - releve.volume_m3_ha)
  releve.placettes:
    titre: Placettes contrôlées
    section: "10.5.1"
    publie: true
    vaut: releve.cubage.placettes if connu(releve.inventaire) else releve.placettes_declarees

  audit.surface_minimale_ha:
    titre: Surface minimale à engager
    section: "10.4.2"
    unite: ha
    publie: true
    selon:
      - si: connu(audit.surface_eligible_ha)
        vaut: max(surface_plancher_ha, min(surface_a_engager, audit.surface_eligible_ha))
      - vaut: surface_minimale_ha
  audit.rabais_surface:
    titre: Rabais de surface (équation 30)
    section: "10.4.2"
    lecture: rabais_de_verification
    unite: "%"
    publie: true
    vaut: arrondi(max(0, 1 - surface_totale_ha / audit.surface_minimale_ha), precision_des_rabais)
  audit.manque_m3:
    titre: Volume manquant, toutes strates
    section: "10.5.1"
    unite: m³
    vaut: somme(r.manque_m3_ha * r.strate.surface_ha for r in audit.releves)
  audit.rabais_volumes:
    titre: Rabais de volume (équation 32)
    section: "10.5.1"
    lecture: plusieurs_strates
    unite: "%"
    publie: true
    selon:
      - {si: audit.manque_m3 == 0, vaut: 0}
      # Un contrôle partiel qui ne conclut pas ne fixe aucun rabais.
      - {si: audit.partiel, vaut: indetermine()}
      - vaut: audit.manque_m3 / somme(r.volume_minimal_m3_ha * r.strate.surface_ha for r in audit.releves)
  audit.rabais_exploitabilite:
    titre: Rabais d'exploitabilité (équation 33)
    section: "10.5.2"
    lecture: rabais_de_verification
    unite: "%"
    publie: true
    vaut: audit.surface_inexploitable_ha / surface_totale_ha
  audit.rabais:
    titre: Rabais de vérification (équation 34)
    section: "10.6"
    lecture: rabais_de_verification
    unite: "%"
    vaut: 1 - (1 - audit.rabais_surface) * (1 - audit.rabais_volumes) * (1 - audit.rabais_exploitabilite)
  audit.excessif:
    titre: Le rabais entraîne l'abrogation
    section: "10.6"
    vaut: sinon(audit.rabais > rabais_d_abrogation, faux)
  # Des tonnes décidées restent acquises : une donnée corrigée ensuite n'abroge rien à la place de l'Autorité.
  audit.cause_d_abrogation:
    titre: L'audit fait foi, et son rabais entraîne l'abrogation
    section: "10.6"
    vaut: >-
      audit.retenu and audit.recevable and audit.rabais > rabais_d_abrogation
      and aucun(sinon(d.credits > 0 and d.audit.date == audit.date, faux) for d in decisions if d.en_vigueur)
  audit.abroge: {section: "10.6", vaut: "sinon(audit.cause_d_abrogation, faux)"}
  # Inconnu tant qu'un audit précédent est incomplet : omettre un volume ne doit pas rouvrir les tranches suivantes.
  audit.apres_abrogation:
    titre: Un audit précédent a entraîné l'abrogation
    section: "10.6"
    vaut: existe(a.cause_d_abrogation for a in audits if a.date < audit.date)
  # La recevabilité s'examine avant que « ecarte » soit connu.
  audit.mis_a_l_ecart:
    titre: Une décision de l'Autorité écarte l'audit
    section: procédure
    vaut: existe(sinon(e.audit == audit.date, faux) and connu(e.motif) for e in evenements if e.type == "audit_ecarte")
  audit.partiel_insuffisant:
    titre: Contrôle partiel d'un auditeur admis, qui n'a pas trouvé le volume minimal
    section: "10.5.1"
    vaut: >-
      sinon(audit.partiel and existe(r.manque_m3_ha > 0 for r in audit.releves), faux) and not audit.mis_a_l_ecart
      and sinon(not audit.auditeur.lien_avec_porteur and audit.auditeur.qualite in auditeurs_admis, vrai)

  releve.gains:
    titre: Gains à l'hectare, avec la répartition des produits constatée
    section: "10.4.3"
    modele: gains
    entrees: {foret: releve.strate.peuplement, scenarios: releve.strate.scenarios, comptabilite: comptabilite, produits: releve.produits}
  releve.credits:
    titre: Crédits avant rabais, avec la répartition constatée
    section: "10.4.3"
    unite: tCO₂
    selon:
      - si: releve.produits_corriges
        vaut: >-
          (releve.gains.foret + releve.gains.produits + (releve.gains.substitution if options.substitution else 0))
          * releve.strate.surface_ha
      - vaut: releve.strate.credits
  audit.tranche:
    titre: Tranche de crédits vérifiable
    section: "10"
    lecture: tranches
    unite: tCO₂
    publie: true
    selon:
      - {si: audit.echeance == "" or audit.deja_auditee or audit.apres_abrogation, vaut: 0}
      - si: existe(r.produits_corriges for r in audit.releves)
        vaut: >-
          max(0, min(tranche, plancher(part_par_audit * credits_generables
                                       * somme(r.credits for r in audit.releves) / credits_avant_rabais)))
      - {vaut: tranche}
  audit.credits:
    titre: Crédits générés (équation 35)
    section: "11"
    lecture: tranches
    unite: tCO₂
    vaut: plancher(audit.tranche * (1 - audit.rabais)) if audit.recevable and audit.retenu and not audit.excessif else 0
  audit.favorable:
    titre: L'audit conclut à la poursuite du projet
    section: "10.6"
    vaut: audit.recevable and audit.retenu and audit.rabais <= rabais_d_abrogation and not audit.apres_abrogation
