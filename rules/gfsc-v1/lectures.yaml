# Comment nous lisons ce que le texte laisse ouvert. Entre deux lectures, nous gardons celle qui donne le moins de crédits.
lectures:
  surface_minimale:
    section: "2.2.2"
    texte: >-
      La surface minimale est celle de l'équation 4, avec une durée arrondie à l'année supérieure et non plafonnée.
      Elle est ramenée à la surface éligible, sans descendre sous 2 ha. Le tableau 3 n'est qu'indicatif.
  situation_des_strates:
    section: "2.2.1"
    si: distincts(departements_du_projet) > 1 or localisation_isolee
    texte: >-
      Une strate est dans le département de ses parcelles ; la localisation du dossier ne vaut qu'à défaut. À cheval
      sur plusieurs, elle est dans celui qu'elle déclare, sinon dans celui qui est tenu d'avoir un plan contre l'incendie.
      Si aucune parcelle n'est dans le département du dossier, celui-ci choisit encore les tables de production, et
      le plan est exigé dès que l'un des deux y est tenu.
  region_competente:
    section: procédure
    si: plusieurs_regions
    texte: >-
      Un projet sur plusieurs régions relève du préfet de celle qui compte le plus de sites, puis la plus grande
      surface (décret, art. 1-1). Nous comptons un site par strate.
  surface_cedee:
    section: "2.3"
    si: historique.retrait_surface.survenu or historique.changement_proprietaire.survenu
    texte: >-
      La méthode ne dit pas ce que coûte une vente ou un retrait. Nous ne déduisons rien, et donnons la part des
      crédits du projet, vérifiés ou non, que porte cette surface, au prorata de chaque strate. L'Autorité décide.
  cbps:
    section: "3.1"
    si: porteur.document_gestion in ["cbps", "cbps_plus"]
    texte: Le § 3.1 admet le CBPS, que le tableau 17 omet ; nous l'admettons s'il a un programme de coupes et travaux.
  structure:
    section: "3.2.1"
    texte: >-
      La structure compte toutes les tiges de futaie précomptables, sauf celles des essences déclarées à plus de
      50 % de risque. Les gros bois comprennent les très gros ; 20 % et 50 % de gros bois relèvent de la première condition.
  strate_resineuse:
    section: "3.2.1"
    si: existe(s.part_des_feuillus < 1 or s.part_de_futaie < 1 for s in strates)
    texte: >-
      Une strate est résineuse lorsque les feuillus, quel que soit leur risque, font moins de 10 % du volume
      inventorié ; sinon, elle suit leurs règles pour le rythme de prélèvement et le plafond des sciages. Une futaie
      de moins de 10 % du volume vaut un avertissement. Ces deux seuils sont les nôtres, repris du § 6.2.
  caractere_recoltable:
    section: "3.2.3"
    texte: >-
      Une classe de récolte est atteinte dès sa borne basse : la classe 50, dès 47,5 cm. Dans une strate régularisée, le
      diamètre moyen compte toutes les tiges de futaie, même non pérennes, et se compare à la classe de l'essence
      majoritaire de la futaie ; le taillis n'y entre pas. Une strate irrégularisée se juge sur toutes ses essences.
      Une essence sans classe à cette altitude n'est jamais récoltable, si ce n'est en second dans une strate
      régularisée, dont l'équation 7 récolte tout le volume.
  notes_deperis:
    section: annexe 2
    si: existe(s.note_par_arbre for s in strates)
    texte: >-
      Les notes par arbre l'emportent sur les totaux déclarés. Si le dossier et l'inventaire en donnent tous deux,
      les plus mauvaises sont retenues.
  risque_calcule:
    section: annexe 3
    si: existe(e.a_calculer for s in strates for e in s.essences)
    texte: >-
      Le dernier tableau de l'annexe 3 est illisible et ne sert jamais. Dans la matrice et les classes de déficit,
      une valeur limite va à la classe la plus risquée, et le risque est plafonné à 100 %.
  van:
    section: "4.2.2"
    texte: >-
      La VAN porte sur le bois fort valorisé du peuplement en place, l'année 1 n'étant pas actualisée. Chaque
      trouée coûte 2 000 €/ha dans sa cinquième année.
  placettes:
    section: "6.1.1"
    si: existe(not s.en_plein for s in strates)
    texte: >-
      Le nombre de placettes s'arrondit à l'entier supérieur (34 pour 200 ha, et non 33), et une placette sans arbre
      compte pour zéro. L'angle et son seuil s'appliquent au premier diamètre mesuré.
      Une pente non corrigée ramène à l'horizontale les distances ou, à défaut, la surface de la placette.
  poids_des_placettes:
    section: "6.1.1"
    si: existe(s.placettes_ponderees for s in strates)
    texte: >-
      Les poids que le fichier donne aux placettes entrent dans les moyennes et dans l'erreur d'échantillonnage. Une
      placette qu'il omet prend le poids moyen, et chaque placette garde son poids initial lors des audits.
  anciennete_inventaire:
    section: "6.1.2"
    texte: L'ancienneté de l'inventaire se mesure à la notification, d'après la date du dossier ; trois ans exactement sont admis.
  arbres:
    section: "6.1.3"
    texte: >-
      Le diamètre d'un arbre est la moyenne de ses deux mesures, ramenée au centre de sa classe de 5 cm ; les arbres
      morts sont écartés. Avec des hauteurs mesurées, un arbre sans hauteur prend la moyenne de son essence et de sa catégorie ;
      le manque de hauteurs n'est bloquant que pour les essences quantifiées.
  emerge:
    section: "6.2"
    texte: Le tarif EMERGE prend les coefficients publiés au tableau 15 de la méthode Boisement, la circonférence étant en mètres.
  essences_negligees:
    section: "6.2"
    texte: >-
      Une essence que le dossier ne cite pas est négligée, et doit faire à elle seule moins de 10 % du volume.
      Son risque est inconnu : il est demandé s'il peut porter la part des essences non pérennes au-delà de 60 %.
      L'essence majoritaire est la plus volumineuse des essences quantifiées ; à égalité, la plus risquée, puis la plus dense.
  tables_imposees:
    section: "6.4"
    texte: >-
      Les tables de l'annexe 6 ne sont pas dans la méthode : le dossier fournit le fichier, dont le volume maximal
      est comparé au catalogue. La mise à l'échelle efface ce volume, et c'est la forme de la table qui fait les
      crédits : une forme invraisemblable vaut un avertissement, selon des seuils qui sont les nôtres.
      Pour une essence hors catalogue, le dossier désigne celle dont il prend la table.
  massifs:
    section: annexe 6
    confirmee: false
    si: existe(s.pres_d_un_massif for s in strates)
    texte: >-
      La méthode ne délimite ni les Pyrénées ni les Landes. Nous retenons les départements 09, 11, 31, 64, 65 et 66
      pour le hêtre, et 33, 40 et 47 pour le pin maritime, sauf si le dossier se déclare hors du massif ou, sans
      rien en dire, donne une classe de fertilité qui n'existe qu'ailleurs.
  niveau_d_engagement:
    section: "6.5"
    texte: Un risque d'exactement 25 % engage à conserver 90 % du volume ; un risque d'exactement 50 %, 80 %.
  annees:
    section: "7.1"
    texte: >-
      L'année 1 est celle de la notification, ou de l'évaluation avant celle-ci. Les stocks sont moyennés sur les
      années 1 à 100, et la récolte d'une année entre dans le stock de produits de cette année.
  scenarios:
    section: "8.1.4"
    texte: >-
      La dernière année d'une récolte prend le reliquat. Après 20 ans, les deux avenirs du projet sont calculés en
      entier, puis moyennés ; le second reprend le rythme de la référence sur le volume conservé. Les prélèvements
      se répartissent entre les essences au prorata de leur volume initial.
  infradensites:
    section: "8.1.2"
    texte: >-
      Un frêne, un mélèze, un cèdre, un bouleau, un érable ou un aulne dont l'espèce n'est pas précisée prend
      l'infradensité la plus faible de son genre au tableau 9. Toute autre essence absente prend la moyenne des feuillus ou des résineux.
  regeneration:
    section: "8.1.5"
    texte: >-
      La table est mise à l'échelle pour que son plus fort volume égale le volume initial des essences quantifiées.
      Une régénération a un an à la fin de son année d'installation, compte avec l'essence majoritaire, et est
      récoltée au dernier âge de la table, avant le stock de fin d'année.
  produits:
    section: "8.2"
    texte: >-
      Le bois fort est le volume total divisé par 1,56 (feuillus) ou 1,3 (résineux). Le rendement du sciage vaut pour
      le stock comme pour la substitution, et le papier ne se substitue à rien. Un solde négatif est déduit.
  incertitude:
    section: "9.2"
    si: options.incertitude == "calculee"
    texte: >-
      L'incertitude de l'inventaire est le demi-intervalle de Student à 90 % des tiges à l'hectare des essences
      quantifiées, pondéré par la surface des strates. Cubage, infradensité et racines s'y ajoutent en quadrature, pour
      la valeur de leurs sources et 5 % au moins chacun. Les incertitudes des essences sont moyennées selon leur
      biomasse, sans se compenser.
  departements_exposes:
    section: "9.3.3"
    si: departement_expose or existe(s.exposee for s in strates)
    texte: >-
      Là où le § 9.3.3 dit le plan obligatoire, toute la Nouvelle-Aquitaine comprise, la classe de risque est
      exigée, à moins que la pièce 5 n'établisse l'absence de plan. Le risque est alors de 2,5 % ; une classe plus
      faible n'est pas appliquée, une classe plus forte l'est.
  incendie_par_strate:
    section: "9.3.4"
    si: existe(s.ailleurs or s.a_son_risque for s in strates)
    texte: >-
      Chaque strate a le risque d'incendie de sa commune principale. Celui du projet en est la moyenne, pondérée par
      les crédits des strates.
  rabais:
    section: "11"
    texte: >-
      L'équation 35 se lit comme un produit de (1 − rabais). Les rabais d'incertitude et de non-permanence sont
      arrondis à 0,1 %, une demi-unité allant vers le haut.
  veille_des_anniversaires:
    section: "10.1"
    si: historique.notification.survenu
    texte: Les limites tombent la veille de l'anniversaire de la notification. Le tableau 13 imprime 2034 pour 2036.
  audits_hors_periode:
    section: "10.1"
    si: historique.audit.survenu
    texte: >-
      Un audit tardif vaut pour sa période jusqu'à l'ouverture de la suivante, avec un avertissement. Une période
      manquée ne coûte que sa tranche. Le premier audit qui suit un sinistre peut toujours abroger le projet ; hors
      période, ou dans une période déjà auditée, il ne vérifie aucune tranche.
  tranches:
    section: "10"
    texte: >-
      Une tranche est le quart des crédits générables, ou des crédits labellisés s'ils sont moindres,
      arrondi à la tonne inférieure, comme les crédits d'un audit.
      Une répartition des produits corrigée par l'auditeur peut réduire la tranche, jamais l'augmenter.
  avenant:
    section: "10.4.1"
    texte: >-
      L'avenant est dû avant le premier audit, donc au plus tard à la fin de sa période. Une forêt publique n'en
      doit un que si son aménagement est déclaré incompatible avec le projet. Une collectivité doit dans tous
      les cas l'avis de son gestionnaire, ou l'avenant.
  controle_partiel:
    section: "10.5.1"
    si: existe(a.partiel for a in audits)
    texte: >-
      Donné par un fichier, un contrôle partiel se compare aux volumes initiaux des mêmes placettes ; donné par un
      volume, au minimum de toute la strate. S'il ne conclut pas, il ne fixe ni rabais ni crédit, et seul
      un contrôle complet peut le suivre dans la même période.
  plusieurs_strates:
    section: "10.5.1"
    si: historique.audit.survenu and nombre(strates) > 1
    texte: >-
      Le rabais de volume rapporte les mètres cubes manquants de toutes les strates à leur minimum cumulé.
      L'excédent d'une strate ne compense pas le manque d'une autre.
  rabais_de_verification:
    section: "10.6"
    si: historique.audit.survenu
    texte: >-
      Les équations 30, 33 et 34 sont mal imprimées. Nous lisons : surface manquante sur surface minimale, arrondie
      à 0,1 % ; surface inexploitable sur surface engagée ; et 1 − Π (1 − rabais). Au-delà de 30 %, la décision de
      l'Autorité abroge le projet.
  sinistre:
    section: "10.7"
    si: historique.sinistre.survenu
    texte: >-
      Le signalement est obligatoire au-delà de 20 % du volume objectif ; au-delà de 10 % du volume total, seuil de
      la définition du § 1, nous avertissons seulement. La méthode ne fixe aucun délai.
