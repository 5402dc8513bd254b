base: _audit.yaml

tests:
  - verifie: cobenefices.socio_economique.points
    titre: Tableau 4
    cas:
      - avec:
          cobenefices.criteres:
            {SE.1: moins_de_50_km, SE.2: moins_de_50_km, SE.3: oui, SE.4: oui, PS.1: oui, PS.2: coupes_jardinatoires,
             PS.3: oui, B.1: au_moins_3, E.1: oui, E.2: oui}
        attendu: 16
        aussi: {cobenefices.sols.points: 13, cobenefices.biodiversite.points: 5, cobenefices.eau.points: 6}
      - avec: {cobenefices.criteres: {SE.1: de_50_a_100_km, SE.2: de_50_a_100_km, PS.2: sans_coupe_rase, B.1: de_1_a_3}}
        attendu: 5
        aussi: {cobenefices.sols.points: 2, cobenefices.biodiversite.points: 2}
      - titre: Un seul ajout compte, pour un point
        avec:
          cobenefices.criteres: {SE.3: oui}
          cobenefices.supplementaires: [{categorie: socio_economique, intitule: A}, {categorie: socio_economique, intitule: B}]
        attendu: 4
        aussi: {verdict: non_conforme}

  - verifie: cobenefices_supplementaires
    avec: {cobenefices.supplementaires: [{categorie: sols, intitule: A}]}
    cas:
      - {attendu: [sans_objet, conforme, sans_objet, sans_objet]}
      - avec: {cobenefices.supplementaires.+: {categorie: sols, intitule: B}}
        attendu: [sans_objet, non_conforme, sans_objet, sans_objet]

  - verifie: cobenefice_justifie
    avec: {cobenefices.criteres: {SE.3: oui}}
    cas:
      - {avec: {evenements.audit.justificatifs: {SE.3: certificat.pdf}}, attendu: conforme, aussi: {pieces.9: fournie, verdict: conforme}}
      - {attendu: inconnu, aussi: {pieces.9: manquante, verdict: incomplet}}
      - {avec: {evenements.audit.justificatifs: {SE.3: absent.pdf}}, fichiers: {absent.pdf: ~}, attendu: inconnu}

  - verifie: produits_justifies
    cas:
      - {avec: {evenements.audit.justificatifs: {produits: factures.pdf}}, attendu: conforme}
      - {attendu: inconnu, aussi: {verdict: conforme}}
