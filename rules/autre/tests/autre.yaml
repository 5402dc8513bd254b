# Un dossier fictif.
date: 2027-06-01
dossier:
  nom: Projet fictif
  porteur: {nom: Propriétaire fictif, propriete: privee}
  localisation: {commune: "23096"}
  methode_reelle: Méthode fictive
  surface_ha: 4
  credits_declares: 1000
  pieces_demandees: [{numero: 1, intitule: Titre de propriété}, {numero: 2, intitule: Factures, etape: audit}]
  pieces: {"1": titre.pdf}
  calendrier:
    - {numero: 1, intitule: Audit, nature: audit, delai_mois: 72}
    - {numero: 2, intitule: Fin des travaux, nature: autre, date_limite: 2028-01-31}
  evenements:
    - {type: notification, date: 2021-03-01}
    - {type: depot, date: 2021-06-01}

tests:
  - verifie: projet_declare
    cas:
      - {attendu: conforme, aussi: {verdict: conforme, credits_generables: 1000, eligibilite_examinee: inconnu}}
      - {avec: {credits_declares: ~}, attendu: inconnu, manque: [credits_declares]}
  - verifie: reductions_comprises
    cas:
      - {avec: {dont_reductions: 250}, attendu: conforme, aussi: {credits_generables: 1000, part_des_reductions: 25 %}}
      - {avec: {dont_reductions: 1001}, attendu: non_conforme}
  - verifie: pieces_enumerees
    cas:
      - {attendu: conforme, aussi: {piece_decrite: conforme, pieces.1: fournie, pieces.2: a_venir}}
      - {avec: {pieces_demandees: ~}, attendu: inconnu, manque: [pieces_demandees], aussi: {pieces.1: sans_objet}}
      - {avec: {pieces_demandees.0.numero: ~}, attendu: conforme, aussi: {piece_decrite: inconnu}}
      - {avec: {pieces: ~}, attendu: conforme, aussi: {pieces.1: manquante, verdict: incomplet}}
  - verifie: echeance_decrite
    cas:
      - {attendu: conforme, aussi: {terme.limite: [2027-03-01, 2028-01-31]}}
      - {avec: {calendrier.1.delai_mois: 3}, attendu: [conforme, non_conforme]}
      - {avec: {calendrier.0.delai_mois: ~}, attendu: [inconnu, conforme]}
  - verifie: verdict
    cas:
      - {titre: Sans échéance, avec: {calendrier: ~}, attendu: conforme}
  - verifie: demarche_attendue
    avec: {evenements.+: {type: demarche, date: 2023-01-10, numero_echeance: 2}}
    cas:
      - {attendu: conforme, aussi: {terme.tenu_le: [inconnu, 2023-01-10]}}
      - {avec: {evenements.demarche.numero_echeance: 1}, attendu: non_conforme, aussi: {terme.tenu_le: inconnu}}
  - verifie: credits_examines_une_fois
    avec:
      pieces.2: factures.pdf
      evenements.+:
        - {type: labellisation, date: 2021-07-20}
        - type: audit
          date: 2026-02-01
          rabais_constate: 60 %
          auditeur: &auditeur {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
    cas:
      - {attendu: conforme, aussi: {audit.credits: 400, terme.tenu_le: [2026-02-01, inconnu]}}
      - titre: Un second audit ne redonne pas les mêmes crédits
        avec: {evenements.+: &second {type: audit, date: 2026-05-01, rabais_constate: 60 %, auditeur: *auditeur}}
        attendu: [conforme, non_conforme]
        aussi: {audit.credits: [400, 0]}
      - titre: Deux audits se partagent les crédits
        avec: {evenements.3.credits_examines: 300, evenements.+: *second, evenements.4.credits_examines: 700}
        attendu: conforme
        aussi: {audit.credits: [120, 280], credits_a_venir: 400}
      - avec: {duree_ans: 6, evenements.+: {type: verification, date: 2026-03-01}}
        attendu: sans_objet
        aussi: {etat: termine, credits_verifies: 400}
