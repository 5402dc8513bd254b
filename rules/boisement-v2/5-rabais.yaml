parametres:
  taux_sans_analyse_economique: {titre: Rabais sans analyse économique, section: "3.2.2", valeur: 0.20, unite: "%"}
  taux_risques_generaux: {titre: Rabais pour risques généraux, section: "5.2", valeur: 0.10, unite: "%"}
  taux_fertilite_moyenne: {titre: Rabais sans attestation de fertilité, section: "7.3", valeur: 0.10, unite: "%"}
  departements_exposes:
    titre: Départements tenus d'avoir un plan de protection contre l'incendie (tableau 3)
    section: "5.3"
    lecture: departements_exposes
    valeur: [
      "2A", "2B", "04", "05", "06", "13", "83", "84",
      "09", "11", "12", "30", "31", "32", "34", "46", "48", "65", "66", "81", "82",
      "07", "26", "16", "17", "24", "33", "40", "47", "64", "79", "86"]

tables:
  taux_incendie:
    titre: Rabais selon le risque d'incendie de la commune
    section: "5.3"
    cles: {classe: texte}
    colonnes: {taux: nombre}
    lignes:
      - [negligeable, 0]
      - [[tres_faible, faible, non_classe], 0.05]
      - [moyen, 0.10]
      - [[fort, tres_fort], 0.15]

valeurs:
  plan_incendie:
    titre: Un plan de protection contre l'incendie s'applique
    section: "5.3"
    lecture: departements_exposes
    vaut: localisation.departement in departements_exposes or incendie.plan

rabais:
  analyse_economique:
    titre: Absence d'analyse économique
    section: "3.2.2"
    vaut: 0 if options.analyse_economique and sinon(additionnalite_economique, vrai) else taux_sans_analyse_economique
    au_mieux: 0
    conseil: Une analyse économique qui démontre l'additionnalité
  risques_generaux:
    titre: Risques généraux
    section: "5.2"
    vaut: taux_risques_generaux
  incendie:
    titre: Risque d'incendie
    section: "5.3"
    vaut: taux_incendie(incendie.classe) if plan_incendie else 0
  classe_fertilite:
    titre: Classe de fertilité non attestée
    section: "7.3"
    vaut: taux_fertilite_moyenne if options.classe_fertilite == "moyenne" else 0
    au_mieux: 0
    conseil: Une attestation de la classe de fertilité par un professionnel

regles:
  - id: adequation_station
    titre: Les essences sont adaptées à la station
    section: "5.1"
    exige: reglementation.essences_adaptees
    gravite: bloquant
    si_absent: appreciation
    message: Les essences ne sont pas adaptées à la station.
    remede: En changer, au vu d'un guide des stations ou d'un diagnostic argumenté.

  - id: risque_incendie_connu
    titre: Le risque d'incendie de la commune est connu
    section: "5.3"
    exige: renseigne(rabais_incendie)
    gravite: bloquant
    message: Le risque d'incendie n'est pas connu.
    remede: Consulter le plan de protection du département.

  - id: classe_incendie_sans_plan
    titre: La classe de risque déclarée vient d'un plan
    section: "5.3"
    si: connu(incendie.classe) and incendie.classe != "negligeable"
    exige: plan_incendie
    gravite: avertissement
    message: Le dossier donne la classe « {incendie.classe} », mais aucun plan ; elle n'est pas prise en compte.
    remede: Déclarer le plan s'il existe, ou retirer la classe.

  - id: protection_gibier
    titre: Un risque avéré de gibier est couvert par des protections budgétées
    section: "5.4"
    si: reglementation.risque_gibier
    exige: reglementation.protections_budgetees
    gravite: bloquant
    si_absent: appreciation
    message: Le risque de gibier est avéré, mais le budget ne prévoit pas de protections.
    remede: Ajouter les protections au budget des travaux.
