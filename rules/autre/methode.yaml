titre: Autre méthode (éligibilité non vérifiée, crédits déclarés)
source: La seule procédure commune du label ; le texte de la méthode du projet n'est pas appliqué
inclut: [commun, generique]
workflow: [commun, generique]
