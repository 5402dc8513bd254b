parametres:
  longueur_minimale_m: {titre: Longueur minimale du projet, section: "2.1", valeur: 200, unite: m}
  essences_minimales: {titre: Essences par haie, section: "2.2", valeur: 3}
  duree_ans: {titre: Durée du projet, section: "1", valeur: 10, unite: ans}
  annees_de_reprise: {titre: Années avant la pleine croissance, section: "3", valeur: 4, unite: ans}
  largeur_m: {titre: Emprise d'une haie, section: "1", valeur: 2, unite: m}

tables:
  stockage_annuel:
    titre: Stockage en pleine croissance, en tCO₂ par kilomètre et par an (chiffres inventés)
    section: "3"
    cles: {forme: texte}
    colonnes: {stockage: nombre}
    lignes:
      - [basse, 4]
      - [haute, 10]

listes:
  haie: {titre: Haie, dans: haies}
  releve: {titre: Haie, dans: audit.releves}

valeurs:
  longueur_totale_m: {titre: Longueur plantée, section: "2.1", unite: m, publie: true, vaut: somme(h.longueur_m for h in haies)}
  surface_totale_ha: {section: "1", vaut: longueur_totale_m * largeur_m / 10000}
  haie.essences:
    titre: Essences
    section: "2.2"
    publie: true
    vaut: distincts(p.essence.nom for p in plants.contenu if p.haie == haie.id and p.quantite > 0)
  haie.credits:
    titre: Stockage
    section: "3"
    unite: tCO₂
    publie: true
    vaut: >-
      haie.longueur_m / 1000
      * somme(stockage_annuel(haie.forme) * min(1, an / annees_de_reprise) for an in annees(1, duree_ans))
  credits_foret: {titre: Stockage dans les haies, section: "3", unite: tCO₂, vaut: somme(h.credits for h in haies)}
  audit.rabais:
    titre: Rabais de vérification
    section: "6"
    unite: "%"
    publie: true
    vaut: >-
      1 - somme(r.element.credits * min(1, r.longueur_vivante_m / r.element.longueur_m) for r in audit.releves)
      / credits_foret

rabais:
  risques: {titre: Risques généraux, section: "4", vaut: 0.10}

regles:
  longueur_minimale:
    titre: Le projet plante assez de haies
    section: "2.1"
    exige: longueur_totale_m >= longueur_minimale_m
    gravite: bloquant
    message: Le projet plante {longueur_totale_m} m de haies ; il en faut {longueur_minimale_m}.
    remede: Allonger une haie, ou en ajouter une.
  diversite:
    titre: La haie mêle assez d'essences
    section: "2.2"
    pour_chaque: haie
    exige: haie.essences >= essences_minimales
    gravite: bloquant
    message: "La haie {haie.id} a trop peu d'essences : {haie.essences}, pour {essences_minimales} exigées."
    remede: Ajouter des essences à la commande de plants.
  sans_arrachage:
    titre: Aucune haie n'a été arrachée
    section: "2.3"
    exige: exploitation.arrachage.longueur_m == 0
    gravite: bloquant
    message: L'exploitation a arraché {exploitation.arrachage.longueur_m} m de haies depuis cinq ans.
    remede: Attendre que le dernier arrachage ait cinq ans.
  longueur_plausible:
    titre: La longueur vivante ne dépasse pas la longueur plantée
    section: "6"
    pour_chaque: releve
    exige: releve.longueur_vivante_m <= releve.element.longueur_m
    gravite: avertissement
    message: La haie {releve.id} est plus longue que déclaré ; l'excédent ne compte pas.
    remede: Vérifier la mesure.
  entretien:
    titre: Les haies sont entretenues selon le plan de gestion
    section: "6"
    pour_chaque: audit
    exige: audit.entretien_conforme
    gravite: avertissement
    message: L'audit du {audit.date} constate un entretien qui s'écarte du plan de gestion.
    remede: Revenir au plan de gestion.
