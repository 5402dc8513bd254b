tables:
  hauteurs_des_perches:
    titre: Hauteurs par défaut des arbres non précomptables, en mètres
    section: "6.1.3"
    source: Méthode GFSC v1, tableaux 6 et 7, ligne « Perche », dont la méthode elle-même ne se sert pas
    par_priorite: true
    cles: {essence: texte, genre: texte, groupe: texte, taillis: booleen}
    colonnes: {hauteur: nombre}
    lignes:
      - [Chêne rouge, "*", "*", "*", 10.5]
      - ["*", chêne, "*", "*", 8.3]
      - [Hêtre, "*", "*", "*", 8.9]
      - ["*", frêne, "*", "*", 10]
      - [Charme, "*", "*", "*", 10]
      - ["*", bouleau, "*", "*", 10]
      - ["*", châtaignier, "*", "*", 8.8]
      - [Douglas, "*", "*", "*", 7.8]
      - ["*", épicéa, "*", "*", 7]
      - ["*", sapin, "*", "*", 6.8]
      - ["*", mélèze, "*", "*", 6.6]
      - ["*", cèdre, "*", "*", 5.6]
      - [Pin maritime, "*", "*", "*", 6.4]
      - [Pin sylvestre, "*", "*", "*", 5.6]
      - ["*", pin, "*", "*", 6.2]
      - ["*", "*", resineux, "*", 5.7]
      - ["*", "*", "*", true, 8.5]
    sinon: 6.9
