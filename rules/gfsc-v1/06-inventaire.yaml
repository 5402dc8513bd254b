parametres:
  diametre_precomptable_cm: {titre: Diamètre précomptable, section: "6.1.1", valeur: 17.5, unite: cm}
  largeur_des_classes_cm: {titre: Largeur des classes de diamètre, section: "6.1.3", valeur: 5, unite: cm}
  categories_de_grosseur_cm: {titre: "Début des bois moyens, gros et très gros", section: "1", valeur: [27.5, 47.5, 67.5], unite: cm}
  placettes_plancher: {titre: Nombre minimal de placettes, section: "6.1.1", valeur: 20}
  incertitude_tolerable: {titre: Incertitude sous laquelle un réseau plus lâche suffit, section: "6.1.1", valeur: 0.15, unite: "%"}
  anciennete_inventaire_ans: {titre: Ancienneté maximale de l'inventaire, section: "6.1.2", valeur: 3, unite: ans}
  part_hauteurs_mesurees: {titre: Part minimale des arbres dont la hauteur est mesurée, section: "6.1.3", valeur: 0.2, unite: "%"}
  part_negligeable: {titre: Part du volume sous laquelle une essence peut être négligée, section: "6.2", valeur: 0.10, unite: "%"}

tables:
  maille_des_placettes:
    titre: Hectares par placette (tableau 5)
    section: "6.1.1"
    cles: {surface_ha: nombre}
    colonnes: {hectares: nombre, tolerance: booleen}
    lignes:
      - [{sous: 150}, 5, false]
      - [{des: 150, sous: 300}, 6, true]
      - [{des: 300, sous: 500}, 8, true]
      - [{des: 500}, 10, true]
  hauteurs_par_defaut:
    titre: Hauteurs totales par défaut, en mètres (tableaux 6 et 7)
    section: "6.1.3"
    source: IGN, premier quartile des campagnes 2006 à 2022
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte, taillis: booleen}
    colonnes: {pb: nombre, bm: nombre, gb: nombre, tgb: nombre}
    lignes:
      - [Chêne rouge, "*", "*", "*", 15.7, 20.8, 24, 28.075]
      - ["*", chêne, "*", "*", 14.4, 18.8, 22.3, 24.1]
      - [Hêtre, "*", "*", "*", 14.6, 19.5, 23.9, 26]
      - ["*", frêne, "*", "*", 16.1, 21, 24, 23.7]
      - [Charme, "*", "*", "*", 15.7, 19, 21.4, 17.3]
      - ["*", bouleau, "*", "*", 15.5, 18.6, 20.3, 20]
      - ["*", châtaignier, "*", "*", 13.8, 15.7, 15.2, 14.5]
      - [Douglas, "*", "*", "*", 15.5, 23, 30, 34.7]
      - ["*", épicéa, "*", "*", 14.8, 21, 26.2, 28.6]
      - ["*", sapin, "*", "*", 13.7, 19.8, 25.4, 29]
      - ["*", mélèze, "*", "*", 12.5, 17.8, 22.1, 20.4]
      - ["*", cèdre, "*", "*", 9.8, 14.3, 18.5, 22.35]
      - [Pin maritime, "*", "*", "*", 12.2, 17.5, 21.3, 23.3]
      - [Pin sylvestre, "*", "*", "*", 9.8, 14.4, 18.8, 19.2]
      - ["*", pin, "*", "*", 11.2, 15.5, 19.1, 21.8]
      - ["*", "*", resineux, "*", 9.5, 12.5, 14.8, 16.875]
      - ["*", "*", "*", true, 13, 17, 19, 17.375]
    # Les autres feuillus de futaie.
    sinon: [11.7, 15.4, 17.9, 18.4]
  niveaux_d_engagement:
    titre: Part du volume récoltable à conserver, selon le risque de l'essence majoritaire
    section: "6.5"
    lecture: niveau_d_engagement
    cles: {risque: nombre}
    colonnes: {engagement: nombre}
    lignes:
      - [{jusqu_a: 0.25}, 0.9]
      - [{plus_de: 0.25}, 0.8]

