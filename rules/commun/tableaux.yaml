# Ce que la lecture d'un tableau (inventaire, table de production, comptage) laisse en doute.
parametres:
  part_de_remarques_toleree:
    titre: Part des arbres qu'une remarque libre peut mettre en doute sans retenir le dossier
    section: procédure
    source: Choix de bascarbone ; aucun texte ne le fixe
    valeur: 0.01
    unite: "%"

listes:
  doute: {titre: Fichier, dans: doutes_de_lecture}
  doute_d_audit: {titre: Fichier, dans: audit.doutes_de_lecture}

regles:
  - id: lecture_sans_doute
    titre: Ce que contient le tableau est compris
    section: procédure
    pour_chaque: doute
    exige: doute.leve
    gravite: avertissement
    message: "Fichier {doute.fichier}. {doute.texte}"
    remede: Dire ce que contient cette colonne, ou la déclarer sans incidence.

  # Une décision prise ne bouge que par une autre décision : après elle, il ne reste que l'avertissement.
  - id: doute_leve_avant_labellisation
    titre: Le calcul ne compte que ce qui doit l'être
    section: procédure
    pour_chaque: doute
    si: >-
      doute.peut_ajouter and doute.part > part_de_remarques_toleree
      and not doute.vient_d_un_audit and not historique.labellisation.survenu
    exige: renseigne(doute.tranche)
    gravite: bloquant
    message: "Fichier {doute.fichier}. {doute.texte}"
    remede: Dire ce que contient cette colonne, ou la déclarer sans incidence.

  - id: doute_leve_avant_verification
    titre: L'audit ne compte que ce qui doit l'être
    section: procédure
    pour_chaque: doute_d_audit
    si: doute_d_audit.peut_ajouter and doute_d_audit.part > part_de_remarques_toleree and not audit.verifie
    exige: renseigne(doute_d_audit.tranche)
    gravite: bloquant
    message: "Fichier {doute_d_audit.fichier}. {doute_d_audit.texte}"
    remede: Dire ce que contient cette colonne, ou la déclarer sans incidence.

  - id: colonne_sans_incidence
    titre: La colonne déclarée sans incidence l'est bien
    section: procédure
    pour_chaque: doute
    si: doute.leve and doute.peut_ajouter
    gravite: appreciation
    message: "Fichier {doute.fichier}. {doute.texte} Le dossier la déclare sans incidence."
    remede: Vérifier dans le fichier qu'elle ne change rien à ce qui compte.
