# Plusieurs audits, et les décisions qui les suivent.
base: _audit.yaml
date: 2031-06-01

tests:
  - verifie: controle_complet_apres_partiel
    avec:
      evenements.audit.controle: partiel
      evenements.audit.volumes_recoltables_m3_ha.S1: 150
    cas:
      - avec:
          evenements.+: &second
            type: audit
            date: 2030-11-25
            auditeur: {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
            controle: complet
            volumes_recoltables_m3_ha: {S1: 190}
            surface_inexploitable_ha: 0
        attendu: conforme
        aussi: {audit.credits: [0, 250], verdict: conforme, controle_complet_attendu: non}
      - {avec: {evenements.+: {<<: *second, controle: partiel}}, attendu: [sans_objet, non_conforme], aussi: {audit.credits: 0, controle_complet_attendu: oui}}
      - titre: Un contrôle écarté n'oblige plus à rien
        avec: {evenements.+: [{type: audit_ecarte, date: 2030-11-10, audit: 2030-11-04, motif: Erreur}, {<<: *second, controle: partiel}]}
        attendu: sans_objet
        aussi: {audit.credits: [0, 250]}

  - verifie: etat
    cas:
      - titre: Un second audit n'efface pas un rabais excessif
        avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 100, evenements.+: [*second, &decision {type: verification, date: 2030-12-15}]}
        attendu: abroge
        aussi: {credits_verifies: 0}
      - titre: Un second audit n'abroge pas non plus
        avec: {evenements.+: [{<<: *second, volumes_recoltables_m3_ha: {S1: 100}}, *decision]}
        attendu: verifie
        aussi: {credits_verifies: 250, verdict: conforme}
      - titre: Un audit irrecevable n'abroge rien
        avec:
          evenements.audit.volumes_recoltables_m3_ha.S1: 100
          evenements.audit.auditeur.lien_avec_porteur: oui
          evenements.+: [*second, *decision]
        attendu: verifie
        aussi: {credits_verifies: 250, verdict: conforme}
      - titre: Une donnée corrigée n'abroge pas un projet dont l'Autorité a reconnu les tonnes
        avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 100, evenements.+: {<<: *decision, credits: 250}}
        attendu: verifie
        aussi: {credits_verifies: 250, verdict: non_conforme}
      - titre: Seul le premier audit qui suit un sinistre compte à part
        avec:
          evenements.+:
            - {type: sinistre, date: 2030-01-10, part_volume_objectif: 25 %}
            - {type: rapport_sinistre, date: 2030-02-10}
            - {<<: *second, volumes_recoltables_m3_ha: {S1: 100}}
            - *decision
        attendu: verifie
        aussi: {audit.retenu: [oui, non]}

  - verifie: evenements.verification
    cas:
      - {titre: La décision qui abroge reste possible, avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 100}, attendu: accepte}
      - titre: Une période manquée ne coûte que sa tranche
        date: 2035-12-01
        avec: {evenements.audit.date: 2035-11-04}
        attendu: accepte
        aussi: {echeances.audit_5_ans: depassee, audit.credits: 250}

  - verifie: audit.tranche
    cas:
      - {avec: {evenements.labellisation.credits: 803}, attendu: 200}
      - {avec: {evenements.labellisation.credits: 2000}, attendu: 250}
      - titre: Un audit incomplet laisse les tranches suivantes en suspens
        date: 2035-12-01
        avec:
          evenements.audit.volumes_recoltables_m3_ha: ~
          evenements.+: [{type: rapport_suivi, date: 2035-09-20}, {<<: *second, date: 2035-11-04}]
        attendu: [250, inconnu]

  - verifie: pieces.6
    cas:
      - {attendu: sans_objet}
      - {avec: {evenements.audit.surface_inexploitable_ha: 1}, attendu: manquante}

  - verifie: surface_toujours_eligible
    cas:
      - {avec: {evenements.audit.surface_eligible_ha: 30}, attendu: conforme}
      - {avec: {evenements.audit.surface_eligible_ha: 29}, attendu: non_conforme}

  - verifie: sinistres_cumules
    avec: {evenements.+: {type: sinistre, date: 2031-01-10, part_volume_objectif: 12 %}}
    cas:
      - {avec: {evenements.+: {type: sinistre, date: 2031-02-10, part_volume_objectif: 8 %}}, attendu: [sans_objet, conforme]}
      - {avec: {evenements.+: {type: sinistre, date: 2031-02-10, part_volume_objectif: 9 %}}, attendu: [sans_objet, non_conforme]}
      - {titre: Un audit les sépare, avec: {evenements.+: {type: sinistre, date: 2029-02-10, part_volume_objectif: 9 %}}, attendu: sans_objet}

  - verifie: audit_refait_plus_favorable
    cas:
      - {avec: {evenements.audit.auditeur.lien_avec_porteur: oui, evenements.+: *second}, attendu: sans_objet}
      - avec:
          evenements.audit.auditeur.lien_avec_porteur: oui
          evenements.audit.volumes_recoltables_m3_ha.S1: 100
          evenements.+: *second
        attendu: inconnu
        gravite: appreciation
        aussi: {verdict: conforme}
