base: _base.yaml

tests:
  - verifie: strate.duree_de_recolte
    cas:
      - titre: "§ 4.1.1, exemple : 85 ha régularisés sur 126"
        fichiers: {arbres.csv: "Essence;Diamètre;Effectif\nHêtre;60;8500"}
        avec: {propriete: {surface_boisee_ha: 126, surface_eligible_ha: 85}, strates.S1.surface_ha: 85}
        attendu: 29
        aussi: {duree_renouvellement: 42, surface_renouvelable: 3}
      - titre: "Équation 19 : 80 % × 350 / (2 % × 500)"
        faits: {lot.volume_m3_ha: 500, strate.volume_recoltable_m3_ha: 350}
        attendu: 28
        aussi: {strate.rythme: 10}
      - titre: "Équation 19, en résineux : 80 % × 300 / (3 % × 500)"
        faits: {lot.volume_m3_ha: 500, strate.volume_recoltable_m3_ha: 300, strate.resineuse: oui}
        attendu: 16
        aussi: {strate.rythme: 15}

  - verifie: additionnalite_economique
    cas:
      - {faits: {van_projet: 999, van_reference: 1000}, attendu: conforme}
      - {faits: {van_projet: 1000, van_reference: 1000}, attendu: non_conforme}
      - {avec: {strates.S1.prix_eur_m3.bois_oeuvre: ~}, attendu: inconnu, manque: strates.0.prix_eur_m3.bois_oeuvre}

  - verifie: credits_substitution
    cas:
      - {attendu: 0}
      - {avec: {options.substitution: ~}, attendu: inconnu, manque: options.substitution}

  - verifie: plafond_des_sciages
    cas:
      - {avec: {strates.S1.produits: {sciage: 80 %}}, attendu: conforme}
      - {avec: {strates.S1.produits: {sciage: 80.1 %}}, attendu: non_conforme}
      - {avec: {strates.S1.produits: {sciage: 90 %}}, faits: {strate.resineuse: oui}, attendu: conforme}
      - {avec: {strates.S1.produits: {sciage: 90.1 %}}, faits: {strate.resineuse: oui}, attendu: non_conforme}
      - {avec: {strates.S1.produits: {sciage: 95 %}, strates.S1.inventaire: ~}, attendu: non_conforme}

  - verifie: rendements_sciage(lot.essence.nom, lot.essence.genre, lot.essence.groupe)
    cas:
      - titre: Tableau 10
        fichiers:
          arbres.csv: "Essence;Diamètre\nChêne;50\nHêtre;50\nÉrable plane;50\nNoyer;50\nTilleul;50\nRobinier;50\nPeuplier;50\nCharme;50"
        attendu: [43 %, 53 %, 53 %, 53 %, 53 %, 30 %, 60 %, 43 %]
      - fichiers:
          arbres.csv: "Essence;Diamètre\nÉpicéa;50\nSapin;50\nMélèze;50\nPin maritime;50\nPin sylvestre;50\nPin laricio;50\nDouglas;50"
        attendu: [55 %, 55 %, 60 %, 45 %, 57 %, 45 %, 55 %]

  - verifie: '[ventilation_de_la_regeneration(faux, age).bois_oeuvre for age in [59, 60, 69, 70, 79, 80, 89, 90, 99, 100]]'
    cas:
      - titre: Tableau 11
        attendu: [0, 10 %, 10 %, 20 %, 20 %, 30 %, 30 %, 40 %, 40 %, 50 %]
        aussi:
          '[ventilation_de_la_regeneration(vrai, age).bois_oeuvre for age in [24, 25, 39, 40]]': [0, 30 %, 30 %, 70 %]
          '[ventilation_de_la_regeneration(vrai, age).bois_industrie for age in [24, 25, 39, 40]]': [20 %, 20 %, 20 %, 30 %]
