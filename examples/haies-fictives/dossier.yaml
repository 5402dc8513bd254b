mentions:
  fictive:
    titre: Méthode fictive, sans aucune valeur.
    texte: Ses règles et ses chiffres sont inventés pour l'exemple.

dossier:
  exploitation:
    titre: Exploitation
    type: groupe
    champs:
      production:
        titre: Production principale
        type: choix
        choix: {elevage: Élevage, cultures: Grandes cultures, mixte: Polyculture et élevage}
      arrachage:
        titre: Arrachages récents
        type: groupe
        champs:
          longueur_m: {titre: Longueur arrachée depuis cinq ans, type: nombre, unite: m, aide: 0 si aucune haie n'a été arrachée.}
  haies:
    titre: Haies
    type: liste
    element: Haie
    article: la
    champs:
      id: {titre: Identifiant, type: texte}
      parcelles: {titre: Parcelles cadastrales, type: parcelles}
      longueur_m: {titre: Longueur, type: nombre, unite: m, min: 1, max: 50000}
      forme:
        titre: Forme
        type: choix
        choix: {basse: Haie basse, haute: Haie de haut jet}
  plants:
    titre: Commande de plants
    type: tableau
    aide: Une ligne par haie et par essence.
    colonnes:
      haie: {titre: Haie, type: texte, parmi: haies}
      essence: {titre: Essence, type: essence}
      quantite: {titre: Quantité, type: entier}

champs_des_evenements:
  longueur_vivante_m: {titre: Longueur vivante, type: nombre, unite: m, par: haies}
  entretien_conforme: {titre: Entretien conforme au plan de gestion, type: booleen}
  trouees:
    titre: Trouées
    type: tableau
    aide: Facultatif ; pour mémoire.
    colonnes:
      haie: {titre: Haie, type: texte, parmi: haies}
      longueur: {titre: Longueur, type: nombre, unite: m}
      cause: {titre: Cause, type: texte, facultative: true}
  fournisseur: {titre: Pépiniériste, type: texte}

pieces:
  plan: {titre: Plan de gestion des haies, section: "5"}
  facture:
    titre: Facture des plants
    section: "5"
    etape: audit
    due_si: historique.audit.survenu
