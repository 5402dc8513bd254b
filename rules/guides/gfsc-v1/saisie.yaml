# Le formulaire et le dépôt. Le format est décrit dans docs/estimation.md.
champs:
  description: {facultatif: true}
  geometrie: {facultatif: true}
  porteur.nom: {aide: "Le propriétaire de la forêt : votre nom, ou celui de votre société."}
  porteur.adresse: {facultatif: true}
  porteur.represente_par_mandataire:
    aide: Une coopérative, un expert ou une association qui fait les démarches à votre place.
  porteur.mandataire: {si: porteur.represente_par_mandataire}
  porteur.document_gestion: {aide: Le document agréé qui prévoit les coupes et les travaux de la forêt.}
  porteur.personne_morale: {aide: "Une société, un groupement, une association ou une collectivité."}
  porteur.document_gestion_compatible: {si: porteur.propriete != "privee"}
  localisation.departement: {facultatif: true}
  localisation.commune:
    aide: Écrivez son nom. Il est ensuite remplacé par son code INSEE, qui n'est pas le code postal.
  localisation.nom_commune: {facultatif: true}
  incendie.plan:
    aide: >-
      Le plan départemental de protection des forêts contre l'incendie (PDPFCI), ou un document équivalent. La direction
      départementale des territoires (DDT) vous dira s'il en existe un.
  incendie.classe: {si: incendie.plan, aide: Il se lit sur la carte de ce plan.}
  options.substitution: {aide: "Les émissions évitées quand le bois remplace du béton, de l'acier ou du fioul."}
  options.incertitude: {aide: "Calculé, il dépend de la précision de l'inventaire ; forfaitaire, il est fixé par la méthode."}
  options.incertitudes_sources: {si: options.incertitude == "calculee", facultatif: true}
  strates: {aide: "Une strate réunit des parcelles dont les peuplements se ressemblent, et qui sont inventoriées ensemble."}
  strates.localisation: {facultatif: true}
  strates.incendie: {facultatif: true}
  strates.inventaire.protocole: &placettes {si: strate.inventaire.type == "placettes"}
  strates.inventaire.placettes: {<<: *placettes, facultatif: true}
  strates.inventaire.releve_gps: *placettes
  strates.inventaire.hauteur_moyenne_m: {si: strate.inventaire.hauteurs == "moyenne"}
  strates.deperis: {aide: Le protocole du Département de la santé des forêts (DSF) pour noter le dépérissement des arbres.}
  strates.deperis.distance_m: {si: strate.deperis.mode == "transects"}
  strates.deperis.placettes_notees: {si: strate.deperis.mode == "placettes"}
  strates.essences.climessences: {facultatif: true}
  strates.essences.incertitudes: {si: options.incertitude == "calculee", facultatif: true}
  strates.regeneration: {aide: Les jeunes arbres qui remplaceront ceux que l'on coupe.}
  strates.regeneration.table.nom: {aide: L'annexe 6 impose la table. Cherchez-la dans la bibliothèque de l'Autorité.}
  strates.regeneration.table.fichier: &table_jointe {si: not connu(strate.regeneration.table.nom), d_office: true}
  strates.regeneration.table.volumes: *table_jointe
  strates.regeneration.table.source: *table_jointe
  strates.regeneration.table.justification: {facultatif: true}
  strates.regeneration.essence: {facultatif: true}
  strates.regeneration.hors_massif: {facultatif: true}
  cobenefices:
    facultatif: true
    aide: Ce que le projet apporte à la nature, à l'eau et à l'emploi local. Les crédits n'en dépendent pas, mais les acheteurs y regardent.

# Sans « exige » : la pièce 2, obligatoire, est déjà cet engagement signé.
engagements:
  porteur.engagement:
    texte: Je m'engage à mener le projet pendant {duree_projet_ans} ans, et à accepter les contrôles et les audits.
    section: "2.3"

pieces:
  "1": {ou: "Le relevé de propriété se demande à la mairie ou au centre des impôts fonciers ; l'attestation, au notaire."}
  "1 bis": {ou: Dans les statuts ou les délibérations de la structure.}
  "2": {ou: À rédiger et à signer vous-même.}
  "2 bis": {ou: Votre mandataire la prépare ; vous la signez.}
  "3": &gestionnaire {ou: "Auprès de votre gestionnaire, du CRPF (Centre régional de la propriété forestière) ou de l'ONF."}
  "3 bis": *gestionnaire
  avis_gestionnaire: {ou: Auprès de l'ONF ou de votre gestionnaire.}
  "4": {ou: "Auprès du professionnel qui a fait l'inventaire. L'onglet Rapports en prépare un, qu'il peut signer."}
  "5": {ou: "Sur le site de la préfecture, ou auprès de la direction départementale des territoires (DDT)."}
  "6": {ou: Auprès de votre gestionnaire.}
  "7": {etablie: calcul}
  "8": {ou: Le ministère publie ce tableur avec la méthode.}
  "9": {ou: Auprès de ceux qui ont mené chaque action.}
