parametres:
  part_constante_max:
    titre: Part des années simulées au-delà de laquelle un même accroissement est tenu pour constant
    section: "7.3"
    source: Choix de bascarbone, qui laisse de côté les toutes premières années
    valeur: 0.8
    unite: "%"
  part_constante_usuelle:
    titre: Part des années simulées au-delà de laquelle un même accroissement est à vérifier
    section: "7.3"
    source: Choix de bascarbone
    valeur: 0.7
    unite: "%"
  variation_accroissement_min:
    titre: Écart à la ligne droite qui, en plus des arrondis, ne compte pas pour une variation
    section: "7.3"
    source: Choix de bascarbone
    valeur: 0.005
    unite: "%"
  production_vraisemblable_max:
    titre: Production moyenne au-delà de laquelle une table est à vérifier
    section: "7.3"
    source: Choix de bascarbone ; la méthode ne fixe aucun maximum
    valeur: 30
    unite: m³/ha/an
  part_des_classes_moyennes:
    titre: Part des classes d'un fichier qui sont tenues pour moyennes
    section: "7.3"
    source: Choix de bascarbone, le tiers central
    valeur: 0.33
    unite: "%"

valeurs:
  peuplement.annees_simulees:
    titre: Années de croissance simulées
    section: "7.3"
    unite: ans
    vaut: min(duree_projet_ans, peuplement.revolution_ans)
  peuplement.annees_constantes:
    titre: Plus longue suite d'années de même accroissement
    section: "7.3"
    lecture: accroissement_constant
    unite: ans
    modele: annees_constantes
    entrees:
      table: peuplement.table.contenu
      croissance: peuplement.croissance
      horizon: peuplement.annees_simulees
      tolerance: variation_accroissement_min
  peuplement.accroissement_admis:
    titre: L'accroissement varie, ou la table est citée du catalogue ou de la bibliothèque de l'Autorité
    section: "7.3"
    lecture: accroissement_constant
    vaut: >-
      peuplement.annees_constantes <= part_constante_max * peuplement.annees_simulees
      or connu(peuplement.table.essence)
  peuplement.production_moyenne:
    titre: Production moyenne de bois fort
    section: "7.3"
    unite: m³/ha/an
    modele: production_moyenne
    entrees: {croissance: peuplement.croissance, age: peuplement.annees_simulees}

regles:
  - id: source_de_la_table
    titre: La table de production a sa référence bibliographique
    section: "7.3"
    pour_chaque: peuplement
    exige: renseigne(peuplement.table.source)
    gravite: appreciation
    message: La table n'a pas de référence.
    remede: Citer ses auteurs, son année et son titre.

  - id: accroissement_non_constant
    titre: La table ne suppose pas un accroissement constant
    section: "7.3"
    pour_chaque: peuplement
    lecture: accroissement_constant
    exige: peuplement.accroissement_admis
    gravite: bloquant
    message: >-
      La table du peuplement {peuplement.id} garde le même accroissement pendant {peuplement.annees_constantes} des
      {peuplement.annees_simulees} premières années, ce que la méthode proscrit.
    remede: Prendre une table de production ou un modèle de croissance publiés, avec toutes leurs lignes.

  - id: table_vraisemblable
    titre: La table est assez détaillée, et sa production vraisemblable
    section: "7.3"
    lecture: accroissement_constant
    pour_chaque: peuplement
    si: connu(peuplement.annees_constantes) and peuplement.accroissement_admis
    exige: >-
      peuplement.annees_constantes <= part_constante_usuelle * peuplement.annees_simulees
      and peuplement.production_moyenne <= production_vraisemblable_max
    gravite: avertissement
    message: >-
      La table du peuplement {peuplement.id} est inhabituelle : sur {peuplement.annees_simulees} ans, elle produit
      {peuplement.production_moyenne:1} m³/ha/an, et garde le même accroissement pendant
      {peuplement.annees_constantes} ans.
    remede: La comparer à la pièce 10, et vérifier ses unités et qu'aucune ligne n'y manque.

  - id: classe_moyenne
    titre: La classe dite moyenne est au milieu de celles du fichier
    section: "7.3"
    lecture: classe_moyenne
    pour_chaque: peuplement
    si: >-
      nombre(peuplement.classes_du_fichier) > 1 and connu(peuplement.rang_de_la_classe)
      and sinon(peuplement.option_fertilite == "moyenne", faux)
    exige: >-
      abs(2 * peuplement.rang_de_la_classe - 1 - nombre(peuplement.classes_du_fichier))
      <= max(1, part_des_classes_moyennes * nombre(peuplement.classes_du_fichier))
    gravite: avertissement
    message: >-
      Le peuplement {peuplement.id} retient la classe « {peuplement.classe_lue} », dite moyenne, mais elle n'est pas
      au milieu de celles du fichier ({peuplement.classes_du_fichier}).
    remede: Choisir une classe du milieu, ou faire attester celle-ci par un professionnel.

  - id: classe_unique
    titre: La table dite à classe unique n'en a qu'une
    section: "7.3"
    pour_chaque: peuplement
    si: sinon(peuplement.option_fertilite == "unique", faux)
    exige: nombre(peuplement.classes_du_fichier) <= 1
    gravite: avertissement
    message: >-
      La table du peuplement {peuplement.id} est dite à classe unique, mais son fichier en contient plusieurs
      ({peuplement.classes_du_fichier}).
    remede: Faire attester la classe retenue, ou déclarer une classe moyenne, avec son rabais.

  - id: table_adaptee
    titre: Les tables conviennent aux essences et à la classe de fertilité
    section: "7.3"
    gravite: appreciation
    message: >-
      Chaque table doit valoir pour l'essence plantée, ou pour une essence de productivité semblable.
    remede: Comparer les pièces 6 et 10.
