# Dans le Grand Est, 3 ha de douglas (900 plants/ha) mêlés à 1 ha de hêtre (1 500) : il en faut 1 050.
base: _audite.yaml
avec:
  localisation: {departement: "88", commune: "88160", greco: D}
  ilots.A.peuplements:
    - {id: A1, essence: Douglas, surface_ha: 3, revolution_ans: 60, table: table.csv, melange: Haut}
    - {id: A2, essence: Hêtre, surface_ha: 1, revolution_ans: 60, table: table.csv, melange: haut}
  evenements.audit.densites: {A1: 600, A2: 240}

tests:
  - verifie: releve.rabais
    cas:
      - {attendu: 20 %, aussi: {releve.densite_minimale: 1050, releve.densite_comparee: 840, melange_dans_l_ilot: conforme}}
      - {avec: {evenements.audit.densites.A2: 450}, attendu: 0}
      - {avec: {evenements.audit.densites.A2: ~}, attendu: inconnu, aussi: {verdict: incomplet}}
      - titre: Une essence sans ligne sur une placette n'y a aucun plant
        fichiers: {comptages.csv: "Peuplement;Placette;Surface (m²);Plants vivants\nA1;1;500;30\nA1;2;500;30\nA2;1;500;24"}
        avec: {evenements.audit.densites: ~, evenements.audit.comptages: comptages.csv}
        attendu: 20 %

  - verifie: part_dans_le_melange
    cas:
      - {avec: {evenements.audit.densites: {A1: 1050, A2: 150}}, attendu: conforme}
      - {avec: {evenements.audit.densites: {A1: 1051, A2: 149}}, attendu: [conforme, non_conforme], aussi: {audit.rabais: 0}}

  - verifie: melange_dans_l_ilot
    cas:
      - {avec: {ilots.A.peuplements.A2.melange: Bas}, attendu: non_conforme}
      - avec: {ilots.+: {id: B, peuplements: [{id: B1, essence: Douglas, surface_ha: 1, melange: Haut}]}}
        attendu: non_conforme

  - verifie: minimum_atteignable
    avec: {ilots.A.peuplements.A1.densite_plantation: 800}
    cas:
      - {avec: {ilots.A.peuplements.A2.densite_plantation: 250}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A2.densite_plantation: 249}, attendu: non_conforme}

  - verifie: releve.rabais
    titre: Le hêtre n'est qu'un accompagnement
    tolerance: 0.000001
    avec: {ilots.A.peuplements.A2.accompagnement: oui, evenements.audit.densites: {A1: 720, A2: 2000}}
    cas:
      - {attendu: 20 %, aussi: {accompagnement_vivant: [sans_objet, conforme], accompagnement_minoritaire: conforme}}
      - {titre: Hors mélange il suit son îlot, avec: {ilots.A.peuplements.A2.melange: ~}, attendu: 20 %}
      - {avec: {evenements.audit.densites.A2: 0}, attendu: [20 %, 100 %], aussi: {accompagnement_vivant: [sans_objet, non_conforme]}}
      - {avec: {evenements.audit.densites.A2: ~}, attendu: [20 %, inconnu], aussi: {verdict: incomplet}}
      - {avec: {ilots.A.peuplements.A2.surface_ha: 3.1}, attendu: 20 %, aussi: {accompagnement_minoritaire: non_conforme}}
