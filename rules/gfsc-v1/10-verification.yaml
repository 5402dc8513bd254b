parametres:
  part_par_audit: {titre: Part des crédits que vérifie chaque audit, section: "10", valeur: 0.25, unite: "%"}
  fin_de_la_tolerance_ans: {titre: Âge du projet dès lequel tout le volume objectif est exigé, section: "10.5.1", valeur: 15, unite: ans}
  tolerance_des_premiers_audits: {titre: Part du volume objectif exigée auparavant, section: "10.5.1", valeur: 0.90, unite: "%"}
  part_du_controle_partiel: {titre: Part minimale d'un contrôle partiel, section: "10.5.1", valeur: 0.20, unite: "%"}
  placettes_du_controle_partiel: {titre: Placettes minimales d'un contrôle partiel, section: "10.5.1", valeur: 5}
  surface_du_controle_partiel: {titre: Surface minimale d'un contrôle partiel, section: "10.5.1", valeur: 2, unite: ha}
  rabais_d_abrogation: {titre: Rabais au-delà duquel le projet est abrogé, section: "10.6", valeur: 0.30, unite: "%"}
  sinistre_a_signaler: {titre: Part du volume objectif dont la perte doit être signalée, section: "10.7", valeur: 0.20, unite: "%"}
  seuil_du_sinistre: {titre: Part du volume total dont la perte fait un sinistre, section: "1", valeur: 0.10, unite: "%"}
  auditeurs_admis:
    titre: Qualités qui permettent d'auditer
    section: "10.2"
    valeur: [organisme_certificateur, expert_forestier, gestionnaire_forestier_professionnel]

listes:
  releve: {titre: Strate, dans: audit.releves}
  sinistre: {titre: Sinistre, dans: sinistres}

valeurs:
  avenant_exige:
    titre: Un avenant au document de gestion est exigé
    section: "10.4.1"
    lecture: avenant
    vaut: porteur.propriete == "privee" or not sinon(porteur.document_gestion_compatible, vrai)
  tranche:
    titre: Crédits que peut vérifier chaque audit
    section: "10"
    lecture: tranches
    unite: tCO₂
    publie: true
    vaut: max(0, plancher(part_par_audit * credits_generables))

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
  releve.cubage:
    titre: Nouvel inventaire cubé
    section: "10.5.1"
    modele: cubage
    entrees:
      arbres: releve.inventaire
      protocole: releve.protocole
      mesures: releve.strate.mesures
      tarifs: "[l.tarif for l in releve.strate.lots]"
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
  audit.apres_abrogation:
    titre: Un audit précédent a entraîné l'abrogation
    section: "10.6"
    vaut: existe(a.excessif for a in audits if a.date < audit.date and not a.remplace)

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
  audit.apres_sinistre:
    titre: Audit qui suit un sinistre à signaler
    section: "10.7"
    vaut: existe(sinon(s.a_signaler, faux) for s in sinistres if audit.debut_periode < s.date <= audit.date)
  audit.tranche:
    titre: Tranche de crédits vérifiable
    section: "10"
    lecture: tranches
    unite: tCO₂
    publie: true
    selon:
      - {si: audit.echeance == "" or audit.deja_verifiee or audit.apres_abrogation, vaut: 0}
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
    vaut: plancher(audit.tranche * (1 - audit.rabais)) if audit.recevable and not audit.excessif else 0
  audit.favorable:
    titre: L'audit conclut à la poursuite du projet
    section: "10.6"
    vaut: audit.recevable and audit.rabais <= rabais_d_abrogation and not audit.apres_abrogation

  sinistre.a_signaler:
    titre: Le sinistre doit être signalé
    section: "10.7"
    lecture: sinistre
    vaut: sinistre.part_volume_objectif > sinistre_a_signaler

regles:
  - id: audit_dans_sa_periode
    titre: L'audit répond à une échéance qui reste à vérifier, ou à un sinistre
    section: "10.1"
    lecture: audits_hors_periode
    groupe: audit
    pour_chaque: audit
    exige: (audit.echeance != "" and not audit.deja_verifiee) or audit.apres_sinistre
    gravite: bloquant
    message: >-
      L'audit du {audit.date} {"porte sur une tranche déjà vérifiée" if audit.deja_verifiee
      else "a eu lieu avant l'ouverture de sa période"}.
    remede: Refaire l'audit pendant la prochaine période.

  - id: audit_suivi_d_une_decision
    titre: L'Autorité a statué sur l'audit avant le suivant
    section: "10.1"
    pour_chaque: audit
    si: existe(a.date > audit.date for a in audits)
    exige: audit.verifie
    gravite: avertissement
    message: Aucune décision de vérification ne suit l'audit du {audit.date} ; ses crédits ne sont pas reconnus.
    remede: Enregistrer cette décision à sa date, si elle a été prise.

  - id: auditeur_admis
    titre: L'auditeur a l'une des qualités requises
    section: "10.2"
    groupe: audit
    pour_chaque: audit
    exige: audit.auditeur.qualite in auditeurs_admis
    gravite: bloquant
    message: L'auditeur de l'audit du {audit.date} n'a pas l'une des qualités requises.
    remede: Faire appel à un organisme certificateur, à un expert forestier ou à un gestionnaire forestier professionnel.

  - id: rapport_de_suivi_prealable
    titre: Un rapport de suivi a précédé l'audit
    section: "10.3"
    groupe: audit
    pour_chaque: audit
    exige: >-
      existe(audit.debut_periode < e.date <= audit.date
             for e in evenements if e.type in ["rapport_suivi", "rapport_sinistre"])
    gravite: bloquant
    message: Aucun rapport de suivi n'a précédé l'audit du {audit.date}.
    remede: Remettre le rapport de suivi à l'auditeur, qui complétera son audit.

  - id: avenant_avant_audit
    titre: L'avenant au document de gestion est agréé avant l'audit
    section: "10.4.1"
    lecture: avenant
    groupe: audit
    pour_chaque: audit
    si: avenant_exige
    exige: existe(historique.notification.date <= e.date <= audit.date for e in evenements if e.type == "document_gestion")
    gravite: bloquant
    message: Aucun avenant n'inscrivait le projet au document de gestion lors de l'audit du {audit.date}.
    remede: Le faire agréer et le remettre à l'auditeur, qui complétera son audit ; aucun crédit n'est délivré d'ici là.

  - id: avis_du_gestionnaire
    titre: L'ONF ou le gestionnaire a donné son avis sur la forêt de la collectivité
    section: "10.4.1"
    lecture: avenant
    groupe: audit
    pour_chaque: audit
    si: porteur.propriete == "collectivite" and porteur.document_gestion_compatible
    exige: existe(e.date <= audit.date for e in evenements if e.type in ["avis_gestionnaire", "document_gestion"])
    gravite: bloquant
    si_absent: appreciation
    message: Ni avis écrit du gestionnaire ni avenant n'avaient été produits lors de l'audit du {audit.date}.
    remede: Obtenir de l'ONF ou du gestionnaire un avis écrit sur la cohérence du projet avec l'aménagement.

  - id: amenagement_domanial
    titre: Le projet ne modifie pas substantiellement l'aménagement de la forêt domaniale
    section: "10.4.1"
    pour_chaque: audit
    si: >-
      porteur.propriete == "etat" and not connu(porteur.document_gestion_compatible)
      and not historique.document_gestion.survenu
    gravite: appreciation
    message: Un aménagement domanial doit être modifié si le projet en change substantiellement les décisions.
    remede: Déclarer si l'aménagement est compatible avec le projet.

  - id: gestion_coherente
    titre: La gestion menée est cohérente avec le document de gestion
    section: "10.4.1"
    groupe: audit
    pour_chaque: audit
    exige: audit.gestion_coherente
    gravite: bloquant
    si_absent: appreciation
    message: Lors de l'audit du {audit.date}, la gestion s'écartait du document de gestion.
    remede: Mettre le document de gestion en cohérence, puis compléter l'audit.

  - id: surface_verifiee
    titre: L'auditeur retrouve la surface minimale
    section: "10.4.2"
    pour_chaque: audit
    si: connu(audit.rabais_surface)
    exige: audit.rabais_surface == 0
    gravite: avertissement
    message: Le projet engage {surface_totale_ha} ha, pour un minimum de {audit.surface_minimale_ha:2} ha.
    remede: La tranche subit un rabais de {audit.rabais_surface:%1}.

  - id: produits_justifies
    titre: Les affiches de coupes et les factures confirment la répartition des produits
    section: "10.4.3"
    pour_chaque: audit
    exige: renseigne(audit.justificatifs.produits)
    gravite: appreciation
    message: La répartition des produits n'est pas justifiée.
    remede: Remettre à l'auditeur les affiches de coupes et les factures de vente de la période.

  - id: mesures_de_l_audit
    titre: L'audit donne son type de contrôle, ses volumes et la surface inexploitable
    section: "10.5"
    groupe: audit
    pour_chaque: audit
    exige: >-
      renseigne(audit.controle, audit.surface_inexploitable_ha)
      and tous(renseigne(r.volume_m3_ha) for r in audit.releves)
    gravite: bloquant
    message: L'audit est incomplet.
    remede: Compléter ses mesures.

  - id: taille_du_controle_partiel
    titre: Le contrôle partiel porte sur un échantillon suffisant
    section: "10.5.1"
    lecture: controle_partiel
    groupe: audit
    pour_chaque: releve
    si: audit.partiel
    exige: >-
      releve.surface_controlee >= releve.strate.surface_a_controler_ha if releve.strate.en_plein
      else releve.placettes >= releve.strate.placettes_a_controler
    gravite: bloquant
    si_absent: appreciation
    message: >-
      Le contrôle partiel de la strate {releve.id} est trop réduit : il faut
      {releve.strate.surface_a_controler_ha if releve.strate.en_plein else releve.strate.placettes_a_controler}
      {"ha" if releve.strate.en_plein else "placettes"} au moins.
    remede: Étendre le contrôle.

  - id: meme_echantillon
    titre: Le contrôle partiel reprend des placettes ou des unités de l'inventaire initial
    section: "10.5.1"
    lecture: controle_partiel
    groupe: audit
    pour_chaque: releve
    si: audit.partiel and connu(releve.cubage)
    exige: connu(releve.echantillon)
    gravite: bloquant
    message: Le contrôle de la strate {releve.id} cite des placettes ou des unités que l'inventaire initial ne connaît pas.
    remede: Les nommer comme dans l'inventaire initial.

  - id: controle_partiel_concluant
    titre: Le contrôle partiel permet de conclure
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: audit.partiel
    exige: releve.volume_m3_ha >= releve.volume_minimal_m3_ha
    gravite: bloquant
    message: >-
      Le contrôle partiel de la strate {releve.id} trouve {releve.volume_m3_ha:1} m³/ha, sous le minimum de
      {releve.volume_minimal_m3_ha:1} m³/ha.
    remede: Le compléter par un contrôle complet du projet.

  - id: controle_complet
    titre: Le contrôle complet reprend toutes les placettes
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: not audit.partiel and not releve.strate.en_plein and connu(releve.placettes)
    exige: releve.placettes >= releve.strate.placettes
    gravite: bloquant
    message: Le contrôle de la strate {releve.id} porte sur {releve.placettes} des {releve.strate.placettes} placettes.
    remede: Remesurer les autres ; si elles n'ont plus d'arbre, les faire figurer au fichier.

  - id: controle_complet_en_plein
    titre: Le contrôle complet reprend toute la surface inventoriée en plein
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: not audit.partiel and releve.strate.en_plein and connu(releve.surface_controlee)
    exige: releve.surface_controlee >= releve.strate.surface_ha
    gravite: bloquant
    message: Le contrôle de la strate {releve.id} porte sur {releve.surface_controlee} de ses {releve.strate.surface_ha} ha.
    remede: Inventorier le reste, ou déclarer un contrôle partiel.

  - id: memes_hauteurs
    titre: Le nouvel inventaire mesure les hauteurs comme le premier
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: connu(releve.cubage) and releve.strate.inventaire.hauteurs == "mesurees"
    exige: releve.hauteurs_mesurees >= part_hauteurs_mesurees
    gravite: bloquant
    message: Le nouvel inventaire de la strate {releve.id} mesure moins de {part_hauteurs_mesurees:%} des hauteurs.
    remede: Mesurer des hauteurs dans chaque essence et chaque catégorie de grosseur.

  - id: memes_essences
    titre: Le nouvel inventaire nomme les essences comme le premier
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.inventaire)
    exige: nombre(releve.essences_nouvelles) == 0
    gravite: avertissement
    message: >-
      Le nouvel inventaire de la strate {releve.id} cite des essences absentes du premier, dont le volume n'est
      pas compté : {releve.essences_nouvelles}.
    remede: S'il s'agit des mêmes arbres, leur donner le même nom.

  - id: volume_conserve
    titre: La strate conserve son volume minimal
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.manque_m3_ha) and not audit.partiel
    exige: releve.volume_m3_ha >= releve.volume_minimal_m3_ha
    gravite: avertissement
    message: >-
      Le {audit.date}, la strate {releve.id} porte {releve.volume_m3_ha:1} m³/ha récoltables, sous le minimum de
      {releve.volume_minimal_m3_ha:1} m³/ha.
    remede: La tranche subit un rabais de {audit.rabais_volumes:%1}.

  - id: surface_exploitable
    titre: Aucune zone inexploitable n'est engagée
    section: "10.5.2"
    pour_chaque: audit
    si: connu(audit.surface_inexploitable_ha)
    exige: audit.surface_inexploitable_ha == 0
    gravite: avertissement
    message: L'audit du {audit.date} trouve {audit.surface_inexploitable_ha} ha inexploitables dans la surface engagée.
    remede: La tranche subit un rabais de {audit.rabais_exploitabilite:%1}.

  - id: rabais_tolerable
    titre: Le rabais de vérification n'entraîne pas l'abrogation
    section: "10.6"
    pour_chaque: audit
    si: connu(audit.rabais)
    exige: audit.rabais <= rabais_d_abrogation
    gravite: bloquant
    message: Le rabais de l'audit du {audit.date} est de {audit.rabais:%1} ; au-delà de {rabais_d_abrogation:%}, le projet est abrogé.
    remede: Plus aucun crédit ne peut être vérifié ; ceux des audits précédents restent acquis.

  - id: sinistre_signale
    titre: Le sinistre important est signalé à l'Autorité
    section: "10.7"
    lecture: sinistre
    pour_chaque: sinistre
    si: sinistre.a_signaler
    exige: >-
      existe(e.date >= sinistre.date
             for e in evenements if e.type in ["signalement_sinistre", "rapport_sinistre", "demande_abrogation"])
    gravite: bloquant
    message: Le sinistre du {sinistre.date} a détruit {sinistre.part_volume_objectif:%} du volume objectif, et n'est pas signalé.
    remede: Le signaler à l'Autorité.

  - id: suite_du_sinistre
    titre: Le porteur a donné suite au sinistre
    section: "10.7"
    pour_chaque: sinistre
    si: sinon(sinistre.a_signaler, faux)
    exige: existe(e.date >= sinistre.date for e in evenements if e.type in ["rapport_sinistre", "demande_abrogation"])
    gravite: avertissement
    message: Le sinistre du {sinistre.date} n'a pas encore eu de suite.
    remede: Envoyer un rapport de sinistre avec un inventaire complet, en vue d'un audit, ou demander l'abrogation.

  - id: sinistre_mineur
    titre: Les dégâts restent sous le seuil d'un sinistre
    section: "10.7"
    lecture: sinistre
    pour_chaque: sinistre
    si: not sinon(sinistre.a_signaler, vrai) and connu(sinistre.part_volume_total)
    exige: sinistre.part_volume_total <= seuil_du_sinistre
    gravite: avertissement
    message: >-
      Les dégâts du {sinistre.date} touchent {sinistre.part_volume_total:%} du volume total : c'est un sinistre,
      même si son signalement n'est pas obligatoire.
    remede: En informer l'Autorité et le décrire dans le prochain rapport de suivi.

  - id: controle_apres_sinistre
    titre: L'audit qui suit un sinistre est un contrôle complet
    section: "10.7"
    groupe: audit
    pour_chaque: audit
    si: audit.apres_sinistre
    exige: not audit.partiel
    gravite: bloquant
    message: L'audit du {audit.date} suit un sinistre, mais n'est qu'un contrôle partiel.
    remede: Inventorier toutes les strates.
