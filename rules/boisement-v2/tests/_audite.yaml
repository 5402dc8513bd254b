# Le même dossier, après son audit à cinq ans.
base: _plante.yaml
date: 2027-03-01
avec:
  pieces.reception_travaux: reception.pdf
  pieces.facture_plants: plants.pdf
  pieces.facture_plantation: plantation.pdf
  pieces.facture_degagement: degagement.pdf
  pieces.photos_boisement: photos.pdf
  evenements.+:
    - {type: rapport_suivi, date: 2026-11-02}
    - type: audit
      date: 2027-02-01
      auditeur: {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
      densites: {A1: 1000}
