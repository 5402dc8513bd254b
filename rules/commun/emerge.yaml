tables:
  emerge:
    titre: Coefficients du tarif de cubage EMERGE
    section: annexe 3
    source: Deleuze et al. 2014, tels que publiés au tableau 15 de la méthode Boisement v2
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte}
    colonnes: {a: nombre, b: nombre, c: nombre, constante: nombre}
    lignes:
      - [Érable champêtre, "*", "*", 0.534, 0.661, -0.002, 0.509]
      - [Érable sycomore, "*", "*", 0.502, 0.661, -0.002, 0.486]
      - [Bouleau verruqueux, "*", "*", 0.493, 0.661, -0.002, 0.472]
      - [Charme, "*", "*", 0.533, 0.661, -0.001, 0.503]
      - [Hêtre, "*", "*", 0.542, 0.661, -0.002, 0.515]
      - [[Frêne commun, Frênes], "*", "*", 0.509, 0.661, -0.001, 0.497]
      - [Merisier, "*", "*", 0.521, 0.661, -0.002, 0.497]
      - [Chêne des marais, "*", "*", 0.513, 0.661, -0.002, 0.479]
      - [[Chêne sessile, Chêne pédonculé, Chêne hybride, Chênes indifférenciés], "*", "*", 0.561, 0.661, -0.002, 0.512]
      - [Chêne rouge, "*", "*", 0.511, 0.661, -0.002, 0.477]
      - [Sapin pectiné, "*", "*", 0.398, 1.756, 0.002, 0.520]
      - [Sapin de Nordmann, "*", "*", 0.375, 1.756, 0.002, 0.533]
      - [[Cèdre de l'Atlas, Cèdre du Liban, Cèdres indifférenciés], "*", "*", 0.340, 1.756, 0.002, 0.483]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], "*", "*", 0.377, 1.756, 0.001, 0.488]
      - [Épicéa commun, "*", "*", 0.303, 1.756, 0.004, 0.486]
      - [Épicéa de Sitka, "*", "*", 0.351, 1.756, 0.002, 0.494]
      - [Pin d'Alep, "*", "*", 0.403, 1.756, 0.001, 0.522]
      - [Pin laricio, "*", "*", 0.306, 1.756, 0.003, 0.455]
      - [Pin mugho, "*", "*", 0.432, 1.756, 0.001, 0.550]
      - [Pin noir d'Autriche, "*", "*", 0.305, 1.756, 0.003, 0.498]
      - [Pin de Pallas, "*", "*", 0.332, 1.756, 0.002, 0.468]
      - [Pin maritime, "*", "*", 0.396, 1.756, -0.002, 0.489]
      - [Pin Weymouth, "*", "*", 0.356, 1.756, 0.001, 0.485]
      - [Pin sylvestre, "*", "*", 0.372, 1.756, 0.001, 0.473]
      - [Pin à crochets, "*", "*", 0.443, 1.756, -0.001, 0.541]
      - [Douglas, "*", "*", 0.235, 1.756, 0.004, 0.447]
      - ["*", sapin, "*", 0.360, 1.756, 0.003, 0.529]
      - ["*", pin, "*", 0.332, 1.756, 0.002, 0.484]
      - ["*", "*", resineux, 0.356, 1.756, 0.002, 0.496]
    # Les feuillus sans équation propre.
    sinon: [0.522, 0.661, -0.002, 0.496]
