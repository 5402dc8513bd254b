# Le même dossier, une fois les travaux reçus et l'avenant envoyé.
base: _base.yaml
date: 2023-06-01
avec:
  pieces.2 bis: avenant.pdf
  evenements.+:
    - {type: debut_travaux, date: 2021-11-02}
    - {type: reception_travaux, date: 2021-12-15}
    - {type: document_gestion, date: 2022-09-01}
