# Une méthode fictive, à transformer en la vôtre. Son nom est celui de ce répertoire.
# Pour contrôler les règles et lancer les tests : bascarbone rules check methode-de-depart
# Pour écrire un dossier vierge : bascarbone new methode-de-depart essai --rules methode-de-depart
# Le guide : docs/guide/ecrire-une-methode.md
titre: Méthode methode-de-depart (fictive)
source: Exemple dont tous les chiffres sont inventés
# Ce que toutes les méthodes partagent : identification, décisions, registre, états du projet.
inclut: [commun, generique]
workflow: [commun, generique]
