# Annexe 6. Les tables elles-mêmes ne sont pas dans la méthode : le dossier fournit le fichier.
parametres:
  ecart_de_table_tolere:
    titre: Écart toléré entre le volume maximal du fichier et celui du catalogue
    section: "6.4"
    source: Choix de bascarbone ; aucun texte ne le fixe
    lecture: tables_imposees
    valeur: 0.15
    unite: "%"
  essences_du_catalogue:
    titre: Essences qui ont une table
    section: annexe 6
    valeur: [
      Chêne sessile, Chêne pédonculé, Cèdre de l'Atlas, Cèdre du Liban, Cèdres indifférenciés, Douglas,
      Séquoia toujours vert, Hêtre, Sapin pectiné, Pin d'Alep, Pin laricio, Pin maritime, Pin sylvestre,
      Châtaignier, Érable champêtre, Érable sycomore, Érable plane, Érables indifférenciés,
      Mélèze d'Europe, Mélèzes indifférenciés, Bouleaux, Bouleau verruqueux, Bouleau pubescent,
      Chêne rouge, Merisier, Robinier faux-acacia, Charme, Chêne pubescent, Tilleuls,
      Tilleul à grandes feuilles, Tilleul à petites feuilles]

tables:
  zones_des_tables:
    titre: Zone de l'annexe 6, selon l'essence et le département
    section: annexe 6
    lecture: massifs
    cles: {essence: texte, departement: texte}
    colonnes: {zone: texte}
    lignes:
      - - [Chêne sessile, Chêne pédonculé]
        - ["01", "02", "08", "10", "21", "25", "39", "51", "52", "54", "55", "57", "59", "67", "68", "70", "71", "88", "89", "90"]
        - nord_est
      - - Chêne sessile
        - ["18", "28", "35", "36", "37", "41", "44", "45", "49", "53", "58", "61", "72", "79", "85", "77", "78", "91", "92", "93", "94"]
        - loire
      - [[Sapin pectiné, Pin sylvestre], ["04", "05", "06", "84"], alpes_du_sud]
      - [Hêtre, ["09", "11", "31", "64", "65", "66"], pyrenees]
      - [Pin maritime, ["33", "40", "47"], landes]
    sinon: autres
  tables_imposees:
    titre: Table imposée, taux d'accroissement et volume total maximal (m³/ha)
    section: annexe 6
    cles: {essence: texte, zone: texte, classe: nombre}
    colonnes: {nom: texte, accroissement: nombre, volume_maximal: nombre}
    lignes:
      - [Chêne sessile, nord_est, 1, "Chêne sessile - Nord-Est - F1", 0.02, 547]
      - [Chêne sessile, nord_est, 2, "Chêne sessile - Nord-Est - F2", 0.02, 464]
      - [Chêne sessile, nord_est, 3, "Chêne sessile - Nord-Est - F3", 0.02, 487]
      - [Chêne sessile, loire, 1, "Chêne sessile - Bassin Loire - F1", 0.02, 746]
      - [Chêne sessile, loire, 2, "Chêne sessile - Bassin Loire - F2", 0.02, 648]
      - [Chêne sessile, loire, 3, "Chêne sessile - Bassin Loire - F3", 0.02, 540]
      - [Chêne sessile, autres, 1, "Chêne sp. - Hamilton - F1 (yield 8)", 0.01, 468]
      - [Chêne sessile, autres, 2, "Chêne sp. - Hamilton - F2 (yield 6)", 0.01, 393]
      - [Chêne sessile, autres, 3, "Chêne sp. - Hamilton - F3 (yield 4)", 0.01, 317]
      - [Chêne pédonculé, nord_est, 1, "Chêne pédonculé - Nord-Est - F1", 0.02, 485]
      - [Chêne pédonculé, nord_est, 2, "Chêne pédonculé - Nord-Est - F2", 0.02, 421]
      - [Chêne pédonculé, nord_est, 3, "Chêne sp. - Hamilton - F3 (yield 4)", 0.01, 317]
      - [Chêne pédonculé, autres, 1, "Chêne sp. - Hamilton - F1 (yield 8)", 0.01, 468]
      - [Chêne pédonculé, autres, 2, "Chêne sp. - Hamilton - F2 (yield 6)", 0.01, 393]
      - [Chêne pédonculé, autres, 3, "Chêne sp. - Hamilton - F3 (yield 4)", 0.01, 317]
      - [[Cèdre de l'Atlas, Cèdre du Liban, Cèdres indifférenciés], autres, 2, "Cèdre - F2", 0.03, 600]
      - [[Cèdre de l'Atlas, Cèdre du Liban, Cèdres indifférenciés], autres, 3, "Cèdre - F3", 0.03, 517]
      - [[Cèdre de l'Atlas, Cèdre du Liban, Cèdres indifférenciés], autres, 4, "Cèdre - F4", 0.02, 420]
      - [[Douglas, Séquoia toujours vert], autres, 1, "Douglas - F1", 0.05, 737]
      - [[Douglas, Séquoia toujours vert], autres, 2, "Douglas - F2", 0.04, 610]
      - [[Douglas, Séquoia toujours vert], autres, 3, "Douglas - F3", 0.02, 510]
      - [Hêtre, pyrenees, 1, "Hêtre - Pyrénées - F1", 0.02, 462]
      - [Hêtre, pyrenees, 2, "Hêtre - Pyrénées - F2", 0.02, 440]
      - [Hêtre, autres, 1, "Hêtre - Hamilton - F1 (yield 10)", 0.02, 866]
      - [Hêtre, autres, 2, "Hêtre - Hamilton - F2 (yield 8)", 0.02, 745]
      - [Hêtre, autres, 3, "Hêtre - Hamilton - F3 (yield 6)", 0.01, 592]
      - [Hêtre, autres, 4, "Hêtre - Hamilton - F4 (yield 4)", 0.01, 439]
      - [Sapin pectiné, alpes_du_sud, 1, "Sapin pectiné - Alpes Sud - F1", 0.02, 518]
      - [Sapin pectiné, alpes_du_sud, 2, "Sapin pectiné - Alpes Sud - F2", 0.01, 404]
      - [Sapin pectiné, autres, 1, "Sapin pectiné - Jura - F1", 0.03, 643]
      - [Sapin pectiné, autres, 2, "Sapin pectiné - Jura - F2", 0.02, 629]
      - [Pin d'Alep, autres, 1, "Pin d'Alep - F1", 0.03, 296]
      - [Pin d'Alep, autres, 2, "Pin d'Alep - F2", 0.03, 263]
      - [Pin laricio, autres, 1, "Pin laricio - F1", 0.03, 676]
      - [Pin laricio, autres, 2, "Pin laricio - F2", 0.03, 524]
      - [Pin laricio, autres, 3, "Pin laricio - F3", 0.03, 403]
      - [Pin maritime, landes, "*", "Pin maritime - Landes", 0.05, 536]
      - [Pin maritime, autres, 1, "Pin maritime - Centre - F1", 0.04, 580]
      - [Pin maritime, autres, 2, "Pin maritime - Centre - F2", 0.04, 460]
      - [Pin maritime, autres, 3, "Pin maritime - Centre - F3", 0.04, 358]
      - [Pin sylvestre, alpes_du_sud, 1, "Pin sylvestre - Alpes Sud - F1", 0.02, 351]
      - [Pin sylvestre, alpes_du_sud, 2, "Pin sylvestre - Alpes Sud - F2", 0.02, 252]
      - [Pin sylvestre, autres, 1, "Pin sylvestre - Centre - F1", 0.02, 542]
      - [Pin sylvestre, autres, 2, "Pin sylvestre - Centre - F2", 0.02, 420]
      - [Pin sylvestre, autres, 3, "Pin sylvestre - Centre - F3", 0.02, 310]
      - [Châtaignier, autres, 1, "Érable sycomore - F1 (yield 12)", 0.03, 648]
      - [Châtaignier, autres, 2, "Érable sycomore - F2 (yield 10)", 0.03, 537]
      - [Châtaignier, autres, 3, "Érable sycomore - F3 (yield 8)", 0.02, 407]
      - [Châtaignier, autres, 4, "Érable sycomore - F4 (yield 6)", 0.01, 309]
      - [Châtaignier, autres, 5, "Érable sycomore - F5 (yield 4)", 0.01, 224]
      - [[Érable champêtre, Érable sycomore, Érable plane, Érables indifférenciés], autres, 1, "Érable sycomore - F1 (yield 12)", 0.03, 648]
      - [[Érable champêtre, Érable sycomore, Érable plane, Érables indifférenciés], autres, 2, "Érable sycomore - F2 (yield 10)", 0.03, 537]
      - [[Érable champêtre, Érable sycomore, Érable plane, Érables indifférenciés], autres, 3, "Érable sycomore - F3 (yield 8)", 0.02, 407]
      - [[Érable champêtre, Érable sycomore, Érable plane, Érables indifférenciés], autres, 4, "Érable sycomore - F4 (yield 6)", 0.01, 309]
      - [[Érable champêtre, Érable sycomore, Érable plane, Érables indifférenciés], autres, 5, "Érable sycomore - F5 (yield 4)", 0.01, 224]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], autres, 1, "Mélèze Europe - F1 (yield 12)", 0.02, 529]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], autres, 2, "Mélèze Europe - F2 (yield 10)", 0.01, 454]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], autres, 3, "Mélèze Europe - F3 (yield 8)", 0.01, 377]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], autres, 4, "Mélèze Europe - F4 (yield 6)", 0.01, 307]
      - [[Mélèze d'Europe, Mélèzes indifférenciés], autres, 5, "Mélèze Europe - F5 (yield 4)", 0.01, 244]
      - [[Bouleaux, Bouleau verruqueux, Bouleau pubescent], autres, 6, "Bouleau - F6", 0.02, 441]
      - [[Bouleaux, Bouleau verruqueux, Bouleau pubescent], autres, 5, "Bouleau - F5", 0.02, 370]
      - [[Bouleaux, Bouleau verruqueux, Bouleau pubescent], autres, 4, "Bouleau - F4", 0.02, 301]
      - [[Bouleaux, Bouleau verruqueux, Bouleau pubescent], autres, 3, "Bouleau - F3", 0.02, 228]
      - [Chêne rouge, autres, 9, "Chêne rouge - F9", 0.02, 402]
      - [Chêne rouge, autres, 8, "Chêne rouge - F8", 0.02, 371]
      - [Chêne rouge, autres, 7, "Chêne rouge - F7", 0.02, 342]
      - [Chêne rouge, autres, 6, "Chêne rouge - F6", 0.02, 311]
      - [Chêne rouge, autres, 5, "Chêne rouge - F5", 0.01, 271]
      - [Chêne rouge, autres, 4, "Chêne rouge - F4", 0.02, 232]
      - [Merisier, autres, 1, "Merisier - F1", 0.03, 447]
      - [Merisier, autres, 2, "Merisier - F2", 0.02, 381]
      - [Robinier faux-acacia, autres, 1, "Robinier - F1", 0.02, 424]
      - [Robinier faux-acacia, autres, 2, "Robinier - F2", 0.02, 348]
      - [Robinier faux-acacia, autres, 3, "Robinier - F3", 0.02, 278]
      - [Robinier faux-acacia, autres, 4, "Robinier - F4", 0.02, 216]
      - [Robinier faux-acacia, autres, 5, "Robinier - F5", 0.02, 161]
      - [Charme, autres, 1, "Chêne sp. - Hamilton - F1 (yield 8)", 0.01, 468]
      - [Charme, autres, 2, "Chêne sp. - Hamilton - F2 (yield 6)", 0.01, 393]
      - [Charme, autres, 3, "Chêne sp. - Hamilton - F3 (yield 4)", 0.01, 317]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 9, "Chêne pédonculé - Oosterbaan - F9", 0.03, 511]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 8, "Chêne pédonculé - Oosterbaan - F8", 0.02, 482]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 7, "Chêne pédonculé - Oosterbaan - F7", 0.02, 435]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 6, "Chêne pédonculé - Oosterbaan - F6", 0.02, 391]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 5, "Chêne pédonculé - Oosterbaan - F5", 0.02, 347]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 4, "Chêne pédonculé - Oosterbaan - F4", 0.02, 298]
      - [[Chêne pubescent, Tilleuls, Tilleul à grandes feuilles, Tilleul à petites feuilles], autres, 3, "Chêne pédonculé - Oosterbaan - F3", 0.02, 247]
    sinon: ["", 0, 0]

