# La mise à l'échelle efface le niveau d'une table : c'est sa forme qui fait les crédits. Ces seuils ne font qu'avertir.
parametres:
  table_lignes_min:
    titre: Nombre minimal de lignes d'une table
    <<: &choix
      section: "6.4"
      lecture: tables_imposees
      source: Choix de bascarbone ; aucun texte ne le fixe
    valeur: 6
  table_premier_age_max: {titre: Âge le plus tardif de la première ligne, <<: *choix, valeur: 60, unite: ans}
  table_pas_max: {titre: Plus grand écart entre deux lignes, <<: *choix, valeur: 25, unite: ans}
  table_eclaircies_min: {titre: Part minimale de la production enlevée en éclaircie, <<: *choix, valeur: 0.10, unite: "%"}
  table_eclaircie_max: {titre: Part maximale du volume qu'enlève une éclaircie, <<: *choix, valeur: 0.60, unite: "%"}
  table_recul_max: {titre: Recul toléré de la production cumulée, <<: *choix, valeur: 0.05, unite: "%"}
  table_mi_age_min: {titre: Part minimale du plus fort volume atteinte à mi-âge, <<: *choix, valeur: 0.25, unite: "%"}
  table_horizon_min: {titre: Part minimale du plus fort volume atteinte à la fin de la modélisation, <<: *choix, valeur: 0.45, unite: "%"}
  table_acceleration_max: {titre: Rapport maximal entre la production du dernier tiers et celle du meilleur des deux autres, <<: *choix, valeur: 1.5}
  table_variation_min: {titre: Variation minimale de l'accroissement moyen, <<: *choix, valeur: 0.05, unite: "%"}

tables:
  dernier_age_minimal:
    titre: Âge qu'une table doit atteindre, en années
    <<: *choix
    cles: {essence: texte}
    colonnes: {age: nombre}
    lignes:
      - [[Chêne sessile, Chêne pédonculé, Chêne pubescent, Hêtre, Sapin pectiné], 70]
    sinon: 30

valeurs:
  strate.allure:
    titre: Forme de la table fournie
    section: "6.4"
    modele: allure
    entrees: {table: strate.regeneration.table.contenu, croissance: strate.croissance, horizon: horizon_ans}
  strate.defaut_de_la_table:
    titre: Ce qui rend la croissance de la table invraisemblable
    section: "6.4"
    selon:
      - si: strate.allure.dernier_age < dernier_age_minimal(strate.essence_de_la_table.nom)
        vaut: >-
          "elle s'arrête avant la maturité de l'essence"
      - si: strate.allure.plus_fort_recul > table_recul_max
        vaut: >-
          "son volume baisse sans éclaircie qui l'explique"
      - si: strate.allure.plus_forte_eclaircie > table_eclaircie_max
        vaut: '"une seule éclaircie enlève la plus grande part du peuplement"'
      - si: strate.allure.volume_a_mi_age < table_mi_age_min or strate.allure.volume_a_l_horizon < table_horizon_min
        vaut: '"son volume reste très longtemps faible"'
      - si: strate.allure.acceleration > table_acceleration_max
        vaut: >-
          "sa croissance s'emballe aux derniers âges"
      - si: strate.croissance.variation_accroissement < table_variation_min
        vaut: '"son accroissement est constant"'
      - vaut: '""'

regles:
  - id: table_assez_detaillee
    titre: La table de production suit le peuplement d'âge en âge
    section: "6.4"
    lecture: tables_imposees
    pour_chaque: strate
    si: connu(strate.allure)
    exige: >-
      strate.allure.lignes >= table_lignes_min and strate.allure.premier_age <= table_premier_age_max
      and strate.allure.plus_grand_pas <= table_pas_max
    gravite: avertissement
    message: >-
      La table de la strate {strate.id} est trop sommaire pour être la table imposée (lignes : {strate.allure.lignes} ;
      premier âge : {strate.allure.premier_age} ans ; plus grand écart entre deux lignes : {strate.allure.plus_grand_pas} ans).
    remede: &table_entiere Fournir en entier la table de l'annexe 6 ; sa forme décide des crédits.

  - id: table_avec_eclaircies
    titre: La table de production comporte des éclaircies
    section: "6.4"
    lecture: tables_imposees
    pour_chaque: strate
    si: connu(strate.allure)
    exige: strate.allure.part_eclaircie >= table_eclaircies_min
    gravite: avertissement
    message: >-
      Dans la table de la strate {strate.id}, les éclaircies n'enlèvent que {strate.allure.part_eclaircie:%1} de la
      production ; ce n'est pas celle d'un peuplement géré.
    remede: *table_entiere

  - id: table_vraisemblable
    titre: La table de production décrit une croissance vraisemblable
    section: "6.4"
    lecture: tables_imposees
    pour_chaque: strate
    si: connu(strate.allure)
    exige: strate.defaut_de_la_table == ""
    gravite: avertissement
    message: "La table de la strate {strate.id} ne ressemble pas à une table réelle : {strate.defaut_de_la_table}."
    remede: *table_entiere

  - id: table_approuvee
    titre: La table de production est celle qu'impose l'annexe 6
    section: "6.4"
    lecture: tables_imposees
    pour_chaque: strate
    si: connu(strate.regeneration.table.contenu) and not strate.regeneration.table.agreee
    gravite: appreciation
    message: >-
      La table de la strate {strate.id} n'a pas été approuvée par l'Autorité, et
      sa forme décide des crédits.
    remede: La comparer ligne à ligne à la table que l'annexe 6 impose.
