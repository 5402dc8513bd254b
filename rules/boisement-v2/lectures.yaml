# Comment nous lisons ce que le texte laisse ouvert. Entre deux lectures, nous gardons celle qui donne le moins de crédits.
lectures:
  version_3:
    section: "1"
    si: sinon(historique.notification.date, date) >= entree_en_vigueur_v3
    texte: La version 3 de la méthode est en vigueur depuis le 1er avril 2025. Faute d'en avoir le texte, nous appliquons la version 2.
  seuils_inclus:
    section: "1.1"
    texte: >-
      Le minimum de 0,5 ha vaut pour chaque îlot, ou groupe d'îlots attenants. Des accrus d'exactement 15 m³/ha et une ORE d'exactement 50 %
      sont admis ; une aide publique d'exactement 50 % ne l'est pas.
  ilots_attenants:
    section: "1.1"
    si: existe(nombre(i.attenants) > 1 for i in ilots)
    texte: >-
      Deux îlots sont attenants s'ils se touchent sur la carte ou, faute de contours, s'ils partagent une parcelle ou si
      le dossier le dit ; leurs surfaces s'additionnent alors.
  lieu_des_ilots:
    section: "2"
    si: existe(i.autre_commune for i in ilots)
    texte: >-
      Le rabais d'incendie, la densité minimale et la croissance des accrus suivent le lieu de chaque îlot, que
      donnent ses parcelles. À cheval sur deux départements, il suit le plus exigeant. Le risque d'incendie et la
      GRECO du projet lui servent tant qu'il n'a pas les siens.
  document_de_gestion:
    section: "2.1"
    texte: >-
      Les pièces 2 et 2 bis concernent qui possède déjà une forêt, la pièce 2 ter les autres porteurs et les
      collectivités hors du régime forestier.
  depart_du_document_de_gestion:
    section: "2.1"
    si: connu(depart_des_douze_mois)
    texte: >-
      Les douze mois du document de gestion courent de la première réception des travaux ; à défaut, de la date de
      son attestation, puis de la fin du chantier.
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
      Les cinq ans de l'audit et les trente ans de l'engagement courent de la dernière plantation : de sa fin de
      chantier ou, à défaut, de sa réception. Un regarni ne déplace rien, et une plantation postérieure à l'audit ne
      l'annule pas. L'audit a une date d'ouverture, mais pas de date limite.
  aides_possibles_et_percues:
    section: "3.2.1"
    si: connu(financement.aides_percues_eur)
    texte: Le seuil de 50 % porte sur les aides possibles, et le plafond de 100 % sur les aides perçues.
  analyse_economique_douteuse:
    section: "3.2.2"
    si: analyse_economique_chiffree or connu(analyse_economique.taux_actualisation)
    texte: >-
      Un autre taux que celui de la méthode, l'absence de vente de bois, ou des chiffres défavorables dans une
      analyse non retenue valent un avertissement.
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
  atteintes:
    section: "5.2"
    si: nombre(atteintes) > 0
    texte: >-
      La méthode ne dit pas ce que coûte un sinistre, ni le retrait ou la vente d'une partie de la surface. Nous
      chiffrons la part des crédits vérifiés, ou à défaut labellisés, que porte cette surface ; l'Autorité décide.
  rabais_ponderes:
    section: "9"
    si: not incendie_uniforme or fertilite_par_peuplement
    texte: >-
      Chaque peuplement subit le rabais d'incendie de son îlot et son propre rabais de fertilité. Les taux du projet
      en sont la moyenne, pondérée par les crédits.
  departements_exposes:
    section: "5.3"
    si: >-
      existe(d in departements_exposes for i in ilots for d in i.departements) if connu(ilots)
      else localisation.departement in departements_exposes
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
    si: existe(not p.hors_catalogue and infradensites(p.essence.nom) == 0 for i in ilots for p in i.peuplements)
    texte: >-
      Une essence absente du tableau 14 prend l'infradensité de son groupe (l'érable sycomore, celle des grands
      érables) ou, à défaut, la moyenne des feuillus ou des résineux.
  essence_hors_catalogue:
    section: "7.1.1"
    si: existe(p.hors_catalogue for i in ilots for p in i.peuplements)
    texte: >-
      Une essence hors catalogue prend l'infradensité que le dossier tire d'une source citée, et pour le reste les
      valeurs des feuillus ou des résineux.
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
  accroissement_constant:
    section: "7.3"
    texte: >-
      L'accroissement est tenu pour constant si, aux arrondis près, la production suit une ligne droite pendant
      presque toutes les trente premières années, ou presque toute une révolution plus courte. Les années sans bois
      fort ne comptent pas. Pour une table publiée que le dossier cite par son nom, ce n'est qu'un avertissement.
  classe_moyenne:
    section: "7.3"
    si: >-
      existe(p.option_fertilite == "moyenne" and nombre(p.classes_du_fichier) > 1 for i in ilots for p in i.peuplements)
    texte: Une classe est moyenne si elle est au milieu de celles du fichier, ou dans leur tiers central.
  melanges:
    section: "8.2"
    si: existe(p.en_melange for i in ilots for p in i.peuplements)
    texte: >-
      Dans un mélange, les densités des essences objectif, comptées à l'hectare du mélange entier, s'additionnent.
      Le minimum est la moyenne des leurs, pondérée par les surfaces, et le rabais vaut pour tout le mélange.
  accompagnement:
    section: "8.2"
    si: existe(i.accompagne for i in ilots)
    texte: >-
      Une essence d'accompagnement n'a pas de minimum et n'ajoute rien à une densité. Elle prend le rabais de son
      mélange, sinon celui de son îlot, et ne donne rien si aucun de ses plants ne vit : l'audit doit donc la compter.
  derogation_sans_arrete:
    section: "8.2"
    si: existe(p.sous_derogation and i.sans_arrete for i in ilots for p in i.peuplements)
    texte: >-
      En Corse et en Occitanie, qui n'ont pas d'arrêté, une dérogation n'a pas à en citer. Le dossier propose sa
      densité ; tant qu'il ne le fait pas, le minimum ordinaire demeure.
  densite_plantee:
    section: "8.2"
    si: existe(connu(p.densite_plantation) for i in ilots for p in i.peuplements)
    texte: Un minimum supérieur à la densité plantée est signalé dès le dépôt, mais il s'applique.
  densite_minimale:
    section: "8.2"
    texte: >-
      La densité minimale est celle des GRECO J et K, sinon celle de la région, sinon la valeur nationale.
      Peupliers et noyers sont supposés à densité définitive. Un feuillu n'est précieux que s'il est déclaré tel.
  autres_feuillus:
    section: "8.2"
    confirmee: false
    si: >-
      existe(p.categorie in ["peuplier", "noyer"] and p.densite_de_la_region > densite_definitive_max
             for i in ilots for p in i.peuplements)
    texte: >-
      Là où le tableau 7 a une ligne pour les « autres feuillus », elle vaut aussi pour les peupliers et les noyers
      qu'il ne nomme pas, bien que le § 1.1 admette les plantations à faible densité.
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
