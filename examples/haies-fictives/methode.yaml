# Cette méthode n'existe pas. Elle montre tout ce qui s'écrit sans Python.
titre: Plantation de haies (méthode fictive)
source: Exemple dont les règles et les chiffres sont inventés ; ce n'est pas la méthode Haies du label
inclut: [commun, generique]
workflow: [commun, generique]
