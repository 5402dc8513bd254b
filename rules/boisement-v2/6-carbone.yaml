# Les stocks se calculent à l'hectare, puis se multiplient par la surface du peuplement.
parametres:
  taux_carbone: {titre: Taux de carbone de la matière sèche, section: "7.1.3", valeur: 0.475, unite: tC/tMS}
  cairns_constante: {titre: Constante de l'équation de Cairns, section: "7.1.2", valeur: -1.0587}
  cairns_pente: {titre: Pente de l'équation de Cairns, section: "7.1.2", valeur: 0.8836}
  cairns_tempere: {titre: Terme des forêts tempérées, section: "7.1.2", valeur: 0.2840}
  sol_foret: {titre: Carbone d'un sol forestier ou de prairie, section: "7.1.4", valeur: 70, unite: tC/ha}
  sol_culture: {titre: Carbone d'un sol cultivé, section: "7.1.4", lecture: sol_des_cultures, valeur: 45, unite: tC/ha}
  vitesse_sol: {titre: Vitesse d'accumulation dans le sol, section: "7.1.4", lecture: vitesse_du_sol, valeur: 0.0175, unite: par an}
  litiere_equilibre: {titre: Carbone de la litière à l'équilibre, section: "7.1.5", valeur: 10, unite: tC/ha}
  litiere_duree_ans: {titre: Durée de formation de la litière, section: "7.1.5", valeur: 30, unite: ans}
  biomasse_culture: {titre: Biomasse d'une culture, section: "7.2.1", valeur: 5, unite: tC/ha}
  accroissement_accrus: {titre: Accroissement des accrus, section: "7.2.2", valeur: 1, unite: m³/ha/an}
  accroissement_accrus_sud: {titre: Accroissement des accrus méditerranéens, section: "7.2.2", valeur: 0.5, unite: m³/ha/an}
  facteur_de_forme: {titre: Facteur de forme de l'équation 23, section: annexe 3, valeur: 0.496}
  demi_vie_sciage: {titre: Demi-vie des sciages, section: "6.1.2", valeur: 35, unite: ans}
  demi_vie_panneaux: {titre: Demi-vie des panneaux, section: "6.1.2", valeur: 25, unite: ans}
  demi_vie_papier: {titre: Demi-vie du papier, section: "6.1.2", valeur: 2, unite: ans}
  rendement_sciage: {titre: Rendement du sciage, section: "6.1.2", valeur: 0.5, unite: "%"}
  accrus_part_panneaux: {titre: Part des panneaux dans le bois d'industrie, section: annexe 1, lecture: accrus_resineux, valeur: 0.56, unite: "%"}
  accrus_part_papier: {titre: Part du papier dans le bois d'industrie, section: annexe 1, lecture: accrus_resineux, valeur: 0.44, unite: "%"}

tables:
  moyennes_du_groupe:
    titre: Facteur d'expansion « branches » et infradensité moyenne
    section: "7.1.1"
    cles: {groupe: texte}
    colonnes: {expansion: nombre, infradensite: nombre}
    lignes:
      - [feuillu, 1.56, 0.57]
      - [resineux, 1.3, 0.42]
  coefficients_substitution:
    titre: Coefficients de substitution, en tCO₂ par m³ de bois fort (tableau 5)
    section: "6.2.1"
    cles: {cas: texte}
    colonnes: {coefficient: nombre}
    lignes:
      - [feuillu, 0.25]
      - [peuplier, 1.03]
      - [pin_maritime_dynamique, 0.59]
      - [resineux, 0.43]

valeurs:
  racines:
    titre: Équation de la biomasse racinaire (équation 15)
    section: "7.1.2"
    modele: racines
    entrees: {constante: cairns_constante + cairns_tempere, pente: cairns_pente}
  racines_outre_mer:
    titre: Équation de la biomasse racinaire outre-mer
    section: "7.1.2"
    modele: racines
    entrees: {constante: cairns_constante, pente: cairns_pente}
  ilot.racines:
    titre: Équation de la biomasse racinaire de l'îlot
    section: "7.1.2"
    vaut: racines_outre_mer if ilot.outre_mer else racines
  demi_vies:
    titre: Demi-vies des produits bois (tableau 4)
    section: "6.1.2"
    modele: demi_vies
    entrees: {sciage: demi_vie_sciage, panneaux: demi_vie_panneaux, papier: demi_vie_papier}

  # Le scénario de référence
  ilot.en_accrus:
    titre: La référence est un enfrichement
    section: "3.1"
    vaut: ilot.reference in ["accrus_feuillus", "accrus_resineux"]
  ilot.accrus:
    titre: Expansion et infradensité des accrus
    section: "7.2.2"
    vaut: moyennes_du_groupe("resineux" if ilot.reference == "accrus_resineux" else "feuillu")
  ilot.accroissement_reference:
    titre: Accroissement de la référence
    section: "7.2.2"
    unite: m³/ha/an
    publie: true
    selon:
      - {si: not ilot.en_accrus, vaut: 0}
      - {si: connu(ilot.accroissement_accrus_m3_ha_an), vaut: ilot.accroissement_accrus_m3_ha_an}
      - {si: ilot.mediterraneen, vaut: accroissement_accrus_sud}
      - {vaut: accroissement_accrus}
  ilot.sol_initial:
    titre: Carbone du sol avant le projet
    section: "7.1.4"
    unite: tC/ha
    vaut: sol_culture if ilot.reference == "culture" else sol_foret
  ilot.sol_reference:
    titre: Sol, litière et culture de la référence
    section: "7.2"
    lecture: stocks_de_reference
    modele: sol_et_litiere
    entrees:
      sol_initial: ilot.sol_initial
      sol_final: ilot.sol_initial
      vitesse: 0
      litiere: litiere_equilibre if ilot.en_accrus else 0
      duree_litiere: litiere_duree_ans
      culture: biomasse_culture if ilot.reference == "culture" else 0
  ilot.volume_eclairci:
    titre: Volume de l'éclaircie de la référence
    section: "6.2.2"
    unite: m³/ha
    selon:
      - {si: 'sinon(ilot.reference == "accrus_resineux", faux)', vaut: ilot.eclaircie_reference.volume_m3_ha}
      - {si: renseigne(ilot.reference), vaut: 0}
      - {vaut: indetermine()}
  ilot.recolte_reference:
    titre: Éclaircie de la référence
    section: "6.2.2"
    lecture: accrus_resineux
    modele: eclaircie_unique
    entrees:
      age: ilot.eclaircie_reference.age if sinon(ilot.reference == "accrus_resineux", faux) else 0
      volume: ilot.volume_eclairci
      duree: duree_projet_ans
  peuplement.revolution_reference:
    titre: Révolution de la référence (R′)
    section: "6.1.1"
    unite: ans
    vaut: >-
      peuplement.revolution_ans if peuplement.revolution_ans < duree_projet_ans
      else sinon(ilot.revolution_reference_ans, peuplement.revolution_ans)
  peuplement.itineraire_reference:
    titre: Volumes de la référence
    section: "7.2.2"
    modele: itineraire_reference
    entrees:
      accroissement: ilot.accroissement_reference
      expansion: ilot.accrus.expansion
      horizon: max(duree_projet_ans, peuplement.revolution_ans, peuplement.revolution_reference)
  peuplement.stocks_reference:
    titre: Stocks de la référence (équation 7)
    section: "7.2"
    modele: stocks_foret
    entrees:
      itineraire: peuplement.itineraire_reference
      infradensite: ilot.accrus.infradensite
      racines: ilot.racines
      taux_carbone: taux_carbone
      sol: ilot.sol_reference
      duree: duree_projet_ans
      moyenne_sur: peuplement.revolution_reference
  peuplement.produits_reference:
    titre: Produits bois de la référence (équations 9 et 10)
    section: "6.1.2"
    modele: stocks_produits
    entrees:
      itineraire: ilot.recolte_reference
      infradensite: ilot.accrus.infradensite
      taux_carbone: taux_carbone
      sciage: 0
      panneaux: accrus_part_panneaux
      papier: accrus_part_papier
      demi_vies: demi_vies
      duree: duree_projet_ans

  # Le boisement
  peuplement.tarif:
    titre: Coefficients EMERGE de l'essence
    section: annexe 3
    vaut: emerge(peuplement.essence.nom, peuplement.essence.genre, peuplement.essence.groupe)
  peuplement.croissance:
    titre: Volumes totaux de la table de production (équations 13, 14, 22 et 23)
    section: "7.3"
    lecture: interpolation_des_tables
    modele: croissance
    entrees:
      table: peuplement.table.contenu
      volumes_totaux: sinon(peuplement.table.volumes == "total", faux)
      expansion: moyennes_du_groupe(peuplement.essence.groupe).expansion
      a: peuplement.tarif.a
      b: peuplement.tarif.b
      c: peuplement.tarif.c
      facteur_de_forme: facteur_de_forme if sinon(peuplement.equation_volume == "simplifiee", faux) else 0
  peuplement.itineraire:
    titre: Volumes et récoltes du boisement
    section: "7.3"
    lecture: coupe_finale
    modele: itineraire_projet
    entrees: {croissance: peuplement.croissance, revolution: peuplement.revolution_ans, duree: duree_projet_ans}
  ilot.sol_projet:
    titre: Sol et litière du boisement (équations 16 à 18)
    section: "7.1.4"
    modele: sol_et_litiere
    entrees:
      sol_initial: ilot.sol_initial
      sol_final: sol_foret
      vitesse: vitesse_sol
      litiere: litiere_equilibre
      duree_litiere: litiere_duree_ans
      culture: 0
  peuplement.stocks_projet:
    titre: Stocks du boisement (équation 7)
    section: "6.1.1"
    modele: stocks_foret
    entrees:
      itineraire: peuplement.itineraire
      infradensite: peuplement.infradensite
      racines: ilot.racines
      taux_carbone: taux_carbone
      sol: ilot.sol_projet
      duree: duree_projet_ans
      moyenne_sur: peuplement.revolution_ans
  peuplement.produits_projet:
    titre: Produits bois du boisement (équations 9 et 10)
    section: "6.1.2"
    vaut: peuplement.produits_detailles if connu(peuplement.produits_par_coupe) else peuplement.produits_uniformes
  peuplement.ages_detailles:
    titre: Âges des coupes qui ont leur propre répartition
    section: "6.1.2"
    vaut: "[c.age for c in peuplement.produits_par_coupe]"
  peuplement.autres_coupes:
    titre: D'autres coupes prennent la répartition du peuplement
    section: "6.1.2"
    modele: autres_coupes
    entrees: {itineraire: peuplement.itineraire, ages: peuplement.ages_detailles, duree: duree_projet_ans}
  peuplement.produits_detailles:
    titre: Produits bois, répartis coupe par coupe
    section: "6.1.2"
    modele: stocks_produits_par_coupe
    entrees:
      itineraire: peuplement.itineraire
      infradensite: peuplement.infradensite
      taux_carbone: taux_carbone
      ages: peuplement.ages_detailles
      sciages: "[c.sciage * rendement_sciage for c in peuplement.produits_par_coupe]"
      panneaux: "[c.panneaux for c in peuplement.produits_par_coupe]"
      papiers: "[c.papier for c in peuplement.produits_par_coupe]"
      autres_sciage: peuplement.produits.sciage * rendement_sciage if peuplement.autres_coupes else 0
      autres_panneaux: peuplement.produits.panneaux if peuplement.autres_coupes else 0
      autres_papier: peuplement.produits.papier if peuplement.autres_coupes else 0
      demi_vies: demi_vies
      duree: duree_projet_ans
  peuplement.produits_uniformes:
    titre: Produits bois, répartis de même à chaque coupe
    section: "6.1.2"
    modele: stocks_produits
    entrees:
      itineraire: peuplement.itineraire
      infradensite: peuplement.infradensite
      taux_carbone: taux_carbone
      sciage: peuplement.produits.sciage * rendement_sciage
      panneaux: peuplement.produits.panneaux
      papier: peuplement.produits.papier
      demi_vies: demi_vies
      duree: duree_projet_ans
  peuplement.peuplier:
    titre: Le peuplement est une peupleraie
    section: "6.2.1"
    vaut: peuplement.essence.genre == "peuplier" and peuplement.essence.nom != "Tremble"
  peuplement.coefficient_substitution:
    titre: Coefficient de substitution
    section: "6.2.1"
    lecture: substitution_par_groupe
    unite: tCO₂/m³
    publie: true
    selon:
      - {si: peuplement.peuplier, vaut: coefficients_substitution("peuplier")}
      - si: peuplement.essence.nom == "Pin maritime" and sinon(peuplement.gestion_dynamique, faux)
        vaut: coefficients_substitution("pin_maritime_dynamique")
      - {vaut: coefficients_substitution(peuplement.essence.groupe)}

  # Les réductions d'émissions
  peuplement.ecart_au_terme:
    titre: Écart de stock à 30 ans
    section: "6.1.1"
    unite: tCO₂/ha
    publie: true
    vaut: peuplement.stocks_projet.au_terme - peuplement.stocks_reference.au_terme
  peuplement.ecart_moyen:
    titre: Écart des stocks moyens de long terme
    section: "6.1.1"
    unite: tCO₂/ha
    publie: true
    vaut: peuplement.stocks_projet.moyenne - peuplement.stocks_reference.moyenne
  peuplement.foret:
    titre: REA forêt (équations 5 et 6)
    section: "6.1.1"
    lecture: stock_moyen
    unite: tCO₂
    publie: true
    selon:
      - si: peuplement.revolution_ans >= duree_projet_ans
        vaut: min(peuplement.ecart_au_terme, peuplement.ecart_moyen) * peuplement.surface_ha
      - vaut: peuplement.ecart_moyen * peuplement.surface_ha
  peuplement.produits_bois:
    titre: REA produits (équation 8)
    section: "6.1.2"
    unite: tCO₂
    publie: true
    selon:
      - si: options.produits
        vaut: (peuplement.produits_projet.moyenne - peuplement.produits_reference.moyenne) * peuplement.surface_ha
      - vaut: 0
  peuplement.substitution:
    titre: REI substitution (équation 11)
    section: "6.2"
    unite: tCO₂
    publie: true
    selon:
      - si: options.substitution
        vaut: >-
          (peuplement.coefficient_substitution * peuplement.itineraire.recolte_m3_ha
           - coefficients_substitution("resineux") * ilot.recolte_reference.recolte_m3_ha) * peuplement.surface_ha
      - vaut: 0
  peuplement.credits:
    titre: Crédits avant rabais (équation 12)
    section: "6.3"
    unite: tCO₂
    publie: true
    vaut: peuplement.foret + peuplement.produits_bois + peuplement.substitution
  credits_foret:
    titre: REA forêt
    section: "6.1.1"
    unite: tCO₂
    vaut: somme(p.foret for i in ilots for p in i.peuplements)
  credits_produits:
    titre: REA produits
    section: "6.1.2"
    unite: tCO₂
    vaut: somme(p.produits_bois for i in ilots for p in i.peuplements)
  credits_substitution:
    titre: REI substitution
    section: "6.2"
    unite: tCO₂
    vaut: somme(p.substitution for i in ilots for p in i.peuplements)

regles:
  - id: accroissement_local
    titre: L'accroissement des accrus s'appuie sur des données historiques voisines
    section: "7.2.2"
    pour_chaque: ilot
    si: connu(ilot.accroissement_accrus_m3_ha_an) and ilot.en_accrus
    gravite: appreciation
    message: L'îlot {ilot.id} retient {ilot.accroissement_accrus_m3_ha_an} m³/ha/an au lieu de la valeur par défaut.
    remede: Joindre les données historiques des parcelles voisines.

  - id: revolution_des_accrus
    titre: L'âge d'exploitabilité des accrus est connu
    section: "6.1.1"
    pour_chaque: ilot
    si: connu(ilot.revolution_reference_ans) and ilot.en_accrus
    gravite: appreciation
    message: L'îlot {ilot.id} retient pour les accrus une révolution de {ilot.revolution_reference_ans} ans, au lieu de celle du boisement.
    remede: Justifier cet âge, car une révolution plus courte abaisse le stock moyen de la référence.

  - id: eclaircie_des_accrus
    titre: Les accrus résineux sont éclaircis pendant le projet
    section: "6.2.2"
    lecture: accrus_resineux
    pour_chaque: ilot
    si: sinon(ilot.reference == "accrus_resineux" and (options.produits or options.substitution), faux)
    exige: ilot.recolte_reference.recolte_m3_ha > 0
    gravite: avertissement
    message: >-
      La référence de l'îlot {ilot.id} ne récolte rien en {duree_projet_ans} ans, alors que la méthode y suppose une
      éclaircie, qui se déduit des crédits.
    remede: Donner l'âge et le volume d'une éclaircie vraisemblable.

  - id: gestion_dynamique_justifiee
    titre: L'itinéraire du pin maritime est celui d'une gestion dynamique
    section: "6.2.1"
    pour_chaque: peuplement
    si: >-
      sinon(peuplement.gestion_dynamique, faux) and peuplement.essence.nom == "Pin maritime" and options.substitution
    gravite: appreciation
    message: Le peuplement {peuplement.id} prend le coefficient de substitution de la gestion dynamique.
    remede: Vérifier que sa table prévoit trois éclaircies au cours des {duree_projet_ans} premières années.
