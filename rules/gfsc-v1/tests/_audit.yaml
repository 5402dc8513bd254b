# Le même dossier après son premier audit. Volume objectif : 180 m³/ha ; minimum à 5 ans : 162 ; tranche : 250 tCO₂.
base: _base.yaml
date: 2030-11-20
faits: {credits_generables: 1000, strate.volume_recoltable_m3_ha: 200}
avec:
  pieces.3 bis: avenant.pdf
  evenements.+:
    - {type: document_gestion, date: 2028-03-01}
    - {type: rapport_suivi, date: 2030-09-15}
    - type: audit
      date: 2030-11-04
      auditeur: {nom: Cabinet fictif, qualite: expert_forestier, lien_avec_porteur: non}
      controle: complet
      volumes_recoltables_m3_ha: {S1: 190}
      surface_inexploitable_ha: 0