valeurs:
  strate.essence_de_la_table:
    titre: Essence dont la table sert à la régénération
    section: "6.4"
    lecture: tables_imposees
    vaut: strate.principale.essence if sinon(strate.principale_au_catalogue, vrai) else strate.regeneration.essence
  strate.principale_au_catalogue:
    titre: L'essence majoritaire figure à l'annexe 6
    section: "6.4"
    vaut: strate.principale.nom in essences_du_catalogue
  strate.zone_du_departement:
    titre: Zone du département
    section: annexe 6
    lecture: situation_des_strates
    vaut: >-
      zones_des_tables(strate.essence_de_la_table.nom,
                       localisation.departement if localisation_isolee else strate.departement)
  strate.pres_d_un_massif:
    titre: Le département touche les Pyrénées ou les Landes
    section: annexe 6
    vaut: strate.zone_du_departement in ["pyrenees", "landes"]
  strate.hors_massif:
    titre: La strate est hors du massif
    section: annexe 6
    vaut: >-
      sinon(strate.regeneration.hors_massif,
            tables_imposees(strate.essence_de_la_table.nom, strate.zone_du_departement,
                            strate.regeneration.classe_fertilite).nom == "")
  strate.zone:
    titre: Zone de la table
    section: annexe 6
    lecture: massifs
    selon:
      - si: strate.pres_d_un_massif and strate.hors_massif
        vaut: '"autres"'
      - vaut: strate.zone_du_departement
  strate.catalogue:
    titre: Ligne de l'annexe 6
    section: annexe 6
    vaut: tables_imposees(strate.essence_de_la_table.nom, strate.zone, strate.regeneration.classe_fertilite)
  strate.table_imposee: {titre: Table de production imposée, section: "6.4", publie: true, vaut: strate.catalogue.nom}
  strate.accroissement:
    titre: Taux d'accroissement annuel
    section: "6.4"
    unite: "%"
    publie: true
    vaut: strate.catalogue.accroissement if strate.catalogue.nom != "" else indetermine()
  strate.essence_emerge:
    titre: Coefficients EMERGE de l'essence de la table
    section: "6.4"
    vaut: emerge(strate.essence_de_la_table.nom, strate.essence_de_la_table.genre, strate.essence_de_la_table.groupe)
  strate.croissance:
    titre: Volumes totaux de la table fournie
    section: "6.4"
    lecture: interpolation_des_tables
    modele: croissance
    entrees:
      table: strate.regeneration.table.contenu
      volumes_totaux: sinon(strate.regeneration.table.volumes == "total", faux)
      expansion: expansions(strate.essence_de_la_table.groupe)
      a: strate.essence_emerge.a
      b: strate.essence_emerge.b
      c: strate.essence_emerge.c
      facteur_de_forme: 0
  strate.proportion_de_la_table:
    titre: Proportion appliquée aux volumes de la table
    section: "6.4"
    unite: "%"
    publie: true
    vaut: strate.volume_m3_ha / strate.croissance.volume_maximal

