# Tableau 17.
base: _base.yaml

tests:
  - verifie: pieces.1
    cas:
      - {attendu: fournie}
      - {fichiers: {1.pdf: ~}, attendu: manquante, aussi: {verdict: incomplet}}
      - avec: {pieces: ~}
        attendu: manquante
        aussi: {pieces.2: manquante, pieces.3: manquante, pieces.4: manquante, pieces.7: manquante, pieces.8: manquante}

  - verifie: pieces.1 bis
    cas:
      - {attendu: sans_objet}
      - {avec: {porteur.personne_morale: oui}, attendu: manquante}
      - {avec: {porteur.personne_morale: ~}, attendu: manquante, manque: porteur.personne_morale}

  - verifie: pieces.2 bis
    cas:
      - {attendu: sans_objet}
      - {avec: {porteur.represente_par_mandataire: oui}, attendu: manquante}

  - verifie: pieces.3
    cas:
      - {attendu: fournie, message: CNPF}
      - {avec: {porteur.propriete: collectivite}, attendu: fournie, message: préfet de région}
      - {avec: {porteur.propriete: etat}, attendu: fournie, message: ministre}

  - verifie: pieces.3 bis
    cas:
      - {attendu: a_venir, message: Accusé de réception}
      - {avec: {evenements.+: {type: document_gestion, date: 2026-10-01}}, attendu: manquante}
      - {avec: {porteur.propriete: collectivite}, attendu: a_venir, message: délibération}
      - {avec: {porteur.propriete: etat}, attendu: a_venir, message: Modificatif}
      - {avec: {porteur.propriete: etat, porteur.document_gestion_compatible: oui}, attendu: sans_objet}

  - verifie: pieces.avis_gestionnaire
    cas:
      - {attendu: sans_objet}
      - {avec: {porteur.propriete: collectivite}, attendu: a_venir}
      - {avec: {porteur.propriete: collectivite, evenements.+: {type: avis_gestionnaire, date: 2026-10-01}}, attendu: manquante}

  - verifie: pieces.5
    cas:
      - {attendu: sans_objet}
      - {avec: {incendie.plan: oui}, attendu: manquante}
      - {avec: {localisation.departement: "40"}, attendu: manquante}

  - verifie: pieces.6
    cas:
      - {attendu: sans_objet}
      - {avec: {propriete.zones_inexploitables: oui}, attendu: manquante}

  - verifie: pieces.9
    cas:
      - {attendu: sans_objet}
      - {avec: {cobenefices.criteres: {SE.3: oui}}, attendu: a_venir}
