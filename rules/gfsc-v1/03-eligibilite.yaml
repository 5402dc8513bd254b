parametres:
  irregulier_gb_haut: {titre: Part maximale de gros bois d'une strate irrégularisée, section: "3.2.1", valeur: 0.50, unite: "%"}
  irregulier_gb_moyen: {titre: Part de gros bois qui sépare les deux conditions, section: "3.2.1", valeur: 0.20, unite: "%"}
  irregulier_gb_bas: {titre: Part minimale de gros bois d'une strate irrégularisée, section: "3.2.1", valeur: 0.05, unite: "%"}
  irregulier_pb_min: {titre: Part minimale de petits bois (première condition), section: "3.2.1", valeur: 0.20, unite: "%"}
  irregulier_bm_limite: {titre: Part de bois moyens à ne pas atteindre (seconde condition), section: "3.2.1", valeur: 0.50, unite: "%"}
  part_d_un_melange:
    titre: Part du volume sous laquelle les feuillus, la futaie ou le taillis ne font pas un mélange
    section: "3.2.1"
    source: Choix de bascarbone, repris du seuil des essences négligeables (§ 6.2)
    lecture: strate_resineuse
    valeur: 0.10
    unite: "%"
  part_des_plus_grosses_tiges: {titre: Part des tiges dont on prend le diamètre moyen, section: "3.2.3", valeur: 0.80, unite: "%"}
  part_recoltable_min: {titre: Part récoltable minimale d'une strate irrégularisée, section: "3.2.3", valeur: 0.30, unite: "%"}
  altitude_de_montagne_m: {titre: Altitude au-delà de laquelle les classes de récolte changent, section: "3.2.3", valeur: 800, unite: m}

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

valeurs:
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
    vaut: strate.part_des_feuillus < part_d_un_melange
  strate.part_des_feuillus:
    titre: Part du volume en feuillus
    section: "3.2.1"
    unite: "%"
    publie: true
    vaut: somme(l.volume_m3_ha for l in strate.lots if l.essence.groupe != "resineux") / strate.volume_toutes_essences_m3_ha
  strate.part_de_futaie:
    titre: Part du volume en futaie
    section: "3.2.1"
    unite: "%"
    publie: true
    vaut: somme(l.bilan.volume_de_futaie for l in strate.lots) / strate.volume_toutes_essences_m3_ha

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
  strate.toute_la_futaie:
    titre: Tiges de futaie de toutes les essences
    section: "3.2.3"
    lecture: caractere_recoltable
    modele: structure
    entrees:
      cubage: strate.cubage
      essences: "[l.nom for l in strate.lots]"
      part_des_plus_grosses: part_des_plus_grosses_tiges
  strate.plus_fort_volume_de_futaie:
    titre: Volume de l'essence majoritaire de la futaie
    section: "3.2.3"
    unite: m³/ha
    vaut: max(l.bilan.volume_de_futaie for l in strate.lots)
  strate.dominantes:
    titre: Essence majoritaire de la futaie, ou celles qui sont à égalité
    section: "3.2.3"
    vaut: "[l for l in strate.lots if l.bilan.volume_de_futaie == strate.plus_fort_volume_de_futaie]"
  strate.classe_de_recolte:
    titre: Classe de récolte de la futaie (0 s'il n'y en a pas)
    section: "3.2.3"
    lecture: caractere_recoltable
    unite: cm
    publie: true
    selon:
      - {si: strate.plus_fort_volume_de_futaie == 0 or existe(l.classe_de_recolte == 0 for l in strate.dominantes), vaut: 0}
      - {vaut: max(l.classe_de_recolte for l in strate.dominantes)}
  strate.diametre_moyen_cm:
    titre: Diamètre moyen des plus grosses tiges de futaie
    section: "3.2.3"
    unite: cm
    publie: true
    vaut: strate.toute_la_futaie.diametre_moyen
  strate.part_recoltable:
    titre: Part du volume en arbres récoltables
    section: "3.2.3"
    lecture: caractere_recoltable
    unite: "%"
    publie: true
    vaut: somme(l.bilan.volume_recoltable for l in strate.lots) / strate.volume_toutes_essences_m3_ha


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
    message: >-
      La strate {strate.id} est une futaie résineuse régularisée, à laquelle la méthode ne s'applique pas ;
      les feuillus y font {strate.part_des_feuillus:%1} du volume, et il en faut {part_d_un_melange:%} pour un mélange.
    remede: La retirer du projet.

  - id: futaie_presente
    titre: La futaie tient une vraie place dans la strate
    section: "3.2.1"
    lecture: strate_resineuse
    pour_chaque: strate
    si: sinon(strate.type != "taillis_simple" and strate.part_de_futaie < 1, faux)
    exige: strate.part_de_futaie >= part_d_un_melange
    gravite: avertissement
    message: >-
      La futaie ne fait que {strate.part_de_futaie:%1} du volume de la strate {strate.id}. L'Autorité peut y voir un
      taillis simple, auquel la méthode ne s'applique pas.
    remede: Lui soumettre ce point avant le dépôt.

  - id: taillis_dans_une_futaie
    titre: La strate déclarée en futaie compte peu de taillis
    section: "3.2.1"
    pour_chaque: strate
    si: sinon(strate.type == "futaie" and strate.part_de_futaie < 1, faux)
    exige: 1 - strate.part_de_futaie < part_d_un_melange
    gravite: avertissement
    message: >-
      La strate {strate.id} est déclarée en futaie, mais {1 - strate.part_de_futaie:%1} de son volume est noté en
      taillis, qui est récoltable plus tôt et ne compte pas dans la structure.
    remede: Corriger le type de peuplement, ou les tiges notées en taillis.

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

  - id: futaie_a_recolter
    titre: La strate régularisée a un étage de futaie
    section: "3.2.3"
    lecture: caractere_recoltable
    pour_chaque: strate
    si: sinon(strate.volume_toutes_essences_m3_ha > 0 and not strate.irreguliere, faux)
    exige: strate.plus_fort_volume_de_futaie > 0
    gravite: bloquant
    message: La strate {strate.id} n'a aucune tige de futaie, et le taillis ne suffit pas à la rendre récoltable.
    remede: Vérifier les tiges notées en taillis, ou retirer la strate du projet.

  - id: classe_de_recolte_prevue
    titre: Le tableau 2 donne une classe de récolte à l'essence majoritaire de la futaie régularisée
    section: "3.2.3"
    lecture: caractere_recoltable
    pour_chaque: strate
    si: not strate.irreguliere and strate.plus_fort_volume_de_futaie > 0
    exige: strate.classe_de_recolte > 0
    gravite: bloquant
    message: >-
      L'essence majoritaire de la futaie de la strate {strate.id} ({[l.nom for l in strate.dominantes]}) n'a pas de
      classe de récolte à {strate.altitude_m} m d'altitude.
    remede: Retirer la strate du projet.

  - id: recoltable_reguliere
    titre: La strate régularisée a atteint sa classe de récolte
    section: "3.2.3"
    lecture: caractere_recoltable
    pour_chaque: strate
    si: not strate.irreguliere and strate.classe_de_recolte > 0
    exige: strate.diametre_moyen_cm >= strate.classe_de_recolte - largeur_des_classes_cm / 2
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, les plus grosses tiges de futaie font en moyenne {strate.diametre_moyen_cm:1} cm, sans
      atteindre la classe de récolte de l'essence majoritaire ({[l.nom for l in strate.dominantes]} : {strate.classe_de_recolte} cm).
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
