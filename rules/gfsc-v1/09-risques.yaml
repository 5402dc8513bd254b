parametres:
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
  departement_expose:
    titre: Le département du dossier est tenu d'avoir un plan
    section: "9.3.3"
    vaut: >-
      departements(localisation.departement).region in regions_exposees
      or localisation.departement in departements_exposes
  # Dans un département tenu d'avoir un plan, une classe plus lourde que le taux sans plan dément son absence.
  plan_du_dossier:
    titre: Un plan s'applique à la commune principale du projet
    section: "9.3.3"
    lecture: departements_exposes
    selon:
      - si: sinon(incendie.plan, faux)
        vaut: vrai
      - si: departement_expose
        vaut: not connu(incendie.plan) or sinon(taux_incendie(incendie.classe) > risque_incendie_sans_plan, faux)
      - vaut: incendie.plan
  strate.departement_a_risque:
    titre: Le département de la strate est tenu d'avoir un plan
    section: "9.3.3"
    vaut: strate.region in regions_exposees or strate.departement in departements_exposes
  strate.exposee:
    titre: Un plan est obligatoire pour la strate
    section: "9.3.3"
    vaut: strate.departement_a_risque or (localisation_isolee and departement_expose)
  strate.a_son_risque:
    titre: La strate déclare son propre risque d'incendie
    section: "9.3.3"
    vaut: connu(strate.incendie.plan) or connu(strate.incendie.classe)
  strate.ailleurs:
    titre: La strate n'est pas dans le département du dossier
    section: "9.3.3"
    vaut: sinon(strate.departement != localisation.departement, faux)
  strate.herite_du_risque:
    titre: Ce que le dossier dit de l'incendie vaut pour la strate
    section: "9.3.3"
    vaut: not strate.a_son_risque and not (strate.ailleurs and strate.departement_a_risque and not sinon(plan_du_dossier, vrai))
  strate.classe_incendie:
    titre: Classe de risque de la commune
    section: "9.3.3"
    vaut: incendie.classe if strate.herite_du_risque else strate.incendie.classe
  strate.plan_incendie:
    titre: Un plan de protection contre l'incendie s'applique
    section: "9.3.3"
    lecture: departements_exposes
    selon:
      - si: strate.herite_du_risque
        vaut: plan_du_dossier or (strate.ailleurs and strate.departement_a_risque)
      - si: sinon(strate.incendie.plan, faux)
        vaut: vrai
      - si: strate.exposee
        vaut: not connu(strate.incendie.plan) or sinon(taux_incendie(strate.incendie.classe) > risque_incendie_sans_plan, faux)
      - vaut: strate.incendie.plan
  strate.risque_incendie:
    titre: Risque d'incendie
    section: "9.3.3"
    unite: "%"
    publie: true
    vaut: taux_incendie(strate.classe_incendie) if strate.plan_incendie else risque_incendie_sans_plan
  document_incendie_exige:
    titre: Un plan s'applique, ou devrait s'appliquer
    section: "9.3.3"
    selon:
      - {si: connu(strates), vaut: existe(s.exposee or s.plan_incendie for s in strates)}
      - {vaut: departement_expose or plan_du_dossier}
  risque_incendie:
    titre: Risque d'incendie
    section: "9.3.3"
    lecture: incendie_par_strate
    unite: "%"
    publie: true
    selon:
      - si: not connu(strates)
        vaut: taux_incendie(incendie.classe) if plan_du_dossier else risque_incendie_sans_plan
      - si: sinon(distincts(s.risque_incendie for s in strates) == 1, vrai) or sinon(tous(s.credits <= 0 for s in strates), faux)
        vaut: max(s.risque_incendie for s in strates)
      - vaut: somme(s.risque_incendie * max(0, s.credits) for s in strates) / somme(max(0, s.credits) for s in strates)

rabais:
  non_permanence:
    titre: Non-permanence (risques généraux et incendie)
    section: "9.3.4"
    lecture: rabais
    vaut: arrondi(1 - (1 - risque_general) * (1 - risque_incendie), precision_des_rabais)

regles:
  - id: risque_incendie_connu
    titre: Le risque d'incendie de la commune est connu
    section: "9.3.3"
    lecture: departements_exposes
    pour_chaque: strate
    # Là où le plan est obligatoire, son absence se prouve par la pièce 5.
    exige: >-
      renseigne(strate.risque_incendie,
                not strate.exposee or pieces["5"].fournie or renseigne(strate.classe_incendie))
    gravite: bloquant
    message: Le risque d'incendie n'est pas connu.
    remede: Consulter le plan de protection du département.

  - id: classe_incendie_sans_plan
    titre: La classe de risque déclarée vient d'un plan
    section: "9.3.3"
    lecture: departements_exposes
    pour_chaque: strate
    si: sinon(strate.classe_incendie != "tres_faible", faux)
    exige: sinon(incendie.plan if strate.herite_du_risque else strate.incendie.plan, strate.plan_incendie)
    gravite: avertissement
    message: >-
      Pour la strate {strate.id}, le dossier donne la classe « {strate.classe_incendie} », mais aucun plan ; le
      risque retenu est de {strate.risque_incendie:%1}.
    remede: Déclarer le plan s'il existe, ou retirer la classe.

  - id: absence_de_plan
    titre: Le département n'a pas le plan que la loi lui impose
    section: "9.3.3"
    lecture: departements_exposes
    pour_chaque: strate
    si: sinon(strate.exposee and not strate.plan_incendie, faux)
    gravite: appreciation
    message: La strate {strate.id} est déclarée sans plan de protection, dans un département tenu d'en avoir un.
    remede: Vérifier que la pièce 5 établit cette absence.

  - id: risque_propre_a_la_strate
    titre: La strate d'un autre département déclare son propre risque d'incendie
    section: "9.3.3"
    lecture: incendie_par_strate
    pour_chaque: strate
    si: strate.ailleurs and not localisation_isolee and connu(strate.risque_incendie)
    exige: strate.a_son_risque
    gravite: avertissement
    message: >-
      La strate {strate.id} est dans le département {strate.departement}, mais prend le risque d'incendie que le
      dossier déclare pour le département {localisation.departement}.
    remede: Déclarer le plan et la classe de sa propre commune, dans le risque d'incendie de la strate.
