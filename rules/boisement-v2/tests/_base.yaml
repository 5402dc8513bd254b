# Un dossier fictif, complet et conforme, qui vient d'être labellisé : 2 ha de douglas sur une prairie.
date: 2021-09-01
fichiers:
  table.csv: "age;volume;eclaircie\n10;20;0\n20;120;30\n30;260;50\n40;380;60\n60;560;80"
dossier:
  nom: Boisement fictif
  porteur:
    nom: Propriétaire fictif
    propriete: privee
    regroupement: non
    represente_par_mandataire: non
    proprietaire_forestier: oui
    document_gestion: psg
  localisation: {departement: "23", commune: "23096", greco: G}
  reglementation:
    plantation: forestiere
    compensation_defrichement: non
    ore_part_financee: 0
    boisement_interdit: non
    etude_impact_exigee: non
    essences_mfr: oui
  financement: {cout_travaux_eur: 10000, aides_publiques_eur: 2000, financement_carbone_eur: 6000}
  incendie: {plan: non}
  options: {analyse_economique: non, classe_fertilite: attestee, produits: non, substitution: non}
  ilots:
    - id: A
      parcelles: [ZZ 0001]
      boise_depuis_moins_de_10_ans: non
      volume_accrus_m3_ha: 0
      reference: prairie
      peuplements: [{id: A1, essence: Douglas, surface_ha: 2, revolution_ans: 60, table: table.csv}]
  pieces:
    "1": 1.pdf
    "2": 2.pdf
    "4": {fichier: 4.pdf, date: 2008-07-01}
    "4 bis": {fichier: 4-bis.pdf, date: 2020-09-01}
    "4 ter": {fichier: 4-ter.pdf, date: 2021-04-01}
    "5": 5.pdf
    "6": 6.pdf
    "10": 10.pdf
    "11": 11.pdf
  evenements:
    - {type: notification, date: 2021-03-01}
    - {type: depot, date: 2021-06-01}
    - {type: labellisation, date: 2021-07-20}
