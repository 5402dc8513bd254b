# Exemple fictif : aucune de ces règles ne vient d'un texte. Voir docs/guide/reviser-une-methode.md.
titre: Méthode Boisement, révision fictive
source: Exemple inventé, sans valeur réglementaire
herite: boisement-v2
