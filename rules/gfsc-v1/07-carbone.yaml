# Les scénarios se calculent à l'hectare, puis se multiplient par la surface de la strate.
parametres:
  horizon_ans: {titre: Durée de la modélisation, section: "7.1", valeur: 100, unite: ans}
  prelevement_feuillus: {titre: Prélèvement annuel en strate irrégularisée feuillue ou mixte, section: "4.1.2", valeur: 0.02, unite: "%"}
  prelevement_resineux: {titre: Prélèvement annuel en strate irrégularisée résineuse, section: "4.1.2", valeur: 0.03, unite: "%"}
  part_prelevee_irreguliere: {titre: Part du volume récoltable prélevée en strate irrégularisée, section: "8.1.4", valeur: 0.80, unite: "%"}
  reussite_reguliere: {titre: Réussite de la régénération dans la référence régularisée, section: "8.1.5", valeur: 1, unite: "%"}
  reussite_sous_couvert: {titre: Réussite de la régénération dans les autres cas, section: "8.1.5", valeur: 0.90, unite: "%"}
  taux_actualisation: {titre: Taux d'actualisation, section: "4.2.2", valeur: 0.045, unite: "%"}
  cout_regeneration: {titre: Coût d'entretien d'une régénération, section: "4.2.2", valeur: 2000, unite: €/ha}
  annee_du_cout: {titre: Année de la régénération où tombe ce coût, section: "4.2.2", valeur: 5}

valeurs:
  racines:
    titre: Équation de la biomasse racinaire (équation 17)
    section: "8.1.3"
    modele: racines
    entrees: {constante: cairns_constante + cairns_tempere, pente: cairns_pente}
  demi_vies:
    titre: Demi-vies des produits bois (tableau 8)
    section: "7.3"
    modele: demi_vies
    entrees: {sciage: demi_vie_sciage, panneaux: demi_vie_panneaux, papier: demi_vie_papier}
  comptabilite:
    titre: Des volumes au carbone (équations 9 à 13)
    section: "7"
    lecture: annees
    modele: comptabilite
    entrees:
      racines: racines
      taux_carbone: taux_carbone
      demi_vies: demi_vies
      part_abandonnee: part_abandonnee
      horizon: horizon_ans
      rang_premiere_annee: annee(sinon(historique.notification.date, date)) - premiere_annee_substitution
      sciage: substitution_sciage
      panneaux: substitution_panneaux
      energie: substitution_energie

  lot.infradensite:
    titre: Infradensité
    section: "8.1.2"
    unite: tMS/m³
    publie: true
    vaut: infradensites(lot.essence.nom, lot.essence.groupe)
  lot.composante:
    titre: L'essence dans le peuplement en place
    section: "8.1"
    modele: composante
    entrees:
      volume: lot.volume_m3_ha
      infradensite: lot.infradensite
      expansion: expansions(lot.essence.groupe)
      rendement_sciage: rendements_sciage(lot.essence.nom, lot.essence.genre, lot.essence.groupe)
  strate.ventilation:
    titre: Ventilation des coupes dans la régénération, par âge
    section: "8.2"
    vaut: '[ventilation_de_la_regeneration(strate.principale.essence.groupe == "resineux", a) for a in ages_de_ventilation]'
  strate.peuplement:
    titre: Peuplement en place et sa régénération
    section: "8.1"
    lecture: regeneration
    modele: foret
    entrees:
      essences: "[l.composante for l in strate.lots if l.quantifiee]"
      principale: strate.principale.composante
      accroissement: strate.accroissement
      regeneration: strate.croissance
      ages: ages_de_ventilation
      bois_oeuvre: "[v.bois_oeuvre for v in strate.ventilation]"
      bois_industrie: "[v.bois_industrie for v in strate.ventilation]"

  surface_renouvelable:
    titre: Surface renouvelable chaque année
    section: "4.1.1"
    unite: ha
    vaut: propriete.surface_boisee_ha / duree_renouvellement
  surface_regularisee:
    titre: Surface des strates régularisées
    section: "4.1.1"
    unite: ha
    vaut: somme(s.surface_ha for s in strates if not s.irreguliere)
  strate.rythme:
    titre: Prélèvement annuel de la référence, hors accroissement (équations 18 et 20)
    section: "8.1.4"
    lecture: scenarios
    unite: m³/ha/an
    publie: true
    selon:
      - si: strate.irreguliere
        vaut: strate.volume_m3_ha * (prelevement_resineux if strate.resineuse else prelevement_feuillus)
      - vaut: strate.volume_recoltable_m3_ha * surface_renouvelable / surface_regularisee
  strate.part_prelevee:
    titre: Part du volume récoltable que prélève la référence
    section: "4.1"
    unite: "%"
    vaut: part_prelevee_irreguliere if strate.irreguliere else 1
  strate.duree_de_recolte:
    titre: Durée de la récolte de référence (équations 5 et 19)
    section: "4.1"
    unite: ans
    publie: true
    vaut: plafond(strate.part_prelevee * strate.volume_recoltable_m3_ha / strate.rythme)
  strate.scenarios:
    titre: La référence et les deux avenirs du projet (équations 18 à 24)
    section: "7.1"
    lecture: scenarios
    modele: scenarios
    entrees:
      foret: strate.peuplement
      horizon: horizon_ans
      rythme: strate.rythme
      volume_reference: strate.part_prelevee * strate.volume_recoltable_m3_ha
      reussite_reference: reussite_sous_couvert if strate.irreguliere else reussite_reguliere
      duree: duree_projet_ans
      volume_pendant_projet: strate.volume_recoltable_m3_ha - strate.volume_objectif_m3_ha
      volume_apres_projet: strate.part_prelevee * strate.volume_objectif_m3_ha
      reussite_projet: reussite_sous_couvert
  strate.gains:
    titre: Gains à l'hectare (équations 8, 10 et 13)
    section: "7"
    lecture: produits
    modele: gains
    entrees:
      foret: strate.peuplement
      scenarios: strate.scenarios
      comptabilite: comptabilite
      produits: "[strate.produits.sciage, strate.produits.panneaux, strate.produits.papier, strate.produits.energie]"
  strate.foret:
    titre: Crédits de la biomasse
    section: "7.2"
    unite: tCO₂
    publie: true
    vaut: strate.gains.foret * strate.surface_ha
  strate.produits_bois:
    titre: Crédits des produits bois
    section: "7.3"
    unite: tCO₂
    publie: true
    vaut: strate.gains.produits * strate.surface_ha
  strate.substitution:
    titre: Crédits de substitution
    section: "7.4"
    unite: tCO₂
    publie: true
    vaut: strate.gains.substitution * strate.surface_ha if options.substitution else 0
  strate.credits:
    titre: Crédits avant rabais (équation 14)
    section: "7.5"
    unite: tCO₂
    publie: true
    vaut: strate.foret + strate.produits_bois + strate.substitution
  credits_foret: {titre: Crédits de la biomasse, section: "7.2", unite: tCO₂, vaut: somme(s.foret for s in strates)}
  credits_produits: {titre: Crédits des produits bois, section: "7.3", unite: tCO₂, vaut: somme(s.produits_bois for s in strates)}
  credits_substitution: {titre: Crédits de substitution, section: "7.4", unite: tCO₂, vaut: somme(s.substitution for s in strates)}

  strate.van:
    titre: Valeurs actualisées nettes à l'hectare (équation A)
    section: "4.2.2"
    lecture: van
    modele: valeurs_actualisees
    entrees:
      foret: strate.peuplement
      scenarios: strate.scenarios
      prix: >-
        (1 - part_abandonnee) * (strate.produits.sciage * strate.prix_eur_m3.bois_oeuvre
                                 + (1 - strate.produits.sciage) * strate.prix_eur_m3.bois_industrie_energie)
      cout_regeneration: cout_regeneration
      annee_du_cout: annee_du_cout
      taux: taux_actualisation
      duree: duree_projet_ans
  van_projet: {titre: VAN du projet, section: "4.2.2", unite: €, publie: true, vaut: somme(s.van.projet * s.surface_ha for s in strates)}
  van_reference: {titre: VAN de la référence, section: "4.2.2", unite: €, publie: true, vaut: somme(s.van.reference * s.surface_ha for s in strates)}

regles:
  - id: additionnalite_economique
    titre: Le projet est moins rentable que sa référence
    section: "4.2.2"
    lecture: van
    exige: van_projet < van_reference
    gravite: bloquant
    message: >-
      La VAN du projet ({van_projet:0} €) n'est pas inférieure à celle de la référence ({van_reference:0} €) : le
      projet n'est pas additionnel.
    remede: Vérifier les prix des bois et la répartition des produits.

  - id: plafond_des_sciages
    titre: La part des sciages reste sous son plafond
    section: "8.2"
    lecture: strate_resineuse
    pour_chaque: strate
    exige: >-
      strate.produits.sciage <= plafonds_de_sciage(vrai)
      and (strate.produits.sciage <= plafonds_de_sciage(faux) or strate.resineuse)
    gravite: bloquant
    message: >-
      La strate {strate.id} destine {strate.produits.sciage:%} du bois fort au sciage ; le plafond est de
      {plafonds_de_sciage(faux):%} pour les feuillus et de {plafonds_de_sciage(vrai):%} pour les résineux.
    remede: Reporter l'excédent sur les panneaux ou le bois énergie.
