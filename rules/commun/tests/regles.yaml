base: _base.yaml

tests:
  - verifie: identification
    cas:
      - {attendu: conforme}
      - {avec: {nom: ~, porteur.nom: ~}, attendu: inconnu, manque: [nom, porteur.nom]}

  - verifie: commune_du_departement
    cas:
      - {attendu: conforme}
      - {avec: {localisation: {departement: 2A, commune: 2A004}}, attendu: conforme, aussi: {region: Corse}}
      - {avec: {localisation: {departement: "974", commune: "97411"}}, attendu: conforme, aussi: {outre_mer: oui}}
      - {avec: {localisation.departement: "87"}, attendu: non_conforme, gravite: avertissement}
      - {avec: {localisation.commune: ~}, attendu: sans_objet}

  - verifie: nouveau_proprietaire_informe
    avec: {evenements.+: {type: changement_proprietaire, date: 2021-10-01}}
    cas:
      - {avec: {evenements.2.informe_des_engagements: oui}, attendu: conforme}
      - {avec: {evenements.2.informe_des_engagements: non}, attendu: non_conforme, gravite: bloquant}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: cobenefices_supplementaires_decrits
    cas:
      - avec: {cobenefices.supplementaires: [{categorie: biodiversite, intitule: Nichoirs}]}
        attendu: conforme
        aussi: {cobenefices_justifies: inconnu}
      - {avec: {cobenefices.supplementaires: [{intitule: Nichoirs}]}, attendu: inconnu}
      - {attendu: sans_objet, aussi: {cobenefices_justifies: sans_objet}}

  - verifie: auditeur_identifie
    date: &apres_audit 2027-03-01
    avec: &audit {evenements.+: [{type: labellisation, date: 2021-07-20}, {type: audit, date: 2026-02-01}]}
    cas:
      - {avec: {evenements.audit.auditeur: {nom: Cabinet fictif, qualite: expert_forestier}}, attendu: conforme}
      - {attendu: inconnu}

  - verifie: auditeur_independant
    date: *apres_audit
    avec: *audit
    cas:
      - {avec: {evenements.audit.auditeur.lien_avec_porteur: non}, attendu: conforme}
      - {avec: {evenements.audit.auditeur.lien_avec_porteur: oui}, attendu: non_conforme}
      - {attendu: inconnu, gravite: bloquant}

  - verifie: auditeur_competent
    date: *apres_audit
    avec: *audit
    cas:
      - {avec: {evenements.audit.auditeur.competence_justifiee: oui}, attendu: conforme}
      - {avec: {evenements.audit.auditeur.competence_justifiee: non}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: collectif_plusieurs_membres
    cas:
      - {membres: [{}, {}], attendu: conforme}
      - {membres: [{}], attendu: non_conforme}
