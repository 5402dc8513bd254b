# Deux hectares, labellisés pour 400 tCO₂.
base: _plante.yaml
avec: {evenements.labellisation.credits: 400}

tests:
  - verifie: sinistre_sans_perte
    tolerance: 0.000001
    cas:
      - avec: {evenements.+: {type: sinistre, date: 2022-08-10, nature_sinistre: incendie, surfaces_ha: {A1: 0.5}}}
        attendu: non_conforme
        message: "0,5 ha, qui portent 100 tCO₂"
        aussi: {verdict: conforme, credits_labellises: 400, atteinte.part_des_credits: 25 %, atteinte_chiffree: conforme}
      - {avec: {evenements.+: {type: sinistre, date: 2022-08-10, surfaces_ha: {A1: 0}}}, attendu: conforme}

  - verifie: atteinte_chiffree
    tolerance: 0.000001
    cas:
      - {avec: {evenements.+: {type: sinistre, date: 2022-08-10}}, attendu: non_conforme, aussi: {verdict: conforme}}
      - avec: {evenements.+: {type: sinistre, date: 2022-08-10, surfaces_ha: {A1: 50}}}
        attendu: non_conforme
        aussi: {atteinte.credits_en_jeu: 400}

  - verifie: surface_conservee
    cas:
      - {avec: {evenements.+: {type: retrait_surface, date: 2022-08-10, surfaces_ha: {A1: 1}}}, attendu: non_conforme, message: 200 tCO₂}
      - {avec: {evenements.+: {type: changement_proprietaire, date: 2022-08-10, surfaces_ha: {A1: 1}}}, attendu: non_conforme, message: Vente}
      - {avec: {evenements.+: {type: retrait_surface, date: 2022-08-10, surfaces_ha: {A1: 0}}}, attendu: conforme}

  - verifie: retraits_possibles
    avec: {evenements.+: &retrait {type: retrait_surface, date: 2022-08-10, surfaces_ha: {A1: 1.5}}}
    cas:
      - {attendu: conforme}
      - {avec: {evenements.+: {<<: *retrait, date: 2022-08-11}}, attendu: non_conforme, message: 3 ha}
      - {avec: {evenements.+: {<<: *retrait, type: sinistre}}, attendu: conforme}

  - verifie: surface_restante
    cas:
      - {avec: {evenements.+: {<<: *retrait, surfaces_ha: {A1: 1.6}}}, attendu: non_conforme, message: "0,4 ha"}
      - {avec: {evenements.+: {<<: *retrait, surfaces_ha: {A1: 1}}}, attendu: conforme}
      - {avec: {evenements.+: {<<: *retrait, surfaces_ha: {A1: 2}}}, attendu: sans_objet}

  - verifie: nombre(atteintes)
    cas:
      - {titre: Tout le projet change de mains, avec: {evenements.+: {type: changement_proprietaire, date: 2022-08-10}}, attendu: 0}

  - verifie: engagement_tenu
    date: 2052-01-01
    avec:
      evenements.+:
        - {type: audit, date: 2027-02-01, auditeur: {nom: Cabinet fictif, qualite: autre, lien_avec_porteur: non}, densites: {A1: 900}}
        - {type: verification, date: 2027-03-01, credits: 400}
    cas:
      - {avec: {evenements.+: {type: abandon, date: 2051-12-15}}, attendu: non_conforme, message: 400 tCO₂, aussi: {credits_menaces: 400, credits_verifies: 400}}
      - {avec: {evenements.+: {type: abandon, date: 2051-12-16}}, attendu: conforme, aussi: {credits_menaces: 0}}
      - {titre: Avant la labellisation, avec: {evenements: [{type: abandon, date: 2021-01-01}]}, attendu: sans_objet}