regles:
  - id: table_au_catalogue
    titre: L'annexe 6 donne une table pour l'essence et sa classe de fertilité
    section: "6.4"
    pour_chaque: strate
    si: strate.a_quantifier
    exige: strate.catalogue.nom != ""
    gravite: bloquant
    message: >-
      Pour la strate {strate.id}, l'annexe 6 n'a pas de table de classe {strate.regeneration.classe_fertilite}
      pour l'essence « {strate.essence_de_la_table.nom} » dans ce département.
    remede: Choisir l'une des classes de l'annexe 6, d'après les courbes de l'annexe 7.

  - id: table_conforme
    titre: Le fichier fourni ressemble à la table imposée
    section: "6.4"
    lecture: tables_imposees
    pour_chaque: strate
    si: connu(strate.accroissement) and connu(strate.croissance)
    exige: >-
      abs(strate.croissance.volume_maximal - strate.catalogue.volume_maximal)
      <= ecart_de_table_tolere * strate.catalogue.volume_maximal
    gravite: avertissement
    message: >-
      La table de la strate {strate.id} culmine à {strate.croissance.volume_maximal:0} m³/ha de volume total ; la
      table imposée, « {strate.catalogue.nom} », à {strate.catalogue.volume_maximal} m³/ha.
    remede: Vérifier le fichier, la classe de fertilité et la nature des volumes (bois fort ou totaux).

  - id: table_du_massif
    titre: La table tient compte de l'appartenance au massif pyrénéen ou landais
    section: "6.4"
    lecture: massifs
    pour_chaque: strate
    si: sinon(strate.pres_d_un_massif, faux) and connu(strate.accroissement)
    gravite: appreciation
    message: >-
      La strate {strate.id} prend la table « {strate.table_imposee} », dans un département dont une partie
      seulement appartient au massif.
    remede: Vérifier où se trouve la strate, et le déclarer sous « regeneration, hors_massif ».

  - id: table_d_une_autre_essence
    titre: La table d'une autre essence convient à la régénération
    section: "6.4"
    pour_chaque: strate
    si: not sinon(strate.principale_au_catalogue, vrai)
    gravite: appreciation
    message: >-
      L'annexe 6 ne donne pas de table pour l'essence « {strate.principale.nom} », majoritaire dans la strate
      {strate.id} ; le dossier prend celle d'une autre essence.
    remede: Faire accepter ce choix par l'Autorité.

  - id: classe_de_fertilite
    titre: La classe de fertilité suit les courbes de l'annexe 7
    section: "6.4"
    gravite: appreciation
    message: La classe de fertilité doit se lire sur les courbes de hauteur dominante de l'annexe 7.
    remede: La comparer à l'âge et à la hauteur que donne le rapport initial d'inventaire.
