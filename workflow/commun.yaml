# La procédure commune aux méthodes. Chaque méthode la complète dans son propre fichier.
# « art. » renvoie à l'arrêté du 5 septembre 2025, dont nous n'avons lu que des extraits.
parametres:
  rappels_jours:
    titre: Rappels avant une échéance
    section: procédure
    source: Choix de bascarbone ; aucun texte ne les impose
    valeur: [90, 30, 7]
    unite: jours

roles:
  porteur: {libelle: Porteur de projet}
  autorite: {libelle: Autorité}
  auditeur: {libelle: Auditeur}

etats:
  brouillon:
    libelle: Brouillon
    initial: true
    suite: Notifier le projet à l'Autorité, avant de commencer toute action.
    suite_par: porteur
  notifie:
    libelle: Notifié
    suite: Déposer le dossier une fois qu'il est complet.
    suite_par: porteur
  en_instruction: {libelle: En instruction}
  complements_demandes:
    libelle: Compléments demandés
    suite: Envoyer à l'Autorité les compléments qu'elle a demandés.
    suite_par: porteur
  labellise: {libelle: Labellisé}
  audite:
    libelle: Audité
    suite: Statuer sur la vérification, au vu du rapport de suivi et du rapport de l'auditeur.
    suite_par: autorite
    suite_si: existe(a.recevable for a in audits if a.a_statuer)
  verifie: {libelle: Vérifié}
  termine: {libelle: Terminé, clos: true}
  rejete:
    libelle: Rejeté
    clos: true
    suite: Corriger le dossier et le déposer de nouveau, ou abandonner le projet.
    suite_par: porteur
  abroge: {libelle: Abrogé, clos: true}
  abandonne: {libelle: Abandonné, clos: true}

evenements:
  # Une nouvelle notification remplace la précédente (art. 21).
  notification:
    libelle: Notification
    section: art. 21
    roles: [porteur]
    de: [brouillon, notifie, rejete]
    vers: notifie
    gardes:
      - exige: renseigne(localisation.departement, localisation.commune, porteur.nom, porteur.propriete)
        message: La notification indique le département, la commune, le nom du porteur et le type de propriété.
  depot:
    libelle: Dépôt du dossier
    roles: [porteur]
    de: [notifie, rejete]
    vers: en_instruction
    gardes:
      - exige: bilan.echecs == 0
        message: "Le dossier enfreint la méthode (points bloquants : {bilan.echecs})."
      - exige: bilan.inconnues == 0
        message: Il manque des informations pour vérifier le dossier.
      - exige: bilan.pieces_en_defaut == 0
        message: "Des pièces manquent ou sont hors période (pièces en défaut : {bilan.pieces_en_defaut})."
      - exige: etat != "rejete" or pieces_encore_valables
        message: Des pièces du précédent dépôt sont devenues trop anciennes.
  demande_complements:
    libelle: Demande de compléments
    roles: [autorite]
    de: [en_instruction, complements_demandes]
    vers: complements_demandes
  complements:
    libelle: Envoi des compléments
    roles: [porteur]
    de: [complements_demandes, en_instruction]
    vers: en_instruction
  labellisation:
    libelle: Labellisation
    roles: [autorite]
    de: [en_instruction, complements_demandes]
    vers: labellise
    champs: [credits, empreinte_regles]
    gardes:
      - exige: bilan.echecs == 0
        message: "Le dossier enfreint la méthode (points bloquants : {bilan.echecs})."
      - exige: bilan.inconnues == 0 and bilan.pieces_en_defaut == 0
        message: Le dossier est incomplet.
  rejet:
    libelle: Rejet
    roles: [autorite]
    de: [en_instruction, complements_demandes]
    vers: rejete
  travaux:
    libelle: Travaux ou coupe
    roles: [porteur]
    champs: [actions]
  document_gestion:
    libelle: Avenant ou nouveau document de gestion
    roles: [porteur]
  rapport_suivi:
    libelle: Rapport de suivi
    roles: [porteur]
    de: [labellise, audite, verifie]
    champs: [actions, indicateurs, indicateurs_suivis, photographies]
  audit:
    libelle: Audit
    roles: [auditeur]
    de: [labellise, audite]
    vers: audite
    liste: audits
  audit_ecarte:
    libelle: Mise à l'écart d'un audit
    section: procédure
    roles: [autorite]
    de: [audite, verifie]
    champs: [audit]
    propose_si: existe(not a.verifie and not a.remplace for a in audits)
  verification:
    libelle: Décision de vérification
    roles: [autorite]
    de: [audite, verifie]
    vers: verifie
    champs: [credits, empreinte_regles, audit]
    propose_si: etat == "audite"
    gardes:
      - exige: existe(a.recevable for a in audits if a.a_statuer)
        message: Aucun audit recevable et complet n'attend de décision.
      - exige: renseigne(somme(a.credits for a in audits if a.a_statuer))
        message: Les crédits de l'audit ne peuvent pas encore être calculés.
      - exige: decision_abrogatoire or bilan.obstacles == ""
        message: "Aucun crédit ne peut être reconnu en l'état. {bilan.obstacles}"
      - exige: decision_abrogatoire or bilan.pieces_en_defaut == 0
        message: "Des pièces manquent ou sont hors période (pièces en défaut : {bilan.pieces_en_defaut})."
      - exige: >-
          decision_abrogatoire
          or sinon(credits_verifies + somme(a.credits for a in audits if a.a_statuer) <= credits_labellises, vrai)
        message: Les crédits vérifiés dépasseraient les {credits_labellises} tCO₂ labellisées.
  decision_rectificative:
    libelle: Décision rectificative
    section: procédure
    roles: [autorite]
    de: [labellise, audite, verifie, termine, abroge, abandonne]
    champs: [decision, audit, credits, empreinte_regles]
    propose_si: historique.labellisation.survenu
  # Les crédits vérifiés survivent au projet ; ce sont les règles du registre qui en limitent les mouvements.
  financement:
    libelle: Promesse de financement
    section: art. 29
    roles: [porteur]
    de: &tous_les_etats [
      brouillon, notifie, en_instruction, complements_demandes, rejete, labellise, audite, verifie, termine, abroge, abandonne]
    champs: [beneficiaire, credits, deficit_a_la_charge, anonyme, usage, prix_unitaire_eur, part_porteur_eur]
    liste: financements
    propose_si: etat != "brouillon" and credits_a_venir > 0
  cession:
    libelle: Cession de crédits
    section: art. 26
    roles: [porteur]
    de: *tous_les_etats
    champs: [beneficiaire, credits, cedant, anonyme, usage, prix_unitaire_eur, part_porteur_eur, declaree_le, numeros]
    liste: cessions
    propose_si: credits_verifies > 0
  retrait:
    libelle: Retrait de crédits
    section: art. 26
    roles: [porteur]
    de: *tous_les_etats
    champs: [beneficiaire, credits, annee, numeros]
    liste: retraits
    propose_si: credits_verifies > 0
  changement_proprietaire:
    libelle: Changement de propriétaire
    roles: [porteur]
    champs: [nouveau_proprietaire, informe_des_engagements]
    liste: changements_proprietaire
  abandon:
    libelle: Abandon
    roles: [porteur]
    de: [brouillon, notifie, en_instruction, complements_demandes, rejete, labellise, audite, verifie]
    vers: abandonne
  abrogation:
    libelle: Abrogation
    roles: [autorite]
    de: [labellise, audite, verifie]
    vers: abroge

