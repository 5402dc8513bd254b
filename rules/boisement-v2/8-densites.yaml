parametres:
  densite_mediterraneenne: {titre: Densité minimale en GRECO Méditerranée et Corse, section: "8.2", valeur: 600, unite: plants/ha}
  regions_sans_arrete: {titre: Régions qui n'ont pas pris d'arrêté préfectoral, section: "8.2", valeur: [Corse, Occitanie]}
  densite_definitive_max:
    titre: Densité au-delà de laquelle une plantation n'est plus à densité définitive
    section: "8.2"
    source: Choix de bascarbone, pour une peupleraie ou une noyeraie qui ne donne pas sa densité
    valeur: 400
    unite: plants/ha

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
    vaut: >-
      max(densite_regionale(departements(d).region, peuplement.essence.nom, peuplement.categorie)
          for d in ilot.departements)
  peuplement.densite_nationale:
    titre: Densité de l'instruction nationale
    section: "8.2"
    unite: plants/ha
    vaut: densite_nationale(peuplement.categorie, peuplement.precieux)
  peuplement.objectif:
    titre: Essence objectif
    section: "8.2"
    vaut: not sinon(peuplement.accompagnement, faux)
  ilot.sans_arrete:
    titre: La région de l'îlot n'a pas pris d'arrêté
    section: "8.2"
    vaut: tous(departements(d).region in regions_sans_arrete for d in ilot.departements)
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
      - {si: not peuplement.objectif, vaut: 0}
      - si: connu(peuplement.derogation_densite.densite_minimale) or (peuplement.sous_derogation and not ilot.sans_arrete)
        vaut: peuplement.derogation_densite.densite_minimale
      - {si: ilot.mediterraneen, vaut: densite_mediterraneenne}
      - {si: peuplement.densite_de_la_region == 0, vaut: peuplement.densite_nationale}
      # À cheval sur deux régions, l'îlot suit la plus exigeante.
      - si: >-
          existe(densite_regionale(departements(d).region, peuplement.essence.nom, peuplement.categorie) == 0
                 for d in ilot.departements)
        vaut: max(peuplement.densite_de_la_region, peuplement.densite_nationale)
      - {vaut: peuplement.densite_de_la_region}
  peuplement.recru_compte:
    titre: Le recru naturel compte dans la densité
    section: "8.2"
    lecture: recru_naturel
    vaut: >-
      peuplement.precieux and not peuplement.sous_derogation and not ilot.mediterraneen
      and peuplement.densite_de_la_region == 0 and peuplement.objectif
  peuplement.minimum_plante:
    titre: Minimum de plants issus de la plantation
    section: "8.2"
    unite: plants/ha
    vaut: >-
      max(plants_issus_de_plantation(departements(d).region) for d in ilot.departements)
      if peuplement.recru_compte else 0

regles:
  - id: minimum_atteignable
    titre: La densité plantée permet d'atteindre le minimum
    section: "8.2"
    lecture: densite_plantee
    pour_chaque: peuplement
    si: >-
      peuplement.objectif and connu(peuplement.densite_plantee) and connu(peuplement.densite_exigee)
    exige: peuplement.densite_plantee >= peuplement.densite_exigee
    gravite: avertissement
    message: >-
      Le peuplement {peuplement.id} est planté à {peuplement.densite_plantee:0} plants/ha ; l'audit en exigera
      {peuplement.densite_exigee:0} vivants.
    remede: Planter plus dense, ou demander à l'Autorité quel minimum s'applique ; sinon, un rabais est à prévoir.

  - id: minimum_a_densite_definitive
    titre: Le minimum convient à une plantation à densité définitive
    section: "8.2"
    lecture: densite_plantee
    pour_chaque: peuplement
    si: >-
      sinon(peuplement.categorie in ["peuplier", "noyer", "merisier_clonal"], faux) and peuplement.objectif
      and not connu(peuplement.densite_plantee) and connu(peuplement.densite_minimale)
    exige: peuplement.densite_minimale <= densite_definitive_max
    gravite: avertissement
    message: >-
      L'audit exigera {peuplement.densite_minimale} plants/ha du peuplement {peuplement.id}, bien plus que n'en
      compte une plantation à densité définitive.
    remede: Donner sa densité de plantation, et demander à l'Autorité quel minimum s'applique.

  - id: derogation_densite_fondee
    titre: La dérogation de densité cite son motif et, si la région en a un, son arrêté
    section: "8.2"
    lecture: derogation_sans_arrete
    pour_chaque: peuplement
    si: peuplement.sous_derogation
    exige: >-
      renseigne(peuplement.derogation_densite.motif)
      and (ilot.sans_arrete
           or renseigne(peuplement.derogation_densite.densite_minimale, peuplement.derogation_densite.arrete))
    gravite: bloquant
    message: La dérogation est incomplète.
    remede: Citer l'arrêté préfectoral et la densité qu'il fixe.

  - id: derogation_densite_chiffree
    titre: La dérogation sans arrêté propose sa densité
    section: "8.2"
    lecture: derogation_sans_arrete
    pour_chaque: peuplement
    si: peuplement.sous_derogation and peuplement.objectif and sinon(ilot.sans_arrete, faux)
    exige: connu(peuplement.derogation_densite.densite_minimale)
    gravite: avertissement
    message: >-
      La dérogation du peuplement {peuplement.id} ne propose aucune densité ; en attendant, son minimum reste de
      {peuplement.densite_minimale} plants/ha.
    remede: Donner la densité visée à cinq ans, que l'Autorité appréciera.

  - id: derogation_densite_vraisemblable
    titre: La densité fixée par dérogation reste celle d'un boisement
    section: "8.2"
    pour_chaque: peuplement
    si: peuplement.objectif and connu(peuplement.derogation_densite.densite_minimale)
    exige: peuplement.derogation_densite.densite_minimale >= densite_nationale("peuplier", faux)
    gravite: avertissement
    message: >-
      La dérogation du peuplement {peuplement.id} ramène son minimum à {peuplement.densite_minimale} plants/ha, moins
      que la méthode n'en demande à une peupleraie.
    remede: Vérifier ce chiffre ; les crédits supposent la densité de la table de production.

  - id: densite_allegee
    titre: Le régime de densité déclaré convient au peuplement
    section: "8.2"
    pour_chaque: peuplement
    si: >-
      peuplement.sous_derogation or not peuplement.objectif
      or sinon(peuplement.feuillu_precieux, faux) or sinon(peuplement.clone_densite_definitive, faux)
    gravite: appreciation
    message: >-
      D'après ce qu'en déclare le dossier, le peuplement {peuplement.id} a pour minimum
      {peuplement.densite_minimale} plants/ha.
    remede: Vérifier cette déclaration au vu de l'arrêté régional.
