# Comment nous lisons ce que le texte laisse ouvert. Entre deux lectures, nous gardons celle qui donne le moins de crédits.
lectures:
  version_3:
    section: "1"
    si: sinon(historique.notification.date, date) >= entree_en_vigueur_v3
    texte: La version 3 de la méthode est en vigueur depuis le 1er avril 2025. Faute d'en avoir le texte, nous appliquons la version 2.
  seuils_inclus:
    section: "1.1"
    texte: >-
      Le minimum de 0,5 ha vaut pour chaque îlot. Des accrus d'exactement 15 m³/ha et une ORE d'exactement 50 %
      sont admis ; une aide publique d'exactement 50 % ne l'est pas.
  document_de_gestion:
    section: "2.1"
    texte: >-
      Les pièces 2 et 2 bis concernent qui possède déjà une forêt, la pièce 2 ter les autres porteurs et les
      collectivités hors du régime forestier.
  exceptions_invoquees:
    section: "2"
    si: sinon(not reglementation.essences_mfr, faux) or sinon(collectivite_sans_amenagement, faux)
    texte: >-
      Une exception ne joue que si le dossier l'invoque. Il en va ainsi de la dérogation à l'arrêté MFR, et de la
      dispense d'aménagement d'une collectivité qui ne relève pas encore du régime forestier.
  travaux_et_notification:
    section: "2.2"
    si: travaux_commences
    texte: Des travaux commencés le jour même de la notification sont admis.
  depart_des_delais:
    section: "8.2"
    si: historique.fin_chantier.survenu or historique.reception_travaux.survenu
    texte: >-
      Les cinq ans de l'audit et les trente ans de l'engagement courent de la fin du chantier ou, à défaut, de
      la réception des travaux. L'audit a une date d'ouverture, mais pas de date limite.
  van_accrus:
    section: "3.2.2"
    confirmee: false
    si: connu(van_accrus)
    texte: "L'exposant de l'équation 1 est illisible dans notre exemplaire ; nous y mettons l'âge de la coupe, Vf / AM."
  van_comparees:
    section: "3.2.2"
    si: connu(van_boisement)
    texte: >-
      Les VAN se comparent à l'hectare. Les aides publiques sont une recette de l'année de plantation, et la
      référence est la plus rentable des solutions chiffrées.
  total_socio_economique:
    section: "4"
    si: existe(c.criteres > 0 for c in categories_cobenefices)
    texte: >-
      Les co-bénéfices socio-économiques du tableau 2 font 24 points, quand le texte en annonce 23 ; nous suivons
      le tableau. Un co-bénéfice ajouté augmente d'un point la note et le maximum de sa catégorie.
  departements_exposes:
    section: "5.3"
    si: localisation.departement in departements_exposes
    texte: >-
      Dans un département du tableau 3, la loi impose un plan : la classe de risque est donc exigée. L'Aveyron,
      imprimé 11, est le département 12.
  stock_moyen:
    section: "6.1.1"
    texte: >-
      Les stocks moyens portent sur les années 1 à R. Le contrôle du § 7.3 est le minimum de l'équation 5 : il
      réduit les crédits, sans jamais faire échouer le dossier.
  coupe_finale:
    section: "6.1.2"
    si: existe(p.revolution_ans <= duree_projet_ans for i in ilots for p in i.peuplements)
    texte: La coupe finale suit le stock de l'année R et s'ajoute à la récolte de cette année. Aucune seconde révolution n'est comptée.
  flux_des_produits:
    section: "6.1.2"
    si: options.produits
    texte: >-
      Les produits reçoivent le carbone du bois fort récolté, réduit de moitié pour les sciages. La récolte d'une
      année entre dans le stock de l'année suivante.
  substitution_par_groupe:
    section: "6.2.1"
    si: options.substitution
    texte: >-
      Le coefficient de substitution dépend de l'essence, et non de la répartition déclarée des produits. Le
      tremble est compté parmi les feuillus, et non parmi les peupliers.
  accrus_resineux:
    section: "6.2.2"
    si: existe(i.reference == "accrus_resineux" for i in ilots)
    texte: >-
      L'éclaircie des accrus résineux est celle que donne le dossier. Elle va pour 56 % aux panneaux et pour 44 %
      au papier, et ne diminue pas le stock de la référence.
  infradensite_des_groupes:
    section: annexe 2
    si: existe(infradensites(p.essence.nom) == 0 for i in ilots for p in i.peuplements)
    texte: >-
      Une essence absente du tableau 14 prend l'infradensité de son groupe (l'érable sycomore, celle des grands
      érables) ou, à défaut, la moyenne des feuillus ou des résineux.
  sol_des_cultures:
    section: "7.1.4"
    si: existe(i.reference == "culture" for i in ilots)
    texte: Vignes et vergers partent de 45 tC/ha comme les cultures, puisque l'équation 16 est écrite avec cette valeur.
  vitesse_du_sol:
    section: "7.1.4"
    confirmee: false
    si: existe(i.reference == "culture" for i in ilots)
    texte: La vitesse d'accumulation du carbone dans le sol est illisible dans notre exemplaire ; nous retenons 0,0175 par an.
  stocks_de_reference:
    section: "7.2"
    si: existe(i.en_accrus for i in ilots)
    texte: >-
      Les accrus partent d'un volume nul, car celui du dossier ne décide que de l'éligibilité. Ils accumulent la
      même litière que le boisement.
  densite_minimale:
    section: "8.2"
    texte: >-
      La densité minimale est celle des GRECO J et K, sinon celle de la région, sinon la valeur nationale.
      Peupliers et noyers sont supposés à densité définitive. Un feuillu n'est précieux que s'il est déclaré tel.
  autres_feuillus:
    section: "8.2"
    si: >-
      region in ["Bretagne", "Normandie"]
      and existe(p.categorie in ["peuplier", "noyer"] and p.densite_de_la_region
                 == densite_regionale(region, "Feuillus divers", "feuillu") for i in ilots for p in i.peuplements)
    texte: >-
      Là où le tableau 7 a une ligne pour les « autres feuillus », elle vaut aussi pour les peupliers et les noyers
      qu'il ne nomme pas.
  recru_naturel:
    section: "8.2"
    si: existe(p.precieux for i in ilots for p in i.peuplements)
    texte: >-
      Le recru ne compte que là où s'applique le seuil national des feuillus précieux. Si la région exige aussi
      un minimum de plants issus de la plantation, le plus fort des deux manques fait le rabais.
  rabais_de_verification:
    section: "8.2"
    si: historique.audit.survenu
    texte: Le rabais de vérification se calcule par peuplement ; celui du projet est leur moyenne, pondérée par leurs crédits.
  anciennete_des_photographies:
    section: "10"
    texte: La pièce 4 doit avoir au moins dix ans et la pièce 4 ter moins d'un an ; une pièce 4 bis plus ancienne ne vaut qu'un avertissement.
