# Chaque îlot a son lieu, que donnent ses parcelles ; à défaut, c'est celui du projet.
parametres:
  grecos_mediterraneennes: {titre: GRECO Méditerranée et Corse, section: "7.2.2", valeur: [J, K]}
  regions_greco_mediterranee:
    titre: Régions sur lesquelles s'étend la GRECO Méditerranée
    section: "7.2.2"
    source: Choix de bascarbone, au plus large, pour déceler une erreur de saisie
    valeur: [Auvergne-Rhône-Alpes, Occitanie, Provence-Alpes-Côte d'Azur]

valeurs:
  ilot.autre_departement:
    titre: L'îlot déborde du département du projet
    section: "2"
    lecture: lieu_des_ilots
    vaut: sinon(existe(d != localisation.departement for d in ilot.departements), faux)
  ilot.autre_commune:
    titre: L'îlot déborde de la commune du projet
    section: "2"
    vaut: ilot.autre_departement or sinon(existe(c != localisation.commune for c in ilot.communes), faux)
  ilot.lieu:
    titre: Département
    section: "2"
    publie: true
    vaut: enumeration(departements(d).nom for d in ilot.departements)
  ilot.outre_mer:
    titre: Îlot situé outre-mer
    section: "7.1.2"
    vaut: existe(departements(d).outre_mer for d in ilot.departements)
  ilot.greco:
    titre: GRECO déclarée pour l'îlot
    section: "7.2.2"
    vaut: sinon(ilot.localisation.greco, localisation.greco)
  ilot.greco_possible:
    titre: La GRECO méditerranéenne déclarée s'étend à la région de l'îlot
    section: "7.2.2"
    vaut: >-
      tous(departements(d).region == "Corse" if ilot.greco == "K"
           else departements(d).region in regions_greco_mediterranee for d in ilot.departements)
  ilot.greco_heritee:
    titre: L'îlot n'a que la GRECO d'un projet situé dans un autre département
    section: "7.2.2"
    vaut: ilot.autre_departement and not connu(ilot.localisation.greco)
  ilot.mediterraneen:
    titre: Îlot en GRECO Méditerranée ou Corse
    section: "7.2.2"
    lecture: lieu_des_ilots
    selon:
      - {si: not ilot.greco_heritee, vaut: not ilot.outre_mer and ilot.greco in grecos_mediterraneennes}
      - {si: 'tous(departements(d).region == "Corse" for d in ilot.departements)', vaut: vrai}
      - {vaut: ilot.greco in grecos_mediterraneennes and ilot.greco_possible}

regles:
  - id: departement_des_parcelles
    titre: Les références cadastrales désignent un département
    section: "2"
    pour_chaque: ilot
    si: ilot.autre_departement
    exige: connu(ilot.lieu)
    gravite: bloquant
    message: "Une parcelle de l'îlot {ilot.id} n'est dans aucun département ; communes lues : {ilot.communes}."
    remede: Corriger sa référence, qui commence par le code INSEE de la commune.

  - id: lieu_de_l_ilot
    titre: La localisation de l'îlot est celle de ses parcelles
    section: "2"
    lecture: lieu_des_ilots
    pour_chaque: ilot
    si: connu(ilot.localisation.departement) or connu(ilot.localisation.commune)
    exige: >-
      sinon(ilot.localisation.departement in ilot.departements, vrai)
      and sinon(ilot.localisation.commune in ilot.communes, vrai)
    gravite: avertissement
    message: "La localisation donnée à l'îlot {ilot.id} contredit ses parcelles, qui l'emportent : {ilot.communes}."
    remede: Corriger l'une ou les autres ; le lieu décide du rabais d'incendie et de la densité minimale.

  - id: lieu_du_projet
    titre: Un îlot au moins est dans le département du projet
    section: "2"
    lecture: lieu_des_ilots
    si: sinon(existe(i.autre_departement for i in ilots), faux)
    exige: existe(localisation.departement in i.departements for i in ilots)
    gravite: avertissement
    message: Le projet est déclaré dans le département {localisation.departement}, où ne se trouve aucune de ses parcelles.
    remede: Corriger sa localisation, qui désigne l'Autorité compétente, ou les références cadastrales.

  - id: greco_de_la_region
    titre: La GRECO méditerranéenne déclarée concorde avec la région
    section: "7.2.2"
    pour_chaque: ilot
    si: sinon(ilot.mediterraneen, faux) and not ilot.greco_heritee
    exige: ilot.greco_possible
    gravite: avertissement
    message: La GRECO « {ilot.greco} » ne s'étend pas au département de l'îlot {ilot.id} ({ilot.lieu}).
    remede: La vérifier ; elle réduit la croissance des accrus et la densité exigée à l'audit.

  - id: greco_de_l_ilot
    titre: L'îlot situé dans un autre département a sa propre GRECO
    section: "7.2.2"
    lecture: lieu_des_ilots
    pour_chaque: ilot
    si: >-
      ilot.autre_departement
      and sinon(existe(departements(d).region in regions_greco_mediterranee for d in ilot.departements), faux)
    exige: connu(ilot.localisation.greco)
    gravite: avertissement
    message: L'îlot {ilot.id} ({ilot.lieu}) n'a pas de GRECO ; celle du projet peut ne pas lui convenir.
    remede: La donner dans la localisation de l'îlot ; elle décide de la croissance des accrus et de la densité exigée.
