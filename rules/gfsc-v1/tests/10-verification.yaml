# Rabais de vérification, tranches, abrogation et sinistres.
base: _audit.yaml

tests:
  - verifie: releve.volume_minimal_m3_ha
    titre: Équation 31
    date: 2041-01-01
    cas:
      - {attendu: 162}
      - {avec: {evenements.audit.date: 2040-09-14}, attendu: 162}
      - {avec: {evenements.audit.date: 2040-09-15}, attendu: 180}

  - verifie: volume_conserve
    cas:
      - {avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 162}, attendu: conforme, aussi: {audit.rabais: 0}}
      - {avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 161.9}, attendu: non_conforme, aussi: {audit.credits: 249}}
      - avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 145.8}
        attendu: non_conforme
        aussi: {audit.rabais: 10 %, audit.credits: 225, verdict: conforme}

  - verifie: surface_verifiee
    cas:
      - {attendu: conforme}
      - titre: "Équation 30 : (28,147 − 25) / 28,147"
        avec: {propriete.surface_eligible_ha: 25, strates.S1.surface_ha: 25, evenements.audit.surface_eligible_ha: 40}
        attendu: non_conforme
        aussi: {audit.rabais: 11.2 %, audit.credits: 222}

  - verifie: surface_exploitable
    cas:
      - {attendu: conforme}
      - {titre: Équation 33, avec: {evenements.audit.surface_inexploitable_ha: 3}, attendu: non_conforme, aussi: {audit.rabais: 10 %}}

  - verifie: audit.rabais
    cas:
      - titre: "Équation 34 : 1 − 90 % × 90 % × 95 %"
        avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 145.8, evenements.audit.surface_inexploitable_ha: 3}
        faits: {audit.rabais_surface: 5 %}
        attendu: 23.05 %
        aussi: {audit.credits: 192}

  - verifie: rabais_tolerable
    cas:
      - {avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 113.4}, attendu: conforme, aussi: {audit.credits: 175}}
      - {avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 113.3}, attendu: non_conforme, aussi: {audit.credits: 0, etat: audite}}

  - verifie: tranche
    cas:
      - {faits: {credits_generables: 1003.9}, attendu: 250}
      - {faits: {credits_generables: 1004}, attendu: 251}

  - verifie: audit.credits
    cas:
      - titre: Un contrôle complet achève un contrôle partiel qui ne conclut pas
        avec:
          evenements.audit.controle: partiel
          evenements.audit.volumes_recoltables_m3_ha.S1: 100
          evenements.+:
            <<: &audit
              type: audit
              auditeur: {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
              controle: complet
              volumes_recoltables_m3_ha: {S1: 162}
              surface_inexploitable_ha: 0
            date: 2030-11-18
        attendu: [0, 250]
        aussi: {verdict: conforme}

  - verifie: etat
    date: 2047-01-01
    avec: {evenements.+: [{type: verification, date: 2030-12-15}, {type: rapport_suivi, date: 2035-09-20}]}
    cas:
      - titre: Quatre audits, au même volume
        avec:
          evenements.+:
            - {<<: *audit, date: 2035-11-04}
            - {type: verification, date: 2035-12-15}
            - {type: rapport_suivi, date: 2040-09-20}
            - {<<: *audit, date: 2040-11-04}
            - {type: verification, date: 2040-12-15}
            - {type: rapport_suivi, date: 2045-09-20}
            - {<<: *audit, date: 2045-11-04}
            - {type: verification, date: 2045-12-15}
        attendu: termine
        aussi: {audit.credits: [250, 250, 225, 225], credits_verifies: 950, verdict: conforme}
      - titre: L'abrogation laisse les crédits déjà reconnus
        avec:
          evenements.+:
            - {<<: *audit, date: 2035-11-04, volumes_recoltables_m3_ha: {S1: 100}}
            - {type: verification, date: 2035-12-15}
            - {type: rapport_suivi, date: 2040-09-20}
            - {<<: *audit, date: 2040-11-04}
        attendu: abroge
        aussi: {audit.credits: [250, 0, 0], credits_verifies: 250, echeances.audit_20_ans: sans_objet}

  - verifie: sinistre_signale
    date: 2032-06-01
    avec: &sinistre
      evenements.+: [{type: verification, date: 2030-12-15}, {type: sinistre, date: 2032-01-10, part_volume_objectif: 20.1 %}]
    cas:
      - {avec: {evenements.sinistre.part_volume_objectif: 20 %}, attendu: sans_objet}
      - {attendu: non_conforme}
      - {avec: {evenements.+: {type: signalement_sinistre, date: 2032-02-01}}, attendu: conforme}
      - {avec: {evenements.sinistre.part_volume_objectif: ~}, attendu: inconnu, manque: evenements.7.part_volume_objectif}

  - verifie: suite_du_sinistre
    date: 2032-06-01
    avec: *sinistre
    cas:
      - {avec: {evenements.+: {type: signalement_sinistre, date: 2032-02-01}}, attendu: non_conforme, aussi: {verdict: conforme}}
      - {avec: {evenements.+: {type: rapport_sinistre, date: 2032-02-01}}, attendu: conforme}
      - avec: {evenements.+: [{type: demande_abrogation, date: 2032-02-01}, {type: abrogation, date: 2032-04-01}]}
        attendu: conforme
        aussi: {etat: abroge, credits_verifies: 250}

  - verifie: sinistre_mineur
    avec: {evenements.+: {type: sinistre, date: 2029-01-10, part_volume_objectif: 15 %}}
    cas:
      - {avec: {evenements.sinistre.part_volume_total: 10 %}, attendu: conforme}
      - {avec: {evenements.sinistre.part_volume_total: 10.1 %}, attendu: non_conforme, aussi: {verdict: conforme}}

  - verifie: controle_apres_sinistre
    date: 2032-06-01
    avec: *sinistre
    cas:
      - avec: {evenements.+: [{type: rapport_sinistre, date: 2032-02-01}, {<<: *audit, date: 2032-03-01}]}
        attendu: [sans_objet, conforme]
        aussi: {verdict: conforme, audit.credits: [250, 0]}
      - avec: {evenements.+: [{type: rapport_sinistre, date: 2032-02-01}, {<<: *audit, date: 2032-03-01, controle: partiel}]}
        attendu: [sans_objet, non_conforme]
      - avec:
          evenements.+:
            - {type: rapport_sinistre, date: 2032-02-01}
            - {<<: *audit, date: 2032-03-01, volumes_recoltables_m3_ha: {S1: 100}}
            - {type: verification, date: 2032-04-01}
        attendu: [sans_objet, conforme]
        aussi: {etat: abroge, credits_verifies: 250}

  - verifie: evenements.verification
    cas:
      - {attendu: accepte}
      - {avec: {evenements.document_gestion: ~}, attendu: refuse}
      - {avec: {pieces.3 bis: ~}, attendu: refuse}