valeurs:
  # Du fichier d'inventaire aux volumes. Dans les entrées d'un modèle, 0 veut dire « aucun ».
  strate.en_plein:
    titre: Inventaire en plein
    section: "6.1.1"
    vaut: strate.inventaire.type == "plein"
  strate.rayon:
    titre: Rayon des placettes
    section: "6.1.1"
    unite: m
    selon:
      - si: >-
          sinon(strate.en_plein, vrai)
          or ((connu(strate.inventaire.protocole.angle_pct) or strate.inventaire.surfaces_au_fichier)
              and not connu(strate.inventaire.protocole.angle_des_cm))
        vaut: sinon(strate.inventaire.protocole.rayon_m, 0)
      - vaut: strate.inventaire.protocole.rayon_m
  strate.emboitees:
    titre: Placettes emboîtées
    section: "6.1.1"
    vaut: >-
      not sinon(strate.en_plein, vrai)
      and (connu(strate.inventaire.protocole.angle_des_cm)
           or (connu(strate.inventaire.protocole.rayon_m) and connu(strate.inventaire.protocole.angle_pct)))
  strate.angle:
    titre: Angle relascopique
    section: "6.1.1"
    vaut: strate.inventaire.protocole.angle_pct if strate.emboitees else sinon(strate.inventaire.protocole.angle_pct, 0)
  strate.angle_des:
    titre: Diamètre à partir duquel l'angle s'applique
    section: "6.1.1"
    unite: cm
    vaut: strate.inventaire.protocole.angle_des_cm if strate.emboitees else 0
  strate.protocole:
    titre: Protocole d'inventaire
    section: "6.1.1"
    lecture: placettes
    modele: protocole
    entrees:
      rayon: strate.rayon
      angle: strate.angle
      angle_des: strate.angle_des
      surface_en_plein: strate.surface_ha if strate.en_plein else 0
      placettes: sinon(strate.inventaire.placettes, 0)
  strate.mesures:
    titre: Classes de diamètre et origine des hauteurs
    section: "6.1.3"
    lecture: arbres
    modele: mesures
    entrees:
      precomptable: diametre_precomptable_cm
      classe: largeur_des_classes_cm
      categories: categories_de_grosseur_cm
      hauteurs_mesurees: strate.inventaire.hauteurs == "mesurees"
      hauteur_moyenne: strate.inventaire.hauteur_moyenne_m if sinon(strate.inventaire.hauteurs == "moyenne", faux) else 0
  lot.coefficients:
    titre: Coefficients EMERGE de l'essence
    section: "6.2"
    lecture: emerge
    vaut: emerge(lot.essence.nom, lot.essence.genre, lot.essence.groupe)
  lot.en_futaie:
    titre: Hauteurs par défaut en futaie
    section: "6.1.3"
    vaut: hauteurs_par_defaut(lot.essence.nom, lot.essence.genre, lot.essence.groupe, faux)
  lot.en_taillis:
    titre: Hauteurs par défaut en taillis
    section: "6.1.3"
    vaut: hauteurs_par_defaut(lot.essence.nom, lot.essence.genre, lot.essence.groupe, vrai)
  lot.tarif:
    titre: Tarif de cubage de l'essence
    section: "6.2"
    modele: tarif
    entrees:
      essence: lot.essence
      a: lot.coefficients.a
      b: lot.coefficients.b
      c: lot.coefficients.c
      hauteurs_futaie: "[lot.en_futaie.pb, lot.en_futaie.bm, lot.en_futaie.gb, lot.en_futaie.tgb]"
      hauteurs_taillis: "[lot.en_taillis.pb, lot.en_taillis.bm, lot.en_taillis.gb, lot.en_taillis.tgb]"
      recolte_futaie: lot.classe_de_recolte
      recolte_taillis: classes_de_recolte_du_taillis(strate.montagne) if lot.essence.groupe == "feuillu" else lot.classe_de_recolte
      tout_en_taillis: sinon(lot.declaration.taillis, faux)
  strate.cubage:
    titre: Inventaire cubé (équation C)
    section: "6.2"
    modele: cubage
    entrees:
      arbres: strate.inventaire.contenu
      protocole: strate.protocole
      mesures: strate.mesures
      tarifs: "[l.tarif for l in strate.lots]"
  strate.placettes: {titre: Placettes ou unités inventoriées, section: "6.1.1", publie: true, vaut: strate.cubage.placettes}
  strate.lignes_lues: {titre: Lignes lues, section: "6.1.1", publie: true, vaut: strate.cubage.lignes_lues}
  strate.lignes_retenues: {titre: Lignes retenues, section: "6.1.1", publie: true, vaut: strate.cubage.lignes_retenues}
  strate.lignes_ecartees: {titre: Lignes écartées, section: "6.1.1", publie: true, vaut: strate.cubage.lignes_ecartees}
  lot.bilan:
    titre: Tiges et volumes de l'essence
    section: "6.2"
    modele: bilan
    entrees: {cubage: strate.cubage, essences: "[lot.nom]"}
  lot.tiges_ha: {titre: Tiges, section: "6.2", unite: tiges/ha, publie: true, vaut: lot.bilan.tiges}
  lot.volume_m3_ha: {titre: Volume total, section: "6.2", unite: m³/ha, publie: true, vaut: lot.bilan.volume}
  strate.volume_toutes_essences_m3_ha:
    titre: Volume total, toutes essences
    section: "6.2"
    unite: m³/ha
    publie: true
    vaut: somme(l.volume_m3_ha for l in strate.lots)
  lot.part_du_volume:
    titre: Part du volume
    section: "6.2"
    unite: "%"
    publie: true
    vaut: lot.volume_m3_ha / strate.volume_toutes_essences_m3_ha
  lot.quantifiee:
    titre: Essence quantifiée
    section: "6.2"
    lecture: essences_negligees
    publie: true
    vaut: lot.declaree and not lot.a_risque
  strate.quantifiees:
    titre: Essences quantifiées
    section: "6.2"
    publie: true
    vaut: "[l.nom for l in strate.lots if l.quantifiee]"
  strate.a_quantifier:
    titre: La strate a du volume à quantifier
    section: "6.2"
    vaut: existe(l.quantifiee and l.volume_m3_ha > 0 for l in strate.lots)
  strate.volume_m3_ha:
    titre: Volume total des essences quantifiées
    section: "6.2"
    unite: m³/ha
    publie: true
    vaut: somme(l.volume_m3_ha for l in strate.lots if l.quantifiee)
  strate.volume_recoltable_m3_ha:
    titre: Volume récoltable initial (équations 6 et 7)
    section: "6.3"
    unite: m³/ha
    publie: true
    selon:
      - {si: strate.irreguliere, vaut: somme(l.bilan.volume_recoltable for l in strate.lots if l.quantifiee)}
      - {vaut: strate.volume_m3_ha}
  strate.plus_fort_volume:
    titre: Volume de l'essence majoritaire
    section: "6.4"
    unite: m³/ha
    vaut: max(l.volume_m3_ha for l in strate.lots if l.quantifiee)
  strate.majoritaires:
    titre: Essence quantifiée la plus volumineuse, ou celles qui sont à égalité
    section: "6.4"
    vaut: "[l for l in strate.lots if l.quantifiee and l.volume_m3_ha == strate.plus_fort_volume]"
  # À égalité, l'ordre des lignes du fichier ne doit rien décider.
  strate.majoritaires_a_risque:
    titre: Parmi elles, les plus exposées au dépérissement
    section: "6.4"
    vaut: "[l for l in strate.majoritaires if l.risque == max(m.risque for m in strate.majoritaires)]"
  strate.principale:
    titre: Essence majoritaire parmi les essences quantifiées
    section: "6.4"
    lecture: essences_negligees
    selon:
      - {si: nombre(strate.majoritaires) < 2, vaut: premier(strate.majoritaires)}
      - vaut: >-
          premier(l for l in strate.majoritaires_a_risque
                  if l.infradensite == max(m.infradensite for m in strate.majoritaires_a_risque))
  strate.essence_principale: {titre: Essence majoritaire, section: "6.4", publie: true, vaut: strate.principale.nom}
  strate.engagement:
    titre: Niveau d'engagement
    section: "6.5"
    unite: "%"
    publie: true
    vaut: niveaux_d_engagement(strate.principale.risque)
  strate.volume_objectif_m3_ha:
    titre: Volume objectif
    section: "6.5"
    unite: m³/ha
    publie: true
    vaut: strate.volume_recoltable_m3_ha * strate.engagement

  strate.placettes_de_la_maille:
    titre: Placettes que demande la surface
    section: "6.1.1"
    lecture: placettes
    vaut: max(placettes_plancher, plafond(strate.surface_ha / maille_des_placettes(strate.surface_ha).hectares))
  strate.maille_m:
    titre: Distance entre ces placettes, sur une maille carrée
    section: "6.1.1"
    unite: m
    vaut: racine(strate.surface_ha * 10000 / strate.placettes_de_la_maille)
  lot.hauteurs_mesurees:
    titre: Part de hauteurs mesurées, dans la catégorie de grosseur qui en a le moins
    section: "6.1.3"
    unite: "%"
    modele: part_des_hauteurs
    entrees: {cubage: strate.cubage, essences: "[lot.nom]"}
  lot.manque_de_hauteurs:
    titre: Trop peu de hauteurs mesurées
    section: "6.1.3"
    vaut: lot.hauteurs_mesurees < part_hauteurs_mesurees

