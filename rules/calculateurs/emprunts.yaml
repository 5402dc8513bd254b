# Ce que les calculateurs empruntent aux règles d'une méthode, pour ne pas le recopier.

regles:
  hauteurs: gfsc-v1
  leban: gfsc-v1
  dupouey: boisement-v2

infradensites:
  leban: Infradensités de Leban et al. 2022 (GFSC)
  dupouey: Infradensités de Dupouey 2002 (Boisement)
  moyennes: Infradensités moyennes de la fiche KEBBE
