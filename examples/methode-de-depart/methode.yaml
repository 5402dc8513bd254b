# Une méthode fictive, à transformer en la vôtre. Son nom est celui de ce répertoire.
#   bascarbone rules check methode-de-depart                            contrôle les règles et lance les tests
#   bascarbone new methode-de-depart essai --rules methode-de-depart    écrit un dossier vierge
# Le guide : docs/guide/ecrire-une-methode.md
titre: Méthode methode-de-depart (fictive)
source: Exemple dont tous les chiffres sont inventés
# Ce que toutes les méthodes partagent : identification, décisions, registre, états du projet.
inclut: [commun, generique]
workflow: [commun, generique]
