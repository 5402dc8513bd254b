# Le simulateur. Il construit un dossier à partir de ces réponses ; tout le calcul est celui de la méthode.
# Le format est décrit dans docs/estimation.md.
titre: Planter une forêt
presentation: >-
  Vous plantez des arbres sur une prairie, un champ ou une friche d'au moins {surface_minimale_ha} ha, et vous vous
  engagez à garder le terrain boisé pendant {duree_projet_ans} ans.
par_defaut: true
chiffree: true
avis: >-
  C'est un ordre de grandeur : ce calcul suit la version 2 de la méthode Boisement, alors que les nouveaux projets
  relèvent de la version 3 depuis le {entree_en_vigueur_v3}.
avis_remplace: [version_en_vigueur]

dossier:
  nom: Boisement
  reglementation: {plantation: forestiere}
  ilots: [{id: A, peuplements: [{id: A1}]}]

depart:
  essence:
    libelle: Arbre à planter
    aide: Par exemple douglas, chêne sessile ou peuplier.
    chemin: ilots.0.peuplements.0.essence
  surface:
    libelle: Surface
    aide: Par exemple 6, ou 1 ha 50.
    chemin: ilots.0.peuplements.0.surface_ha
  terrain:
    libelle: Le terrain aujourd'hui
    choix:
      prairie:
        libelle: Prairie ou pâture
        synonymes: [pâture, pâturage, pré]
        donne: {ilots.0.reference: prairie, ilots.0.volume_accrus_m3_ha: 0}
      culture:
        libelle: Champ cultivé
        synonymes: [champ, cultures]
        donne: {ilots.0.reference: culture, ilots.0.volume_accrus_m3_ha: 0}
      friche:
        libelle: Friche, avec des broussailles ou des feuillus
        synonymes: [accrus, accrus_feuillus, lande]
        donne: {ilots.0.reference: accrus_feuillus}
      friche_resineuse:
        libelle: Friche que gagnent des résineux
        synonymes: [accrus_resineux]
        donne: {ilots.0.reference: accrus_resineux}

hypotheses:
  table:
    libelle: Table de production
    aide: Elle donne le volume de bois à chaque âge. Chaque classe correspond à un sol plus ou moins fertile.
    chemin: ilots.0.peuplements.0.table.nom
  revolution:
    libelle: Âge de la coupe finale
    aide: La méthode l'appelle « révolution ».
    chemin: ilots.0.peuplements.0.revolution_ans
  fertilite:
    libelle: Classe de fertilité
    chemin: options.classe_fertilite
    defaut: moyenne
    source: Le § 7.3 permet de prendre la classe moyenne sans attestation, contre un rabais.
  analyse_economique:
    libelle: Analyse économique fournie
    aide: Elle montre que boiser rapporte moins que garder l'usage actuel.
    chemin: options.analyse_economique
    defaut: non
    source: Le § 3.2.2 permet de s'en passer, contre un rabais.
  incendie:
    libelle: Risque d'incendie
    aide: D'après le plan de protection des forêts contre l'incendie (PDPFCI) du département, s'il en a un.
    defaut: aucun
    source: Choix de bascarbone. La loi n'impose pas de plan à ce département ; vérifiez auprès de la DDT qu'il n'en a pas.
    choix:
      aucun: {libelle: Pas de plan dans le département, donne: {incendie.plan: non}}
      negligeable: {libelle: Négligeable, donne: {incendie.plan: oui, incendie.classe: negligeable}}
      faible: {libelle: Faible ou très faible, donne: {incendie.plan: oui, incendie.classe: faible}}
      moyen: {libelle: Moyen, donne: {incendie.plan: oui, incendie.classe: moyen}}
      fort: {libelle: Fort ou très fort, donne: {incendie.plan: oui, incendie.classe: fort}}
      non_classe: {libelle: Commune que le plan ne classe pas, donne: {incendie.plan: oui, incendie.classe: non_classe}}
  greco:
    libelle: Grande région écologique
    aide: Une friche pousse moins vite en région méditerranéenne.
    chemin: localisation.greco
  produits:
    libelle: Compter le carbone du bois récolté
    chemin: options.produits
    defaut: oui
    source: Le § 6.1.2 le permet.
  substitution:
    libelle: Compter la substitution
    aide: Les émissions évitées quand le bois remplace du béton, de l'acier ou du fioul.
    chemin: options.substitution
    defaut: oui
    source: Le § 6.2 le permet.
  usages:
    libelle: Usages du bois récolté
    choix:
      resineux:
        libelle: 56 % de panneaux, 44 % de papier
        donne: {ilots.0.peuplements.0.produits: {sciage: 0, panneaux: 0.56, papier: 0.44, energie: 0}}
      feuillu:
        libelle: 100 % de bois de chauffage
        donne: {ilots.0.peuplements.0.produits: {sciage: 0, panneaux: 0, papier: 0, energie: 1}}
      # 21 % de bois d'industrie, partagés 56/44. Les 2 % laissés sur place ne stockent rien, comme l'énergie.
      peuplier:
        libelle: 77 % de sciages, 21 % de panneaux et de papier
        donne: {ilots.0.peuplements.0.produits: {sciage: 0.77, panneaux: 0.1176, papier: 0.0924, energie: 0.02}}
  plantation:
    libelle: Fin de la plantation
    evenement: reception_travaux
    dans_mois: 12
    source: Choix de bascarbone, qui ne sert qu'au calendrier.

