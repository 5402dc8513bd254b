# Sans inventaire, pas de chiffre : le simulateur dit si le projet paraît éligible, et quel inventaire commander.
titre: Conserver une forêt mûre
presentation: >-
  Vous avez au moins {surface_plancher_ha} ha de forêt bonne à récolter, et vous vous engagez à garder l'essentiel de
  son bois sur pied pendant {duree_projet_ans} ans.
avis: >-
  Les crédits de cette méthode dépendent des arbres mesurés sur place : aucun chiffre n'est possible avant l'inventaire.

dossier:
  nom: Forêt à stock continu
  strates: [{id: S1}]

depart:
  surface:
    libelle: Surface à engager
    aide: Par exemple 25, ou 8 ha 50.
    chemin: strates.0.surface_ha
  surface_boisee:
    libelle: Surface de toute votre forêt
    chemin: propriete.surface_boisee_ha
  surface_eligible:
    libelle: Dont bonne à récolter
    aide: Que vous l'engagiez ou non.
    chemin: propriete.surface_eligible_ha

eligibilite:
  peuplement:
    libelle: Quel est le type de peuplement ?
    aide: Une futaie est faite d'arbres nés de graines ou plantés ; un taillis, de rejets de souches.
    chemin: strates.0.type
  exploitable:
    libelle: Peut-on y accéder et en sortir le bois ?
    chemin: strates.0.exploitable
  document:
    libelle: Quel document de gestion couvre la forêt ?
    chemin: porteur.document_gestion
  programme:
    libelle: Ce document prévoit-il un programme de coupes et de travaux ?
    chemin: porteur.programme_coupes_travaux
  hors_dispositif:
    libelle: Êtes-vous libre de couper ces arbres ?
    aide: Répondez non si un contrat Natura 2000 ou un îlot de vieux bois obligatoire les protège déjà.
    chemin: porteur.hors_dispositif_public

conseils:
  L'inventaire à commander:
    - Le confier à un professionnel forestier ; il doit avoir au plus {anciennete_inventaire_ans} ans à la notification (§ 6.1).
    - >-
      Pour {strate.surface_ha} ha d'un seul type de peuplement : au moins {strate.placettes_de_la_maille} placettes
      relevées au GPS, soit une tous les {strate.maille_m:0} m environ, ou bien un inventaire de tous les arbres (§ 6.1.1).
    - Pour chaque arbre d'au moins {diametre_precomptable_cm} cm de diamètre, son essence, son diamètre et sa placette, dans un tableur.
    - Les hauteurs de {part_hauteurs_mesurees:%} des arbres, si vous ne voulez pas des hauteurs par défaut (§ 6.1.3).
    - Un diagnostic de dépérissement (DEPERIS) sur au moins {part_placettes_notees:%} des placettes (annexe 2).
    - L'âge et la hauteur dominante du peuplement, qui donnent sa classe de fertilité (§ 6.4).
  Ce que l'inventaire devra confirmer:
    - Vous engagez au moins {surface_minimale_ha:2} ha, vu la taille de votre forêt (§ 2.2.2).
    - Ce n'est pas une futaie de résineux ayant tous à peu près la même taille (§ 3.2.1).
    - Les arbres ont atteint leur diamètre de récolte (§ 3.2.3).
    - Au plus {deperissement_max:%} d'entre eux dépérissent, et les essences menacées par le climat font au plus {part_a_risque_max:%} du volume (§ 3.2.4).

etapes:
  - Notifier le projet à l'Autorité. Les dates qui suivent supposent que c'est fait aujourd'hui.
