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
    suite_si: tous(a.recevable for a in audits if not a.remplace and a.date == historique.audit.date)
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
    champs: [actions, indicateurs]
  audit:
    libelle: Audit
    roles: [auditeur]
    de: [labellise, audite]
    vers: audite
    liste: audits
  verification:
    libelle: Décision de vérification
    roles: [autorite]
    de: [audite]
    vers: verifie
    gardes:
      - exige: tous(a.recevable for a in audits if not a.remplace and a.date == historique.audit.date)
        message: Le dernier audit n'est pas recevable, ou il est incomplet.
      - exige: renseigne(somme(a.credits for a in audits))
        message: Les crédits de l'audit ne peuvent pas encore être calculés.
      - exige: bilan.pieces_en_defaut == 0
        message: "Des pièces manquent ou sont hors période (pièces en défaut : {bilan.pieces_en_defaut})."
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
