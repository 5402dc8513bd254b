parametres:
  densite_vraisemblable_max:
    titre: Densité de plants au-delà de laquelle un comptage est à vérifier
    section: "8.2"
    source: Choix de bascarbone ; la méthode ne fixe aucun maximum
    valeur: 10000
    unite: plants/ha
  densite_mediterraneenne: {titre: Densité minimale en GRECO Méditerranée et Corse, section: "8.2", valeur: 600, unite: plants/ha}

tables:
  densite_nationale:
    titre: Densité minimale à cinq ans, en plants vivants par hectare
    section: "8.2"
    source: Instruction technique DGPE/SDFCB/2016-851
    par_priorite: true
    cles: {categorie: texte, precieux: booleen}
    colonnes: {densite: nombre}
    lignes:
      - [[peuplier, noyer], "*", 130]
      - ["*", true, 800]
    sinon: 900
  # La catégorie est peuplier, noyer, merisier_clonal, feuillu ou resineux. 0 : la région s'en tient au seuil national.
  densite_regionale:
    titre: Densités minimales des arrêtés régionaux (tableau 7)
    section: "8.2"
    par_priorite: true
    cles: {region: texte, essence: texte, categorie: texte}
    colonnes: {densite: nombre}
    lignes:
      - [Grand Est, [Épicéa commun, Épicéa de Sitka, Épicéa de Serbie, Sapin pectiné], "*", 1300]
      - [Grand Est, Pin sylvestre, "*", 1600]
      - [Grand Est, Hêtre, "*", 1500]
      - [Centre-Val de Loire, Pin sylvestre, "*", 1200]
      - [Provence-Alpes-Côte d'Azur, "*", merisier_clonal, 150]
      - [Pays de la Loire, "*", merisier_clonal, 130]
      - [Nouvelle-Aquitaine, "*", peuplier, 160]
      - [Normandie, [Hêtre, Chêne sessile, Chêne pédonculé, Chênes indifférenciés], "*", 1000]
      - [Normandie, "*", resineux, 1000]
      - [Normandie, [Peupliers cultivés, Peupliers indifférenciés], "*", 140]
      - [Normandie, "*", [noyer, merisier_clonal], 140]
      - [Normandie, "*", [feuillu, peuplier], 780]
      - [Hauts-de-France, "*", [peuplier, noyer, merisier_clonal], 130]
      - [Hauts-de-France, [Châtaignier hybride, Orme hybride], "*", 130]
      - [Bourgogne-Franche-Comté, "*", [peuplier, noyer], 150]
      - [Bretagne, [Peupliers cultivés, Peupliers indifférenciés], "*", 150]
      - [Bretagne, "*", "*", 1100]
    sinon: 0
  plants_issus_de_plantation:
    titre: Feuillus précieux, minimum de plants issus de la plantation (tableau 7)
    section: "8.2"
    cles: {region: texte}
    colonnes: {densite: nombre}
    lignes:
      - [Auvergne-Rhône-Alpes, 600]
    sinon: 0

listes:
  releve: {titre: Peuplement, dans: audit.releves}

valeurs:
  peuplement.categorie:
    titre: Catégorie de l'essence
    section: "8.2"
    lecture: densite_minimale
    selon:
      - {si: peuplement.peuplier, vaut: '"peuplier"'}
      - {si: peuplement.essence.genre == "noyer", vaut: '"noyer"'}
      - si: peuplement.essence.nom == "Merisier" and sinon(peuplement.clone_densite_definitive, faux)
        vaut: '"merisier_clonal"'
      - {vaut: peuplement.essence.groupe}
  peuplement.precieux:
    titre: Feuillu précieux
    section: "8.2"
    vaut: sinon(peuplement.feuillu_precieux, faux) and peuplement.categorie in ["feuillu", "merisier_clonal"]
  peuplement.densite_de_la_region:
    titre: Densité de l'arrêté régional, 0 à défaut
    section: "8.2"
    unite: plants/ha
    vaut: densite_regionale(region, peuplement.essence.nom, peuplement.categorie)
  peuplement.sous_derogation:
    titre: Densité fixée par dérogation
    section: "8.2"
    vaut: >-
      connu(peuplement.derogation_densite.motif) or connu(peuplement.derogation_densite.densite_minimale)
  peuplement.densite_minimale:
    titre: Densité minimale à cinq ans
    section: "8.2"
    lecture: densite_minimale
    unite: plants/ha
    publie: true
    selon:
      - {si: "sinon(peuplement.accompagnement, faux)", vaut: 0}
      - {si: peuplement.sous_derogation, vaut: peuplement.derogation_densite.densite_minimale}
      - {si: mediterraneen, vaut: densite_mediterraneenne}
      - {si: peuplement.densite_de_la_region > 0, vaut: peuplement.densite_de_la_region}
      - {vaut: "densite_nationale(peuplement.categorie, peuplement.precieux)"}
  peuplement.recru_compte:
    titre: Le recru naturel compte dans la densité
    section: "8.2"
    lecture: recru_naturel
    vaut: >-
      peuplement.precieux and not peuplement.sous_derogation and not mediterraneen
      and peuplement.densite_de_la_region == 0 and not sinon(peuplement.accompagnement, faux)
  peuplement.minimum_plante:
    titre: Minimum de plants issus de la plantation
    section: "8.2"
    unite: plants/ha
    vaut: plants_issus_de_plantation(region) if peuplement.recru_compte else 0

  releve.densite:
    titre: Densité observée
    section: "8.2"
    unite: plants/ha
    publie: true
    vaut: releve.plants + (releve.recru if releve.peuplement.recru_compte else 0)
  releve.densite_minimale:
    titre: Densité minimale
    section: "8.2"
    unite: plants/ha
    publie: true
    vaut: releve.peuplement.densite_minimale
  releve.placettes:
    titre: Placettes comptées
    section: "8.2"
    publie: true
    vaut: releve.placettes_comptees
  releve.manque_plante:
    titre: Part qui manque au minimum de plants issus de la plantation
    section: "8.2"
    lecture: recru_naturel
    unite: "%"
    vaut: 1 - releve.plants / releve.peuplement.minimum_plante if releve.peuplement.minimum_plante > 0 else 0
  releve.rabais:
    titre: Rabais de vérification (équation 19)
    section: "8.2"
    unite: "%"
    publie: true
    selon:
      - {si: releve.densite_minimale == 0, vaut: 0}
      - vaut: max(0, (releve.densite_minimale - releve.densite) / releve.densite_minimale, releve.manque_plante)
  audit.credits_ponderes:
    titre: Crédits des peuplements, qui pondèrent leurs rabais
    section: "8.2"
    unite: tCO₂
    vaut: somme(max(0, r.peuplement.credits) for r in audit.releves)
  audit.rabais:
    titre: Rabais de vérification du projet
    section: "8.2"
    lecture: rabais_de_verification
    unite: "%"
    vaut: somme(r.rabais * max(0, r.peuplement.credits) for r in audit.releves) / audit.credits_ponderes
  audit.credits:
    titre: Crédits générés (équation 21)
    section: "9"
    lecture: audit_irrecevable
    unite: tCO₂
    vaut: max(0, plancher(credits_generables * (1 - audit.rabais))) if audit.recevable else 0
  audit.favorable:
    titre: L'audit permet de reconnaître des crédits
    section: "8.2"
    vaut: audit.credits > 0

regles:
  - id: audit_a_cinq_ans
    titre: L'audit a lieu cinq ans au moins après la fin du chantier
    section: "8.2"
    groupe: audit
    pour_chaque: audit
    exige: audit.echeance == "audit_5_ans"
    gravite: bloquant
    message: L'audit du {audit.date} n'a pas eu lieu cinq ans au moins après la fin du chantier.
    remede: Enregistrer la réception des travaux si elle manque ; sinon, refaire l'audit une fois ce délai écoulé.

  - id: densites_relevees
    titre: L'auditeur a compté les plants vivants
    section: "8.2"
    groupe: audit
    pour_chaque: releve
    exige: renseigne(releve.rabais)
    gravite: bloquant
    message: La densité n'a pas été relevée.
    remede: Compter les plants vivants.

  - id: densite_atteinte
    titre: Le peuplement atteint sa densité minimale
    section: "8.2"
    pour_chaque: releve
    si: connu(releve.rabais)
    exige: releve.densite >= releve.densite_minimale or releve.densite_minimale == 0
    gravite: avertissement
    message: >-
      Le peuplement {releve.id} compte {releve.densite:0} plants/ha, pour un minimum de
      {releve.densite_minimale}.
    remede: Ses crédits subissent un rabais de {releve.rabais:%1}.

  - id: densite_vraisemblable
    titre: La densité relevée est vraisemblable
    section: "8.2"
    pour_chaque: releve
    si: connu(releve.plants)
    exige: releve.plants <= densite_vraisemblable_max
    gravite: avertissement
    message: Le peuplement {releve.id} compte {releve.plants:0} plants/ha, ce qui est inhabituel.
    remede: Vérifier la surface des placettes, et que chaque comptage porte sur sa placette et non sur un hectare.

  - id: plantation_suffisante
    titre: Assez de feuillus précieux sont issus de la plantation
    section: "8.2"
    lecture: recru_naturel
    pour_chaque: releve
    si: connu(releve.rabais) and releve.peuplement.minimum_plante > 0
    exige: releve.plants >= releve.peuplement.minimum_plante
    gravite: avertissement
    message: >-
      Le peuplement {releve.id} compte {releve.plants:0} plants/ha issus de la plantation ; la région en exige
      {releve.peuplement.minimum_plante}.
    remede: Ses crédits subissent un rabais de {releve.rabais:%1}.

  - id: essence_objectif
    titre: L'îlot compte une essence objectif
    section: "8.2"
    pour_chaque: ilot
    si: sinon(existe(p.accompagnement for p in ilot.peuplements), faux)
    exige: not tous(sinon(p.accompagnement, faux) for p in ilot.peuplements)
    gravite: avertissement
    message: L'îlot {ilot.id} ne compte que des essences d'accompagnement, dont l'audit ne contrôle pas la densité.
    remede: Désigner l'essence objectif de l'îlot.

  - id: derogation_densite_fondee
    titre: La dérogation de densité cite son motif et son arrêté
    section: "8.2"
    pour_chaque: peuplement
    si: peuplement.sous_derogation
    exige: >-
      renseigne(peuplement.derogation_densite.motif, peuplement.derogation_densite.densite_minimale,
                peuplement.derogation_densite.arrete)
    gravite: bloquant
    message: La dérogation est incomplète.
    remede: Citer l'arrêté préfectoral et la densité qu'il fixe.

  - id: densite_allegee
    titre: Le régime de densité déclaré convient au peuplement
    section: "8.2"
    pour_chaque: peuplement
    si: >-
      peuplement.sous_derogation or sinon(peuplement.accompagnement, faux)
      or sinon(peuplement.feuillu_precieux, faux) or sinon(peuplement.clone_densite_definitive, faux)
    gravite: appreciation
    message: >-
      D'après ce qu'en déclare le dossier, le peuplement {peuplement.id} a pour minimum
      {peuplement.densite_minimale} plants/ha.
    remede: Vérifier cette déclaration au vu de l'arrêté régional.
