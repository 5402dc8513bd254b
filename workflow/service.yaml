# Ce que le service partagé ajoute à la procédure, pour toutes les méthodes.
# Ces choix sont ceux de bascarbone, sauf mention d'un article.

# États dans lesquels le porteur modifie ses données. Ailleurs, seule l'Autorité les rectifie, avec un motif.
saisie_ouverte: [brouillon, notifie, complements_demandes, rejete]

notification:
  evenement: notification
  porte_sur: [localisation.departement, localisation.commune, porteur.propriete]
  message: >-
    la notification porte sur le département, la commune et le type de propriété ; en changer demande
    une nouvelle notification, avant le dépôt (art. 21)

# Jours après une échéance dépassée. Les rappels qui la précèdent sont fixés par « rappels_jours ».
relances_jours: [1, 30]
# En deçà, une échéance est signalée comme proche.
proche_jours: 15

# action        le texte du bouton
# du_jour       daté du jour de sa saisie : on n'antidate ni un envoi, ni ce qui suspend un délai
# gel           les données, les règles et l'évaluation sont conservées telles quelles
# depot         un envoi du dossier, auquel les suivants sont comparés
# motive        le motif est obligatoire
# examen        chaque pièce du dépôt a été acceptée, et chaque point d'appréciation coché
# examen_etapes chaque pièce de ces étapes a été acceptée, et chaque point d'appréciation de l'audit coché
# chiffre       la décision fixe des crédits, qu'elle garde avec l'empreinte des règles
# declaration   la clé que remplit la déclaration d'indépendance de l'auditeur
# rapports      les rapports signés qu'il faut avoir reçus (art. 25)
# lettre        la lettre de l'Autorité qui l'accompagne
# recours       cette lettre indique les voies de recours
evenements:
  notification: {action: Notifier le projet, du_jour: true, gel: true, lettre: accuse_reception}
  depot: {action: Déposer le dossier, du_jour: true, gel: true, depot: true, lettre: accuse_reception}
  demande_complements:
    {action: Demander des compléments, du_jour: true, gel: true, motive: true, lettre: demande_complements}
  complements: {action: Envoyer les compléments, du_jour: true, gel: true, depot: true}
  labellisation:
    {action: Labelliser le projet, gel: true, examen: true, chiffre: true, lettre: labellisation, recours: true}
  rejet: {action: Rejeter le projet, gel: true, motive: true, lettre: rejet, recours: true}
  rapport_suivi: {action: Rédiger le rapport de suivi, du_jour: true, gel: true}
  audit: {action: Saisir les relevés, gel: true, declaration: auditeur}
  audit_ecarte: {action: Écarter un audit, gel: true, motive: true, lettre: audit_ecarte, recours: true}
  verification:
    action: Reconnaître les crédits
    gel: true
    chiffre: true
    examen_etapes: [suivi, audit]
    rapports: [suivi, verification]
    lettre: reconnaissance
    recours: true
  decision_rectificative:
    {action: Rectifier un chiffre décidé, gel: true, motive: true, chiffre: true, lettre: rectification, recours: true}
  financement: {action: Promettre des crédits}
  cession: {action: Céder des crédits}
  retrait: {action: Retirer des crédits}
  signalement_sinistre: {du_jour: true}
  rapport_sinistre: {du_jour: true}
  demande_abrogation: {du_jour: true}
  abandon: {action: Abandonner le projet, du_jour: true, gel: true, motive: true}
  abrogation: {action: Abroger la labellisation, gel: true, motive: true, lettre: abrogation, recours: true}

# Chaque rapport porte sur un événement de ce type, par défaut le dernier, et son auteur le signe.
rapports:
  suivi: {titre: Rapport de suivi, evenement: rapport_suivi, role: porteur}
  verification: {titre: Rapport de vérification, evenement: audit, role: auditeur}
