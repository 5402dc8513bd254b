# Le formulaire et le dépôt. Le format est décrit dans docs/estimation.md.
champs:
  description: {facultatif: true}
  geometrie: {facultatif: true}
  porteur.nom: {aide: "Le propriétaire du terrain : votre nom, ou celui de votre société."}
  porteur.adresse: {facultatif: true}
  porteur.propriete:
    aide: Le terrain d'un particulier, d'un agriculteur ou d'une société est privé, même s'il n'est pas encore boisé.
  porteur.represente_par_mandataire:
    aide: Une coopérative, un expert ou une association qui fait les démarches à votre place.
  porteur.mandataire: {si: porteur.represente_par_mandataire}
  porteur.regroupement:
    si: porteur.propriete == "privee"
    aide: Oui si le terrain est à plusieurs (indivision, SCI, groupement forestier, association syndicale).
  porteur.proprietaire_forestier: {aide: "Possédez-vous déjà des bois, en dehors de ce terrain ?"}
  porteur.document_gestion:
    si: porteur.proprietaire_forestier
    aide: Le document agréé qui prévoit les coupes et les travaux de vos bois actuels.
  porteur.regime_forestier:
    si: porteur.propriete == "collectivite"
    aide: Ses forêts sont alors gérées par l'Office national des forêts (ONF).
  porteur.volonte_regime_forestier:
    si: porteur.propriete == "collectivite" and not sinon(porteur.regime_forestier, faux)
    aide: Par exemple par une délibération.
  localisation.departement: {facultatif: true}
  localisation.commune:
    aide: Écrivez son nom. Il est ensuite remplacé par son code INSEE, qui n'est pas le code postal.
  localisation.nom_commune: {facultatif: true}
  localisation.greco: {aide: "La « GRECO » de l'IGN, qui dit surtout si le climat est méditerranéen. Sans objet outre-mer."}

  reglementation.compensation_defrichement:
    aide: Oui si l'administration vous oblige à planter parce que vous avez défriché ailleurs.
  reglementation.ore_part_financee:
    aide: Un contrat notarié (« ORE ») qui attache au terrain des engagements pour la nature. Écrivez 0 si vous n'en avez pas signé.
  reglementation.boisement_interdit:
    aide: Certaines communes ont une « réglementation des boisements » ; la mairie vous le dira.
  reglementation.autres_reglementations_respectees:
    facultatif: true
    aide: Site classé, Natura 2000, réserve naturelle… (articles L122-7 et L122-8 du Code forestier).
  reglementation.etude_impact_exigee:
    aide: >-
      Avant de boiser, vous demandez à l'autorité environnementale (la DREAL) un « examen au cas par cas ». Sa décision
      dit s'il faut une étude d'impact. Si vous l'attendez encore, laissez sans réponse : vous pouvez déjà notifier le projet.
  reglementation.essences_mfr:
    aide: >-
      Cet arrêté régional liste les plants (« matériels forestiers de reproduction ») que l'État subventionne. Votre
      pépiniériste le connaît.
  reglementation.derogation_mfr: {si: not reglementation.essences_mfr}
  reglementation.organisme_suivi: {si: not reglementation.essences_mfr}
  reglementation.essences_adaptees:
    facultatif: true
    aide: La « station », c'est le sol et le climat de la parcelle.
  reglementation.risque_gibier: {facultatif: true}
  reglementation.protections_budgetees: {si: reglementation.risque_gibier}

  financement.cout_travaux_eur: {aide: "D'après un devis, pour toute la surface."}
  financement.aides_publiques_eur:
    aide: Les subventions auxquelles ce boisement a droit, même si vous ne les demandez pas. Écrivez 0 s'il n'y en a pas.
  financement.aides_percues_eur: {facultatif: true}
  financement.financement_carbone_eur:
    aide: >-
      Ce que vous attendez de la vente des crédits. Avec les aides, il ne peut pas dépasser {financement_total_max:%} du
      coût des travaux.
  financement.aides_inventoriees: {facultatif: true}

  incendie.plan:
    aide: >-
      Le plan départemental (PDPFCI) ou régional (PRDFCI) de protection des forêts contre l'incendie. La direction
      départementale des territoires (DDT) vous dira s'il en existe un.
  incendie.classe: {si: plan_incendie_du_projet, aide: Elle se lit sur la carte de ce plan.}

  options.analyse_economique:
    aide: Elle montre que boiser rapporte moins que garder l'usage actuel. On peut s'en passer, contre un rabais.
  options.classe_fertilite:
    aide: Plus le sol est fertile, plus les arbres poussent vite. Sans attestation, prenez la classe moyenne, contre un rabais.
  options.produits: {aide: "Le carbone qui reste dans les planches, les panneaux et le papier tirés des coupes."}
  options.substitution: {aide: "Les émissions évitées quand le bois remplace du béton, de l'acier ou du fioul."}
  analyse_economique: {si: options.analyse_economique}

  ilots.id: {aide: "Une lettre suffit, comme A."}
  ilots.parcelles_attenantes: {si: nombre(ilot.parcelles) > 1, aide: "Se touchent-elles ?"}
  ilots.attenant_a: {si: nombre(ilots) > 1, facultatif: true}
  ilots.volume_accrus_m3_ha:
    aide: Les « accrus » sont les arbres venus tout seuls. Écrivez 0 sur une prairie ou un champ.
  ilots.reference: {aide: Ce que deviendrait le terrain si vous ne le plantiez pas.}
  ilots.eclaircie_reference: {si: ilot.reference == "accrus_resineux"}
  ilots.revolution_reference_ans: {si: ilot.en_accrus, facultatif: true}
  ilots.accroissement_accrus_m3_ha_an: {si: ilot.en_accrus, facultatif: true}
  ilots.localisation: {facultatif: true}
  ilots.incendie: {facultatif: true}
  ilots.peuplements: {aide: Un peuplement par essence plantée.}
  ilots.peuplements.id: {aide: "Par exemple A1."}
  ilots.peuplements.revolution_ans: {aide: L'âge des arbres à la coupe finale.}
  ilots.peuplements.table: {aide: Elle donne le volume de bois à chaque âge. Choisissez-la dans la liste ou joignez la vôtre.}
  ilots.peuplements.table.nom: {aide: Aucune table du catalogue n'est française.}
  ilots.peuplements.table.fichier: &table_jointe {si: not connu(peuplement.table.nom), d_office: true}
  ilots.peuplements.table.volumes: *table_jointe
  ilots.peuplements.table.source: *table_jointe
  ilots.peuplements.table.justification: {facultatif: true}
  ilots.peuplements.produits: {aide: "Ce que devient le bois des éclaircies. Les quatre parts font 100 %."}
  ilots.peuplements.melange: {facultatif: true}
  ilots.peuplements.densite_plantation: {facultatif: true}
  ilots.peuplements.date_plantation: {facultatif: true}
  ilots.peuplements.classe_fertilite: {facultatif: true}
  ilots.peuplements.equation_volume: {si: not connu(peuplement.table.nom), facultatif: true}
  ilots.peuplements.feuillu_precieux: {si: peuplement.essence.groupe == "feuillu", facultatif: true}
  ilots.peuplements.accompagnement: {facultatif: true}
  ilots.peuplements.gestion_dynamique: {si: peuplement.essence.nom == "Pin maritime"}
  ilots.peuplements.clone_densite_definitive: {si: peuplement.essence.nom == "Merisier"}
  ilots.peuplements.derogation_densite: {facultatif: true}
  ilots.peuplements.essence_hors_catalogue: {facultatif: true}
  ilots.peuplements.produits_par_coupe: {facultatif: true}
  cobenefices:
    facultatif: true
    aide: Ce que le projet apporte à la nature, à l'eau et à l'emploi local. Les crédits n'en dépendent pas, mais les acheteurs y regardent.

engagements:
  porteur.engagement_etat_boise:
    texte: Je m'engage à maintenir le terrain boisé pendant {duree_projet_ans} ans.
    section: "1.2"
    exige: true
  porteur.engagement_document_gestion:
    texte: Je m'engage à doter les parcelles boisées d'un document de gestion durable.
    section: "2.1"

pieces:
  "0": {ou: Votre mandataire la prépare ; vous la signez.}
  "1": {ou: "Le relevé de propriété se demande à la mairie ou au centre des impôts fonciers ; l'acte, au notaire."}
  "2": {ou: Le CRPF (Centre régional de la propriété forestière) ou l'ONF vous l'a adressé.}
  "2 bis": &gestionnaire {ou: "Auprès de votre gestionnaire, du CRPF ou de l'ONF."}
  "2 ter": *gestionnaire
  "3": {ou: "Dans les délibérations de la structure, ou à faire signer par les indivisaires."}
  "4": {ou: "Sur le site « Remonter le temps » de l'IGN, qui donne aussi la date de la prise de vue."}
  "4 bis": {ou: "Sur le site de cartes de l'IGN, avec les parcelles cadastrales."}
  "4 ter": {ou: Prenez-les vous-même ; celles d'un téléphone suffisent.}
  "5": {ou: "Demandez l'examen à l'autorité environnementale de votre région (la DREAL), avant de déposer."}
  autorisation_environnementale: {ou: Auprès de la direction départementale des territoires (DDT).}
  "6": {ou: "Auprès d'un expert forestier, d'un gestionnaire, d'une coopérative, du CRPF ou de l'ONF."}
  "7": {ou: Auprès de l'entreprise qui plantera.}
  "8": {ou: Auprès de celui qui a fait l'analyse.}
  "9": {ou: "Sur le site de la préfecture, ou auprès de la DDT."}
  "10": {etablie: tables}
  "11": {etablie: calcul}
  reception_travaux: {ou: Auprès de celui qui a suivi le chantier.}
  facture_plants: {ou: Auprès du pépiniériste.}
  facture_plantation: &entreprise {ou: Auprès de l'entreprise qui a fait les travaux.}
  facture_degagement: *entreprise
  photos_boisement: {ou: Prenez-les vous-même.}
  rapport_suivi: {ou: "Il se rédige ici, depuis la synthèse du projet."}
