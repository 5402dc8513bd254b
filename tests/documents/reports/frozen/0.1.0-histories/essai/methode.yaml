# Révision fictive, sous laquelle la version 0.1.0 a établi rapport.pdf.
titre: Essai fictif
herite: boisement-v2
