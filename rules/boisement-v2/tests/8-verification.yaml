base: _audite.yaml

tests:
  - verifie: audit_a_cinq_ans
    cas:
      - {avec: {evenements.audit.date: 2026-12-15}, attendu: conforme, aussi: {verdict: conforme, etat: audite}}
      - {avec: {evenements.audit.date: 2026-12-14}, attendu: non_conforme, aussi: {audit.credits: 0}}
      - titre: La fin du chantier passe avant la réception
        avec: {evenements.audit.date: 2026-11-20, evenements.+: {type: fin_chantier, date: 2021-11-20}}
        attendu: conforme
      - {titre: Sans fin de chantier connue, avec: {evenements.reception_travaux: ~}, attendu: non_conforme}

  - verifie: densites_relevees
    cas:
      - {attendu: conforme}
      - {avec: {evenements.audit.densites: ~}, attendu: inconnu, manque: evenements.7.densites.A1, aussi: {verdict: incomplet}}

  - verifie: densite_vraisemblable
    cas:
      - {avec: {evenements.audit.densites.A1: 10000}, attendu: conforme}
      - {avec: {evenements.audit.densites.A1: 10001}, attendu: non_conforme, gravite: avertissement}

  - verifie: densite_atteinte
    faits: {credits_generables: 1000}
    cas:
      - {avec: {evenements.audit.densites.A1: 900}, attendu: conforme, aussi: {audit.rabais: 0, audit.credits: 1000}}
      - {avec: {evenements.audit.densites.A1: 899}, attendu: non_conforme, gravite: avertissement, aussi: {audit.credits: 998}}
      - {avec: {evenements.audit.densites.A1: 600}, attendu: non_conforme, message: "33,3 %", aussi: {audit.credits: 666}}
      - {avec: {evenements.audit.densites.A1: 0}, attendu: non_conforme, aussi: {audit.credits: 0, audit.favorable: non}}

  - verifie: audit.rabais
    titre: Moyenne pondérée par les crédits ; un excédent ne compense rien
    avec: {ilots.A.peuplements.+: {id: A2, essence: Douglas, surface_ha: 6, revolution_ans: 60, table: table.csv}}
    tolerance: 0.000001
    cas:
      - {avec: {evenements.audit.densites: {A1: 720, A2: 2000}}, attendu: 5 %}
      - {avec: {evenements.audit.densites: {A1: 2000, A2: 720}}, attendu: 15 %}
      - {titre: L'accompagnement n'a pas de minimum, avec: {ilots.A.peuplements.A2.accompagnement: oui, evenements.audit.densites.A2: 1}, attendu: 0}

  - verifie: releve.rabais
    titre: Le recru ne compte que pour les feuillus précieux
    avec: {ilots.A.peuplements.A1.essence: Merisier, evenements.audit.densites.A1: 450, evenements.audit.densites_recru.A1: 150}
    cas:
      - {avec: {ilots.A.peuplements.A1.feuillu_precieux: oui}, attendu: 25 %}
      - {attendu: 50 %}

  - verifie: plantation_suffisante
    avec:
      localisation.departement: "63"
      ilots.A.peuplements.A1.essence: Merisier
      ilots.A.peuplements.A1.feuillu_precieux: oui
      evenements.audit.densites_recru.A1: 400
    cas:
      - {avec: {evenements.audit.densites.A1: 600}, attendu: conforme, aussi: {releve.rabais: 0}}
      - {avec: {evenements.audit.densites.A1: 599}, attendu: non_conforme}
      - {avec: {evenements.audit.densites.A1: 450}, attendu: non_conforme, aussi: {releve.rabais: 25 %}}
      - {avec: {evenements.audit.densites.A1: 450, localisation.departement: "23"}, attendu: sans_objet, aussi: {releve.rabais: 0}}

  - verifie: essence_objectif
    avec: {ilots.A.peuplements.A1.accompagnement: oui}
    cas:
      - {avec: {ilots.A.peuplements.+: {id: A2, essence: Hêtre}}, attendu: conforme}
      - {attendu: non_conforme, gravite: bloquant, aussi: {audit.credits: 0}}
      - {avec: {ilots.A.peuplements.A1.accompagnement: ~}, attendu: sans_objet}

  - verifie: derogation_densite_fondee
    cas:
      - avec: {ilots.A.peuplements.A1.derogation_densite: {motif: risques_naturels, densite_minimale: 400, arrete: Arrêté fictif}}
        attendu: conforme
        aussi: {peuplement.densite_minimale: 400, densite_allegee: inconnu}
      - {avec: {ilots.A.peuplements.A1.derogation_densite.motif: experimentation}, attendu: inconnu, aussi: {verdict: incomplet}}
      - {attendu: sans_objet, aussi: {densite_allegee: sans_objet}}

  - verifie: audit.credits
    faits: {credits_generables: 1000.9}
    cas:
      - {attendu: 1000, aussi: {credits_verifies: 0}}
      - {avec: {evenements.+: {type: verification, date: 2027-02-20}}, attendu: 1000, aussi: {credits_verifies: 1000, etat: verifie}}
      - {avec: {evenements.audit.auditeur.lien_avec_porteur: oui}, attendu: 0, aussi: {verdict: non_conforme}}
      - titre: Un audit refait remplace l'audit prématuré
        avec: {evenements.+: {type: audit, date: 2026-12-01, densites: {A1: 1000}}}
        attendu: [0, 1000]
        aussi: {verdict: conforme}

  - verifie: evenements.verification
    cas:
      - {attendu: accepte}
      - {avec: {evenements.audit.auditeur.lien_avec_porteur: oui}, attendu: refuse}
      - {avec: {evenements.audit.densites: ~}, attendu: refuse}
      - {avec: {pieces.facture_plants: ~}, attendu: refuse}

  - verifie: pieces.rapport_suivi
    cas:
      - {attendu: fournie}
      - {avec: {evenements.rapport_suivi: ~}, attendu: manquante}
      - {avec: {evenements.rapport_suivi: ~, pieces.rapport_suivi: suivi.pdf}, attendu: fournie}
      - {avec: {evenements.rapport_suivi: ~, evenements.audit: ~}, attendu: a_venir}

  - verifie: verdict
    titre: Les pièces du § 8.1 sont dues une fois l'audit enregistré
    cas:
      - {avec: {pieces.reception_travaux: ~}, attendu: incomplet, aussi: {pieces.reception_travaux: manquante}}
      - {avec: {pieces.facture_plants: ~}, attendu: incomplet, aussi: {pieces.facture_plants: manquante}}
      - {avec: {pieces.facture_plantation: ~}, attendu: incomplet, aussi: {pieces.facture_plantation: manquante}}
      - {avec: {pieces.facture_degagement: ~}, attendu: incomplet, aussi: {pieces.facture_degagement: manquante}}
      - {avec: {pieces.photos_boisement: ~}, attendu: incomplet, aussi: {pieces.photos_boisement: manquante}}
      - {date: 2027-01-31, avec: {pieces.photos_boisement: ~}, attendu: conforme, aussi: {pieces.photos_boisement: a_venir}}

  - verifie: derogation_densite_chiffree
    titre: En Occitanie, qui n'a pas d'arrêté
    avec:
      localisation: {departement: "48", commune: "48095", greco: G}
      incendie.classe: negligeable
      pieces.9: plan.pdf
      ilots.A.peuplements.A1.derogation_densite.motif: difficulte_technique
    cas:
      - {attendu: non_conforme, aussi: {verdict: conforme, peuplement.densite_minimale: 900}}
      - {avec: {ilots.A.peuplements.A1.derogation_densite.densite_minimale: 400}, attendu: conforme, aussi: {verdict: conforme, peuplement.densite_minimale: 400}}
      - titre: Sans plant vivant, aucune dérogation ne donne de crédits
        avec: {ilots.A.peuplements.A1.derogation_densite.densite_minimale: 0, evenements.audit.densites.A1: 0}
        attendu: conforme
        aussi: {audit.credits: 0}

  - verifie: plants_au_plus_plantes
    cas:
      - {avec: {ilots.A.peuplements.A1.densite_plantation: 1000}, attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.densite_plantation: 999}, attendu: non_conforme}

  - verifie: chantier_acheve_avant_audit
    cas:
      - {attendu: conforme}
      - avec: {evenements.+: {type: reception_travaux, date: 2027-02-20}}
        attendu: non_conforme
        aussi: {audit_a_cinq_ans: conforme, echeances.fin_projet.limite: 2057-02-20}

  - verifie: audit_refait_plus_favorable
    avec: {evenements.audit.auditeur.lien_avec_porteur: oui}
    cas:
      - avec:
          evenements.+: &audit_refait
            type: audit
            date: 2027-02-20
            auditeur: {nom: Autre cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
            densites: {A1: 900}
        attendu: sans_objet
      - avec: {evenements.audit.densites.A1: 450, evenements.+: *audit_refait}
        attendu: inconnu
        gravite: appreciation
        aussi: {verdict: conforme}
