# Densités minimales à cinq ans : § 8.2 et tableau 7.
base: _base.yaml

tests:
  - verifie: peuplement.densite_minimale
    titre: Île-de-France, qui suit les valeurs nationales
    avec: {localisation: {departement: "77", greco: B}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: 900}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier}}, attendu: 900}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, feuillu_precieux: oui}}, attendu: 800}
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas, feuillu_precieux: oui}}, attendu: 900}
      - {avec: {ilots.A.peuplements.A1: {essence: Peupliers cultivés}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer noir}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer, feuillu_precieux: oui}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Tremble}}, attendu: 900}
      - {avec: {ilots.A.peuplements.A1: {essence: Charme, accompagnement: oui}}, attendu: 0}

  - verifie: peuplement.densite_minimale
    titre: Grand Est
    avec: {localisation: {departement: "88", greco: D}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Épicéa}}, attendu: 1300}
      - {avec: {ilots.A.peuplements.A1: {essence: Sapin pectiné}}, attendu: 1300}
      - {avec: {ilots.A.peuplements.A1: {essence: Pin sylvestre}}, attendu: 1600}
      - {avec: {ilots.A.peuplements.A1: {essence: Hêtre}}, attendu: 1500}
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Centre-Val de Loire
    avec: {localisation: {departement: "45", greco: B}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Pin sylvestre}}, attendu: 1200}
      - {avec: {ilots.A.peuplements.A1: {essence: Pin maritime}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Auvergne-Rhône-Alpes
    avec: {localisation: {departement: "63", greco: G}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, feuillu_precieux: oui}}, attendu: 800}
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Provence-Alpes-Côte d'Azur, hors GRECO Méditerranée
    avec: {localisation: {departement: "05", greco: H}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, clone_densite_definitive: oui}}, attendu: 150}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Pays de la Loire
    avec: {localisation: {departement: "49", greco: B}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, clone_densite_definitive: oui}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, feuillu_precieux: oui}}, attendu: 800}

  - verifie: peuplement.densite_minimale
    titre: Nouvelle-Aquitaine
    avec: {localisation: {departement: "47", greco: F}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Peupliers cultivés}}, attendu: 160}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer}}, attendu: 130}

  - verifie: peuplement.densite_minimale
    titre: Normandie
    avec: {localisation: {departement: "27", greco: B}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Hêtre}}, attendu: 1000}
      - {avec: {ilots.A.peuplements.A1: {essence: Chêne sessile}}, attendu: 1000}
      - {avec: {ilots.A.peuplements.A1: {essence: Chêne pédonculé}}, attendu: 1000}
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: 1000}
      - {avec: {ilots.A.peuplements.A1: {essence: Chêne rouge}}, attendu: 780}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, feuillu_precieux: oui}}, attendu: 780}
      - {avec: {ilots.A.peuplements.A1: {essence: Peupliers cultivés}}, attendu: 140}
      - {avec: {ilots.A.peuplements.A1: {essence: Peuplier noir}}, attendu: 780}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer}}, attendu: 140}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, clone_densite_definitive: oui}}, attendu: 140}

  - verifie: peuplement.densite_minimale
    titre: Hauts-de-France
    avec: {localisation: {departement: "80", greco: B}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Peupliers cultivés}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, clone_densite_definitive: oui}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Châtaignier hybride}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Orme hybride}}, attendu: 130}
      - {avec: {ilots.A.peuplements.A1: {essence: Châtaignier}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Bourgogne-Franche-Comté
    avec: {localisation: {departement: "21", greco: C}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Peupliers cultivés}}, attendu: 150}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer}}, attendu: 150}
      - {avec: {ilots.A.peuplements.A1: {essence: Hêtre}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Bretagne
    avec: {localisation: {departement: "29", greco: A}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Hêtre}}, attendu: 1100}
      - {avec: {ilots.A.peuplements.A1: {essence: Chêne sessile}}, attendu: 1100}
      - {avec: {ilots.A.peuplements.A1: {essence: Chêne pédonculé}}, attendu: 1100}
      - {avec: {ilots.A.peuplements.A1: {essence: Peupliers cultivés}}, attendu: 150}
      - {avec: {ilots.A.peuplements.A1: {essence: Peuplier noir}}, attendu: 1100}
      - {avec: {ilots.A.peuplements.A1: {essence: Noyer}}, attendu: 1100}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, feuillu_precieux: oui}}, attendu: 1100}
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: 1100}

  - verifie: peuplement.densite_minimale
    titre: GRECO Méditerranée, qui passe avant la région
    avec: {localisation: {departement: "83", greco: J}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Pin d'Alep}}, attendu: 600}
      - {avec: {ilots.A.peuplements.A1: {essence: Merisier, clone_densite_definitive: oui}}, attendu: 600}

  - verifie: peuplement.densite_minimale
    titre: GRECO Corse
    avec: {localisation: {departement: "2A", greco: K}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Pin laricio}}, attendu: 600}

  - verifie: peuplement.densite_minimale
    titre: Occitanie, hors GRECO Méditerranée
    avec: {localisation: {departement: "48", greco: G}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: Outre-mer, sans GRECO
    avec: {localisation: {departement: "974"}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Feuillus divers}}, attendu: 900}

  - verifie: peuplement.densite_minimale
    titre: GRECO inconnue
    avec: {localisation: {departement: "30"}}
    cas:
      - {avec: {ilots.A.peuplements.A1: {essence: Douglas}}, attendu: inconnu}

  - verifie: lectures.autres_feuillus
    avec: {localisation: {departement: "29", greco: A}}
    cas:
      - {avec: {ilots.A.peuplements.A1.essence: Noyer}, attendu: oui}
      - {avec: {ilots.A.peuplements.A1.essence: Peupliers cultivés}, attendu: non}

  - verifie: minimum_atteignable
    avec: {localisation: {departement: "77", greco: B}}
    cas:
      - {avec: {ilots.A.peuplements.A1.densite_plantation: 900}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.densite_plantation: 899}, attendu: non_conforme, gravite: avertissement}

  - verifie: minimum_a_densite_definitive
    avec: {ilots.A.peuplements.A1.essence: Noyer}
    cas:
      - {attendu: conforme}
      - {avec: {localisation: {departement: "29", greco: A}}, attendu: non_conforme, gravite: avertissement}
      - {avec: {localisation: {departement: "34", greco: J}}, attendu: non_conforme}
      - {avec: {localisation: {departement: "29", greco: A}, ilots.A.peuplements.A1.densite_plantation: 1200}, attendu: sans_objet}

  - verifie: derogation_densite_vraisemblable
    cas:
      - {avec: {ilots.A.peuplements.A1.derogation_densite: {densite_minimale: 130}}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.derogation_densite: {densite_minimale: 1}}, attendu: non_conforme, gravite: avertissement}
