# Ce que toutes les méthodes exigent d'un dossier. Chaque méthode y ajoute ses propres sections.
parametres:
  # Un rapport signé se vérifie sous les règles qu'il contient : celles d'avant ce paramètre valent 1.
  generation_des_regles:
    titre: Génération du logiciel que ces règles attendent
    section: procédure
    source: Choix de bascarbone ; une révision ne le modifie pas
    valeur: 2
  mention_provisoire:
    titre: Mention qui accompagne des crédits non vérifiés
    section: art. 30
    source: Arrêté du 5 septembre 2025
    valeur: >-
      La valeur définitive de l'estimation ne sera établie qu'après vérification du projet par un auditeur
      indépendant et la signature d'une décision administrative de vérification.

listes:
  decision: {titre: Décision, dans: decisions}
  audit: {titre: Audit, dans: audits}
  changement: {titre: Changement de propriétaire, dans: changements_proprietaire}
  categorie: {titre: Catégorie, dans: categories_cobenefices}

valeurs:
  date_de_reference:
    titre: Date à laquelle se mesure l'ancienneté des pièces
    section: procédure
    lecture: anciennete_des_pieces
    vaut: historique.depot.date if historique.depot.survenu and etat != "notifie" else date
  # Une méthode dont les pièces se périment remplace cette formule.
  pieces_encore_valables:
    titre: Les pièces sont assez récentes pour un dépôt fait ce jour
    section: procédure
    vaut: vrai
  credits_avant_rabais:
    titre: Crédits avant rabais
    unite: tCO₂
    vaut: credits_foret + credits_produits + credits_substitution
  # Sa formule s'écrit d'elle-même : les crédits avant rabais, multipliés par (1 − rabais) pour chaque rabais.
  credits_generables:
    titre: Crédits générables
    unite: tCO₂
  credits_verifies:
    titre: Crédits reconnus par une décision de vérification
    unite: tCO₂
    lecture: decisions_acquises
    vaut: somme(d.credits_retenus for d in decisions if d.porte_sur == "verification" and d.en_vigueur)

