regles:
  - id: table_d_une_essence_semblable
    titre: La table est celle de l'essence plantée, ou son choix est justifié
    section: "7.3"
    pour_chaque: peuplement
    si: connu(peuplement.table.essence) and connu(peuplement.essence)
    exige: >-
      peuplement.table.essence.nom in [peuplement.essence.nom, peuplement.essence.ensemble]
      or connu(peuplement.table.justification)
    gravite: avertissement
    message: >-
      Le peuplement {peuplement.id} ({peuplement.essence.nom}) prend la table d'une autre essence
      ({peuplement.table.essence.nom}), sans justification.
    remede: Prendre une table de l'essence plantée, ou dire en quoi leur productivité est semblable.
