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
  plan_incendie_du_projet:
    titre: Un plan de protection contre l'incendie s'applique à la commune du projet
    section: "5.3"
    lecture: departements_exposes
    vaut: localisation.departement in departements_exposes or incendie.plan
  taux_incendie_du_projet:
    titre: Rabais d'incendie de la commune du projet
    section: "5.3"
    unite: "%"
    vaut: taux_incendie(incendie.classe) if plan_incendie_du_projet else 0
  ilot.plan_incendie:
    titre: Un plan de protection contre l'incendie s'applique à l'îlot
    section: "5.3"
    lecture: departements_exposes
    vaut: existe(d in departements_exposes for d in ilot.departements) or sinon(ilot.incendie.plan, incendie.plan)
  # Quand elle manque, la classe se demande là où il faut l'écrire : à l'îlot s'il est dans une autre commune.
  ilot.classe_incendie:
    titre: Classe de risque d'incendie de l'îlot
    section: "5.3"
    selon:
      - si: connu(ilot.incendie.classe) or (ilot.autre_commune and not connu(incendie.classe))
        vaut: ilot.incendie.classe
      - vaut: incendie.classe
  ilot.taux_incendie:
    titre: Rabais d'incendie
    section: "5.3"
    lecture: lieu_des_ilots
    unite: "%"
    publie: true
    vaut: taux_incendie(ilot.classe_incendie) if ilot.plan_incendie else 0
  plan_incendie:
    titre: Un plan de protection contre l'incendie s'applique
    section: "5.3"
    vaut: existe(i.plan_incendie for i in ilots) if connu(ilots) else plan_incendie_du_projet
  peuplement.option_fertilite:
    titre: Justification de la classe de fertilité
    section: "7.3"
    vaut: sinon(peuplement.classe_fertilite, options.classe_fertilite)
  peuplement.taux_fertilite:
    titre: Rabais de fertilité
    section: "7.3"
    unite: "%"
    publie: true
    vaut: taux_fertilite_moyenne if peuplement.option_fertilite == "moyenne" else 0

  # Ainsi pondérés, les taux du projet ôtent ce qu'ôteraient ceux de chaque peuplement.
  peuplement.poids_brut:
    titre: Crédits positifs du peuplement, avant rabais
    section: "9"
    unite: tCO₂
    vaut: max(0, peuplement.credits)
  peuplement.poids_apres_incendie:
    titre: Les mêmes, après le rabais d'incendie
    section: "9"
    unite: tCO₂
    vaut: peuplement.poids_brut * (1 - sinon(ilot.taux_incendie, 0))
  peuplement.poids:
    titre: Les mêmes, après les rabais propres au peuplement
    section: "9"
    lecture: rabais_ponderes
    unite: tCO₂
    vaut: peuplement.poids_apres_incendie * (1 - sinon(peuplement.taux_fertilite, 0))
  poids_total:
    titre: Crédits qui pondèrent les rabais des peuplements
    section: "9"
    unite: tCO₂
    vaut: somme(p.poids for i in ilots for p in i.peuplements)
  taux_incendie_max:
    titre: Plus fort rabais d'incendie d'un îlot
    section: "5.3"
    unite: "%"
    vaut: max(i.taux_incendie for i in ilots) if connu(ilots) else taux_incendie_du_projet
  incendie_uniforme:
    titre: Tous les îlots ont le même rabais d'incendie
    section: "5.3"
    vaut: sinon(tous(i.taux_incendie == taux_incendie_max for i in ilots), vrai)
  fertilite_par_peuplement:
    titre: Un peuplement a sa propre justification de la classe de fertilité
    section: "7.3"
    vaut: sinon(existe(connu(p.classe_fertilite) for i in ilots for p in i.peuplements), faux)
  taux_fertilite_max:
    titre: Plus fort rabais de fertilité d'un peuplement
    section: "7.3"
    unite: "%"
    vaut: max(p.taux_fertilite for i in ilots for p in i.peuplements)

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
    lecture: rabais_ponderes
    selon:
      - {si: incendie_uniforme or poids_total == 0, vaut: taux_incendie_max}
      - vaut: >-
          somme(i.taux_incendie * p.poids_brut for i in ilots for p in i.peuplements)
          / somme(p.poids_brut for i in ilots for p in i.peuplements)
  classe_fertilite:
    titre: Classe de fertilité non attestée
    section: "7.3"
    lecture: rabais_ponderes
    selon:
      - si: not fertilite_par_peuplement
        vaut: taux_fertilite_moyenne if options.classe_fertilite == "moyenne" else 0
      - si: tous(p.taux_fertilite == taux_fertilite_max for i in ilots for p in i.peuplements) or poids_total == 0
        vaut: taux_fertilite_max
      - vaut: >-
          somme(p.taux_fertilite * p.poids_apres_incendie for i in ilots for p in i.peuplements)
          / somme(p.poids_apres_incendie for i in ilots for p in i.peuplements)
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
    exige: renseigne(taux_incendie_max)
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

  - id: risque_incendie_du_lieu
    titre: L'îlot situé dans une autre commune a son propre risque d'incendie
    section: "5.3"
    lecture: lieu_des_ilots
    pour_chaque: ilot
    si: ilot.autre_commune and connu(ilot.taux_incendie) and (ilot.plan_incendie or ilot.autre_departement)
    exige: connu(ilot.incendie.classe) if ilot.plan_incendie else connu(ilot.incendie.plan)
    gravite: avertissement
    message: >-
      L'îlot {ilot.id} n'est pas dans la commune du projet, mais en reprend le risque d'incendie, soit un rabais de
      {ilot.taux_incendie:%}.
    remede: Déclarer pour cet îlot s'il existe un plan, et la classe de sa commune.

  - id: risque_incendie_coherent
    titre: Le risque d'incendie déclaré pour l'îlot est cohérent
    section: "5.3"
    pour_chaque: ilot
    si: (connu(ilot.incendie.plan) or connu(ilot.incendie.classe)) and connu(ilot.taux_incendie)
    exige: >-
      ilot.taux_incendie >= sinon(taux_incendie(ilot.incendie.classe), 0)
      and (ilot.autre_commune or ilot.taux_incendie >= sinon(taux_incendie_du_projet, 0))
    gravite: avertissement
    message: >-
      L'îlot {ilot.id} a un rabais d'incendie de {ilot.taux_incendie:%}, plus faible que ne le voudrait sa classe,
      ou celle que le projet donne à la même commune.
    remede: Déclarer le plan s'il existe, et une seule classe par commune.

  - id: protection_gibier
    titre: Un risque avéré de gibier est couvert par des protections budgétées
    section: "5.4"
    si: reglementation.risque_gibier
    exige: reglementation.protections_budgetees
    gravite: bloquant
    si_absent: appreciation
    message: Le risque de gibier est avéré, mais le budget ne prévoit pas de protections.
    remede: Ajouter les protections au budget des travaux.