regles:
  - id: identification
    titre: Le projet, son porteur et sa localisation sont identifiés
    exige: renseigne(nom, porteur.nom, porteur.propriete, localisation.departement, localisation.commune)
    gravite: bloquant
    message: Le projet n'est pas identifié.
    remede: Compléter l'identité du projet.

  - id: commune_du_departement
    titre: La commune est dans le département indiqué
    si: connu(departement_de_la_commune) and connu(localisation.departement)
    exige: departement_de_la_commune == localisation.departement
    gravite: avertissement
    message: La commune {localisation.commune} n'est pas dans le département {localisation.departement}.
    remede: Vérifier les deux codes ; le département décide du rabais d'incendie et des tables applicables.

  - id: parcelles_distinctes
    titre: Aucune parcelle n'est citée deux fois
    exige: nombre(parcelles_en_double) == 0
    gravite: avertissement
    message: "Des parcelles figurent plusieurs fois au dossier : {parcelles_en_double}."
    remede: Vérifier qu'aucune surface n'est comptée deux fois.

  - id: credits_positifs
    titre: Le projet génère des crédits
    si: renseigne(credits_generables)
    exige: credits_generables > 0
    gravite: bloquant
    message: Le projet ne stocke pas plus de carbone que sa référence ({credits_generables:0} tCO₂).
    remede: Vérifier les données du calcul, ou revoir le projet.

  - id: nouveau_proprietaire_informe
    titre: Le nouveau propriétaire est informé des engagements
    pour_chaque: changement
    exige: changement.informe_des_engagements
    gravite: bloquant
    si_absent: appreciation
    message: Le propriétaire entré le {changement.date} n'a pas été informé des engagements du projet.
    remede: L'en informer par écrit.

  - id: cobenefices_supplementaires
    titre: Les co-bénéfices ajoutés restent dans la limite admise
    pour_chaque: categorie
    si: categorie.supplementaires > 0
    exige: categorie.supplementaires <= cobenefices_supplementaires_max
    gravite: bloquant
    message: >-
      La catégorie « {categorie.nom} » compte {categorie.supplementaires} co-bénéfices ajoutés ; la méthode en
      admet {cobenefices_supplementaires_max} au plus.
    remede: Retirer ceux qui sont en trop ; ils ne sont pas comptés.

  - id: cobenefices_supplementaires_decrits
    titre: Chaque co-bénéfice ajouté a sa catégorie et son intitulé
    si: connu(cobenefices.supplementaires)
    exige: tous(renseigne(c.categorie, c.intitule) for c in cobenefices.supplementaires)
    gravite: bloquant
    message: Un co-bénéfice ajouté est incomplet.
    remede: Le compléter ou le retirer.

  - id: cobenefices_justifies
    titre: Les co-bénéfices déclarés sont pertinents et vérifiables
    si: existe(c.criteres > 0 for c in categories_cobenefices)
    gravite: appreciation
    message: Les co-bénéfices déclarés doivent être pertinents, et vérifiables par l'auditeur.
    remede: S'assurer que chacun pourra être prouvé lors de l'audit.

  - id: auditeur_identifie
    titre: L'auditeur est identifié
    groupe: audit
    pour_chaque: audit
    exige: renseigne(audit.auditeur.nom, audit.auditeur.qualite)
    gravite: bloquant
    message: L'auditeur n'est pas identifié.
    remede: Indiquer son nom et sa qualité.

  - id: auditeur_independant
    titre: L'auditeur est indépendant du porteur
    groupe: audit
    pour_chaque: audit
    exige: not audit.auditeur.lien_avec_porteur
    gravite: bloquant
    message: L'auditeur de l'audit du {audit.date} est lié au porteur de projet.
    remede: Refaire l'audit avec un auditeur qui n'est ni le propriétaire, ni son gestionnaire, ni son partenaire.

  - id: auditeur_competent
    titre: L'auditeur justifie de sa compétence
    groupe: audit
    pour_chaque: audit
    exige: audit.auditeur.competence_justifiee
    gravite: bloquant
    si_absent: appreciation
    message: L'auditeur de l'audit du {audit.date} ne justifie pas de sa compétence.
    remede: Joindre son agrément, son inscription ou ses références.

  - id: collectif_plusieurs_membres
    titre: Le projet collectif réunit plusieurs projets
    groupe: collectif
    exige: nombre(membres) > 1
    gravite: bloquant
    message: Un projet collectif réunit plusieurs projets individuels.
    remede: Ajouter les autres membres, ou déposer un projet individuel.

  - id: collectif_parcelles_distinctes
    titre: Aucune parcelle n'appartient à deux membres
    groupe: collectif
    exige: nombre(parcelles_en_double) == 0
    gravite: avertissement
    message: "Des parcelles figurent chez plusieurs membres : {parcelles_en_double}."
    remede: Vérifier qu'aucune surface n'est comptée deux fois.

lectures:
  calendrier:
    section: procédure
    texte: >-
      Les délais se comptent en mois et en années du calendrier ; un jour qui n'existe pas devient le dernier
      du mois. Le jour de l'échéance est encore dans le délai, sans report pour les jours chômés.
  delai_instruction:
    section: procédure
    confirmee: false
    si: historique.depot.survenu
    texte: >-
      L'instruction dure deux mois à compter du dépôt, prolongés du temps passé à attendre des compléments.
      Ce délai vient d'une source secondaire. Il ne pèse pas sur le verdict, et le silence ne vaut pas décision.
  anciennete_des_pieces:
    section: procédure
    texte: >-
      L'ancienneté d'une pièce se mesure au dernier dépôt du dossier ou, tant qu'il reste à déposer, à la date de
      l'évaluation. Les pièces d'un audit sont dues dès qu'un audit est enregistré.
  declarations_facultatives:
    section: procédure
    texte: >-
      Ce que seules les pièces attestent est laissé à l'appréciation de l'instructeur tant que le dossier ne
      le déclare pas. Un événement qui n'est pas enregistré n'a pas eu lieu.
  audit_irrecevable:
    section: procédure
    si: historique.audit.survenu
    texte: >-
      Un audit irrecevable est nul : il ne donne aucun crédit, ne tient aucune échéance et ne remplace rien. Un
      audit recevable fait foi pour sa période, tant que l'Autorité ne l'a pas écarté. Chaque décision de
      vérification porte sur le plus ancien qui l'attend. Ses crédits sont arrondis à la tonne inférieure.
  interpolation_des_tables:
    section: procédure
    texte: >-
      Entre deux lignes d'une table de production, le volume va en ligne droite du volume après éclaircie au
      volume avant l'éclaircie suivante. Avant la première ligne, il croît comme le carré de l'âge.
