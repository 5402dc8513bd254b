# Tableau 9. Le dossier de base est déposé le 1er juin 2021.
base: _base.yaml

tests:
  - verifie: verdict
    titre: Pièces obligatoires
    cas:
      - {avec: {pieces.1: ~}, attendu: incomplet, aussi: {pieces.1: manquante}}
      - {avec: {pieces.2: ~}, attendu: incomplet, aussi: {pieces.2: manquante}}
      - {avec: {pieces.4: ~}, attendu: incomplet, aussi: {pieces.4: manquante}}
      - {avec: {pieces.4 bis: ~}, attendu: incomplet, aussi: {pieces.4 bis: manquante}}
      - {avec: {pieces.4 ter: ~}, attendu: incomplet, aussi: {pieces.4 ter: manquante}}
      - {avec: {pieces.5: ~}, attendu: incomplet, aussi: {pieces.5: manquante}}
      - {avec: {pieces.6: ~, options.classe_fertilite: moyenne}, attendu: incomplet, aussi: {pieces.6: manquante}}
      - {avec: {pieces.10: ~}, attendu: incomplet, aussi: {pieces.10: manquante}}
      - {avec: {pieces.11: ~}, attendu: incomplet, aussi: {pieces.11: manquante}}
      - {titre: Fichier cité mais absent, fichiers: {1.pdf: ~}, attendu: incomplet, aussi: {pieces.1: manquante}}

  - verifie: pieces.0
    cas:
      - {attendu: sans_objet}
      - {avec: {porteur.represente_par_mandataire: oui}, attendu: manquante}
      - {avec: {porteur.represente_par_mandataire: oui, pieces.0: mandat.pdf}, attendu: fournie}
      - {avec: {porteur.represente_par_mandataire: ~}, attendu: manquante, manque: porteur.represente_par_mandataire}

  - verifie: pieces.2
    cas:
      - {attendu: fournie, message: agrément du conseil de centre, aussi: {pieces.2 bis: a_venir, pieces.2 ter: sans_objet}}
      - {avec: {porteur.document_gestion: cbps_plus}, attendu: fournie, message: agrément du conseil de centre}
      - {avec: {porteur.document_gestion: cbps}, attendu: fournie, message: Courrier du CRPF}
      - {avec: {porteur.document_gestion: rtg}, attendu: fournie, message: copie du RTG}
      - {avec: {porteur.propriete: collectivite, porteur.document_gestion: amenagement}, attendu: fournie, message: préfet de région}
      - {avec: {porteur.propriete: etat, porteur.document_gestion: amenagement}, attendu: fournie, message: ministre}
      - {avec: {porteur.proprietaire_forestier: non}, attendu: sans_objet, aussi: {pieces.2 bis: sans_objet, pieces.2 ter: a_venir}}

  - verifie: pieces.2 bis
    avec: {evenements.+: {type: reception_travaux, date: 2021-12-15}}
    cas:
      - {date: 2022-12-15, attendu: a_venir}
      - {date: 2022-12-16, attendu: manquante}
      - {date: 2022-06-01, avec: {evenements.+: {type: document_gestion, date: 2022-06-01}}, attendu: manquante}
      - {avec: {pieces.2 bis: avenant.pdf}, attendu: fournie}
      - {avec: {porteur.propriete: collectivite}, attendu: a_venir, message: délibération}
      - {avec: {porteur.propriete: etat}, attendu: a_venir, message: Modification de l'aménagement.}

  - verifie: pieces.2 ter
    avec: {porteur.proprietaire_forestier: non, evenements.+: {type: reception_travaux, date: 2021-12-15}}
    cas:
      - {date: 2022-12-15, attendu: a_venir, message: "PSG, RTG ou CBPS"}
      - {date: 2022-12-16, attendu: manquante}
      - {avec: {porteur.propriete: collectivite}, attendu: a_venir, message: Aménagement}
      - {avec: {porteur.propriete: etat, pieces.2 ter: amenagement.pdf}, attendu: fournie, message: Aménagement}

  - verifie: pieces.3
    avec: {porteur.regroupement: oui}
    cas:
      - {attendu: manquante}
      - {avec: {pieces.3: deliberation.pdf}, attendu: fournie}
      - {avec: {porteur.regroupement: non}, attendu: sans_objet}
      - {avec: {porteur.propriete: collectivite}, attendu: sans_objet}
      - {avec: {porteur.propriete: etat}, attendu: sans_objet}

  - verifie: pieces.4
    cas:
      - {avec: {pieces.4.date: 2011-06-01}, attendu: fournie}
      - {avec: {pieces.4.date: 2011-06-02}, attendu: hors_periode}
      - {titre: Avant le dépôt, date: 2021-05-01, avec: {pieces.4.date: 2011-05-02}, attendu: hors_periode}
      - {avec: {pieces.4.date: ~}, attendu: fournie, manque: pieces.4.date, aussi: {verdict: incomplet}}
      - titre: Après un rejet, elle a vieilli assez pour le dépôt suivant
        avec: {pieces.4.date: 2011-06-02, evenements.labellisation.type: rejet}
        attendu: fournie
        aussi: {evenements.depot: accepte}

  - verifie: pieces.4 ter
    cas:
      - {avec: {pieces.4 ter.date: 2020-06-02}, attendu: fournie}
      - {avec: {pieces.4 ter.date: 2020-06-01}, attendu: hors_periode}
      - {titre: L'âge se mesure au dépôt, date: 2030-01-01, attendu: fournie}
      - {date: 2022-03-31, avec: {evenements: ~}, attendu: fournie}
      - {date: 2022-04-01, avec: {evenements: ~}, attendu: hors_periode}

  - verifie: orthophoto_recente
    cas:
      - {avec: {pieces.4 bis.date: 2020-06-02}, attendu: conforme}
      - {avec: {pieces.4 bis.date: 2020-06-01}, attendu: non_conforme, aussi: {pieces.4 bis: fournie, verdict: conforme}}
      - {avec: {pieces.4 bis.date: ~}, attendu: inconnu, aussi: {verdict: conforme}}

  - verifie: photographies_du_nouveau_depot
    avec: {evenements.labellisation.type: rejet}
    cas:
      - {date: 2022-03-31, attendu: conforme, aussi: {evenements.depot: accepte}}
      - {date: 2022-04-01, attendu: non_conforme, aussi: {evenements.depot: refuse, pieces.4 ter: fournie}}
      - date: 2022-04-01
        avec: {evenements.+: {type: depot, date: 2022-04-01}}
        attendu: sans_objet
        aussi: {pieces.4 ter: hors_periode}
      - date: 2022-04-01
        avec: {evenements.+: {type: notification, date: 2022-03-01}}
        attendu: sans_objet
        aussi: {pieces.4 ter: hors_periode, evenements.depot: refuse}

  - verifie: photographies_avant_decision
    cas:
      - {avec: {pieces.4 ter.date: 2021-07-20}, attendu: conforme}
      - {avec: {pieces.4 ter.date: 2021-07-21}, attendu: non_conforme, gravite: avertissement}
      - {titre: Datées de demain, avec: {pieces.4 ter.date: 2021-09-02, evenements.labellisation: ~}, attendu: non_conforme}

  - verifie: pieces.autorisation_environnementale
    cas:
      - {attendu: sans_objet}
      - {avec: {reglementation.etude_impact_exigee: oui}, attendu: manquante}
      - {avec: {reglementation.etude_impact_exigee: oui, pieces.autorisation_environnementale: decision.pdf}, attendu: fournie}

  - verifie: pieces.6
    cas:
      - {attendu: fournie, message: professionnel}
      - {avec: {porteur.propriete: collectivite}, attendu: fournie, message: ONF}
      - {avec: {porteur.propriete: etat}, attendu: fournie, message: ONF}

  - verifie: pieces.7
    cas:
      - {attendu: sans_objet}
      - {avec: {pieces.7: devis.pdf}, attendu: fournie}

  - verifie: pieces.8
    cas:
      - {attendu: sans_objet}
      - {avec: {options.analyse_economique: oui}, attendu: manquante}

  - verifie: pieces.9
    cas:
      - {attendu: sans_objet}
      - {avec: {incendie.plan: oui}, attendu: manquante}
      - {avec: {localisation.departement: "12"}, attendu: manquante}
