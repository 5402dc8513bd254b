parametres:
  surface_minimale_ha: {valeur: 1}
  recul_m: {titre: Recul fictif, section: "5.5", valeur: 10}
tables:
  densite_nationale: {sinon: 700}
regles:
  densite_atteinte: {message: Il manque des plants.}
  surface_minimale: {supprime: true}
