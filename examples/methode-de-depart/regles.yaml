# « section » cite le paragraphe du texte de la méthode : chaque résultat y renvoie.
parametres:
  surface_minimale_ha: {titre: Surface minimale, section: "1", valeur: 0.5, unite: ha}
  duree_ans: {titre: Durée du projet, section: "1", valeur: 10, unite: ans}

tables:
  stockage_annuel:
    titre: Stockage annuel, en tCO₂ par hectare (chiffres inventés)
    section: "2"
    cles: {usage: texte}
    colonnes: {stockage: nombre}
    lignes:
      - [culture, 3]
      - [prairie, 2]

# Nomme l'élément d'une liste, pour lui donner des valeurs et des règles.
listes:
  terrain: {titre: Terrain, dans: terrains}

valeurs:
  surface_totale_ha: {section: "1", publie: true, vaut: somme(t.surface_ha for t in terrains)}
  terrain.credits:
    titre: Stockage
    section: "2"
    unite: tCO₂
    publie: true
    vaut: terrain.surface_ha * stockage_annuel(terrain.usage) * duree_ans
  # Les deux valeurs que toute méthode doit donner : son stockage, et le rabais d'un audit.
  credits_foret: {titre: Stockage, section: "2", unite: tCO₂, vaut: somme(t.credits for t in terrains)}
  audit.rabais: {titre: Rabais de vérification, section: "5", unite: "%", vaut: 1 - audit.part_reussie}

rabais:
  risques: {titre: Risques généraux, section: "3", vaut: 0.10}

regles:
  surface_minimale:
    titre: Le projet est assez grand
    section: "1"
    exige: surface_totale_ha >= surface_minimale_ha
    gravite: bloquant
    message: Le projet couvre {surface_totale_ha} ha ; il en faut {surface_minimale_ha}.
    remede: Ajouter un terrain.
