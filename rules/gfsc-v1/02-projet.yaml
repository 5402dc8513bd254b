parametres:
  duree_projet_ans: {titre: Durée du projet, section: "2.3", valeur: 20, unite: ans}
  surface_plancher_ha: {titre: Surface minimale de tout projet, section: "2.2.2", valeur: 2, unite: ha}
  renouvellement_coefficient: {titre: Coefficient de la durée de renouvellement, section: "2.2.2", valeur: 12.42}
  renouvellement_exposant: {titre: Exposant de la durée de renouvellement, section: "2.2.2", valeur: 0.25}
  marge_additionnalite: {titre: Marge d'additionnalité, section: "2.2.2", valeur: 0.10, unite: "%"}

listes:
  strate: {titre: Strate, dans: strates}
  essence: {titre: Essence, dans: strate.essences}
  lot: {titre: Essence, dans: strate.lots}

valeurs:
  surface_totale_ha:
    titre: Surface engagée
    section: "2.2.2"
    unite: ha
    publie: true
    vaut: somme(s.surface_ha for s in strates)
  duree_renouvellement:
    titre: Durée de renouvellement de la propriété (équation 1)
    section: "2.2.2"
    lecture: surface_minimale
    unite: ans
    publie: true
    vaut: plafond(renouvellement_coefficient * propriete.surface_boisee_ha ** renouvellement_exposant)
  surface_a_engager:
    titre: Surface à engager d'après la taille de la propriété (équation 4)
    section: "2.2.2"
    unite: ha
    vaut: >-
      propriete.surface_boisee_ha * (1 + marge_additionnalite)
      - propriete.surface_boisee_ha * duree_projet_ans / duree_renouvellement
  surface_minimale_ha:
    titre: Surface minimale à engager
    section: "2.2.2"
    lecture: surface_minimale
    unite: ha
    publie: true
    vaut: max(surface_plancher_ha, min(surface_a_engager, propriete.surface_eligible_ha))

regles:
  - id: france_metropolitaine
    titre: Le projet est en France métropolitaine
    section: "2.1"
    exige: not outre_mer and aucun(departements(d).outre_mer for d in departements_du_projet)
    gravite: bloquant
    message: "La méthode ne s'applique pas outre-mer ({nom_departement if sinon(outre_mer, faux) else premier(departements(d).nom for d in departements_du_projet if departements(d).outre_mer)})."
    remede: Chercher une autre méthode du label.

  - id: parcelles_identifiees
    titre: La strate et ses parcelles cadastrales sont identifiées
    section: "2.2.1"
    pour_chaque: strate
    exige: renseigne(strate.id, strate.parcelles)
    gravite: bloquant
    message: La strate n'est pas identifiée.
    remede: Donner ses références cadastrales.

  - id: surface_minimale
    titre: La surface engagée atteint la surface minimale
    section: "2.2.2"
    lecture: surface_minimale
    exige: surface_totale_ha >= surface_plancher_ha and surface_totale_ha >= surface_minimale_ha
    gravite: bloquant
    message: Le projet engage {surface_totale_ha} ha ; il en faut au moins {sinon(surface_minimale_ha, surface_plancher_ha):2}.
    remede: Engager d'autres peuplements éligibles de la propriété.

  - id: surface_engagee_eligible
    titre: La surface engagée ne dépasse pas la surface éligible
    section: "2.2.2"
    exige: surface_totale_ha <= propriete.surface_eligible_ha
    gravite: bloquant
    message: Les strates couvrent {surface_totale_ha} ha, pour {propriete.surface_eligible_ha} ha éligibles.
    remede: Corriger la surface des strates ou la surface éligible.

  - id: engagement_du_porteur
    titre: Le porteur s'engage à mener le projet et à accepter les audits
    section: "2.3"
    exige: porteur.engagement
    gravite: bloquant
    si_absent: appreciation
    message: Le porteur ne s'engage pas pour les {duree_projet_ans} ans du projet.
    remede: Signer l'attestation d'engagement.

  - id: collectif_meme_region
    titre: Les membres sont dans une même région
    section: "2.5"
    groupe: collectif
    exige: distincts(m.region for m in membres) == 1
    gravite: bloquant
    message: "Les membres sont dans plusieurs régions : {[m.region for m in membres]}."
    remede: Faire un projet collectif par région.

  - id: collectif_notification_unique
    titre: Une seule notification vaut pour tous les membres
    section: "2.5"
    groupe: collectif
    exige: distincts(m.notification for m in membres) == 1
    gravite: bloquant
    message: "Les membres ont été notifiés à des dates différentes : {[m.notification for m in membres]}."
    remede: Notifier tous les membres ensemble.

  - id: collectif_mandataire
    titre: Chaque membre est représenté par le mandataire
    section: "2.5"
    groupe: collectif
    exige: tous(m.represente for m in membres)
    gravite: avertissement
    message: "Des membres ne déclarent pas de mandataire : {[m.nom for m in membres if not m.represente]}."
    remede: Le déclarer dans leur dossier, avec le mandat ; c'est lui qui remet le rapport de suivi de chacun.

  - id: document_de_gestion
    titre: Les parcelles ont un document de gestion durable
    section: "3.1"
    lecture: cbps
    exige: porteur.document_gestion != "aucun"
    gravite: bloquant
    message: Les parcelles n'ont pas de document de gestion durable.
    remede: Faire agréer un PSG, un RTG, un CBPS ou un aménagement.

  - id: document_selon_proprietaire
    titre: Le document de gestion correspond au type de propriété
    section: "3.1"
    si: porteur.document_gestion != "aucun"
    exige: (porteur.document_gestion == "amenagement") == (porteur.propriete != "privee")
    # Le § 3.1 admet les quatre documents sans distinguer les propriétaires ; seul le tableau 17 le fait.
    gravite: avertissement
    message: Le tableau 17 ne prévoit pas le document « {porteur.document_gestion} » pour une propriété de type « {porteur.propriete} ».
    remede: Vérifier ces deux déclarations. D'ordinaire, une forêt publique a un aménagement, et une forêt privée un PSG, un RTG ou un CBPS.

  - id: programme_de_coupes
    titre: Le document de gestion comprend un programme de coupes et travaux
    section: "3.1"
    lecture: cbps
    exige: porteur.programme_coupes_travaux
    gravite: bloquant
    message: Le document de gestion n'a pas de programme de coupes et travaux.
    remede: Lui en ajouter un.

  - id: document_en_vigueur
    titre: Le document de gestion est valide ou en cours d'agrément
    section: "3.1"
    exige: porteur.document_gestion_valide
    gravite: bloquant
    si_absent: appreciation
    message: Le document de gestion n'est ni valide ni en cours d'agrément.
    remede: Le faire renouveler.

  - id: hors_dispositif_public
    titre: La conservation des peuplements n'est ni financée ni imposée par ailleurs
    section: "4.2.1"
    exige: porteur.hors_dispositif_public
    gravite: bloquant
    si_absent: appreciation
    message: Des peuplements engagés relèvent d'un contrat Natura 2000 ou d'un îlot de vieux bois obligatoire.
    remede: Les retirer du projet.
