# Ce qu'un projet collectif peut changer à sa composition, une fois notifié.
parametres:
  changements_petit_collectif:
    titre: Membres qu'un petit collectif peut changer après sa notification
    section: art. 23
    source: Arrêté du 5 septembre 2025
    valeur: 2
  seuil_grand_collectif:
    titre: Nombre de membres à partir duquel la tolérance est une proportion
    section: art. 23
    source: Arrêté du 5 septembre 2025
    valeur: 20
  part_changements_grand_collectif:
    titre: Part des membres qu'un grand collectif peut changer, arrondie à l'entier supérieur
    section: art. 23
    source: Arrêté du 5 septembre 2025
    valeur: 0.10

regles:
  - id: collectif_membres_stables
    titre: Peu de membres ont changé depuis la notification
    section: art. 23
    groupe: collectif
    lecture: changements_de_membres
    si: membres_notifies > 0
    exige: >-
      membres_changes <= (changements_petit_collectif if membres_notifies < seuil_grand_collectif
      else plafond(part_changements_grand_collectif * membres_notifies))
    gravite: bloquant
    message: >-
      Les arrivées et les départs depuis la notification sont au nombre de {membres_changes} ; un collectif de
      {membres_notifies} membres en admet {changements_petit_collectif if membres_notifies < seuil_grand_collectif
      else plafond(part_changements_grand_collectif * membres_notifies)} au plus.
    remede: Revenir aux membres notifiés, ou notifier de nouveau tout le collectif avant de le déposer.

lectures:
  changements_de_membres:
    section: art. 23
    confirmee: false
    texte: >-
      Chaque arrivée et chaque départ compte pour un changement : remplacer un membre en fait deux. Un membre qui
      abandonne avant sa labellisation est un départ. La proportion porte sur les membres notifiés.
