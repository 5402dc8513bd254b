parametres:
  taux_carbone: {titre: Taux de carbone de la matière sèche, section: "7.2", valeur: 0.475, unite: tC/tMS}
  cairns_constante: {titre: Constante de l'équation de Cairns, section: "8.1.3", valeur: -1.0587}
  cairns_pente: {titre: Pente de l'équation de Cairns, section: "8.1.3", valeur: 0.8836}
  cairns_tempere: {titre: Terme des forêts tempérées, section: "8.1.3", valeur: 0.284}
  demi_vie_sciage: {titre: Demi-vie des sciages, section: "7.3", valeur: 35, unite: ans}
  demi_vie_panneaux: {titre: Demi-vie des panneaux, section: "7.3", valeur: 25, unite: ans}
  demi_vie_papier: {titre: Demi-vie du papier, section: "7.3", valeur: 2, unite: ans}
  part_abandonnee: {titre: Part du bois fort abandonnée sur la parcelle, section: "8.2", valeur: 0.10, unite: "%"}
  ages_de_ventilation: {titre: Âges où la ventilation du tableau 11 change, section: "8.2", valeur: [0, 25, 40, 60, 70, 80, 90, 100], unite: ans}
  premiere_annee_substitution: {titre: Première année de l'annexe 8, section: annexe 8, valeur: 2024}
  substitution_sciage:
    titre: Coefficients de substitution des sciages, de 2024 à 2050 et au-delà
    section: annexe 8
    unite: tCO₂/m³
    valeur: [
      1.52, 1.50, 1.48, 1.46, 1.44, 1.42, 1.40, 1.38, 1.36, 1.34, 1.32, 1.30, 1.28, 1.26,
      1.24, 1.22, 1.20, 1.18, 1.16, 1.14, 1.12, 1.10, 1.08, 1.06, 1.04, 1.02, 1.00]
  substitution_panneaux:
    titre: Coefficients de substitution des panneaux, de 2024 à 2050 et au-delà
    section: annexe 8
    unite: tCO₂/m³
    valeur: [
      0.77, 0.74, 0.71, 0.68, 0.65, 0.62, 0.59, 0.56, 0.53, 0.50, 0.47, 0.44, 0.41, 0.39,
      0.36, 0.33, 0.30, 0.27, 0.24, 0.21, 0.18, 0.15, 0.12, 0.09, 0.06, 0.03, 0.00]
  substitution_energie:
    titre: Coefficients de substitution du bois énergie, de 2024 à 2050 et au-delà
    section: annexe 8
    unite: tCO₂/m³
    valeur: [
      0.50, 0.48, 0.46, 0.44, 0.42, 0.40, 0.38, 0.37, 0.35, 0.33, 0.31, 0.29, 0.27, 0.25,
      0.23, 0.21, 0.19, 0.17, 0.15, 0.13, 0.12, 0.10, 0.08, 0.06, 0.04, 0.02, 0.00]

tables:
  infradensites:
    titre: Infradensités, en tMS/m³ (tableau 9)
    section: "8.1.2"
    source: Leban et al. 2022
    lecture: infradensites
    par_priorite: true
    cles: {essence: texte, groupe: texte}
    colonnes: {infradensite: nombre}
    lignes:
      - [Alisier blanc, "*", 0.646]
      - [Alisier torminal, "*", 0.656]
      - [Aulne glutineux, "*", 0.453]
      - [Bouleau pubescent, "*", 0.527]
      - [Bouleau verruqueux, "*", 0.532]
      - [Cèdre de l'Atlas, "*", 0.477]
      - [Charme, "*", 0.615]
      - [Châtaignier, "*", 0.506]
      - [Chêne pédonculé, "*", 0.630]
      - [Chêne pubescent, "*", 0.721]
      - [Chêne rouge, "*", 0.656]
      - [Chêne sessile, "*", 0.650]
      - [Douglas, "*", 0.456]
      - [Épicéa commun, "*", 0.388]
      - [Érable champêtre, "*", 0.574]
      - [Érable plane, "*", 0.569]
      - [Érable sycomore, "*", 0.527]
      - [Frêne commun, "*", 0.594]
      - [Hêtre, "*", 0.607]
      - [Mélèze d'Europe, "*", 0.499]
      - [Merisier, "*", 0.532]
      - [Pin d'Alep, "*", 0.537]
      - [Pin maritime, "*", 0.444]
      - [Pin noir d'Autriche, "*", 0.524]
      - [Pin sylvestre, "*", 0.459]
      - [Pin laricio, "*", 0.490]
      - [Robinier faux-acacia, "*", 0.640]
      - [Sapin pectiné, "*", 0.417]
      - [Tremble, "*", 0.418]
      - [Frênes, "*", 0.594]
      - [Mélèzes indifférenciés, "*", 0.499]
      - [Cèdres indifférenciés, "*", 0.477]
      - [Bouleaux, "*", 0.527]
      - [Grands aulnes, "*", 0.453]
      - [[Érables indifférenciés, Grands érables, Petits érables], "*", 0.527]
      - ["*", resineux, 0.441]
    # Les feuillus divers.
    sinon: 0.603
  expansions:
    titre: Rapport du volume total au bois fort tige
    section: "8.2"
    source: Méthode Boisement v2, § 7.1.1 ; cette méthode-ci n'en donne pas
    lecture: produits
    cles: {groupe: texte}
    colonnes: {expansion: nombre}
    lignes:
      - [resineux, 1.3]
    sinon: 1.56
  rendements_sciage:
    titre: Rendements du sciage (tableau 10)
    section: "8.2"
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte}
    colonnes: {rendement: nombre}
    lignes:
      - ["*", [hêtre, érable, noyer, tilleul], "*", 0.53]
      - ["*", robinier, "*", 0.30]
      - [Tremble, "*", "*", 0.43]
      - ["*", peuplier, "*", 0.60]
      - ["*", mélèze, "*", 0.60]
      - [Pin sylvestre, "*", "*", 0.57]
      - ["*", pin, "*", 0.45]
      - ["*", "*", resineux, 0.55]
    # Le chêne et les autres feuillus.
    sinon: 0.43
  plafonds_de_sciage:
    titre: Part maximale des sciages dans le bois fort prélevé
    section: "8.2"
    cles: {resineux: booleen}
    colonnes: {part: nombre}
    lignes:
      - [false, 0.80]
      - [true, 0.90]
  ventilation_de_la_regeneration:
    titre: Ventilation des coupes dans la régénération ; le reste est du bois énergie (tableau 11)
    section: "8.2"
    cles: {resineux: booleen, age: nombre}
    colonnes: {bois_oeuvre: nombre, bois_industrie: nombre}
    lignes:
      - [false, {sous: 60}, 0, 0]
      - [false, {des: 60, sous: 70}, 0.10, 0]
      - [false, {des: 70, sous: 80}, 0.20, 0]
      - [false, {des: 80, sous: 90}, 0.30, 0]
      - [false, {des: 90, sous: 100}, 0.40, 0]
      - [false, {des: 100}, 0.50, 0]
      - [true, {sous: 25}, 0, 0.20]
      - [true, {des: 25, sous: 40}, 0.30, 0.20]
      - [true, {des: 40}, 0.70, 0.30]
