# Carbone d'un arbre ou d'une planche. Ces valeurs ne servent jamais au calcul des crédits.
source: Fiche KEBBE « Calcul de biomasse, estimation du CO2 stocké dans un arbre » (IEFC)
facteur_forme: 0.496
taux_carbone: 0.475          # tC par tonne de matière sèche
perte_sciage_maximale: 0.5
groupes:                     # infradensité en tMS/m³ ; incertitude relative, de la plus basse à la plus haute
  feuillu: {infradensite: 0.546, expansion_racines: 1.28, incertitude: [0.15, 0.20]}
  resineux: {infradensite: 0.438, expansion_racines: 1.30, incertitude: [0.20, 0.25]}
