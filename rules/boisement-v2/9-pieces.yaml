# Tableau 9 et pièces de l'audit (§ 8.1).
parametres:
  age_orthophoto_ancienne_ans: {titre: Ancienneté minimale de l'orthophoto ancienne, section: "10", valeur: 10, unite: ans}
  age_photo_recente_mois: {titre: Ancienneté à ne pas atteindre pour une vue récente, section: "10", valeur: 12, unite: mois}

valeurs:
  gestion_due:
    titre: L'avenant ou le nouveau document de gestion est dû
    section: "2.1"
    vaut: historique.document_gestion.survenu or echeances.document_gestion.statut == "depassee"
  pieces_encore_valables:
    section: "10"
    vaut: sinon(plus_mois(pieces["4 ter"].date, age_photo_recente_mois) > date, vrai)

pieces:
  "0":
    titre: Mandat
    section: "10"
    si: porteur.represente_par_mandataire
    attendu: Liste des projets individuels et lettre de mandat portant les mentions obligatoires.
  "1":
    titre: Attestation de propriété
    section: "2.1"
    attendu: Matrice cadastrale, acte notarié ou extrait d'un logiciel de cadastre.
  "2":
    titre: Justificatif du document de gestion durable
    section: "2.1"
    lecture: document_de_gestion
    si: gestion_exigee_au_depot
    attendu: Décision qui agrée ou approuve le document de gestion.
    variantes:
      - si: porteur.propriete == "collectivite"
        attendu: Arrêté du préfet de région approuvant l'aménagement.
      - si: porteur.propriete == "etat"
        attendu: Arrêté du ministre chargé des forêts approuvant l'aménagement.
      - si: porteur.document_gestion in ["psg", "cbps_plus"]
        attendu: Décision d'agrément du conseil de centre du CRPF.
      - si: porteur.document_gestion == "cbps"
        attendu: Courrier du CRPF notifiant l'adhésion au CBPS.
      - si: porteur.document_gestion == "rtg"
        attendu: Décision d'agrément du RTG, avec l'adhésion signée par le propriétaire et le rédacteur ou, à défaut, la copie du RTG.
  "2 bis":
    titre: Avenant au document de gestion durable
    section: "2.1"
    etape: suivi
    si: gestion_exigee_au_depot
    due_si: gestion_due
    attendu: Avenant qui intègre les parcelles boisées.
    variantes:
      - si: porteur.propriete == "collectivite"
        attendu: Modification de l'aménagement et délibération de la collectivité.
      - si: porteur.propriete == "etat"
        attendu: Modification de l'aménagement.
  "2 ter":
    titre: Nouveau document de gestion durable
    section: "2.1"
    etape: suivi
    si: not gestion_exigee_au_depot
    due_si: gestion_due
    attendu: PSG, RTG ou CBPS rédigé pour les parcelles boisées, avec son justificatif.
    variantes:
      - si: porteur.propriete != "privee"
        attendu: Aménagement rédigé pour les parcelles boisées, avec son arrêté d'approbation.
  "3":
    titre: Habilitation du représentant
    section: "2.1"
    si: porteur.propriete == "privee" and porteur.regroupement
    attendu: Délibération habilitant le gérant, le président ou l'indivisaire à représenter la structure.
  "4":
    titre: Orthophoto ancienne
    section: "1.1"
    lecture: anciennete_des_photographies
    # Trop récente pour un dépôt rejeté, elle peut avoir atteint l'âge requis pour le suivant.
    periode: plus_ans(pieces["4"].date, age_orthophoto_ancienne_ans) <= (date if etat == "rejete" else date_de_reference)
    periode_exigee: La prise de vue doit avoir au moins dix ans au dépôt du dossier.
    attendu: Vue aérienne d'au moins dix ans montrant les parcelles non boisées, avec le fond cadastral si possible.
  "4 bis":
    titre: Orthophoto récente
    section: "10"
    attendu: Vue aérienne, de moins d'un an si possible, montrant les parcelles non boisées.
  "4 ter":
    titre: Photographies de l'état actuel
    section: "10"
    lecture: anciennete_des_photographies
    periode: plus_mois(pieces["4 ter"].date, age_photo_recente_mois) > date_de_reference
    periode_exigee: Les photographies doivent avoir moins d'un an au dépôt du dossier.
    attendu: Photographies prises sur place il y a moins d'un an.
  "5":
    titre: Décision d'examen au cas par cas
    section: "2.2"
    attendu: Arrêté préfectoral pris en application de l'article R122-3 du Code de l'environnement.
    # Le silence de l'autorité environnementale ne laisse aucun arrêté à fournir.
    si: echeances.examen_cas_par_cas.statut != "depassee"
  autorisation_environnementale:
    titre: Autorisation après étude d'impact
    section: "2.2"
    si: evaluation_environnementale_requise
    attendu: Décision de l'administration autorisant le boisement.
  "6":
    titre: Diagnostic stationnel et classe de fertilité
    section: "5.1"
    attendu: Attestation d'un professionnel sur l'adaptation des essences à la station et la classe de fertilité.
    variantes:
      - si: porteur.propriete != "privee"
        attendu: Attestation de l'ONF sur l'adaptation des essences à la station et la classe de fertilité.
  "7":
    titre: Coût des travaux à l'hectare
    section: "10"
    facultative: true
    attendu: Devis.
  "8":
    titre: Analyse économique
    section: "3.2.2"
    si: options.analyse_economique
    attendu: Feuille de calcul des VAN.
  "9":
    titre: Plan de protection contre l'incendie
    section: "5.3"
    si: plan_incendie
    attendu: Pages du PDPFCI ou du PRDFCI qui classent la commune.
  "10":
    titre: Table de production
    section: "7.3"
    attendu: Copie de chaque table retenue.
  "11":
    titre: Rabais et réductions d'émissions
    section: "10"
    attendu: Feuille de calcul des rabais, des REA et des REI.
  reception_travaux:
    titre: Attestation de réception des travaux
    section: "8.1"
    etape: audit
    due_si: historique.audit.survenu
  facture_plants:
    titre: Facture d'achat des plants
    section: "8.1"
    etape: audit
    due_si: historique.audit.survenu
  facture_plantation:
    titre: Facture de plantation
    section: "8.1"
    etape: audit
    due_si: historique.audit.survenu
  facture_degagement:
    titre: Facture du premier dégagement
    section: "8.1"
    etape: audit
    due_si: historique.audit.survenu
  photos_boisement:
    titre: Photographies du boisement
    section: "8.1"
    etape: audit
    due_si: historique.audit.survenu
  rapport_suivi:
    titre: Rapport de suivi
    section: "8.2"
    etape: audit
    due_si: historique.audit.survenu
    tenue_si: historique.rapport_suivi.survenu
    attendu: Le rapport lui-même, ou l'événement qui enregistre sa remise.

regles:
  - id: orthophoto_recente
    titre: L'orthophoto récente a moins d'un an
    section: "10"
    lecture: anciennete_des_photographies
    si: pieces["4 bis"].fournie
    exige: plus_mois(pieces["4 bis"].date, age_photo_recente_mois) > date_de_reference
    gravite: avertissement
    si_absent: appreciation
    message: L'orthophoto récente date du {pieces["4 bis"].date} ; la méthode la souhaite de moins d'un an.
    remede: En fournir une plus récente, s'il en existe.

  - id: photographies_du_nouveau_depot
    titre: Les photographies peuvent servir à un nouveau dépôt
    section: "10"
    si: etat == "rejete"
    exige: pieces_encore_valables
    gravite: avertissement
    message: Les photographies du {pieces["4 ter"].date} sont trop anciennes pour un nouveau dépôt.
    remede: En prendre de nouvelles avant de redéposer le dossier.

  - id: photographies_avant_decision
    titre: Les photographies de l'état initial précèdent la labellisation
    section: "10"
    si: connu(pieces["4 ter"].date)
    exige: pieces["4 ter"].date <= sinon(historique.labellisation.date, date)
    gravite: avertissement
    message: >-
      Les photographies de l'état initial sont datées du {pieces["4 ter"].date} ; elles ne peuvent pas être
      postérieures au {sinon(historique.labellisation.date, date)}.
    remede: Vérifier leur date.
