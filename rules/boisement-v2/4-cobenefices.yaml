# Tableau 2. Les niveaux d'un même critère s'excluent.
parametres:
  cobenefices_supplementaires_max: {titre: Co-bénéfices ajoutés par catégorie, section: "4", valeur: 2}

categories_cobenefices:
  socio_economique: {titre: Socio-économique, section: "4", points_par_supplement: 1}
  sols: {titre: Préservation des sols, section: "4", points_par_supplement: 1}
  biodiversite: {titre: Biodiversité, section: "4", points_par_supplement: 1}
  eau: {titre: Eau, section: "4", points_par_supplement: 1, retirable: true}

cobenefices:
  "1":
    categorie: socio_economique
    titre: Plus-value économique territoriale
    niveaux:
      moins_de_50_km: {points: 3, critere: Entreprises de travaux en majorité dans un rayon de 50 km}
      de_50_a_100_km: {points: 2, critere: Entreprises de travaux en majorité entre 50 et 100 km}
  "2":
    categorie: socio_economique
    titre: Intégration par l'emploi
    niveaux:
      oui: {points: 5, critere: Travaux confiés en partie à une entreprise d'insertion ou adaptée}
  "3":
    categorie: socio_economique
    titre: Filtration de l'air en zone urbaine
    niveaux:
      metropole: {points: 5, critere: Dans une métropole ou une communauté urbaine}
      agglomeration: {points: 2, critere: Dans une communauté d'agglomération}
  "4":
    categorie: socio_economique
    titre: Certification forestière
    niveaux:
      oui: {points: 5, critere: "Gestion durable certifiée (PEFC, FSC…)"}
  "5":
    categorie: socio_economique
    titre: Regroupement de la gestion forestière
    niveaux:
      oui: {points: 5, critere: "Projet de plusieurs propriétaires regroupés (ASLGF, GIEEF…)"}
  "6":
    categorie: socio_economique
    titre: Assurance forestière
    niveaux:
      oui: {points: 1, critere: Assurance couvrant une partie du reboisement après incendie ou tempête}
  "7":
    categorie: sols
    titre: Préparation du sol
    niveaux:
      bandes: {points: 2, critere: Sol préparé en bandes}
      potets: {points: 4, critere: Sol préparé par potets travaillés}
  "8":
    categorie: biodiversite
    titre: Mélange d'essences
    niveaux:
      trois_essences: {points: 5, critere: "Trois essences ou plus, dont au moins deux autochtones pour au moins 40 % des plants"}
      deux_essences: {points: 1, critere: "Deux essences, dont une autochtone pour au moins 10 % des plants"}
  "9":
    categorie: biodiversite
    titre: Bordures feuillues
    niveaux:
      oui: {points: 1, critere: "Bordures feuillues créées le long des routes, des chemins ou des limites"}
  "10":
    categorie: biodiversite
    titre: Biodiversité préexistante
    niveaux:
      oui: {points: 2, critere: Bordures boisées voisines conservées}
  "11":
    categorie: eau
    titre: Essences des milieux humides
    niveaux:
      oui: {points: 1, critere: Essences adaptées aux bords de l'eau et aux zones humides}
  "12":
    categorie: eau
    titre: Recul des résineux
    niveaux:
      oui: {points: 1, critere: Résineux plantés à plus de 10 m des cours d'eau}
  "13":
    categorie: eau
    titre: Qualité de l'eau
    niveaux:
      oui: {points: 5, critere: Dans le périmètre de protection d'un captage}
  "14":
    categorie: eau
    titre: Biodiversité des milieux humides
    niveaux:
      oui: {points: 5, critere: Milieu humide restauré ou ripisylve feuillue créée}

tables:
  essences_du_melange:
    titre: Nombre d'essences que suppose le critère 8
    section: "4"
    cles: {niveau: texte}
    colonnes: {essences: nombre}
    lignes:
      - [trois_essences, 3]
      - [deux_essences, 2]
    sinon: 0

regles:
  - id: cobenefice_retire
    titre: Aucun point n'est demandé dans une catégorie retirée
    section: "4"
    pour_chaque: categorie
    si: categorie.retiree
    exige: categorie.criteres == 0
    gravite: avertissement
    message: La catégorie « {categorie.nom} » est retirée, mais des co-bénéfices y sont déclarés ; ils ne comptent pas.
    remede: Déclarer le projet concerné par cet enjeu, ou retirer ces co-bénéfices.

  - id: cobenefice_melange
    titre: Le mélange d'essences déclaré se retrouve dans les peuplements
    section: "4"
    si: sinon(cobenefices.criteres["8"], "non") != "non"
    exige: >-
      distincts(p.essence.nom for i in ilots for p in i.peuplements)
      >= essences_du_melange(cobenefices.criteres["8"])
    gravite: avertissement
    message: >-
      Le co-bénéfice 8 suppose {essences_du_melange(cobenefices.criteres["8"])} essences ; les peuplements en
      comptent seulement {distincts(p.essence.nom for i in ilots for p in i.peuplements)}.
    remede: Décrire chaque essence du mélange par un peuplement, ou corriger le niveau déclaré.
