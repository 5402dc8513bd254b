base: _audit.yaml

tests:
  - verifie: volume_mesure_vraisemblable
    cas:
      - {attendu: conforme}
      - {titre: Le volume de toute la strate, avec: {evenements.audit.volumes_recoltables_m3_ha.S1: 1900}, attendu: non_conforme}

  - verifie: inventaire_refait
    fichiers: &fichiers
      arbres.csv: "Placette;Essence;Diamètre\n1;Hêtre;55\n2;Hêtre;60"
      audit.csv: "Placette;Essence;Diamètre\n1;Hêtre;56\n2;Hêtre;62"
    avec: &sur_placettes
      strates.S1.inventaire.type: placettes
      strates.S1.inventaire.protocole: {rayon_m: 15}
      evenements.audit.volumes_recoltables_m3_ha: ~
      evenements.audit.inventaires: {S1: audit.csv}
    cas:
      - {attendu: conforme}
      - {avec: {evenements.audit.inventaires: {S1: arbres.csv}}, attendu: non_conforme}

  - verifie: meme_reseau
    fichiers: *fichiers
    avec: *sur_placettes
    cas:
      - {attendu: conforme}
      - {fichiers: {audit.csv: "Placette;Essence;Diamètre\n1;Hêtre;56\n3;Hêtre;62"}, attendu: non_conforme}

  - verifie: meme_protocole
    fichiers: *fichiers
    avec: *sur_placettes
    faits: {releve.protocole_du_fichier.precise: oui}
    cas:
      - {faits: {releve.protocole_du_fichier.rayons: [15]}, attendu: conforme}
      - {faits: {releve.protocole_du_fichier.rayons: [20]}, attendu: non_conforme}
