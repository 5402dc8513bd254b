# Ce qui rend un audit recevable.
base: _audit.yaml

tests:
  - verifie: audit_dans_sa_periode
    cas:
      - {avec: {evenements.audit.date: 2030-09-15}, attendu: conforme, aussi: {verdict: conforme, audit.credits: 250}}
      - {avec: {evenements.audit.date: 2030-09-14}, attendu: non_conforme, message: avant l'ouverture, aussi: {audit.credits: 0}}
      - {date: 2031-12-01, avec: {evenements.audit.date: 2031-09-14}, attendu: conforme, aussi: {echeances.audit_5_ans: tenue}}
      - date: 2031-12-01
        avec: {evenements.audit.date: 2031-09-15}
        attendu: conforme
        aussi: {echeances.audit_5_ans: tenue_en_retard, verdict: conforme}
      - date: 2031-12-01
        avec: {evenements.+: [{type: verification, date: 2030-12-15}, {type: audit, date: 2031-02-01}]}
        attendu: conforme
        aussi: {un_audit_par_periode: [conforme, non_conforme], audit.tranche: [250, 0]}

  - verifie: audit_suivi_d_une_decision
    date: 2035-12-01
    avec: {evenements.+: {type: audit, date: 2035-11-04}}
    cas:
      - {avec: {evenements.+: {type: verification, date: 2030-12-15}}, attendu: [conforme, sans_objet], aussi: {credits_verifies: 250}}
      - {attendu: [non_conforme, sans_objet], aussi: {credits_verifies: 0}}

  - verifie: auditeur_admis
    cas:
      - {attendu: conforme}
      - {avec: {evenements.audit.auditeur.qualite: organisme_certificateur}, attendu: conforme}
      - {avec: {evenements.audit.auditeur.qualite: gestionnaire_forestier_professionnel}, attendu: conforme}
      - {avec: {evenements.audit.auditeur.qualite: autre}, attendu: non_conforme, aussi: {audit.credits: 0}}

  - verifie: auditeur_independant
    cas:
      - {attendu: conforme}
      - {avec: {evenements.audit.auditeur.lien_avec_porteur: oui}, attendu: non_conforme, aussi: {audit.credits: 0}}

  - verifie: rapport_de_suivi_prealable
    cas:
      - {avec: {evenements.rapport_suivi.date: 2030-11-04}, attendu: conforme}
      - {avec: {evenements.rapport_suivi.date: 2030-11-05}, attendu: non_conforme}
      - titre: Un rapport ne sert qu'une fois
        date: 2035-12-01
        avec: {evenements.+: [{type: verification, date: 2030-12-15}, {type: audit, date: 2035-11-04}]}
        attendu: [conforme, non_conforme]

  - verifie: avenant_avant_audit
    cas:
      - {avec: {evenements.document_gestion.date: 2030-11-04}, attendu: conforme}
      - {avec: {evenements.document_gestion.date: 2030-11-05}, attendu: non_conforme, aussi: {audit.credits: 0}}
      - {titre: Un avenant antérieur au projet, avec: {evenements.document_gestion.date: 2025-09-14}, attendu: non_conforme}
      - {avec: {evenements.document_gestion: ~}, attendu: non_conforme}
      - {avec: {evenements.document_gestion: ~, porteur.propriete: etat}, attendu: sans_objet}
      - {avec: {evenements.document_gestion: ~, porteur.propriete: etat, porteur.document_gestion_compatible: non}, attendu: non_conforme}

  - verifie: avis_du_gestionnaire
    avec: {evenements.document_gestion: ~, pieces.3 bis: ~, porteur.propriete: collectivite, porteur.document_gestion: amenagement}
    cas:
      - {attendu: non_conforme, aussi: {pieces.avis_gestionnaire: manquante, audit.credits: 0}}
      - {avec: {evenements.+: {type: document_gestion, date: 2029-01-10}}, attendu: conforme, aussi: {pieces.avis_gestionnaire: sans_objet}}
      - {avec: {pieces.avis_gestionnaire: {fichier: avis.pdf, date: 2030-11-04}}, attendu: conforme}
      - {avec: {pieces.avis_gestionnaire: {fichier: avis.pdf, date: 2030-11-05}}, attendu: non_conforme}
      - titre: Un avenant antérieur au projet ne tient pas lieu d'avis
        avec: {evenements.+: {type: document_gestion, date: 2024-01-10}}
        attendu: non_conforme
        aussi: {pieces.avis_gestionnaire: manquante}
      - {avec: {porteur.document_gestion_compatible: oui}, attendu: non_conforme, aussi: {pieces.avis_gestionnaire: manquante}}
      - avec: {porteur.document_gestion_compatible: oui, evenements.+: {type: avis_gestionnaire, date: 2029-01-10}}
        attendu: conforme
      - {avec: {porteur.document_gestion_compatible: non}, attendu: sans_objet, aussi: {avenant_avant_audit: non_conforme}}

  - verifie: amenagement_domanial
    avec: {evenements.document_gestion: ~, porteur.propriete: etat, porteur.document_gestion: amenagement}
    cas:
      - {attendu: inconnu, aussi: {verdict: conforme}}
      - {avec: {porteur.document_gestion_compatible: oui}, attendu: sans_objet}

  - verifie: gestion_coherente
    cas:
      - {avec: {evenements.audit.gestion_coherente: oui}, attendu: conforme}
      - {avec: {evenements.audit.gestion_coherente: non}, attendu: non_conforme, aussi: {audit.credits: 0}}

  - verifie: mesures_de_l_audit
    cas:
      - {attendu: conforme}
      - avec: {evenements.audit.volumes_recoltables_m3_ha: ~}
        attendu: inconnu
        manque: evenements.5.volumes_recoltables_m3_ha.S1
        aussi: {audit.credits: inconnu, verdict: incomplet}
      - {avec: {evenements.audit.surface_inexploitable_ha: ~}, attendu: inconnu, manque: evenements.5.surface_inexploitable_ha}

  - verifie: strate.placettes_a_controler
    faits: {strate.en_plein: non}
    cas:
      - {faits: {strate.placettes: 20}, attendu: 5}
      - {faits: {strate.placettes: 25}, attendu: 5}
      - {faits: {strate.placettes: 26}, attendu: 6}

  - verifie: strate.surface_a_controler_ha
    cas:
      - {avec: {strates.S1.surface_ha: 9}, attendu: 2}
      - {avec: {strates.S1.surface_ha: 11}, attendu: 2.2}

  - verifie: taille_du_controle_partiel
    avec: {evenements.audit.controle: partiel}
    cas:
      - {avec: {evenements.audit.surfaces_controlees_ha: {S1: 6}}, attendu: conforme}
      - {avec: {evenements.audit.surfaces_controlees_ha: {S1: 5.9}}, attendu: non_conforme, message: 6 ha}
      - {faits: {strate.en_plein: non, strate.placettes: 40}, avec: {evenements.audit.placettes_controlees: {S1: 8}}, attendu: conforme}
      - {faits: {strate.en_plein: non, strate.placettes: 40}, avec: {evenements.audit.placettes_controlees: {S1: 7}}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation, aussi: {verdict: conforme, audit.credits: 250}}

  - verifie: controle_partiel_concluant
    avec: {evenements.audit.controle: partiel}
    cas:
      - {avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 162}, attendu: conforme}
      - avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 161.9}
        attendu: non_conforme
        message: contrôle complet
        aussi: {audit.rabais: inconnu, audit.credits: 0}

  - verifie: controle_complet
    faits: {strate.en_plein: non, strate.placettes: 40}
    cas:
      - {avec: {evenements.audit.placettes_controlees: {S1: 40}}, attendu: conforme}
      - {avec: {evenements.audit.placettes_controlees: {S1: 39}}, attendu: non_conforme}

  - verifie: controle_complet_en_plein
    cas:
      - {avec: {evenements.audit.surfaces_controlees_ha: {S1: 30}}, attendu: conforme}
      - {avec: {evenements.audit.surfaces_controlees_ha: {S1: 29.9}}, attendu: non_conforme}

  - verifie: meme_echantillon
    fichiers: {arbres.csv: "Parcelle;Essence;Diamètre;Effectif\n1;Hêtre;60;600\n2;Hêtre;60;2400"}
    avec:
      evenements.audit.controle: partiel
      evenements.audit.surfaces_controlees_ha: {S1: 6}
      <<: &nouvel_inventaire {evenements.audit.volumes_recoltables_m3_ha: ~, evenements.audit.inventaires: {S1: audit.csv}}
    cas:
      - titre: 81 % des 600 tiges de la même parcelle font 486
        fichiers: {audit.csv: "Parcelle;Essence;Diamètre;Effectif\n1;Hêtre;60;487"}
        attendu: conforme
        aussi: {controle_partiel_concluant: conforme}
      - fichiers: {audit.csv: "Parcelle;Essence;Diamètre;Effectif\n1;Hêtre;60;485"}
        attendu: conforme
        aussi: {controle_partiel_concluant: non_conforme}
      - {fichiers: {audit.csv: "Parcelle;Essence;Diamètre;Effectif\n3;Hêtre;60;600"}, attendu: non_conforme}

  - verifie: memes_hauteurs
    fichiers: {arbres.csv: "Essence;Diamètre;Hauteur\nHêtre;60;28"}
    avec: {<<: *nouvel_inventaire, strates.S1.inventaire.hauteurs: mesurees}
    cas:
      - {fichiers: {audit.csv: "Essence;Diamètre;Hauteur\nHêtre;62;29"}, attendu: conforme}
      - {fichiers: {audit.csv: "Essence;Diamètre\nHêtre;62"}, attendu: non_conforme}

  - verifie: memes_essences
    avec: *nouvel_inventaire
    cas:
      - {fichiers: {audit.csv: "Essence;Diamètre\nHET;62"}, attendu: conforme}
      - {fichiers: {audit.csv: "Essence;Diamètre\nHET;62\nCharme;20"}, attendu: non_conforme, message: Charme}
