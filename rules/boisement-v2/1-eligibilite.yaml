parametres:
  surface_minimale_ha: {titre: Surface minimale d'un îlot, section: "1.1", valeur: 0.5, unite: ha}
  surface_vraisemblable_max_ha:
    titre: Surface d'un peuplement au-delà de laquelle son unité est à vérifier
    section: "1.1"
    source: Choix de bascarbone ; la méthode ne fixe aucun maximum
    valeur: 500
    unite: ha
  volume_accrus_max_m3_ha: {titre: Volume maximal des accrus, section: "1.1", valeur: 15, unite: m³/ha}
  revolution_vraisemblable_min_ans:
    titre: Révolution sous laquelle la plantation évoque un taillis à courte rotation
    section: "1.1"
    source: Choix de bascarbone ; la méthode ne définit pas la courte rotation
    valeur: 10
    unite: ans
  duree_projet_ans: {titre: Durée du projet, section: "1.2", valeur: 30, unite: ans}
  entree_en_vigueur_v3:
    titre: Entrée en vigueur de la version 3
    section: "1"
    lecture: version_3
    valeur: 2025-04-01
  date_de_la_methode:
    titre: Dernière date que cite la méthode, qui ne peut donc pas être plus ancienne
    section: "8.2"
    valeur: 2020-07-27
  ecart_notifications_mois:
    titre: Écart maximal entre les notifications d'un projet collectif
    section: art. 23
    source: Arrêté du 5 septembre 2025
    valeur: 12
    unite: mois
  organismes_de_recherche:
    titre: Organismes qui peuvent suivre une expérimentation
    section: "2.2"
    valeur: [inrae, fcba, onf_rdi, cnpf_idf, agroparistech, cirad]

listes:
  ilot: {titre: Îlot, dans: ilots}
  peuplement: {titre: Peuplement, dans: ilot.peuplements}

valeurs:
  ilot.surface_ha:
    titre: Surface de l'îlot
    section: "1.1"
    unite: ha
    publie: true
    vaut: somme(p.surface_ha for p in ilot.peuplements)
  ilot.surface_d_un_tenant_ha:
    titre: Surface de l'îlot et de ceux qui lui sont attenants
    section: "1.1"
    lecture: ilots_attenants
    unite: ha
    vaut: somme(i.surface_ha for i in ilot.attenants)
  surface_totale_ha:
    titre: Surface du projet
    section: "1.1"
    unite: ha
    publie: true
    vaut: somme(i.surface_ha for i in ilots)
  collectivite_sans_amenagement:
    titre: Collectivité sans aménagement forestier
    section: "2.1"
    vaut: >-
      porteur.propriete == "collectivite"
      and (not porteur.proprietaire_forestier or porteur.document_gestion != "amenagement")
  hors_regime_forestier:
    titre: Le dossier invoque l'absence de régime forestier
    section: "2.1"
    lecture: exceptions_invoquees
    vaut: not sinon(porteur.regime_forestier, not sinon(porteur.volonte_regime_forestier, faux))
  gestion_exigee_au_depot:
    titre: Porteur tenu de présenter un document de gestion dès le dépôt
    section: "2.1"
    lecture: document_de_gestion
    vaut: >-
      porteur.proprietaire_forestier
      and not (hors_regime_forestier and porteur.propriete == "collectivite" and porteur.document_gestion == "aucun")
  evaluation_environnementale_requise:
    titre: Évaluation environnementale requise
    section: "2.2"
    vaut: >-
      reglementation.etude_impact_exigee
      or echeances.examen_cas_par_cas.statut in ["depassee", "tenue_en_retard"]
  derogation_mfr_admise:
    titre: Dérogation à l'arrêté MFR admise
    section: "2.2"
    lecture: exceptions_invoquees
    vaut: >-
      (connu(reglementation.derogation_mfr) or connu(reglementation.organisme_suivi))
      and reglementation.derogation_mfr != "aucune" and reglementation.organisme_suivi in organismes_de_recherche

regles:
  - id: version_en_vigueur
    titre: La version 2 était en vigueur à la notification
    section: "1"
    lecture: version_3
    exige: sinon(historique.notification.date, date) < entree_en_vigueur_v3
    gravite: avertissement
    message: >-
      La version 3 de la méthode est en vigueur depuis le {entree_en_vigueur_v3} ; ce dossier, qui n'a pas été
      notifié avant cette date, est évalué selon la version 2.
    remede: Demander à l'Autorité quelle version s'applique.

  - id: notification_apres_la_methode
    titre: La méthode existait à la notification
    section: "1"
    si: historique.notification.survenu
    exige: historique.notification.date >= date_de_la_methode
    gravite: avertissement
    message: >-
      Le projet a été notifié le {historique.notification.date}, alors que la version 2 de la méthode date au plus
      tôt du {date_de_la_methode}.
    remede: Vérifier la date, puis demander à l'Autorité quelle version s'applique.

  - id: surface_minimale
    titre: L'îlot atteint la surface minimale
    section: "1.1"
    lecture: seuils_inclus
    pour_chaque: ilot
    exige: ilot.surface_ha >= surface_minimale_ha or ilot.surface_d_un_tenant_ha >= surface_minimale_ha
    gravite: bloquant
    message: >-
      L'îlot {ilot.id} couvre {ilot.surface_d_un_tenant_ha} ha{" avec ses voisins" if nombre(ilot.attenants) > 1 else ""}
      ; il en faut au moins {surface_minimale_ha}.
    remede: Agrandir l'îlot avec une parcelle attenante, nommer les îlots qui le touchent, ou le retirer du projet.

  - id: ilots_attenants
    titre: L'îlot touche ceux qui lui font atteindre la surface minimale
    section: "1.1"
    lecture: ilots_attenants
    pour_chaque: ilot
    si: nombre(ilot.attenants) > 1 and sinon(ilot.surface_ha < surface_minimale_ha, faux)
    gravite: appreciation
    message: >-
      Seul, l'îlot {ilot.id} couvre {ilot.surface_ha} ha. Il compte ici dans l'ensemble que forment les îlots
      {enumeration(i.id for i in ilot.attenants)}.
    remede: Vérifier sur le plan cadastral que les parties boisées se touchent.

  - id: surface_vraisemblable
    titre: La surface du peuplement est vraisemblable
    section: "1.1"
    pour_chaque: peuplement
    si: connu(peuplement.surface_ha)
    exige: peuplement.surface_ha <= surface_vraisemblable_max_ha
    gravite: avertissement
    message: Le peuplement {peuplement.id} couvre {peuplement.surface_ha} ha, ce qui est inhabituel.
    remede: Vérifier que sa surface est en hectares, et non en ares ou en mètres carrés.

  - id: parcelles_attenantes
    titre: Les parcelles de l'îlot sont attenantes
    section: "1.1"
    pour_chaque: ilot
    si: nombre(ilot.parcelles) > 1 and not connu(ilot.contour.ecart_m)
    exige: ilot.parcelles_attenantes
    gravite: bloquant
    si_absent: appreciation
    message: Les parcelles de l'îlot {ilot.id} ne sont pas attenantes.
    remede: Faire un îlot de chaque groupe de parcelles attenantes.

  - id: terrain_non_boise
    titre: Le terrain n'a pas été boisé au cours des dix dernières années
    section: "1.1"
    pour_chaque: ilot
    exige: not ilot.boise_depuis_moins_de_10_ans
    gravite: bloquant
    message: L'îlot {ilot.id} était boisé il y a moins de dix ans.
    remede: Le retirer du projet.

  - id: volume_accrus
    titre: Les accrus restent sous le volume admis
    section: "1.1"
    lecture: seuils_inclus
    pour_chaque: ilot
    exige: ilot.volume_accrus_m3_ha <= volume_accrus_max_m3_ha
    gravite: bloquant
    message: >-
      Les accrus de l'îlot {ilot.id} atteignent {ilot.volume_accrus_m3_ha} m³/ha ; la limite est de
      {volume_accrus_max_m3_ha} m³/ha.
    remede: Retirer du projet la partie déjà boisée.

  - id: plantation_forestiere
    titre: La plantation est forestière
    section: "1.1"
    exige: reglementation.plantation == "forestiere"
    gravite: bloquant
    message: "La méthode ne s'applique pas à ce type de plantation : « {reglementation.plantation} »."
    remede: Seuls les boisements sont éligibles, peupleraies et noyeraies à bois d'œuvre comprises.

  - id: revolution_de_futaie
    titre: La révolution n'est pas celle d'un taillis à courte rotation
    section: "1.1"
    pour_chaque: peuplement
    si: connu(peuplement.revolution_ans)
    exige: peuplement.revolution_ans >= revolution_vraisemblable_min_ans
    gravite: avertissement
    message: >-
      Le peuplement {peuplement.id} serait récolté à {peuplement.revolution_ans} ans, comme un taillis à courte
      rotation, auquel la méthode ne s'applique pas.
    remede: Vérifier sa révolution, qui est l'âge de la coupe finale et non l'intervalle entre deux éclaircies.

  - id: engagement_etat_boise
    titre: Le porteur s'engage à maintenir l'état boisé
    section: "1.2"
    exige: porteur.engagement_etat_boise
    gravite: bloquant
    si_absent: appreciation
    message: Le porteur ne s'engage pas à maintenir l'état boisé pendant {duree_projet_ans} ans.
    remede: Prendre cet engagement, et celui d'en informer le propriétaire suivant.

  - id: parcelles_identifiees
    titre: L'îlot, ses parcelles cadastrales et ses peuplements sont identifiés
    section: "2"
    pour_chaque: ilot
    exige: renseigne(ilot.id, ilot.parcelles) and tous(renseigne(p.id) for p in ilot.peuplements)
    gravite: bloquant
    message: L'îlot n'est pas identifié.
    remede: Donner ses références cadastrales.

  - id: document_gestion_prive
    titre: La forêt privée a un document de gestion durable
    section: "2.1"
    si: porteur.propriete == "privee" and gestion_exigee_au_depot
    exige: porteur.document_gestion in ["psg", "rtg", "cbps", "cbps_plus"]
    gravite: bloquant
    message: Un propriétaire forestier privé doit avoir un PSG, un RTG ou un CBPS ; le dossier indique « {porteur.document_gestion} ».
    remede: Faire agréer un document de gestion durable avant le dépôt.

  - id: document_gestion_public
    titre: La forêt publique a un aménagement
    section: "2.1"
    si: porteur.propriete != "privee" and gestion_exigee_au_depot
    exige: porteur.document_gestion == "amenagement"
    gravite: bloquant
    message: Une forêt publique doit avoir un aménagement approuvé ; le dossier indique « {porteur.document_gestion} ».
    remede: >-
      Faire approuver l'aménagement avant le dépôt. Une collectivité qui ne relève pas encore du régime forestier
      peut, à la place, le déclarer et montrer sa volonté d'y entrer.

  - id: regime_forestier
    titre: La collectivité relève du régime forestier, ou veut confier ses parcelles à l'ONF
    section: "2.1"
    si: collectivite_sans_amenagement
    exige: sinon(porteur.regime_forestier, faux) or porteur.volonte_regime_forestier
    gravite: bloquant
    si_absent: appreciation
    message: La collectivité ne relève pas du régime forestier et ne montre pas sa volonté d'y entrer.
    remede: Fournir la délibération qui demande la gestion des parcelles par l'ONF.

  - id: engagement_document_gestion
    titre: Le porteur s'engage à doter les parcelles d'un document de gestion durable
    section: "2.1"
    si: not historique.document_gestion.survenu
    exige: porteur.engagement_document_gestion
    gravite: bloquant
    si_absent: appreciation
    message: Le porteur ne s'engage pas à doter les parcelles d'un document de gestion durable.
    remede: Prendre cet engagement.

  - id: avenant_apres_notification
    titre: L'avenant, ou le nouveau document de gestion, est postérieur à la notification
    section: "2.1"
    si: historique.document_gestion.survenu and historique.notification.survenu
    exige: historique.document_gestion.date >= historique.notification.premiere_date
    gravite: avertissement
    message: >-
      Le document de gestion enregistré date du {historique.document_gestion.date}, avant la notification ; rien ne
      dit qu'il intègre les parcelles boisées.
    remede: Enregistrer à sa place l'avenant, ou le nouveau document, qui couvre ces parcelles.

  - id: cas_par_cas_avant_depot
    titre: L'examen au cas par cas a précédé le dépôt
    section: "2.2"
    si: historique.depot.survenu and historique.decision_cas_par_cas.survenu
    exige: historique.decision_cas_par_cas.premiere_date <= historique.depot.date
    gravite: bloquant
    message: >-
      La décision d'examen au cas par cas date du {historique.decision_cas_par_cas.premiere_date}, après le
      dépôt du {historique.depot.date}.
    remede: Vérifier les dates ; un dossier déposé trop tôt doit être rejeté, puis déposé de nouveau avec cette décision.

  - id: arrete_avant_depot
    titre: La décision d'examen au cas par cas jointe au dossier précède le dépôt
    section: "2.2"
    si: historique.depot.survenu and connu(pieces["5"].date)
    exige: pieces["5"].date <= date_de_reference
    gravite: avertissement
    message: La pièce 5 date du {pieces["5"].date}, après le dépôt du {date_de_reference}.
    remede: Vérifier sa date ; la méthode demande cette décision avant tout dépôt.

  - id: silence_cas_par_cas
    titre: L'autorité environnementale a répondu dans son délai
    section: "2.2"
    si: historique.demande_cas_par_cas.survenu
    exige: echeances.examen_cas_par_cas.statut not in ["depassee", "tenue_en_retard"]
    gravite: avertissement
    message: >-
      L'autorité environnementale n'avait pas répondu le {echeances.examen_cas_par_cas.limite} : son silence
      impose une évaluation environnementale.
    remede: Réaliser l'évaluation environnementale et fournir la décision d'autorisation.

  - id: materiel_forestier
    titre: Les essences figurent à l'arrêté MFR, ou relèvent d'une dérogation suivie par la recherche
    section: "2.2"
    exige: reglementation.essences_mfr or derogation_mfr_admise
    gravite: bloquant
    message: >-
      Des essences ne figurent pas à l'arrêté MFR, et le dossier ne déclare ni arboretum ni essai face au changement
      climatique suivi par un organisme de recherche reconnu.
    remede: >-
      Choisir des essences de l'arrêté, ou déclarer la dérogation et l'organisme qui suit l'essai, parmi ceux que
      cite la méthode.

  - id: collectif_notifications_rapprochees
    titre: Les notifications des membres sont assez rapprochées
    section: art. 23
    groupe: collectif
    exige: >-
      max(m.notification for m in membres)
      <= plus_mois(min(m.notification for m in membres), ecart_notifications_mois)
    gravite: bloquant
    message: Plus de {ecart_notifications_mois} mois séparent la première notification de la dernière.
    remede: Présenter les derniers projets dans un autre projet collectif.
