# Le même dossier, sur un réseau de 20 placettes dont deux seulement portent des arbres.
base: _base.yaml
fichiers:
  arbres.csv: "Placette;Essence;Diamètre;Effectif\n1;Hêtre;20;40\n1;Hêtre;35;40\n2;Hêtre;60;40"
avec:
  strates.S1.inventaire.type: placettes
  strates.S1.inventaire.protocole: {rayon_m: 15}
  strates.S1.inventaire.placettes: 20
