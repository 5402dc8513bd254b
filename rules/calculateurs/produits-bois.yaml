# Produits ligneux récoltés, méthode de niveau 1. Ces valeurs ne servent jamais au calcul des crédits.
source: Lignes directrices 2006 du GIEC, volume 4, chapitre 12
premiere_annee: 1900                     # équation 12.1
premiere_annee_fao: 1961

demi_vies: {bois: 30, papier: 2}         # années, tableau 12.2

croissance_avant_1961:                   # taux U, tableau 12.3
  Monde: 0.0148
  Europe: 0.0151
  URSS: 0.0160
  Amérique du Nord: 0.0143
  Amérique latine: 0.0220
  Afrique: 0.0287
  Asie: 0.0217
  Océanie: 0.0231
region_par_defaut: Monde
regions:                                 # pays dont la région va sans dire
  Europe: [France, Germany, Allemagne, Austria, Autriche, Belgium, Belgique, Spain, Espagne, Finland, Finlande,
           Italy, Italie, Luxembourg, Poland, Pologne, Portugal, Sweden, Suède, Switzerland, Suisse]

facteurs:                                # tableau 12.4
  A: 0.225                               # tC/m³ de bois rond, de sciages, de copeaux ou de résidus tempérés
  B: 0.765                               # tC/t de charbon de bois
  C: 0.294                               # tC/m³ de panneaux
  D: 0.450                               # tC/t de papier, de carton ou de pâte
facteur_A_tropical: 0.295
facteur_ecorce: 1.13                     # tableau 12.5, note 4

# Tableau 12.5. Le code et les noms sont ceux de FAOSTAT ; `flux` cite les séries que le calcul emploie.
# Le commerce des panneaux prend le facteur C, et non le D que le tableau imprime.
produits:
  bois_rond: {code: 1861, noms: [Bois rond, Roundwood], facteur: A, unite: m3, flux: [importations, exportations]}
  bois_de_chauffage: {code: 1864, noms: [Bois de chauffage, Combustibles ligneux, Wood fuel], facteur: A, unite: m3, flux: [production]}
  bois_rond_industriel: {code: 1865, noms: [Bois rond industriel, Industrial roundwood], facteur: A, unite: m3, indispensable: true}
  autre_bois_rond: {code: 1871, noms: [Autre bois rond industriel, Other industrial roundwood], facteur: A, unite: m3, commerce_jusqu_en: 1989}
  copeaux: {code: 1619, noms: [Copeaux et particules, Wood chips and particles], facteur: A, unite: m3, flux: [importations, exportations]}
  residus: {code: 1620, noms: [Résidus de bois, Wood residues], facteur: A, unite: m3, flux: [importations, exportations]}
  charbon: {code: 1630, noms: [Charbon de bois, Wood charcoal], facteur: B, unite: t, flux: [importations, exportations]}
  sciages: {code: 1872, noms: [Sciages, Sawnwood], facteur: A, unite: m3, indispensable: true}
  panneaux: {code: 1873, noms: [Panneaux à base de bois, Wood-based panels], facteur: C, unite: m3, indispensable: true}
  papier: {code: 1876, noms: [Papiers et cartons, Paper and paperboard], facteur: D, unite: t, indispensable: true}
  pate: {code: 1875, noms: [Pâte de bois, Wood pulp], facteur: D, unite: t, flux: [importations, exportations]}
  autre_pate: {code: 1668, noms: [Pâte d'autres fibres, Pulp from fibres other than wood, Other fibre pulp], facteur: D, unite: t}
  papier_recupere: {code: 1669, noms: [Papier récupéré, Recovered paper], facteur: D, unite: t, flux: [importations, exportations]}
  # La note 3 du tableau 12.5 la compte dans la variable 2A. Elle n'est comptée que sur demande, ce qui donne moins de stock.
  pate_recyclee: {code: 1609, noms: [Pâte de fibres récupérées, Recovered fibre pulp], facteur: D, unite: t, flux: [exportations]}

# Tableau 12.6. Le GIEC ne donne pas de loi : chaque plage est lue comme l'intervalle à 95 % d'une loi normale.
incertitudes:
  confiance: 0.95
  donnees_avec_enquetes: 0.15
  donnees_sans_enquetes: 0.50
  densite: 0.25
  taux_carbone: 0.10
  croissance_production: 0.15
  croissance_commerce: 0.50
  demi_vie: 0.50
