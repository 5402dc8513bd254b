# Un dossier fictif, réduit aux clés que toutes les méthodes partagent.
date: 2021-12-01
dossier:
  nom: Projet fictif
  porteur: {nom: Propriétaire fictif, propriete: privee}
  localisation: {departement: "23", commune: "23096"}
  evenements:
    - {type: notification, date: 2021-03-01}
    - {type: depot, date: 2021-06-01}
