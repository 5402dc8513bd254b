base: _base.yaml

tests:
  - verifie: verdict
    cas:
      - {attendu: conforme, aussi: {etat: labellise}}
      - {avec: {strates: ~}, attendu: incomplet}

  - verifie: france_metropolitaine
    cas:
      - {avec: {localisation.departement: 2A}, attendu: conforme}
      - {avec: {localisation.departement: "973"}, attendu: non_conforme, message: Guyane}

  - verifie: parcelles_identifiees
    cas:
      - {attendu: conforme}
      - {avec: {strates.S1.parcelles: ~}, attendu: inconnu, manque: strates.0.parcelles}

  - verifie: surface_minimale_ha
    tolerance: 0.005
    cas:
      - {titre: "§ 2.2.2, exemple : 55 ha boisés (le texte arrondit à 28,2)", attendu: 28.15, aussi: {duree_renouvellement: 34}}
      - {titre: "§ 2.2.2, exemple : moins de 28,2 ha éligibles", avec: {propriete.surface_eligible_ha: 12}, attendu: 12}
      - {titre: "§ 2.2.2, exemple : moins de 2 ha éligibles", avec: {propriete.surface_eligible_ha: 1.9}, attendu: 2}
      - titre: L'équation 1 n'est pas plafonnée à 100 ans
        avec: {propriete: {surface_boisee_ha: 10000, surface_eligible_ha: 10000}}
        attendu: 9400
        aussi: {duree_renouvellement: 125}
      - {titre: L'équation 4 donne moins de 2 ha, avec: {propriete: {surface_boisee_ha: 5, surface_eligible_ha: 5}}, attendu: 2}

  - verifie: surface_minimale
    titre: 126 × (1 − 20 / 42 + 10 %) = 78,6
    avec: {propriete: {surface_boisee_ha: 126, surface_eligible_ha: 85}}
    cas:
      - {avec: {strates.S1.surface_ha: 78.6}, attendu: conforme}
      - {avec: {strates.S1.surface_ha: 78.59}, attendu: non_conforme, message: "78,6"}
      - {titre: Deux strates s'additionnent, avec: {strates.+: {id: S2, surface_ha: 48.6}}, attendu: conforme}
      - {avec: {propriete.surface_eligible_ha: 2, strates.S1.surface_ha: 2}, attendu: conforme}
      - {avec: {propriete.surface_eligible_ha: 1.99, strates.S1.surface_ha: 1.99}, attendu: non_conforme}
      - {titre: "Sous 2 ha, la propriété est indifférente", avec: {propriete: ~, strates.S1.surface_ha: 1.99}, attendu: non_conforme}
      - {avec: {propriete.surface_boisee_ha: ~}, attendu: inconnu, manque: propriete.surface_boisee_ha}

  - verifie: surface_engagee_eligible
    cas:
      - {avec: {strates.S1.surface_ha: 40}, attendu: conforme}
      - {avec: {strates.S1.surface_ha: 40.01}, attendu: non_conforme}

  - verifie: engagement_du_porteur
    cas:
      - {avec: {porteur.engagement: oui}, attendu: conforme}
      - {avec: {porteur.engagement: non}, attendu: non_conforme, gravite: bloquant}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: document_de_gestion
    cas:
      - {avec: {porteur.document_gestion: cbps}, attendu: conforme, aussi: {verdict: conforme, lectures.cbps: oui}}
      - {avec: {porteur.document_gestion: aucun}, attendu: non_conforme}
      - {avec: {porteur.document_gestion: ~}, attendu: inconnu, manque: porteur.document_gestion}

  - verifie: document_selon_proprietaire
    cas:
      - {avec: {porteur.document_gestion: rtg}, attendu: conforme}
      - {avec: {porteur.propriete: etat, porteur.document_gestion: amenagement}, attendu: conforme}
      - {avec: {porteur.document_gestion: amenagement}, attendu: non_conforme}
      - {avec: {porteur.propriete: collectivite}, attendu: non_conforme, aussi: {verdict: conforme}}

  - verifie: programme_de_coupes
    avec: {porteur.document_gestion: cbps}
    cas:
      - {attendu: conforme}
      - {avec: {porteur.programme_coupes_travaux: non}, attendu: non_conforme}

  - verifie: document_en_vigueur
    cas:
      - {avec: {porteur.document_gestion_valide: oui}, attendu: conforme}
      - {avec: {porteur.document_gestion_valide: non}, attendu: non_conforme}

  - verifie: hors_dispositif_public
    cas:
      - {avec: {porteur.hors_dispositif_public: oui}, attendu: conforme}
      - {avec: {porteur.hors_dispositif_public: non}, attendu: non_conforme}

  - verifie: collectif_meme_region
    cas:
      - {membres: [{}, {localisation.departement: "76"}], attendu: conforme}
      - {membres: [{}, {localisation.departement: "28"}], attendu: non_conforme, message: Centre-Val de Loire}
      - {membres: [{}, {localisation: ~}], attendu: inconnu}

  - verifie: collectif_notification_unique
    cas:
      - {membres: [{}, {}], attendu: conforme}
      - {membres: [{}, {evenements.notification.date: 2025-09-16}], attendu: non_conforme}
      - {membres: [{}, {evenements: ~}], attendu: inconnu}

  - verifie: collectif_mandataire
    avec: {porteur.represente_par_mandataire: oui}
    cas:
      - {membres: [{}, {}], attendu: conforme}
      - {membres: [{}, {nom: Bois fictif, porteur.represente_par_mandataire: non}], attendu: non_conforme, message: Bois fictif}

  - verifie: credits_positifs
    cas:
      - {faits: {credits_generables: 0.1}, attendu: conforme}
      - {faits: {credits_generables: 0}, attendu: non_conforme, message: facultative}
      - {avec: {strates.S1.essences.0.risque: ~}, attendu: inconnu, manque: strates.0.essences.0.risque}

  - verifie: parcelles_distinctes
    cas:
      - {attendu: conforme}
      - {avec: {strates.+: {id: S2, parcelles: [14445 000 ZZ 0001]}}, attendu: non_conforme}

  - verifie: collectif_parcelles_distinctes
    cas:
      - {membres: [{}, {strates.S1.parcelles: [14445 000 ZZ 0002]}], attendu: conforme}
      - {membres: [{}, {}], attendu: non_conforme}
