# Ce qu'un dossier cite par un nom ou par un code : sa commune, et ses tables de production.
listes:
  table_citee: {titre: Table, dans: tables_citees}

regles:
  - id: commune_connue
    titre: Le code de la commune figure au code officiel géographique
    section: procédure
    si: connu(commune_officielle.connue) and (commune_officielle.connue or nombre(commune_officielle.code_postal_de) == 0)
    exige: commune_officielle.connue
    gravite: avertissement
    message: Aucune commune, actuelle ou ancienne, n'a le code INSEE {localisation.commune}.
    remede: Écrire le nom de la commune à la place de ce code.

  - id: commune_et_code_postal
    titre: Le code de la commune n'est pas un code postal
    section: procédure
    si: connu(commune_officielle.connue)
    exige: nombre(commune_officielle.code_postal_de) == 0
    gravite: avertissement
    message: >-
      {localisation.commune} est lu comme un code INSEE ({sinon(commune_officielle.nom, "inconnu")}), mais c'est
      un code postal pour : {commune_officielle.code_postal_de}.
    remede: Écrire le nom de la commune à la place de ce code.

  - id: commune_et_son_nom
    titre: Le nom de la commune concorde avec son code
    section: procédure
    si: connu(commune_officielle.nom) and connu(localisation.nom_commune)
    exige: commune_officielle.nom_concordant
    gravite: avertissement
    message: Le code {localisation.commune} désigne {commune_officielle.nom}, et non « {localisation.nom_commune} ».
    remede: Corriger l'un ou l'autre.

  - id: table_du_catalogue
    titre: La table du catalogue convient au projet
    section: procédure
    pour_chaque: table_citee
    si: not table_citee.agreee
    gravite: appreciation
    message: >-
      La table « {table_citee.nom} » vient du catalogue de bascarbone, dont aucune table n'est française. Source :
      {table_citee.source}. {table_citee.remarque}
    remede: Vérifier qu'elle convient à la station ; à défaut, joindre une table établie pour la région.
