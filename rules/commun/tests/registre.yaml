base: _base.yaml
date: 2028-06-01
avec:
  evenements.+:
    - {type: labellisation, date: 2021-07-20, credits: 1000}
    - {type: audit, date: 2027-01-10}
    - {type: verification, date: 2027-01-20, credits: 900}

tests:
  - verifie: promesse_complete
    avec: &promesse {evenements.+: {type: financement, date: 2022-01-10, beneficiaire: Alpha, credits: 900, deficit_a_la_charge: porteur}}
    cas:
      - {attendu: conforme, aussi: {deficit_attribue: conforme, promesses_dans_la_limite: conforme}}
      - {avec: {evenements.financement.credits: 0}, attendu: non_conforme, aussi: {credits_promis: 0}}
      - {avec: {evenements.financement.beneficiaire: PROPRIÉTAIRE FICTIF}, attendu: non_conforme}

  - verifie: deficit_attribue
    avec: *promesse
    cas:
      - {avec: {evenements.financement.deficit_a_la_charge: ~}, attendu: inconnu}
      - {avec: {evenements.financement.deficit_a_la_charge: ~, evenements.financement.date: 2027-02-01}, attendu: sans_objet}

  - verifie: promesses_dans_la_limite
    avec: *promesse
    cas:
      - {avec: {evenements.financement.credits: 1001}, attendu: non_conforme}

  - verifie: cession_couverte
    avec: &cession {evenements.+: {type: cession, date: 2027-01-31, beneficiaire: Alpha, credits: 900, declaree_le: 2027-02-10}}
    cas:
      - {attendu: conforme, aussi: {cession_complete: conforme, declaration_apres_le_contrat: conforme, beneficiaires_servis: conforme}}
      - {avec: {evenements.cession.credits: 901}, attendu: non_conforme, aussi: {echeances.declaration_cession: sans_objet}}
      - {avec: {evenements.cession.date: 2027-01-19}, attendu: non_conforme}
      - {avec: {evenements.cession.cedant: Beta}, attendu: non_conforme}

  - verifie: cession_complete
    avec: *cession
    cas:
      - {avec: {evenements.cession.beneficiaire: Propriétaire fictif}, attendu: non_conforme}
      - {avec: {evenements.cession.beneficiaire: ~}, attendu: inconnu}

  - verifie: numeros_de_la_cession
    avec: *cession
    cas:
      - {avec: {evenements.cession.numeros: 1-900}, attendu: conforme}
      - {avec: {evenements.cession.numeros: 2-901}, attendu: non_conforme}

  - verifie: numeros_du_retrait
    avec: {evenements.+: {type: retrait, date: 2027-01-31, credits: 10, annee: 2026}}
    cas:
      - {avec: {evenements.retrait.numeros: 1-5 ; 896-900}, attendu: conforme}
      - {avec: {evenements.retrait.numeros: 1-5}, attendu: non_conforme}

  - verifie: declaration_apres_le_contrat
    avec: *cession
    cas:
      - {avec: {evenements.cession.declaree_le: 2027-01-30}, attendu: non_conforme}

  - verifie: part_du_porteur
    avec: *cession
    cas:
      - {avec: {evenements.cession.prix_unitaire_eur: 35, evenements.cession.part_porteur_eur: 35}, attendu: conforme}
      - {avec: {evenements.cession.prix_unitaire_eur: 35, evenements.cession.part_porteur_eur: 36}, attendu: non_conforme}

  - verifie: echeances.declaration_cession
    avec: *cession
    cas:
      - {avec: {evenements.cession.declaree_le: 2027-04-30}, attendu: tenue, aussi: {echeances.declaration_cession.limite: 2027-04-30}}
      - {avec: {evenements.cession.declaree_le: 2027-05-01}, attendu: tenue_en_retard}
      - {avec: {evenements.cession.declaree_le: ~}, attendu: depassee}
      - {date: 2027-02-09, attendu: ouverte}

  - verifie: beneficiaires_servis
    avec: *cession
    cas:
      - avec: {evenements.+: {type: decision_rectificative, date: 2027-06-01, decision: 2027-01-20, credits: 800, motif: Essai}}
        attendu: non_conforme

  - verifie: retrait_couvert
    avec: &retrait {evenements.+: {type: retrait, date: 2027-03-01, credits: 900, annee: 2027}}
    cas:
      - {attendu: conforme, aussi: {retrait_complet: conforme}}
      - {avec: {evenements.+: {type: retrait, date: 2027-03-02, credits: 1, annee: 2027}}, attendu: [conforme, non_conforme]}
      - {avec: {evenements.retrait.beneficiaire: Alpha}, attendu: non_conforme}

  - verifie: retrait_complet
    avec: *retrait
    cas:
      - {avec: {evenements.retrait.annee: 27}, attendu: non_conforme}
      - {avec: {evenements.retrait.annee: ~}, attendu: inconnu}
