# Un projet d'une méthode que bascarbone ne connaît pas : tout ce qui tient à elle est déclaré.
mentions:
  declaratif:
    titre: L'éligibilité n'a pas été vérifiée et les crédits sont déclarés.
    texte: >-
      Le texte de la méthode du projet ({sinon(methode_reelle, "à préciser")}) n'est pas appliqué.
      Le verdict ne porte que sur la procédure commune, et sur les pièces et les échéances que le dossier énumère.

dossier:
  methode_reelle:
    titre: Méthode du projet
    type: texte
    aide: Son nom et sa version, par exemple « Reconstitution, version 2 ».
  surface_ha: {titre: Surface, type: nombre, unite: ha, min: 0.0001, max: 1000000}
  parcelles: {titre: Parcelles cadastrales, type: parcelles}
  credits_declares:
    titre: Crédits déclarés
    type: nombre
    unite: tCO₂
    aide: Les crédits générables, tous rabais déduits, tels que les donne le calculateur de la méthode.
  dont_reductions:
    titre: Dont réductions d'émissions
    type: nombre
    unite: tCO₂
    aide: Facultatif. La part de ces crédits qui n'est pas du stockage, comme la substitution.
  origine_du_calcul:
    titre: Origine du calcul
    type: texte
    aide: Facultatif. Le calculateur employé, sa version et la date du calcul.
  duree_ans:
    titre: Durée de l'engagement
    type: entier
    unite: ans
    min: 1
    max: 200
    aide: Facultatif. Comptée depuis la notification ; sans elle, le projet n'est jamais dit terminé.
  pieces_demandees:
    titre: Pièces demandées
    type: liste
    element: Pièce demandée
    reutilisable: true
    aide: Celles que la méthode exige. Vous joindrez leurs fichiers ensuite.
    champs:
      numero: {titre: Numéro, type: entier, min: 1, max: 30, unique: true, aide: De 1 à 30. Le fichier reste attaché à ce numéro.}
      intitule: {titre: Intitulé, type: texte}
      etape:
        titre: Étape
        type: choix
        aide: Par défaut, le dépôt.
        choix: {depot: Dépôt du dossier, suivi: Suivi du projet, audit: Audit}
  calendrier:
    titre: Échéances de la méthode
    type: liste
    element: Échéance
    facultative: true
    reutilisable: true
    aide: Donnez à chacune une date limite, ou un délai. Elles courent une fois le projet notifié.
    champs:
      numero: {titre: Numéro, type: entier, min: 1, max: 99, unique: true}
      intitule: {titre: Intitulé, type: texte}
      nature:
        titre: Ce qui la tient
        type: choix
        choix: {depot: Le dépôt du dossier, audit: Un audit, autre: Une autre démarche}
      date_limite: {titre: Date limite, type: date}
      delai_mois: {titre: Délai, type: entier, unite: mois, max: 2400, aide: À la place d'une date limite.}
      depuis:
        titre: Départ du délai
        type: choix
        aide: Par défaut, la notification.
        choix: {notification: La notification, labellisation: La labellisation}

champs_des_evenements:
  rabais_constate:
    titre: Rabais constaté
    type: part
    aide: Celui que donne la méthode du projet ; 0 % s'il n'y en a pas.
  credits_examines:
    titre: Crédits examinés
    type: nombre
    unite: tCO₂
    aide: Seulement si la méthode prévoit plusieurs audits ; la part des crédits labellisés que couvre celui-ci, avant son rabais.
  numero_echeance: {titre: Numéro de l'échéance, type: entier, min: 1, max: 99, aide: Celui qu'elle porte dans le dossier.}

pieces:
  demandee: {titre: Pièce, section: déclaré, pour_chaque: piece_demandee, au_plus: 30}
