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
# Courriers signés en une fois : chacun est imprimé, signé puis contrôlé pendant que la page attend.
courriers_par_lot: 10

# action        le texte du bouton
# du_jour       daté du jour de sa saisie : on n'antidate ni un envoi, ni ce qui suspend un délai
# gel           les données, les règles et l'évaluation sont conservées telles quelles
# depot         un envoi du dossier, auquel les suivants sont comparés
# demande       chaque ligne du motif est une demande, ouverte jusqu'à ce que l'Autorité la close
# accuse        l'objet du courriel qui en accuse réception au porteur
# signal        le badge et le courriel qui en avertissent l'Autorité
# motive        le motif est obligatoire
# examen        chaque pièce du dépôt a été acceptée, et chaque point d'appréciation coché
# examen_etapes chaque pièce de ces étapes a été acceptée, et chaque point d'appréciation de l'audit coché
# chiffre       la décision fixe des crédits, qu'elle garde avec l'empreinte des règles
# declaration   la clé que remplit la déclaration d'indépendance de l'auditeur
# rapports      les rapports signés qu'il faut avoir reçus (art. 25)
# lettre        la lettre de l'Autorité qui l'accompagne
# recours       cette lettre indique les voies de recours
evenements:
  notification:
    {action: Notifier le projet, du_jour: true, gel: true, lettre: accuse_reception, accuse: Notification reçue}
  depot:
    action: Déposer le dossier
    du_jour: true
    gel: true
    depot: true
    lettre: accuse_reception
    accuse: Dossier reçu
    signal: Nouveau dépôt
  demande_complements:
    action: Demander des compléments
    du_jour: true
    gel: true
    motive: true
    demande: true
    lettre: demande_complements
  complements:
    action: Envoyer les compléments
    du_jour: true
    gel: true
    depot: true
    accuse: Compléments reçus
    signal: Réponse reçue
  labellisation:
    {action: Labelliser le projet, gel: true, examen: true, chiffre: true, lettre: labellisation, recours: true}
  rejet: {action: Rejeter le projet, gel: true, motive: true, lettre: rejet, recours: true}
  rapport_suivi: {action: Rédiger le rapport de suivi, du_jour: true, gel: true}
  audit: {action: Saisir les relevés, gel: true, declaration: auditeur, signal: Nouvel audit}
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
  signalement_sinistre: {du_jour: true, signal: Sinistre signalé}
  rapport_sinistre: {du_jour: true}
  demande_abrogation: {du_jour: true, signal: Abrogation demandée}
  abandon: {action: Abandonner le projet, du_jour: true, gel: true, motive: true}
  abrogation: {action: Abroger la labellisation, gel: true, motive: true, lettre: abrogation, recours: true}

# Chaque rapport porte sur un événement de ce type, par défaut le dernier, et son auteur le signe.
rapports:
  suivi: {titre: Rapport de suivi, evenement: rapport_suivi, role: porteur}
  verification: {titre: Rapport de vérification, evenement: audit, role: auditeur}

# Les pièces sur lesquelles repose chaque point d'appréciation, la plus parlante d'abord. Elles s'affichent à côté de
# lui, et en remplacer une le remet à examiner. Un point ou une méthode qui ne figure pas ici repose sur toutes.
# Un changement des données remet tous les points à examiner.
appuis:
  boisement-v2:
    nouveau_proprietaire_informe: ["1"]
    cobenefices_justifies: ["6", "11"]
    auditeur_competent: []
    table_du_catalogue: ["6", "10"]
    colonne_sans_incidence: ["10"]
    ilots_attenants: ["4 bis", "1"]
    parcelles_attenantes: ["4 bis", "1"]
    engagement_etat_boise: ["0", "3"]
    regime_forestier: ["2", "3"]
    engagement_document_gestion: ["2"]
    reference_agricole_justifiee: ["4 bis", "4 ter", "4"]
    autres_reglementations: ["5", autorisation_environnementale, "9"]
    aides_inventoriees: ["7", "8"]
    analyse_economique_probante: ["8", "7"]
    adequation_station: ["6"]
    protection_gibier: ["6", "7"]
    accroissement_local: ["4", "4 bis", "6"]
    revolution_des_accrus: ["6", "10"]
    gestion_dynamique_justifiee: ["10"]
    infradensite_sourcee: ["10", "11"]
    source_de_la_table: ["10"]
    table_adaptee: ["10", "6"]
    densite_allegee: ["6", reception_travaux]
    audit_refait_plus_favorable: []
    orthophoto_recente: ["4 bis"]
  gfsc-v1:
    nouveau_proprietaire_informe: ["1"]
    cobenefices_justifies: ["8", "9"]
    auditeur_competent: []
    table_du_catalogue: ["4", "7"]
    colonne_sans_incidence: ["4"]
    engagement_du_porteur: ["2", "2 bis"]
    document_en_vigueur: ["3", "3 bis"]
    hors_dispositif_public: ["2", "3"]
    strate_a_cheval: ["4"]
    departements_limitrophes: ["4", "1"]
    deperis_placettes: ["4"]
    risque_a_jour: ["4", "7"]
    placettes_reperees: ["4"]
    hauteur_moyenne_expliquee: ["4"]
    strates_homogenes: ["4"]
    table_du_massif: ["4"]
    table_d_une_autre_essence: ["4", "7"]
    classe_de_fertilite: ["4"]
    poids_des_placettes: ["4"]
    table_approuvee: ["7", "4"]
    incertitudes_des_sources: ["7", "4"]
    forfait_d_incertitude: ["7", "4"]
    absence_de_plan: ["5"]
    amenagement_domanial: ["3", "3 bis", avis_gestionnaire]
    gestion_coherente: ["3", "3 bis"]
    produits_justifies: []
    taille_du_controle_partiel: []
    audit_refait_plus_favorable: []
    cession_partielle: ["1", "2"]
