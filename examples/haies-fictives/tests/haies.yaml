date: 2031-06-01
dossier:
  exploitation: {arrachage: {longueur_m: 0}}
  haies:
    - {id: H1, longueur_m: 800, forme: haute}
    - {id: H2, longueur_m: 500, forme: basse}
  plants: plants.csv

tests:
  - verifie: credits_generables
    cas:
      # 0,25 + 0,5 + 0,75 + 7 = 8,5 années de pleine croissance ; (0,8 × 10 + 0,5 × 4) × 8,5 × 0,9.
      - {attendu: 76.5, aussi: {haie.credits: [68, 17], sans_arrachage: conforme}}
  - verifie: longueur_minimale
    cas:
      - {avec: {haies.H1.longueur_m: 100, haies.H2.longueur_m: 100}, attendu: conforme}
      - {avec: {haies.H1.longueur_m: 100, haies.H2.longueur_m: 99}, attendu: non_conforme}
  - verifie: diversite
    cas:
      - {attendu: conforme}
      - {fichiers: {plants.csv: "haie;essence;quantite\nH1;Charme;400"}, attendu: non_conforme}
      - {avec: {plants: ~}, attendu: inconnu, manque: [plants.fichier]}
  - verifie: sans_arrachage
    cas:
      - {avec: {exploitation.arrachage.longueur_m: 30}, attendu: non_conforme}
  - verifie: audit.credits
    avec:
      evenements:
        - {type: notification, date: 2026-01-10}
        - {type: depot, date: 2026-03-01}
        - {type: labellisation, date: 2026-04-01}
        - type: audit
          date: 2031-05-01
          auditeur: {nom: Cabinet fictif, qualite: autre, lien_avec_porteur: non}
          longueur_vivante_m: {H1: 600, H2: 500}
          entretien_conforme: oui
    cas:
      # La moitié des 76,5 tCO₂, moins le quart de H1, soit 20 % du stockage.
      - {attendu: 30, aussi: {audit.rabais: 20 %, longueur_plausible: conforme, entretien: conforme}}
      - avec: {evenements.audit.longueur_vivante_m.H2: 600, evenements.audit.entretien_conforme: non}
        attendu: 30
        aussi: {longueur_plausible: [conforme, non_conforme], entretien: non_conforme}
      - {avec: {evenements.audit.longueur_vivante_m.H2: ~}, attendu: inconnu, aussi: {audit_chiffre: inconnu}}
      - {titre: Audit trop précoce, avec: {evenements.audit.date: 2030-05-01}, attendu: 0, aussi: {audit_dans_sa_periode: non_conforme}}
