# Un dossier fictif, complet et conforme : 30 ha de hêtraie irrégularisée, inventoriés en plein.
date: 2026-12-20
fichiers:
  arbres.csv: "Essence;Diamètre;Effectif\nHêtre;20;1500\nHêtre;35;1500\nHêtre;60;1500"
  table.csv: "age;volume;eclaircie\n20;40;0\n60;250;40\n100;380;40\n140;440;40"
dossier:
  nom: Hêtraie fictive
  porteur:
    nom: Propriétaire fictif
    propriete: privee
    personne_morale: non
    represente_par_mandataire: non
    document_gestion: psg
    programme_coupes_travaux: oui
  localisation: {departement: "14", commune: "14445"}
  propriete: {surface_boisee_ha: 55, surface_eligible_ha: 40, zones_inexploitables: non}
  incendie: {plan: non}
  options: {substitution: non, incertitude: calculee}
  strates:
    - id: S1
      parcelles: [14445 000 ZZ 0001]
      type: futaie
      surface_ha: 30
      altitude_m: 200
      exploitable: oui
      inventaire: {fichier: arbres.csv, date: 2025-03-12, par_professionnel: oui, type: plein, hauteurs: defaut}
      deperis: {mode: transects, distance_m: 1000, arbres_notes: 150, arbres_deperissants: 10, par_professionnel_forme: oui}
      essences: [{essence: Hêtre, risque: 17 %}]
      regeneration: {classe_fertilite: 2, table: table.csv}
      produits: {sciage: 50 %, panneaux: 10 %, papier: 0 %, energie: 40 %}
      prix_eur_m3: {bois_oeuvre: 70, bois_industrie_energie: 15}
  pieces: {"1": 1.pdf, "2": 2.pdf, "3": 3.pdf, "4": 4.pdf, "7": 7.pdf, "8": 8.pdf}
  evenements:
    - {type: notification, date: 2025-09-15}
    - {type: depot, date: 2026-05-22}
    - {type: labellisation, date: 2026-07-10}