passages:
  autre_audit_en_attente:
    libelle: Un autre audit attend sa décision
    section: procédure
    de: [verifie]
    vers: audite
    si: existe(a.a_statuer for a in audits)
    le: date
  audits_ecartes:
    libelle: Tous les audits sont écartés
    section: procédure
    de: [audite]
    vers: labellise
    si: tous(a.ecarte for a in audits)
    le: date
  plus_rien_a_decider:
    libelle: Le dernier audit est écarté, ou sans effet
    section: procédure
    de: [audite]
    vers: verifie
    si: >-
      historique.verification.survenu and aucun(a.a_statuer for a in audits)
      and tous(a.verifie or a.remplace or a.deja_auditee for a in audits)
    le: date

echeances:
  instruction:
    titre: Instruction du dossier
    section: procédure
    lecture: delai_instruction
    responsable: autorite
    depuis: depot
    recommence: true
    limite: {mois: 2}
    suspendue_entre: [demande_complements, complements]
    tenue_par: [labellisation, rejet]
    si_depassee: sans_effet
    si_en_retard: sans_effet
    rappels_jours: [15, 3]
    action: Instruire le dossier, puis labelliser le projet ou le rejeter.
  declaration_cession:
    titre: Déclaration d'une cession au registre
    intitule: Déclaration de la cession de {cession.credits} tCO₂ du {cession.date}
    section: art. 29
    lecture: registre
    responsable: porteur
    pour_chaque: cession
    si: cession.effectif
    depuis: cession
    depart: cession.date
    limite: {mois: 3}
    tenue_par: cession
    tenue_le: cession.declaree_le
    rappels_jours: [30, 7]
    action: Déclarer la cession au registre du ministère, puis noter la date de cette déclaration.
