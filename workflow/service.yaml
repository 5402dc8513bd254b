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
# du_jour       daté du jour de sa saisie : on n'antidate pas un envoi
# gel           les données et leur évaluation sont conservées telles quelles
# depot         un envoi du dossier, auquel les suivants sont comparés
# motive        le motif est obligatoire
# examen        chaque pièce du dépôt a été acceptée, et chaque point d'appréciation coché
# declaration   la clé que remplit la déclaration d'indépendance de l'auditeur
# rapports      les rapports signés qu'il faut avoir reçus (art. 25)
# lettre        la lettre de l'Autorité qui l'accompagne
# recours       cette lettre indique les voies de recours
evenements:
  notification: {action: Notifier le projet, du_jour: true, gel: true, lettre: accuse_reception}
  depot: {action: Déposer le dossier, du_jour: true, gel: true, depot: true, lettre: accuse_reception}
  demande_complements: {action: Demander des compléments, gel: true, motive: true, lettre: demande_complements}
  complements: {action: Envoyer les compléments, du_jour: true, gel: true, depot: true}
  labellisation: {action: Labelliser le projet, gel: true, examen: true, lettre: labellisation}
  rejet: {action: Rejeter le projet, gel: true, motive: true, lettre: rejet, recours: true}
  rapport_suivi: {action: Rédiger le rapport de suivi, du_jour: true, gel: true}
  audit: {action: Saisir les relevés, gel: true, declaration: auditeur}
  verification:
    action: Reconnaître les crédits
    gel: true
    rapports: [suivi, verification]
    lettre: reconnaissance
    recours: true
  signalement_sinistre: {du_jour: true}
  rapport_sinistre: {du_jour: true}
  demande_abrogation: {du_jour: true}
  abandon: {action: Abandonner le projet, du_jour: true, gel: true, motive: true}
  abrogation: {action: Abroger la labellisation, gel: true, motive: true}

# Chaque rapport porte sur le dernier événement de ce type, et son auteur le signe.
rapports:
  suivi: {titre: Rapport de suivi, evenement: rapport_suivi, role: porteur}
  verification: {titre: Rapport de vérification, evenement: audit, role: auditeur}
