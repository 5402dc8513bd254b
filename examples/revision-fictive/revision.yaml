# Tout est fictif. Seul ce qui change par rapport à boisement-v2 figure ici.

# 1. Un seuil se déplace.
parametres:
  surface_minimale_ha: {valeur: 1, source: Révision fictive}
  distance_cours_eau_min_m:
    {titre: Recul minimal au bord d'un cours d'eau, section: "5.5", source: Révision fictive, valeur: 10, unite: m}

# 2. Le porteur déclare une nouvelle donnée, qu'une nouvelle règle contrôle.
entrees:
  distance_cours_eau_m:
    titre: Distance de la plantation au cours d'eau le plus proche
    section: "5.5"
    type: nombre
    unite: m

regles:
  - id: recul_cours_eau
    titre: La plantation reste à l'écart des cours d'eau
    section: "5.5"
    exige: declarations.distance_cours_eau_m >= distance_cours_eau_min_m
    gravite: bloquant
    message: >-
      La plantation vient à {declarations.distance_cours_eau_m} m d'un cours d'eau ; il faut en rester à
      {distance_cours_eau_min_m} m au moins.
    remede: Reculer les premières lignes de plants.

# 3. Une pièce s'ajoute, pour les projets de plus de cinq hectares.
pieces:
  etude_de_sol:
    titre: Étude de sol
    section: "5.1"
    si: surface_totale_ha > 5
    attendu: Description d'une fosse pédologique par îlot.

# 4. Une échéance s'ajoute, avec l'événement qui la tient.
evenements:
  bilan_reprise:
    libelle: Bilan de reprise des plants
    section: "8.1"
    roles: [porteur]

echeances:
  bilan_reprise:
    titre: Bilan de reprise à deux ans
    section: "8.1"
    responsable: porteur
    depuis: reception_travaux
    limite: {ans: 2}
    tenue_par: bilan_reprise
    si_depassee: avertissement
    action: Compter les plants qui ont repris, et en envoyer le bilan à l'Autorité.

# 5. Les densités d'une région sont remplacées ; celles des autres restent.
tables:
  densite_regionale:
    remplace: {region: Nouvelle-Aquitaine}
    lignes:
      - [Nouvelle-Aquitaine, "*", peuplier, 180]
      - [Nouvelle-Aquitaine, "*", resineux, 1100]
