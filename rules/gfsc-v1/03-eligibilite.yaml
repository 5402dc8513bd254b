parametres:
  irregulier_gb_haut: {titre: Part maximale de gros bois d'une strate irrégularisée, section: "3.2.1", valeur: 0.50, unite: "%"}
  irregulier_gb_moyen: {titre: Part de gros bois qui sépare les deux conditions, section: "3.2.1", valeur: 0.20, unite: "%"}
  irregulier_gb_bas: {titre: Part minimale de gros bois d'une strate irrégularisée, section: "3.2.1", valeur: 0.05, unite: "%"}
  irregulier_pb_min: {titre: Part minimale de petits bois (première condition), section: "3.2.1", valeur: 0.20, unite: "%"}
  irregulier_bm_limite: {titre: Part de bois moyens à ne pas atteindre (seconde condition), section: "3.2.1", valeur: 0.50, unite: "%"}
  part_des_plus_grosses_tiges: {titre: Part des tiges dont on prend le diamètre moyen, section: "3.2.3", valeur: 0.80, unite: "%"}
  part_recoltable_min: {titre: Part récoltable minimale d'une strate irrégularisée, section: "3.2.3", valeur: 0.30, unite: "%"}
  altitude_de_montagne_m: {titre: Altitude au-delà de laquelle les classes de récolte changent, section: "3.2.3", valeur: 800, unite: m}
  deperissement_max: {titre: Part maximale de tiges dépérissantes, section: "3.2.4", valeur: 0.20, unite: "%"}
  classes_deperissantes: {titre: Classes DEPERIS d'un arbre dépérissant, section: "3.2.4", valeur: [D, E, F]}
  part_placettes_notees: {titre: Part minimale des placettes notées, section: annexe 2, valeur: 0.5, unite: "%"}
  risque_essence_max: {titre: Risque au-delà duquel une essence n'est pas pérenne, section: "3.2.4", valeur: 0.50, unite: "%"}
  part_a_risque_max: {titre: Part maximale du volume en essences non pérennes, section: "3.2.4", valeur: 0.60, unite: "%"}
  risque_par_classe_de_deficit: {titre: Risque ajouté par classe de déficit hydrique, section: annexe 3, valeur: 0.05, unite: "%"}

tables:
  # 0 : la méthode ne donne pas de classe, et l'essence n'est jamais récoltable.
  classes_de_recolte:
    titre: Classes de diamètre de récolte, en cm (tableau 2)
    section: "3.2.3"
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte}
    colonnes: {plaine: nombre, montagne: nombre}
    lignes:
      - [[Chêne sessile, Chêne pédonculé, Chêne hybride, Chênes indifférenciés], "*", "*", 55, 0]
      - [Hêtre, "*", "*", 50, 40]
      - ["*", "*", feuillu, 45, 40]
      - [Douglas, "*", "*", 45, 40]
      - [Épicéa commun, "*", "*", 0, 40]
      - ["*", mélèze, "*", 40, 40]
      - [Pin maritime, "*", "*", 40, 0]
      - [Pin sylvestre, "*", "*", 40, 35]
      - [Sapin pectiné, "*", "*", 40, 40]
      - ["*", "*", resineux, 40, 35]
    sinon: [0, 0]
  classes_de_recolte_du_taillis:
    titre: Classes de diamètre de récolte des taillis de feuillus, en cm (tableau 2)
    section: "3.2.3"
    cles: {montagne: booleen}
    colonnes: {classe: nombre}
    lignes:
      - [false, 35]
      - [true, 30]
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

  strate.futaie:
    titre: Tiges de futaie des essences pérennes
    section: "3.2.1"
    lecture: structure
    modele: structure
    entrees:
      cubage: strate.cubage
      essences: "[l.nom for l in strate.lots if not l.a_risque]"
      part_des_plus_grosses: part_des_plus_grosses_tiges
  strate.part_petits_bois: {titre: Part des petits bois, section: "3.2.1", unite: "%", publie: true, vaut: strate.futaie.petits_bois}
  strate.part_bois_moyens: {titre: Part des bois moyens, section: "3.2.1", unite: "%", publie: true, vaut: strate.futaie.bois_moyens}
  strate.part_gros_bois: {titre: Part des gros et très gros bois, section: "3.2.1", unite: "%", publie: true, vaut: strate.futaie.gros_bois}
  strate.irreguliere:
    titre: Strate irrégularisée
    section: "3.2.1"
    lecture: structure
    vaut: >-
      strate.type != "taillis_simple" and (
        (irregulier_gb_moyen <= strate.part_gros_bois <= irregulier_gb_haut and strate.part_petits_bois >= irregulier_pb_min)
        or (irregulier_gb_bas <= strate.part_gros_bois < irregulier_gb_moyen and strate.part_bois_moyens < irregulier_bm_limite))
  strate.structure:
    titre: Structure
    section: "3.2.1"
    publie: true
    vaut: '"irregularisee" if strate.irreguliere else "regularisee"'
    libelles: {irregularisee: irrégularisée, regularisee: régularisée}
  strate.resineuse:
    titre: Strate résineuse
    section: "3.2.1"
    lecture: strate_resineuse
    vaut: >-
      strate.a_quantifier
      and aucun(l.quantifiee and l.volume_m3_ha > 0 and l.essence.groupe != "resineux" for l in strate.lots)
  strate.part_des_feuillus:
    titre: Part du volume en feuillus
    section: "3.2.1"
    unite: "%"
    vaut: somme(l.part_du_volume for l in strate.lots if l.essence.groupe == "feuillu")

  strate.montagne:
    titre: Strate de montagne
    section: "3.2.3"
    vaut: strate.altitude_m > altitude_de_montagne_m
  lot.classes:
    titre: Classes de récolte de l'essence
    section: "3.2.3"
    vaut: classes_de_recolte(lot.essence.nom, lot.essence.genre, lot.essence.groupe)
  lot.classe_de_recolte:
    titre: Classe de récolte en futaie (0 s'il n'y en a pas)
    section: "3.2.3"
    unite: cm
    publie: true
    vaut: lot.classes.montagne if strate.montagne else lot.classes.plaine
  strate.diametre_moyen_cm:
    titre: Diamètre moyen des plus grosses tiges de futaie
    section: "3.2.3"
    unite: cm
    publie: true
    vaut: strate.futaie.diametre_moyen
  strate.part_recoltable:
    titre: Part du volume en arbres récoltables
    section: "3.2.3"
    lecture: caractere_recoltable
    unite: "%"
    publie: true
    vaut: somme(l.bilan.volume_recoltable for l in strate.lots) / strate.volume_toutes_essences_m3_ha

  strate.note_par_arbre:
    titre: Le diagnostic est donné arbre par arbre
    section: annexe 2
    vaut: nombre(strate.notes) > 0 and not connu(strate.deperis.arbres_notes) and not connu(strate.deperis.arbres_deperissants)
  strate.deperissants_notes:
    titre: Arbres dépérissants d'après leurs notes
    section: annexe 2
    vaut: somme(n.arbres for n in strate.notes if classe_deperis(n.mortalite, n.manque) in classes_deperissantes)
  strate.arbres_notes:
    titre: Arbres notés
    section: "3.2.4"
    publie: true
    vaut: somme(n.arbres for n in strate.notes) if strate.note_par_arbre else strate.deperis.arbres_notes
  strate.arbres_deperissants:
    titre: Arbres dépérissants
    section: "3.2.4"
    publie: true
    vaut: strate.deperissants_notes if strate.note_par_arbre else strate.deperis.arbres_deperissants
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
      - si: not connu(strate.deperis.placettes_notees) and strate.inventaire.placettes_avec_notes > 0
        vaut: strate.inventaire.placettes_avec_notes
      - vaut: strate.deperis.placettes_notees
  strate.placettes_a_noter:
    titre: Placettes à noter
    section: annexe 2
    vaut: plafond(part_placettes_notees * strate.placettes)

regles:
  - id: hors_taillis_simple
    titre: La strate n'est pas un taillis simple
    section: "3.2.1"
    pour_chaque: strate
    exige: strate.type != "taillis_simple"
    gravite: bloquant
    message: La strate {strate.id} est un taillis simple, auquel la méthode ne s'applique pas.
    remede: La retirer du projet.

  - id: hors_futaie_resineuse_reguliere
    titre: La strate n'est pas une futaie résineuse régularisée
    section: "3.2.1"
    lecture: strate_resineuse
    pour_chaque: strate
    exige: strate.irreguliere or not strate.resineuse
    gravite: bloquant
    message: La strate {strate.id} est une futaie résineuse régularisée, à laquelle la méthode ne s'applique pas.
    remede: La retirer du projet.

  - id: melange_reel
    titre: La strate régularisée dominée par les résineux est un vrai mélange
    section: "3.2.1"
    lecture: strate_resineuse
    pour_chaque: strate
    si: sinon(not strate.irreguliere and not strate.resineuse and strate.principale.essence.groupe == "resineux", faux)
    exige: strate.part_des_feuillus >= part_negligeable
    gravite: avertissement
    message: >-
      Les feuillus ne font que {strate.part_des_feuillus:%1} du volume de la strate {strate.id}. L'Autorité peut y voir
      une futaie résineuse régularisée, à laquelle la méthode ne s'applique pas.
    remede: Lui soumettre ce point avant le dépôt.

  - id: exploitable
    titre: La strate est exploitable
    section: "3.2.2"
    pour_chaque: strate
    exige: strate.exploitable
    gravite: bloquant
    message: La strate {strate.id} n'est pas exploitable.
    remede: En retirer les zones hors sylviculture ou inaccessibles.

  - id: taillis_distingue
    titre: L'inventaire d'un mélange futaie-taillis distingue le taillis
    section: "3.2.1"
    pour_chaque: strate
    si: sinon(strate.type == "melange_futaie_taillis", faux) and connu(strate.cubage)
    exige: existe(l.bilan.tiges_de_taillis > 0 for l in strate.lots)
    gravite: avertissement
    message: Aucune tige de la strate {strate.id} n'est notée en taillis ; toutes comptent donc dans la futaie.
    remede: Si le taillis est précomptable, le signaler dans une colonne « Taillis », ou sur les essences concernées.

  - id: classe_de_recolte_prevue
    titre: Le tableau 2 donne une classe de récolte à l'essence majoritaire de la strate régularisée
    section: "3.2.3"
    lecture: caractere_recoltable
    pour_chaque: strate
    si: not strate.irreguliere and strate.a_quantifier
    exige: strate.principale.classe_de_recolte > 0
    gravite: bloquant
    message: >-
      L'essence « {strate.principale.nom} », majoritaire dans la strate {strate.id}, n'a pas de classe de récolte à
      {strate.altitude_m} m d'altitude.
    remede: Retirer la strate du projet.

  - id: recoltable_reguliere
    titre: La strate régularisée a atteint sa classe de récolte
    section: "3.2.3"
    lecture: caractere_recoltable
    pour_chaque: strate
    si: not strate.irreguliere and strate.a_quantifier and strate.principale.classe_de_recolte > 0
    exige: strate.diametre_moyen_cm >= strate.principale.classe_de_recolte - largeur_des_classes_cm / 2
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, les plus grosses tiges font en moyenne {strate.diametre_moyen_cm:1} cm, sans
      atteindre la classe de récolte de l'essence « {strate.principale.nom} » ({strate.principale.classe_de_recolte} cm).
    remede: Retirer du projet les peuplements qui ne sont pas encore récoltables.

  - id: recoltable_irreguliere
    titre: La strate irrégularisée a assez d'arbres récoltables
    section: "3.2.3"
    lecture: caractere_recoltable
    pour_chaque: strate
    si: strate.irreguliere
    exige: strate.part_recoltable >= part_recoltable_min
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, les arbres récoltables font {strate.part_recoltable:%1} du volume ; il en faut
      au moins {part_recoltable_min:%}.
    remede: Retirer du projet les peuplements qui ne sont pas encore récoltables.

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
    si: nombre(strate.notes) > 0 and connu(strate.deperis.arbres_deperissants)
    exige: strate.deperissants_notes == strate.deperis.arbres_deperissants
    gravite: avertissement
    message: >-
      Arbres dépérissants de la strate {strate.id} : le dossier en compte {strate.deperis.arbres_deperissants},
      l'inventaire {strate.deperissants_notes}. Le chiffre du dossier est retenu.
    remede: Corriger les totaux, ou les retirer pour que les notes servent.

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

  - id: risque_a_jour
    titre: Les risques essence sont ceux de la base en vigueur à la notification
    section: "3.2.4"
    gravite: appreciation
    message: Chaque risque essence doit venir de la base publiée avec la méthode, dans sa version à la notification.
    remede: Les comparer à cette base, pour la région naturelle du projet.
