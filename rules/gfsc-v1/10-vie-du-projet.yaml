# Vente, retrait, abandon, nouveau dépôt : la méthode n'en dit pas le coût. Nous le chiffrons, et l'Autorité décide.
parametres:
  agrement_de_la_methode: {titre: Date d'agrément de la méthode, section: "10.1", valeur: 2025-04-28}

listes:
  sortie: {titre: Retrait de surface, dans: retraits_surface}

valeurs:
  strate.credits_a_l_hectare:
    titre: Part des crédits du projet que porte un hectare de la strate
    section: "2.3"
    unite: tCO₂/ha
    vaut: >-
      max(0, credits_a_auditer) * strate.poids_en_credits / somme(s.poids_en_credits for s in strates) / strate.surface_ha
  strate.poids_en_credits:
    titre: Crédits de la strate, après son risque d'incendie
    section: "2.3"
    unite: tCO₂
    vaut: max(0, strate.credits) * (1 - strate.risque_incendie)
  sortie.surface_ha:
    titre: Surface retirée
    section: "2.3"
    unite: ha
    publie: true
    vaut: somme(p.surface_ha for p in sortie.parts)
  sortie.credits_en_jeu:
    titre: Crédits que porte cette surface
    section: "2.3"
    lecture: surface_cedee
    unite: tCO₂
    publie: true
    vaut: somme(p.surface_ha * p.strate.credits_a_l_hectare for p in sortie.parts)
  changement.surface_ha:
    titre: Surface cédée
    section: "2.3"
    unite: ha
    publie: true
    vaut: somme(p.surface_ha for p in changement.parts) if connu(changement.parts) else surface_totale_ha
  changement.credits_en_jeu:
    titre: Crédits que porte cette surface
    section: "2.3"
    lecture: surface_cedee
    unite: tCO₂
    publie: true
    selon:
      - {si: connu(changement.parts), vaut: somme(p.surface_ha * p.strate.credits_a_l_hectare for p in changement.parts)}
      - {vaut: "max(0, credits_a_auditer)"}
  strate.surface_retiree_ha:
    titre: Surface retirée de la strate
    section: "2.3"
    unite: ha
    vaut: somme(p.surface_ha for r in retraits_surface if connu(r.parts) for p in r.parts if p.id == strate.id)
  surface_restante_ha:
    titre: Surface qui reste après les retraits
    section: "2.3"
    unite: ha
    vaut: somme(max(0, s.surface_ha - s.surface_retiree_ha) for s in strates)

regles:
  - id: retrait_chiffre
    titre: Le retrait donne sa surface dans chaque strate touchée
    section: "2.3"
    pour_chaque: sortie
    exige: renseigne(sortie.surface_ha)
    gravite: bloquant
    message: La surface retirée n'est pas connue.
    remede: La donner pour chaque strate touchée.

  - id: retrait_suivi_d_une_decision
    titre: L'Autorité a pris une décision depuis le retrait
    section: "2.3"
    lecture: surface_cedee
    pour_chaque: sortie
    si: connu(sortie.surface_ha)
    exige: >-
      etat == "abroge" or existe(d.date >= sortie.date for d in decisions
                                 if d.type == "decision_rectificative" and d.porte_sur == "labellisation")
    gravite: avertissement
    message: >-
      Le retrait du {sortie.date} porte sur {sortie.surface_ha} ha, et met en jeu {sortie.credits_en_jeu:0} tCO₂.
      La méthode n'en fixe pas le coût : aucun crédit n'est déduit.
    remede: En informer l'Autorité, à qui il revient de rectifier sa décision ou d'abroger le projet.

  - id: retraits_possibles
    titre: Les retraits ne dépassent pas la surface de la strate
    section: "2.3"
    pour_chaque: strate
    si: historique.retrait_surface.survenu
    exige: strate.surface_retiree_ha <= strate.surface_ha
    gravite: avertissement
    message: Les retraits enlèvent {strate.surface_retiree_ha} ha à la strate {strate.id}, qui n'en compte que {strate.surface_ha}.
    remede: Ne porter dans chaque retrait que la surface qui sort ce jour-là.

  - id: surface_restante
    titre: La surface qui reste après les retraits atteint la surface minimale
    section: "2.2.2"
    lecture: surface_cedee
    si: historique.retrait_surface.survenu
    exige: surface_restante_ha >= surface_minimale_ha
    gravite: avertissement
    message: Après les retraits, il reste {surface_restante_ha} ha, pour une surface minimale de {surface_minimale_ha:2} ha.
    remede: Le signaler à l'Autorité et à l'auditeur.

  - id: cession_partielle
    titre: Le projet se poursuit sur la surface cédée
    section: "2.3"
    lecture: surface_cedee
    pour_chaque: changement
    si: historique.labellisation.survenu
    gravite: appreciation
    message: >-
      La cession du {changement.date} porte sur {changement.surface_ha} ha, et met en jeu
      {changement.credits_en_jeu:0} tCO₂.
    remede: S'assurer que le nouveau propriétaire poursuit le projet ; sinon, enregistrer le retrait de cette surface.

  - id: engagement_tenu
    titre: Le projet labellisé est mené à son terme
    section: "2.3"
    si: etat == "abandonne" and historique.labellisation.survenu
    exige: historique.abandon.date >= plus_ans(historique.notification.date, duree_projet_ans)
    gravite: avertissement
    message: >-
      Le projet a été abandonné le {historique.abandon.date}, avant la fin de ses {duree_projet_ans} ans ;
      {credits_verifies} tCO₂ avaient été vérifiées.
    remede: La méthode n'en fixe pas les suites ; il revient à l'Autorité d'en décider.

  - id: notification_sous_la_methode
    titre: La notification n'est pas antérieure à la méthode
    section: "10.1"
    si: historique.notification.survenu
    exige: historique.notification.date >= agrement_de_la_methode
    gravite: avertissement
    message: >-
      Le projet a été notifié le {historique.notification.date}, avant l'agrément de la méthode
      ({agrement_de_la_methode}).
    remede: Vérifier cette date ; tout le calendrier en dépend.

  - id: nouveau_depot_dans_l_annee
    titre: Le dossier rejeté est déposé de nouveau dans l'année de sa notification
    section: "10.1"
    si: >-
      historique.rejet.survenu
      and existe(historique.notification.date < e.date <= historique.depot.date for e in evenements if e.type == "rejet")
    exige: historique.depot.date <= echeances.depot.limite
    gravite: avertissement
    message: >-
      Le dossier rejeté a été déposé de nouveau le {historique.depot.date}, après la limite du
      {echeances.depot.limite}.
    remede: Faire accepter ce dépôt par l'Autorité, ou notifier de nouveau le projet.