regles:
  - id: arbres_precomptables
    titre: L'inventaire compte des arbres précomptables
    section: "6.1.1"
    pour_chaque: strate
    exige: strate.lignes_retenues > 0
    gravite: bloquant
    message: Aucune ligne de l'inventaire de la strate {strate.id} n'est retenue ({strate.lignes_ecartees}).
    remede: Vérifier les diamètres, les distances et le protocole.

  - id: nombre_de_placettes
    titre: Le réseau compte assez de placettes
    section: "6.1.1"
    lecture: placettes
    pour_chaque: strate
    si: not strate.en_plein
    exige: >-
      strate.placettes >= strate.placettes_de_la_maille
      or (maille_des_placettes(strate.surface_ha).tolerance and strate.placettes >= placettes_plancher
          and strate.incertitude < incertitude_tolerable)
    gravite: bloquant
    message: >-
      Il faut {strate.placettes_de_la_maille} placettes pour les {strate.surface_ha} ha de la strate {strate.id} ;
      son réseau en compte {strate.placettes}.
    remede: Resserrer la maille à {strate.maille_m:0} m environ, ou inventorier la strate en plein.

  - id: surface_des_placettes
    titre: La surface des placettes vient soit du protocole, soit du fichier
    section: "6.1.1"
    pour_chaque: strate
    si: strate.inventaire.surfaces_au_fichier and not sinon(strate.en_plein, vrai)
    exige: not connu(strate.inventaire.protocole.rayon_m) and not connu(strate.inventaire.protocole.angle_pct)
    gravite: avertissement
    message: L'inventaire de la strate {strate.id} donne la surface de ses placettes, mais c'est le protocole du dossier qui est appliqué.
    remede: Vérifier qu'ils concordent, ou retirer le protocole pour que ces surfaces servent.

  - id: placettes_reperees
    titre: Le maillage est systématique et les placettes sont relevées au GPS
    section: "6.1.1"
    pour_chaque: strate
    si: not strate.en_plein
    exige: strate.inventaire.releve_gps
    gravite: bloquant
    si_absent: appreciation
    message: Les placettes de la strate {strate.id} n'ont pas été relevées au GPS.
    remede: Relever leur centre, pour que l'auditeur les retrouve.

  - id: inventaire_professionnel
    titre: L'inventaire est l'œuvre d'un professionnel forestier
    section: "6.1.1"
    pour_chaque: strate
    exige: strate.inventaire.par_professionnel
    gravite: bloquant
    message: L'inventaire de la strate {strate.id} n'a pas été fait par un professionnel forestier.
    remede: Le faire refaire.

  - id: anciennete_inventaire
    titre: L'inventaire est assez récent
    section: "6.1.2"
    lecture: anciennete_inventaire
    pour_chaque: strate
    exige: plus_ans(strate.inventaire.date, anciennete_inventaire_ans) >= sinon(historique.notification.date, date)
    gravite: bloquant
    message: >-
      L'inventaire de la strate {strate.id} date du {strate.inventaire.date}, plus de {anciennete_inventaire_ans} ans
      avant {"la notification" if historique.notification.survenu else "une notification faite ce jour"}.
    remede: Refaire l'inventaire.

  - id: inventaire_avant_decision
    titre: L'inventaire initial est déjà fait, et précède la labellisation
    section: "6.1.2"
    pour_chaque: strate
    si: connu(strate.inventaire.date)
    exige: strate.inventaire.date <= sinon(historique.labellisation.date, date)
    gravite: avertissement
    message: >-
      L'inventaire initial de la strate {strate.id} est daté du {strate.inventaire.date}, après
      {"la labellisation" if historique.labellisation.survenu else "le jour de l'évaluation"}.
    remede: Vérifier sa date.

  - id: hauteurs_echantillonnees
    titre: Assez de hauteurs sont mesurées dans chaque essence et chaque catégorie de grosseur
    section: "6.1.3"
    lecture: arbres
    pour_chaque: strate
    si: strate.inventaire.hauteurs == "mesurees"
    exige: aucun(l.manque_de_hauteurs for l in strate.lots if l.quantifiee)
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, il faut mesurer {part_hauteurs_mesurees:%} des hauteurs de chaque catégorie de
      grosseur. Il en manque pour : {[l.nom for l in strate.lots if sinon(l.quantifiee, faux) and l.manque_de_hauteurs]}.
    remede: Mesurer d'autres hauteurs, ou prendre les hauteurs par défaut.

  - id: hauteurs_des_autres_essences
    titre: Assez de hauteurs sont aussi mesurées dans les essences non quantifiées
    section: "6.1.3"
    lecture: arbres
    pour_chaque: strate
    si: sinon(strate.inventaire.hauteurs == "mesurees", faux) and connu(strate.cubage)
    exige: aucun(l.manque_de_hauteurs for l in strate.lots if not sinon(l.quantifiee, vrai))
    gravite: avertissement
    message: >-
      Dans la strate {strate.id}, des essences non quantifiées manquent de hauteurs mesurées, ce qui rend leur part du
      volume moins sûre : {[l.nom for l in strate.lots if not sinon(l.quantifiee, vrai) and l.manque_de_hauteurs]}.
    remede: Mesurer d'autres hauteurs.

  - id: hauteur_moyenne_expliquee
    titre: Le rapport d'inventaire explique la hauteur moyenne
    section: "6.1.3"
    pour_chaque: strate
    si: sinon(strate.inventaire.hauteurs == "moyenne", faux)
    gravite: appreciation
    message: La hauteur moyenne de la strate {strate.id} doit venir des données de l'IGN.
    remede: En expliquer le calcul dans le rapport initial d'inventaire.

  - id: strates_homogenes
    titre: Chaque strate est homogène par sa structure
    section: "6.1.4"
    gravite: appreciation
    message: Une strate ne doit pas mêler des peuplements régularisés et irrégularisés.
    remede: Examiner la carte des strates du rapport initial d'inventaire.

  - id: essence_negligeable
    titre: L'essence non déclarée est assez rare pour être négligée
    section: "6.2"
    lecture: essences_negligees
    pour_chaque: lot
    si: not lot.declaree and lot.volume_m3_ha > 0
    exige: lot.part_du_volume < part_negligeable
    gravite: bloquant
    message: >-
      Dans la strate {strate.id}, l'essence « {lot.nom} » fait {lot.part_du_volume:%1} du volume ; elle ne peut être
      négligée que sous {part_negligeable:%}.
    remede: L'ajouter aux essences de la strate, avec son risque.

  - id: essence_inventoriee
    titre: L'essence déclarée figure à l'inventaire
    section: "6.2"
    pour_chaque: essence
    si: connu(strate.lots) and connu(essence.essence)
    exige: existe(l.declaration.essence.nom == essence.essence.nom for l in strate.lots if sinon(l.declaree, faux))
    gravite: avertissement
    message: L'essence « {essence.essence.nom} » est déclarée pour la strate {strate.id}, mais absente de son inventaire.
    remede: Vérifier son nom, ou préciser sous « inventaire, essences » ce que désignent les codes du fichier.

  - id: essence_quantifiable
    titre: La strate a une essence à quantifier
    section: "6.2"
    pour_chaque: strate
    exige: strate.a_quantifier
    gravite: bloquant
    message: Aucune essence de la strate {strate.id} n'est à la fois déclarée, pérenne et précomptable.
    remede: Déclarer ses essences principales, ou la retirer du projet.
