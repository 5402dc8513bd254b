# Sinistre, retrait ou vente d'une partie de la surface, abandon. La méthode n'en fixe pas le coût : nous chiffrons
# ce qui est en jeu, sans rien retrancher, et l'Autorité décide.
listes:
  atteinte: {titre: Atteinte, dans: atteintes}

valeurs:
  atteinte.nature:
    titre: Nature
    section: "5.2"
    publie: true
    vaut: atteinte.evenement.type
    libelles:
      sinistre: Sinistre
      retrait_surface: Retrait d'une partie de la surface
      changement_proprietaire: Vente d'une partie de la surface
  atteinte.le:
    titre: Date
    section: "5.2"
    publie: true
    vaut: atteinte.date
  atteinte.surface_ha:
    titre: Surface concernée
    section: "5.2"
    unite: ha
    publie: true
    vaut: somme(min(p.surface_ha, p.peuplement.surface_ha) for p in atteinte.parts)
  atteinte.part_des_credits:
    titre: Part des crédits que porte cette surface
    section: "5.2"
    lecture: atteintes
    unite: "%"
    publie: true
    selon:
      - {si: poids_total == 0, vaut: 0}
      - vaut: >-
          somme(p.peuplement.poids * min(1, p.surface_ha / p.peuplement.surface_ha) for p in atteinte.parts)
          / poids_total
  atteinte.credits_en_jeu:
    titre: Crédits en jeu
    section: "5.2"
    lecture: atteintes
    unite: tCO₂
    publie: true
    vaut: >-
      atteinte.part_des_credits
      * (credits_verifies if historique.verification.survenu else sinon(credits_labellises, credits_generables))
  peuplement.surface_retiree_ha:
    titre: Surface retirée du peuplement
    section: "1.2"
    unite: ha
    vaut: >-
      somme(p.surface_ha for a in atteintes if a.nature == "retrait_surface" and connu(a.parts)
            for p in a.parts if p.peuplement.id == peuplement.id)
  ilot.surface_restante_ha:
    titre: Surface qui reste à l'îlot après les retraits
    section: "1.1"
    unite: ha
    vaut: somme(max(0, p.surface_ha - p.surface_retiree_ha) for p in ilot.peuplements)
  abandon_premature:
    titre: Le projet labellisé est abandonné avant la fin de l'engagement
    section: "1.2"
    vaut: >-
      historique.abandon.survenu and historique.labellisation.survenu
      and sinon(historique.abandon.date <= plus_ans(depart_des_trente_ans, duree_projet_ans), vrai)
  credits_menaces:
    titre: Crédits vérifiés que l'abandon menace
    section: "1.2"
    unite: tCO₂
    publie: true
    vaut: credits_verifies if abandon_premature else 0

regles:
  - id: engagement_tenu
    titre: Le projet labellisé n'est pas abandonné avant son terme
    section: "1.2"
    si: historique.abandon.survenu and historique.labellisation.survenu
    exige: not abandon_premature
    gravite: bloquant
    message: >-
      Le projet est abandonné le {historique.abandon.date}, avant la fin des {duree_projet_ans} ans d'engagement.
      Crédits vérifiés qui sont menacés : {credits_menaces} tCO₂.
    remede: En informer les bénéficiaires des crédits ; l'Autorité décide de leur sort.

  - id: atteinte_chiffree
    titre: La surface touchée est connue, et tient dans ses peuplements
    section: "5.2"
    pour_chaque: atteinte
    exige: connu(atteinte.parts) and tous(p.surface_ha <= p.peuplement.surface_ha for p in atteinte.parts)
    gravite: avertissement
    message: >-
      {atteinte.nature}, le {atteinte.date} : la surface concernée manque, ou dépasse celle d'un peuplement.
    remede: La donner en hectares, peuplement par peuplement, pour chiffrer les crédits en jeu.

  - id: sinistre_sans_perte
    titre: Aucun sinistre ne met de crédits en jeu
    section: "5.2"
    lecture: atteintes
    pour_chaque: atteinte
    si: atteinte.nature == "sinistre" and connu(atteinte.parts)
    exige: atteinte.surface_ha == 0
    gravite: avertissement
    message: >-
      Le sinistre du {atteinte.date} touche {atteinte.surface_ha} ha, qui portent {atteinte.credits_en_jeu:0} tCO₂.
    remede: Reconstituer le boisement. La méthode ne fixe pas le coût d'un sinistre ; l'Autorité décide de la suite.

  - id: surface_conservee
    titre: Le projet garde toute sa surface
    section: "1.2"
    lecture: atteintes
    pour_chaque: atteinte
    si: atteinte.nature != "sinistre" and connu(atteinte.parts)
    exige: atteinte.surface_ha == 0
    gravite: avertissement
    message: >-
      {atteinte.nature}, le {atteinte.date} : {atteinte.surface_ha} ha, qui portent {atteinte.credits_en_jeu:0} tCO₂.
    remede: La méthode n'en fixe pas le coût ; l'Autorité décide de la suite, au besoin par une décision rectificative.

  - id: retraits_possibles
    titre: Les retraits ne dépassent pas la surface du peuplement
    section: "1.2"
    pour_chaque: peuplement
    si: historique.retrait_surface.survenu
    exige: peuplement.surface_retiree_ha <= peuplement.surface_ha
    gravite: avertissement
    message: >-
      Les retraits enlèvent {peuplement.surface_retiree_ha} ha au peuplement {peuplement.id}, qui n'en compte que
      {peuplement.surface_ha}.
    remede: Ne porter dans chaque retrait que la surface qui sort ce jour-là.

  - id: surface_restante
    titre: Ce qui reste de l'îlot après les retraits atteint la surface minimale
    section: "1.1"
    lecture: atteintes
    pour_chaque: ilot
    si: historique.retrait_surface.survenu and ilot.surface_restante_ha > 0
    exige: somme(i.surface_restante_ha for i in ilot.attenants) >= surface_minimale_ha
    gravite: avertissement
    message: >-
      Après les retraits, il reste {ilot.surface_restante_ha} ha à l'îlot {ilot.id}, pour une surface minimale de
      {surface_minimale_ha} ha.
    remede: Le signaler à l'Autorité, qui dira si ce reste demeure dans le projet.