eligibilite:
  deja_boise:
    libelle: Le terrain a-t-il été boisé au cours des dix dernières années ?
    chemin: ilots.0.boise_depuis_moins_de_10_ans
  travaux_commences:
    libelle: Les travaux ont-ils déjà commencé ?
    aide: Seuls comptent des travaux commencés après la notification du projet (§ 2.2).
    choix:
      oui: {libelle: Oui, deja_survenu: debut_travaux}
      non: {libelle: Non}
  compensation:
    libelle: Êtes-vous obligé de planter, pour compenser un défrichement ?
    chemin: reglementation.compensation_defrichement
  interdit:
    libelle: La commune interdit-elle de boiser ce terrain ?
    aide: Certaines ont une « réglementation des boisements » ; la mairie vous le dira.
    chemin: reglementation.boisement_interdit
  essence_autorisee:
    libelle: L'arbre choisi figure-t-il à l'arrêté MFR de votre région ?
    aide: Cet arrêté liste les plants (« matériels forestiers de reproduction ») que l'État subventionne. Votre pépiniériste le connaît.
    chemin: reglementation.essences_mfr

argent:
  prix: {libelle: Prix de vente d'un crédit, aide: Il se négocie avec l'acheteur ; nous n'en proposons aucun., unite: €/tCO₂}
  cout: {libelle: Coût total des travaux, aide: D'après un devis., chemin: financement.cout_travaux_eur}
  aides: {libelle: Aides publiques possibles, aide: 0 s'il n'y en a pas., chemin: financement.aides_publiques_eur}
note_argent: >-
  Le label et les aides ne peuvent pas dépasser {financement_total_max:%} du coût des travaux (§ 3.2.1). L'audit
  est en plus à vos frais, et il peut réduire les crédits.

etapes:
  - Notifier le projet à l'Autorité, avant de commencer les travaux.
  - Demander à l'autorité environnementale un « examen au cas par cas », et attendre sa décision.
  - Déposer le dossier et ses pièces ; l'Autorité l'instruit, puis décide.

# Ce qui suit sert à methods/boisement/estimate.py.
reglages:
  # serie       la série du catalogue ; à défaut de série nommée ici, il n'y a pas de chiffre
  # revolution  choix de bascarbone, pour les tables qui ne disent pas quand leur accroissement moyen culmine
  # semblable   pourquoi la table d'une autre essence peut servir (§ 7.3)
  essences:
    Douglas: {serie: "Douglas, Bade-Wurtemberg", revolution: 55}
    Épicéa commun: {serie: "Épicéa commun, Bavière", revolution: 90}
    Sapin pectiné: {serie: "Sapin pectiné, Allemagne du Nord-Ouest", revolution: 80}
    Mélèze d'Europe: {serie: "Mélèze d'Europe, Suisse", revolution: 80}
    Mélèzes indifférenciés: {serie: "Mélèze d'Europe, Suisse", revolution: 80, semblable: La table est celle d'un mélèze.}
    Mélèze du Japon: {serie: "Mélèze du Japon, Saxe", revolution: 60}
    Mélèze hybride: {serie: "Mélèze du Japon, Saxe", revolution: 60, semblable: Le mélèze du Japon est l'un des deux parents de l'hybride.}
    Pin sylvestre: {serie: "Pin sylvestre, Saxe", revolution: 80}
    Pin noir d'Autriche: {serie: "Pin noir d'Autriche, Roumanie", revolution: 80}
    Pin laricio: &pin_noir {serie: "Pin noir d'Autriche, Roumanie", revolution: 80, semblable: Ce sont deux sous-espèces du pin noir.}
    Pin de Salzmann: *pin_noir
    Pin Weymouth: {serie: "Pin Weymouth, Eckstein", revolution: 60}
    Chênes indifférenciés: {serie: "Chêne, Saxe", revolution: 120}
    Chêne sessile: {serie: "Chêne sessile, Roumanie", revolution: 120}
    Chêne pédonculé: {serie: "Chêne pédonculé, Hongrie", revolution: 120}
    Chêne chevelu: {serie: "Chêne chevelu, Hongrie", revolution: 100}
    Chêne rouge: {serie: "Chêne rouge, Saxe", revolution: 80}
    Hêtre: {serie: "Hêtre, Saxe", revolution: 100}
    Châtaignier: {serie: "Châtaignier, Hongrie", revolution: 50}
    Peupliers cultivés: {serie: "Peupliers cultivés, Hongrie", revolution: 20}
    Peupliers indifférenciés: {serie: "Peupliers cultivés, Hongrie", revolution: 20}
    Peupliers non cultivés: &peuplier {serie: "Peupliers non cultivés, Roumanie", revolution: 40}
    Peuplier blanc: *peuplier
    Peuplier noir: *peuplier
    Robinier faux-acacia: {serie: "Robinier faux-acacia, Saxe", revolution: 40}
    Frêne commun: &frene {serie: "Frêne commun, Saxe", revolution: 70}
    Frênes: {<<: *frene, semblable: La table est celle d'un frêne.}
    Aulne glutineux: &aulne {serie: "Aulne glutineux, Mitscherlich", revolution: 55}
    Grands aulnes: {<<: *aulne, semblable: La table est celle d'un aulne.}
    Bouleau verruqueux: &bouleau {serie: "Bouleau verruqueux, Saxe", revolution: 60}
    Bouleaux: {<<: *bouleau, semblable: La table est celle d'un bouleau.}
    Charme: {serie: "Charme, Roumanie", revolution: 80}
    Tilleul à petites feuilles: &tilleul {serie: "Tilleul à petites feuilles, Saxe", revolution: 80}
    Tilleuls: {<<: *tilleul, semblable: La table est celle d'un tilleul.}
    Tilleul argenté: {serie: "Tilleul argenté, Roumanie", revolution: 80}
    Noyer noir: {serie: "Noyer noir, Hongrie", revolution: 70}
    Saules: &saule {serie: "Saules, Hongrie", revolution: 30}
    Saule blanc: *saule
  incendie_expose:
    defaut: moyen
    source: Choix de bascarbone. Ce département a un plan (tableau 3) ; la classe de votre commune est à y lire.
  source_des_usages: Tableau 5 et annexe 1 de la méthode.
  source_de_la_greco: Choix de bascarbone, d'après le département ; à vérifier sur la carte des GRECO de l'IGN.
  # La région écologique que nous prêtons à chaque département. Dans le doute, pas la Méditerranée, qui donne plus de crédits.
  grecos:
    A: ["22", "29", "35", "44", "50", "53", "56", "79", "85"]
    B: ["02", "03", "10", "14", "18", "27", "28", "36", "37", "41", "45", "49", "51", "58", "59", "60", "61", "62",
        "72", "75", "76", "77", "78", "80", "86", "89", "91", "92", "93", "94", "95"]
    C: ["01", "08", "21", "52", "54", "55", "57", "67", "68", "70", "71", "90"]
    D: ["88"]
    E: ["25", "39"]
    F: ["16", "17", "24", "31", "32", "33", "40", "46", "47", "64", "81", "82"]
    G: ["07", "12", "15", "19", "23", "42", "43", "48", "63", "69", "87"]
    H: ["04", "05", "06", "26", "38", "73", "74"]
    I: ["09", "11", "65", "66"]
    J: ["13", "30", "34", "83", "84"]
    K: ["2A", "2B"]
  avis:
    etrangere: Aucune de nos tables de production n'est française ; vos arbres peuvent pousser plus vite, ou moins.
    mediterranee: Ces tables viennent de climats plus frais et plus humides ; elles surestiment sans doute la croissance ici.
    outre_mer: Nos tables de production viennent d'Europe centrale. Aucune ne vaut outre-mer, et nous ne donnons donc pas de chiffre.
    sans_table: >-
      Notre catalogue n'a pas de table de production pour cette essence, ni pour une essence assez semblable : nous ne
      donnons donc pas de chiffre. Demandez-en une au CNPF ou à l'ONF, et joignez-la au dossier. Vous pouvez aussi
      choisir celle d'une autre essence, ce que le § 7.3 permet à condition de le justifier.
