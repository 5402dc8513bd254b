parametres:
  taux_fuites: {titre: Rabais pour les fuites, section: "9.1", valeur: 0.05, unite: "%"}
  niveau_de_confiance: {titre: Niveau de l'intervalle de confiance, section: "9.2", valeur: 0.90, unite: "%"}
  incertitude_en_plein: {titre: Incertitude d'un inventaire en plein, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_cubage: {titre: Incertitude du tarif de cubage, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_infradensite: {titre: Incertitude de l'infradensité, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_racines: {titre: Incertitude de la biomasse racinaire, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_forfaitaire: {titre: Rabais d'incertitude forfaitaire, section: "9.2", valeur: 0.15, unite: "%"}
  precision_des_rabais: {titre: Précision des rabais arrondis, section: "9.2", valeur: 0.001, unite: "%"}
  risque_general: {titre: Risques généraux, section: "9.3.2", valeur: 0.10, unite: "%"}
  risque_incendie_sans_plan: {titre: Risque d'incendie en l'absence de plan, section: "9.3.3", valeur: 0.025, unite: "%"}
  regions_exposees:
    titre: Régions tenues d'avoir des plans de protection contre l'incendie
    section: "9.3.3"
    lecture: departements_exposes
    valeur: [Corse, Provence-Alpes-Côte d'Azur, Occitanie, Nouvelle-Aquitaine]
  departements_exposes: {titre: Autres départements tenus d'avoir un plan, section: "9.3.3", valeur: ["07", "26"]}

tables:
  taux_incendie:
    titre: Risque d'incendie selon l'exposition de la commune principale (tableau 12)
    section: "9.3.3"
    cles: {classe: texte}
    colonnes: {taux: nombre}
    lignes:
      - [negligeable, 0]
      - [tres_faible, 0.025]
      - [faible, 0.05]
      - [modere, 0.10]
      - [eleve, 0.15]
      - [tres_eleve, 0.30]

valeurs:
  strate.erreur_des_placettes:
    titre: Demi-intervalle de confiance du nombre de tiges, sur sa moyenne
    section: "9.2"
    lecture: incertitude
    unite: "%"
    modele: erreur_echantillonnage
    entrees: {cubage: strate.cubage, essences: strate.quantifiees, confiance: niveau_de_confiance}
  strate.echantillonnage:
    titre: Incertitude de l'inventaire
    section: "9.2"
    unite: "%"
    publie: true
    vaut: incertitude_en_plein if strate.en_plein else strate.erreur_des_placettes
  carre_des_autres_incertitudes:
    titre: Somme des carrés des autres incertitudes
    section: "9.2"
    vaut: incertitude_cubage ** 2 + incertitude_infradensite ** 2 + incertitude_racines ** 2
  strate.incertitude:
    titre: Incertitude calculée de la strate (équation 25)
    section: "9.2"
    unite: "%"
    vaut: arrondi(racine(strate.echantillonnage ** 2 + carre_des_autres_incertitudes), precision_des_rabais)
  echantillonnage_moyen:
    titre: Incertitude des inventaires, pondérée par les surfaces
    section: "9.2"
    unite: "%"
    vaut: somme(s.echantillonnage * s.surface_ha for s in strates) / surface_totale_ha
  incertitude_calculee:
    titre: Incertitude calculée (équation 25)
    section: "9.2"
    lecture: incertitude
    unite: "%"
    publie: true
    vaut: min(1, arrondi(racine(echantillonnage_moyen ** 2 + carre_des_autres_incertitudes), precision_des_rabais))
  plan_incendie:
    titre: Un plan de protection contre l'incendie s'applique
    section: "9.3.3"
    lecture: departements_exposes
    vaut: region in regions_exposees or localisation.departement in departements_exposes or incendie.plan
  risque_incendie:
    titre: Risque d'incendie
    section: "9.3.3"
    unite: "%"
    publie: true
    vaut: taux_incendie(incendie.classe) if plan_incendie else risque_incendie_sans_plan

rabais:
  fuites:
    titre: Fuites
    section: "9.1"
    vaut: taux_fuites
  incertitudes:
    titre: Incertitudes
    section: "9.2"
    vaut: incertitude_calculee if options.incertitude == "calculee" else incertitude_forfaitaire
    au_mieux: min(incertitude_calculee, incertitude_forfaitaire)
    conseil: L'autre mode de calcul de l'incertitude
  non_permanence:
    titre: Non-permanence (risques généraux et incendie)
    section: "9.3.4"
    lecture: rabais
    vaut: arrondi(1 - (1 - risque_general) * (1 - risque_incendie), precision_des_rabais)

regles:
  - id: risque_incendie_connu
    titre: Le risque d'incendie de la commune est connu
    section: "9.3.3"
    exige: renseigne(risque_incendie)
    gravite: bloquant
    message: Le risque d'incendie n'est pas connu.
    remede: Consulter le plan de protection du département.

  - id: classe_incendie_sans_plan
    titre: La classe de risque déclarée vient d'un plan
    section: "9.3.3"
    si: connu(incendie.classe) and incendie.classe != "tres_faible"
    exige: plan_incendie
    gravite: avertissement
    message: Le dossier donne la classe « {incendie.classe} », mais aucun plan ; elle n'est pas prise en compte.
    remede: Déclarer le plan s'il existe, ou retirer la classe.
