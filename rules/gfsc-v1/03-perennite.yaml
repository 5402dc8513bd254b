parametres:
  deperissement_max: {titre: Part maximale de tiges dépérissantes, section: "3.2.4", valeur: 0.20, unite: "%"}
  classes_deperissantes: {titre: Classes DEPERIS d'un arbre dépérissant, section: "3.2.4", valeur: [D, E, F]}
  part_placettes_notees: {titre: Part minimale des placettes notées, section: annexe 2, valeur: 0.5, unite: "%"}
  risque_essence_max: {titre: Risque au-delà duquel une essence n'est pas pérenne, section: "3.2.4", valeur: 0.50, unite: "%"}
  part_a_risque_max: {titre: Part maximale du volume en essences non pérennes, section: "3.2.4", valeur: 0.60, unite: "%"}
  risque_par_classe_de_deficit: {titre: Risque ajouté par classe de déficit hydrique, section: annexe 3, valeur: 0.05, unite: "%"}

tables:
  transects:
    titre: Longueur et nombre d'arbres minimaux des transects (tableau 22)
    section: annexe 2
    cles: {surface_ha: nombre}
    colonnes: {distance_m: nombre, arbres: nombre}
    lignes:
      - [{sous: 10}, 250, 50]
      - [{des: 10, sous: 25}, 500, 100]
      - [{des: 25, jusqu_a: 50}, 1000, 150]
      - [{plus_de: 50}, 2000, 200]
  classe_deperis:
    titre: Classe DEPERIS d'un arbre (tableau 21)
    section: annexe 2
    cles: {mortalite_branches: nombre, manque_ramification: nombre}
    colonnes: {classe: texte}
    lignes:
      - [0, 0, A]
      - [0, 1, B]
      - [0, 2, C]
      - [0, 3, D]
      - [0, 4, E]
      - [1, 0, B]
      - [1, [1, 2], C]
      - [1, 3, D]
      - [1, 4, E]
      - [2, [0, 1], C]
      - [2, 2, D]
      - [2, [3, 4], E]
      - [3, [0, 1], D]
      - [3, [2, 3], E]
      - [4, [0, 1, 2], E]
    sinon: F
  risque_climessences:
    titre: Risque Climessences, selon la part en vert et la couleur du reste (tableau 26)
    section: annexe 3
    lecture: risque_calcule
    cles: {part_verte: nombre, reste: texte}
    colonnes: {risque: nombre}
    lignes:
      - [{sous: 0.05}, pas_de_rouge, 0.60]
      - [{sous: 0.05}, trois_quarts_jaune, 0.70]
      - [{sous: 0.05}, moitie_jaune, 0.80]
      - [{sous: 0.05}, quart_jaune, 0.90]
      - [{sous: 0.05}, pas_de_jaune, 1.00]
      - [{des: 0.05, jusqu_a: 0.25}, pas_de_rouge, 0.44]
      - [{des: 0.05, jusqu_a: 0.25}, trois_quarts_jaune, 0.52]
      - [{des: 0.05, jusqu_a: 0.25}, moitie_jaune, 0.60]
      - [{des: 0.05, jusqu_a: 0.25}, quart_jaune, 0.68]
      - [{des: 0.05, jusqu_a: 0.25}, pas_de_jaune, 0.76]
      - [{plus_de: 0.25, jusqu_a: 0.50}, pas_de_rouge, 0.28]
      - [{plus_de: 0.25, jusqu_a: 0.50}, trois_quarts_jaune, 0.34]
      - [{plus_de: 0.25, jusqu_a: 0.50}, moitie_jaune, 0.40]
      - [{plus_de: 0.25, jusqu_a: 0.50}, quart_jaune, 0.46]
      - [{plus_de: 0.25, jusqu_a: 0.50}, pas_de_jaune, 0.52]
      - [{plus_de: 0.50, jusqu_a: 0.75}, pas_de_rouge, 0.14]
      - [{plus_de: 0.50, jusqu_a: 0.75}, trois_quarts_jaune, 0.18]
      - [{plus_de: 0.50, jusqu_a: 0.75}, moitie_jaune, 0.22]
      - [{plus_de: 0.50, jusqu_a: 0.75}, quart_jaune, 0.26]
      - [{plus_de: 0.50, jusqu_a: 0.75}, pas_de_jaune, 0.30]
      - [{plus_de: 0.75, jusqu_a: 0.95}, pas_de_rouge, 0.04]
      - [{plus_de: 0.75, jusqu_a: 0.95}, trois_quarts_jaune, 0.07]
      - [{plus_de: 0.75, jusqu_a: 0.95}, moitie_jaune, 0.10]
      - [{plus_de: 0.75, jusqu_a: 0.95}, quart_jaune, 0.13]
      - [{plus_de: 0.75, jusqu_a: 0.95}, pas_de_jaune, 0.16]
      - [{plus_de: 0.95}, "*", 0]
  classe_de_deficit:
    titre: Coefficient de déficit hydrique (tableau 27)
    section: annexe 3
    lecture: risque_calcule
    cles: {evolution: nombre}
    colonnes: {coefficient: nombre}
    lignes:
      - [{sous: 0.2}, 0]
      - [{des: 0.2, sous: 1.6}, 1]
      - [{des: 1.6, sous: 3}, 2]
      - [{des: 3, sous: 4.4}, 3]
      - [{des: 4.4}, 4]

valeurs:
  essence.risque_calcule:
    titre: Risque essence calculé
    section: annexe 3
    lecture: risque_calcule
    unite: "%"
    vaut: >-
      min(1, risque_climessences(essence.climessences.part_verte, essence.climessences.reste)
             + risque_par_classe_de_deficit * classe_de_deficit(essence.climessences.evolution_deficit))
  essence.a_calculer:
    titre: Le risque est à calculer
    section: annexe 3
    vaut: >-
      not connu(essence.risque)
      and (connu(essence.climessences.part_verte) or connu(essence.climessences.reste)
           or connu(essence.climessences.evolution_deficit))
  essence.risque_retenu:
    titre: Risque essence
    section: "3.2.4"
    unite: "%"
    vaut: essence.risque_calcule if essence.a_calculer else essence.risque
  lot.risque:
    titre: Risque essence
    section: "3.2.4"
    unite: "%"
    publie: true
    vaut: lot.declaration.risque_retenu
  lot.a_risque:
    titre: Essence non pérenne
    section: "3.2.4"
    vaut: lot.declaree and lot.risque > risque_essence_max
  strate.part_a_risque:
    titre: Part du volume en essences non pérennes
    section: "3.2.4"
    unite: "%"
    publie: true
    vaut: somme(l.volume_m3_ha for l in strate.lots if l.a_risque) / strate.volume_toutes_essences_m3_ha
  strate.part_non_declaree:
    titre: Part du volume en essences dont le risque n'est pas déclaré
    section: "3.2.4"
    unite: "%"
    vaut: somme(l.volume_m3_ha for l in strate.lots if not l.declaree) / strate.volume_toutes_essences_m3_ha
  strate.perennite_en_suspens:
    titre: Les essences non déclarées pourraient rendre la strate non pérenne
    section: "3.2.4"
    vaut: sinon(strate.part_a_risque <= part_a_risque_max < strate.part_a_risque + strate.part_non_declaree, faux)

  strate.note_par_arbre:
    titre: Le diagnostic est donné arbre par arbre
    section: annexe 2
    lecture: notes_deperis
    vaut: nombre(strate.notes) > 0
  strate.notes_retenues:
    titre: Notes du dossier ou, si elles sont plus mauvaises, de l'inventaire
    section: annexe 2
    selon:
      - si: >-
          connu(strate.deperis.notes) and nombre(strate.notes_du_fichier) > 0 and sinon(
            somme(n.arbres for n in strate.notes_du_fichier if classe_deperis(n.mortalite, n.manque) in classes_deperissantes)
            * somme(n.arbres for n in strate.notes)
            > somme(n.arbres for n in strate.notes if classe_deperis(n.mortalite, n.manque) in classes_deperissantes)
            * somme(n.arbres for n in strate.notes_du_fichier), faux)
        vaut: strate.notes_du_fichier
      - vaut: strate.notes
  strate.arbres_notes:
    titre: Arbres notés
    section: "3.2.4"
    publie: true
    vaut: somme(n.arbres for n in strate.notes_retenues) if strate.note_par_arbre else strate.deperis.arbres_notes
  strate.arbres_deperissants:
    titre: Arbres dépérissants
    section: "3.2.4"
    publie: true
    selon:
      - si: strate.note_par_arbre
        vaut: somme(n.arbres for n in strate.notes_retenues if classe_deperis(n.mortalite, n.manque) in classes_deperissantes)
      - vaut: strate.deperis.arbres_deperissants
  strate.taux_deperissement:
    titre: Taux de tiges dépérissantes
    section: "3.2.4"
    unite: "%"
    publie: true
    vaut: strate.arbres_deperissants / strate.arbres_notes
  strate.placettes_notees:
    titre: Placettes notées
    section: annexe 2
    selon:
      - si: >-
          strate.inventaire.placettes_avec_notes > 0
          and not (connu(strate.deperis.notes) and connu(strate.deperis.placettes_notees))
        vaut: strate.inventaire.placettes_avec_notes
      - vaut: strate.deperis.placettes_notees
  strate.placettes_a_noter:
    titre: Placettes à noter
    section: annexe 2
    vaut: plafond(part_placettes_notees * strate.placettes)

regles:
  - id: deperis_realise
    titre: Le diagnostic DEPERIS note des arbres
    section: "3.2.4"
    pour_chaque: strate
    exige: strate.arbres_notes > 0
    gravite: bloquant
    message: Le diagnostic de la strate {strate.id} ne note aucun arbre.
    remede: Faire noter ses arbres dominants et codominants.

  - id: deperissement
    titre: La strate n'est pas dépérissante
    section: "3.2.4"
    pour_chaque: strate
    exige: strate.arbres_deperissants <= deperissement_max * strate.arbres_notes
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, {strate.taux_deperissement:%1} des arbres notés dépérissent
      ({strate.arbres_deperissants} sur {strate.arbres_notes}) ; la limite est de {deperissement_max:%}.
    remede: Retirer du projet les peuplements dépérissants.

  - id: deperis_professionnel
    titre: Le diagnostic DEPERIS est l'œuvre d'un professionnel formé par le DSF
    section: "3.2.4"
    pour_chaque: strate
    exige: strate.deperis.par_professionnel_forme
    gravite: bloquant
    message: Le diagnostic de la strate {strate.id} n'a pas été fait par un professionnel formé par le DSF.
    remede: Le faire refaire.

  - id: deperis_transects
    titre: Les transects DEPERIS sont assez longs et comptent assez d'arbres
    section: "3.2.4"
    pour_chaque: strate
    si: strate.deperis.mode == "transects"
    exige: >-
      renseigne(strate.deperis.mode) and strate.deperis.distance_m >= transects(strate.surface_ha).distance_m
      and strate.arbres_notes >= transects(strate.surface_ha).arbres
    gravite: bloquant
    message: >-
      Les transects de la strate {strate.id} comptent {strate.arbres_notes} arbres sur {strate.deperis.distance_m} m ;
      il en faut {transects(strate.surface_ha).arbres} sur {transects(strate.surface_ha).distance_m} m.
    remede: Prolonger les transects.

  - id: deperis_placettes
    titre: Le diagnostic DEPERIS couvre assez de placettes
    section: "3.2.4"
    pour_chaque: strate
    si: sinon(strate.deperis.mode == "placettes", faux) and not strate.en_plein
    exige: strate.placettes_notees >= strate.placettes_a_noter
    gravite: bloquant
    si_absent: appreciation
    message: >-
      Le diagnostic de la strate {strate.id} porte sur {strate.placettes_notees} de ses {strate.placettes} placettes ;
      il en faut {strate.placettes_a_noter}.
    remede: Noter d'autres placettes.

  - id: deperis_sans_placettes
    titre: Le diagnostic DEPERIS sur placettes dispose d'un réseau de placettes
    section: "3.2.4"
    pour_chaque: strate
    si: sinon(strate.deperis.mode == "placettes", faux)
    exige: not strate.en_plein
    gravite: bloquant
    message: La strate {strate.id} est inventoriée en plein ; son diagnostic ne peut donc pas se faire sur des placettes.
    remede: Procéder par transects.

  - id: deperis_concordant
    titre: Les totaux DEPERIS du dossier concordent avec les notes de l'inventaire
    section: "3.2.4"
    pour_chaque: strate
    lecture: notes_deperis
    si: strate.note_par_arbre and (connu(strate.deperis.arbres_deperissants) or connu(strate.deperis.arbres_notes))
    exige: >-
      sinon(strate.deperis.arbres_deperissants == strate.arbres_deperissants, vrai)
      and sinon(strate.deperis.arbres_notes == strate.arbres_notes, vrai)
    gravite: avertissement
    message: >-
      Les totaux DEPERIS de la strate {strate.id} diffèrent des notes de son inventaire, qui l'emportent :
      {strate.arbres_deperissants} sur {strate.arbres_notes} arbres notés dépérissent.
    remede: Corriger ou retirer les totaux.

  - id: essences_perennes
    titre: Les essences non pérennes ne dominent pas la strate
    section: "3.2.4"
    pour_chaque: strate
    si: strate.volume_toutes_essences_m3_ha > 0
    exige: strate.part_a_risque <= part_a_risque_max
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, les essences dont le risque dépasse {risque_essence_max:%} font
      {strate.part_a_risque:%1} du volume ; la limite est de {part_a_risque_max:%}.
    remede: Retirer du projet les peuplements que ces essences dominent.

  - id: risque_decisif
    titre: Le risque de chaque essence est connu, puisque la pérennité de la strate en dépend
    section: "3.2.4"
    lecture: essences_negligees
    pour_chaque: lot
    si: strate.perennite_en_suspens and lot.volume_m3_ha > 0
    exige: renseigne(lot.risque if lot.declaree else lot.risque_a_declarer)
    gravite: bloquant
    message: Le risque de l'essence « {lot.nom} » n'est pas connu.
    remede: L'ajouter aux essences de la strate, avec son risque.

  - id: risque_a_jour
    titre: Les risques essence sont ceux de la base en vigueur à la notification
    section: "3.2.4"
    gravite: appreciation
    message: Chaque risque essence doit venir de la base publiée avec la méthode, dans sa version à la notification.
    remede: Les comparer à cette base, pour la région naturelle du projet.
