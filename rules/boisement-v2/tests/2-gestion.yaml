base: _base.yaml

tests:
  - verifie: document_gestion_prive
    cas:
      - {attendu: conforme}
      - {avec: {porteur.document_gestion: rtg}, attendu: conforme}
      - {avec: {porteur.document_gestion: cbps}, attendu: conforme}
      - {avec: {porteur.document_gestion: cbps_plus}, attendu: conforme}
      - {avec: {porteur.document_gestion: amenagement}, attendu: non_conforme}
      - {avec: {porteur.document_gestion: aucun}, attendu: non_conforme}
      - {avec: {porteur.document_gestion: ~}, attendu: inconnu, manque: porteur.document_gestion}
      - {avec: {porteur.document_gestion: aucun, porteur.proprietaire_forestier: non}, attendu: sans_objet}

  - verifie: document_gestion_public
    avec: {porteur.propriete: collectivite, porteur.document_gestion: aucun}
    cas:
      - {avec: {porteur.document_gestion: amenagement}, attendu: conforme}
      - {avec: {porteur.document_gestion: psg}, attendu: non_conforme}
      - {avec: {porteur.regime_forestier: oui, porteur.volonte_regime_forestier: oui}, attendu: non_conforme}
      - {titre: La dispense n'est pas invoquée, attendu: non_conforme, aussi: {lectures.exceptions_invoquees: oui}}
      - {avec: {porteur.regime_forestier: non}, attendu: sans_objet, aussi: {verdict: conforme}}
      - {avec: {porteur.volonte_regime_forestier: oui}, attendu: sans_objet, aussi: {verdict: conforme}}
      - {avec: {porteur.proprietaire_forestier: non}, attendu: sans_objet}
      - {avec: {porteur.propriete: etat, porteur.document_gestion: amenagement}, attendu: conforme}
      - {avec: {porteur.propriete: etat, porteur.regime_forestier: non}, attendu: non_conforme}

  - verifie: regime_forestier
    avec: {porteur.propriete: collectivite, porteur.proprietaire_forestier: non, porteur.document_gestion: aucun}
    cas:
      - {avec: {porteur.volonte_regime_forestier: oui}, attendu: conforme}
      - {avec: {porteur.regime_forestier: oui}, attendu: conforme}
      - {avec: {porteur.volonte_regime_forestier: non}, attendu: non_conforme, gravite: bloquant}
      - {attendu: inconnu, gravite: appreciation, aussi: {verdict: conforme}}
      - {avec: {porteur.propriete: privee}, attendu: sans_objet}

  - verifie: engagement_document_gestion
    cas:
      - {avec: {porteur.engagement_document_gestion: oui}, attendu: conforme}
      - {avec: {porteur.engagement_document_gestion: non}, attendu: non_conforme}
      - {attendu: inconnu, gravite: appreciation}
      - {avec: {evenements.+: {type: document_gestion, date: 2021-08-01}}, attendu: sans_objet}

  - verifie: cas_par_cas_avant_depot
    cas:
      - {avec: {evenements.+: {type: decision_cas_par_cas, date: 2021-06-01}}, attendu: conforme}
      - {avec: {evenements.+: {type: decision_cas_par_cas, date: 2021-06-02}}, attendu: non_conforme}
      - {attendu: sans_objet}

  - verifie: silence_cas_par_cas
    titre: Le 35e jour est le 5 avril
    avec: {evenements: [{type: demande_cas_par_cas, date: 2021-03-01}], pieces.5: ~}
    cas:
      - date: 2021-04-05
        attendu: conforme
        aussi:
          echeances.examen_cas_par_cas: ouverte
          echeances.examen_cas_par_cas.limite: 2021-04-05
          echeances.examen_cas_par_cas.responsable: autorite_environnementale
          pieces.5: manquante
          pieces.autorisation_environnementale: sans_objet
      - date: 2021-04-06
        attendu: non_conforme
        gravite: avertissement
        aussi: {echeances.examen_cas_par_cas: depassee, pieces.5: sans_objet, pieces.autorisation_environnementale: manquante}
      - avec: {evenements.+: {type: decision_cas_par_cas, date: 2021-04-05}}
        attendu: conforme
        aussi: {echeances.examen_cas_par_cas: tenue}
      - avec: {evenements.+: {type: decision_cas_par_cas, date: 2021-04-06}}
        attendu: non_conforme
        aussi: {echeances.examen_cas_par_cas: tenue_en_retard, pieces.autorisation_environnementale: manquante}
      - {avec: {evenements: ~}, attendu: sans_objet, aussi: {echeances.examen_cas_par_cas: sans_objet}}

  - verifie: materiel_forestier
    avec: {reglementation.essences_mfr: non}
    cas:
      - {avec: {reglementation.essences_mfr: oui}, attendu: conforme}
      - {avec: {reglementation.essences_mfr: ~}, attendu: inconnu, manque: reglementation.essences_mfr}
      - {titre: Aucune dérogation n'est invoquée, attendu: non_conforme, aussi: {lectures.exceptions_invoquees: oui}}
      - {avec: {reglementation.derogation_mfr: aucune, reglementation.organisme_suivi: inrae}, attendu: non_conforme}
      - {avec: {reglementation.organisme_suivi: inrae}, attendu: inconnu, manque: reglementation.derogation_mfr}
      - {avec: {reglementation.derogation_mfr: changement_climatique, reglementation.organisme_suivi: inrae}, attendu: conforme}

  - verifie: materiel_forestier
    avec: {reglementation.essences_mfr: non, reglementation.derogation_mfr: arboretum}
    cas:
      - {avec: {reglementation.organisme_suivi: fcba}, attendu: conforme}
      - {avec: {reglementation.organisme_suivi: onf_rdi}, attendu: conforme}
      - {avec: {reglementation.organisme_suivi: cnpf_idf}, attendu: conforme}
      - {avec: {reglementation.organisme_suivi: agroparistech}, attendu: conforme}
      - {avec: {reglementation.organisme_suivi: cirad}, attendu: conforme}
      - {avec: {reglementation.organisme_suivi: autre}, attendu: non_conforme}
      - {attendu: inconnu, manque: reglementation.organisme_suivi}

  - verifie: travaux_apres_notification
    cas:
      - {avec: {evenements.+: {type: debut_travaux, date: 2021-03-01}}, attendu: conforme}
      - {avec: {evenements.+: {type: debut_travaux, date: 2021-02-28}}, attendu: non_conforme, message: 28 février 2021}
      - {titre: Sans date de début, avec: {evenements.+: {type: reception_travaux, date: 2021-02-28}}, attendu: non_conforme}
      - {titre: Jamais notifié, avec: {evenements: [{type: debut_travaux, date: 2021-04-01}]}, attendu: non_conforme}
      - titre: Une nouvelle notification annule la date de la première
        avec: {evenements.+: [{type: debut_travaux, date: 2021-04-01}, {type: notification, date: 2021-05-01}]}
        attendu: non_conforme
      - {attendu: sans_objet}

  - verifie: ordre_des_travaux
    avec: {evenements.+: {type: debut_travaux, date: 2021-08-10}}
    cas:
      - {avec: {evenements.+: {type: reception_travaux, date: 2021-08-10}}, attendu: conforme}
      - {avec: {evenements.+: {type: reception_travaux, date: 2021-08-09}}, attendu: non_conforme}
      - {avec: {evenements.+: {type: fin_chantier, date: 2021-08-09}}, attendu: non_conforme}

  - verifie: travaux_apres_notification
    titre: Ce qui date les travaux sans être un événement
    cas:
      - {avec: {ilots.A.peuplements.A1.date_plantation: 2021-02-28}, attendu: non_conforme}
      - {avec: {pieces.reception_travaux: {fichier: reception.pdf, date: 2021-02-28}}, attendu: non_conforme}
      - {titre: Une plantation prévue, avec: {ilots.A.peuplements.A1.date_plantation: 2022-02-28}, attendu: sans_objet}

  - verifie: facture_apres_notification
    cas:
      - {avec: {pieces.facture_plantation: {fichier: facture.pdf, date: 2021-03-01}}, attendu: conforme}
      - {avec: {pieces.facture_plantation: {fichier: facture.pdf, date: 2021-02-28}}, attendu: non_conforme}

  - verifie: arrete_avant_depot
    cas:
      - {avec: {pieces.5: {fichier: 5.pdf, date: 2021-06-01}}, attendu: conforme}
      - {avec: {pieces.5: {fichier: 5.pdf, date: 2021-06-02}}, attendu: non_conforme, aussi: {verdict: conforme}}
