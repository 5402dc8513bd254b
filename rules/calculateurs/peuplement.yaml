# Stock de carbone d'un peuplement. Ces valeurs ne servent jamais au calcul des crédits.
source: Présentation « French National Carbon Stock assessment »
confiance: 0.95                  # de l'intervalle d'échantillonnage ; un choix de ce calculateur
largeur_classe_cm: 5
hauteurs_pour_ajuster: 10        # hauteurs mesurées qu'il faut pour en déduire les autres ; un choix de ce calculateur
part_hors_placette: 0.25         # d'arbres hors de leur placette, à signaler ; un choix de ce calculateur

# Dupouey et al. 1999, Dupouey 2002, Pignard et al. 2004. `branches` mène du bois fort tige au volume aérien,
# `racines` du volume aérien au volume total ; l'infradensité est en tMS/m³.
expansion:
  AGRIGES 1999:
    feuillu: {branches: 1.30, racines: 1.19, infradensite: 0.56, taux_carbone: 0.5}
    resineux: {branches: 1.13, racines: 1.24, infradensite: 0.41, taux_carbone: 0.5}
  CITEPA 1999:
    feuillu: {branches: 1.25, racines: 1.28, infradensite: 0.54, taux_carbone: 0.5}
    resineux: {branches: 1.25, racines: 1.28, infradensite: 0.43, taux_carbone: 0.5}
  IGD 2000:
    feuillu: {branches: 1.40, racines: 1.14, infradensite: 0.53, taux_carbone: 0.5}
    resineux: {branches: 1.30, racines: 1.15, infradensite: 0.40, taux_carbone: 0.5}
  CARBOFOR 2004:
    feuillu: {branches: 1.61, racines: 1.28, infradensite: 0.55, taux_carbone: 0.475}
    resineux: {branches: 1.34, racines: 1.30, infradensite: 0.44, taux_carbone: 0.475}
# Le jeu calé sur les tarifs de Vallet. Il donne ses racines et son taux de carbone aux tarifs de cubage.
expansion_de_reference: CARBOFOR 2004

# Chevalier et al. 2013. La source ne donne la plage de calibration que du tarif de Vallet pour le hêtre.
calibration:
  Hêtre: {circonference_max_cm: 182, robustesse_max: 0.58}     # robustesse : √circonférence (cm) / hauteur (m)
pentes_hors_calibration: [0, 0.5, 1, 1.5, 2]
