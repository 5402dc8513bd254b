# Tarifs de cubage du volume aérien total, pour comparaison. Ils ne servent jamais au calcul des crédits.
# Les valeurs viennent de la présentation « French National Carbon Stock assessment ».
tables:
  vallet:
    titre: "Tarifs de Vallet : forme = (a + b/1000 × C + c × √C / h) × (1 + d / C²), C en cm et h en m"
    section: "2"
    source: Vallet et al. 2006
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte}
    colonnes: {equation: texte, a: nombre, b: nombre, c: nombre, d: nombre}
    lignes:
      - [[Chêne sessile, Chêne pédonculé, Chêne pubescent, Chêne rouge, Chêne hybride, Chênes indifférenciés], "*", "*", Chênes, 0.471, -0.345, 0.377, 0]
      - [Hêtre, "*", "*", Hêtre, 0.395, 0.266, 0.421, 45.4]
      - [Douglas, "*", "*", Douglas, 0.534, -0.530, 0, 56.6]
      - ["*", pin, "*", Pins, 0.311, 0.405, 0.340, 191]
      - ["*", mélèze, "*", Mélèzes, 0.550, -1.350, 0.322, 0]
      - ["*", sapin, "*", Sapins, 0.550, -0.749, 0.277, 0]
      - ["*", "*", resineux, Épicéa et autres résineux, 0.631, -0.946, 0, 0]
    sinon: [Autres feuillus, 0.428, -0.191, 0.456, 0]

  emerge_precis:
    titre: Coefficients EMERGE avant arrondi (modèle « Mai 2 »)
    section: "5"
    source: Deleuze et al. 2013
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte}
    colonnes: {a: nombre, b: nombre, c: nombre}
    lignes:
      - [Érable champêtre, "*", "*", 0.53351841, 0.66106715, -0.00163092]
      - [Érable sycomore, "*", "*", 0.50203569, 0.66106715, -0.0015752]
      - [Bouleau verruqueux, "*", "*", 0.49335247, 0.66106715, -0.00158541]
      - [Charme, "*", "*", 0.53321079, 0.66106715, -0.00149796]
      - [Hêtre, "*", "*", 0.54186507, 0.66106715, -0.00150113]
      - [[Frêne commun, Frênes], "*", "*", 0.50863699, 0.66106715, -0.00096579]
      - [Merisier, "*", "*", 0.52140633, 0.66106715, -0.00166692]
      - [Chêne des marais, "*", "*", 0.51345508, 0.66106715, -0.00213372]
      - [[Chêne sessile, Chêne pédonculé, Chêne hybride, Chênes indifférenciés], "*", "*", 0.56104231, 0.66106715, -0.00235061]
      - [Chêne rouge, "*", "*", 0.51112289, 0.66106715, -0.00166479]
      - [Sapin pectiné, "*", "*", 0.39789783, 1.75592319, 0.00167846]
      - [Sapin de Nordmann, "*", "*", 0.37495833, 1.75592319, 0.00223205]
      - [[Cèdre de l'Atlas, Cèdre du Liban, Cèdres indifférenciés], "*", "*", 0.3402012, 1.75592319, 0.0021991]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], "*", "*", 0.37657507, 1.75592319, 0.00107016]
      - [Épicéa commun, "*", "*", 0.30342317, 1.75592319, 0.00389663]
      - [Épicéa de Sitka, "*", "*", 0.35056416, 1.75592319, 0.00172923]
      - [Pin d'Alep, "*", "*", 0.40322491, 1.75592319, 0.00070391]
      - [Pin laricio, "*", "*", 0.30566796, 1.75592319, 0.00278748]
      - [Pin mugho, "*", "*", 0.43241278, 1.75592319, 0.00115206]
      - [Pin noir d'Autriche, "*", "*", 0.30480604, 1.75592319, 0.0034877]
      - [Pin de Pallas, "*", "*", 0.33212982, 1.75592319, 0.00193102]
      - [Pin maritime, "*", "*", 0.39581474, 1.75592319, -0.00186217]
      - [Pin Weymouth, "*", "*", 0.35628305, 1.75592319, 0.00109325]
      - [Pin sylvestre, "*", "*", 0.37160635, 1.75592319, 0.00063504]
      - [Pin à crochets, "*", "*", 0.44257463, 1.75592319, -0.00050919]
      - [Douglas, "*", "*", 0.23501441, 1.75592319, 0.00389353]
      - ["*", sapin, "*", 0.35954963, 1.75592319, 0.00304478]
      - ["*", pin, "*", 0.33229573, 1.75592319, 0.00205861]
      - ["*", "*", resineux, 0.35638888, 1.75592319, 0.00173454]
    sinon: [0.5219646, 0.66106715, -0.00165725]
