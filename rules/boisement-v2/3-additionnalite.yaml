parametres:
  part_ore_max: {titre: Part maximale financée par une ORE, section: "3.2.1", valeur: 0.5, unite: "%"}
  seuil_aides_publiques: {titre: Part d'aide publique jugée suffisante, section: "3.2.1", valeur: 0.5, unite: "%"}
  financement_total_max: {titre: Financement total maximal, section: "3.2.1", valeur: 1, unite: "%"}
  taux_actualisation_defaut: {titre: Taux d'actualisation par défaut, section: "3.2.2", valeur: 0.045, unite: "%"}
  coefficient_eclaircies: {titre: Ajustement pour les revenus des éclaircies, section: "3.2.2", valeur: 1.3}

valeurs:
  part_aides_publiques:
    titre: Part des aides publiques dans le coût des travaux
    section: "3.2.1"
    unite: "%"
    publie: true
    vaut: financement.aides_publiques_eur / financement.cout_travaux_eur
  financement_total_eur:
    titre: Aides publiques et financement du label
    section: "3.2.1"
    unite: €
    vaut: financement.aides_publiques_eur + financement.financement_carbone_eur
  taux_actualisation:
    titre: Taux d'actualisation
    section: "3.2.2"
    unite: "%"
    vaut: sinon(analyse_economique.taux_actualisation, taux_actualisation_defaut)
  van_accrus:
    titre: VAN des accrus (équation 1)
    section: "3.2.2"
    lecture: van_accrus
    unite: €/ha
    vaut: >-
      coefficient_eclaircies * analyse_economique.accrus.volume_m3_ha * analyse_economique.accrus.prix_eur_m3
      / (1 + taux_actualisation)
        ** (analyse_economique.accrus.volume_m3_ha / analyse_economique.accrus.accroissement_m3_ha_an)
  # Un flux donne une recette, une dépense, ou les deux.
  van_boisement:
    titre: VAN du boisement, aides publiques comprises (équation 2)
    section: "3.2.2"
    lecture: van_comparees
    unite: €/ha
    publie: true
    vaut: >-
      financement.aides_publiques_eur / surface_totale_ha
      + somme((sinon(f.recettes_eur_ha, 0) - sinon(f.depenses_eur_ha, 0)) / (1 + taux_actualisation) ** f.annee
              for f in analyse_economique.flux)
  van_agricole:
    titre: VAN de l'exploitation agricole (équation 3)
    section: "3.2.2"
    unite: €/ha
    vaut: analyse_economique.marge_agricole_eur_ha / taux_actualisation
  van_reference:
    titre: VAN de la solution la plus rentable sans le projet
    section: "3.2.2"
    lecture: van_comparees
    unite: €/ha
    publie: true
    selon:
      - {si: connu(van_accrus) and not connu(van_agricole), vaut: van_accrus}
      - {si: connu(van_agricole) and not connu(van_accrus), vaut: van_agricole}
      - {vaut: "max(van_accrus, van_agricole)"}
  analyse_economique_chiffree:
    titre: Le dossier reprend des chiffres de l'analyse économique
    section: "3.2.2"
    vaut: >-
      connu(analyse_economique.flux) or connu(analyse_economique.marge_agricole_eur_ha)
      or connu(analyse_economique.accrus.volume_m3_ha) or connu(analyse_economique.accrus.prix_eur_m3)
      or connu(analyse_economique.accrus.accroissement_m3_ha_an)
  additionnalite_economique:
    titre: Le boisement est moins rentable que sa référence
    section: "3.2.2"
    vaut: van_boisement < van_reference

regles:
  - id: reference_agricole_justifiee
    titre: Les photographies justifient la poursuite de l'agriculture
    section: "3.1"
    pour_chaque: ilot
    si: ilot.reference in ["culture", "prairie"]
    gravite: appreciation
    message: Les vues du sol et du ciel doivent montrer que l'îlot {ilot.id} est encore cultivé ou pâturé.
    remede: Examiner les pièces 4 bis et 4 ter ; à défaut, retenir les accrus comme référence.

  - id: hors_compensation
    titre: Le boisement ne compense pas un défrichement
    section: "3.2.1"
    exige: not reglementation.compensation_defrichement
    gravite: bloquant
    message: "Le boisement compense un défrichement : déjà dû, il n'est pas additionnel."
    remede: Retirer du projet les parcelles concernées.

  - id: obligation_reelle_environnementale
    titre: Aucune obligation réelle environnementale ne finance l'essentiel de l'opération
    section: "3.2.1"
    lecture: seuils_inclus
    exige: reglementation.ore_part_financee <= part_ore_max
    gravite: bloquant
    message: >-
      Une obligation réelle environnementale finance {reglementation.ore_part_financee:%} de l'opération ; la
      limite est de {part_ore_max:%}.
    remede: Retirer du projet les parcelles qu'elle finance.

  - id: boisement_autorise
    titre: La réglementation des boisements n'interdit pas le projet
    section: "3.2.1"
    exige: not reglementation.boisement_interdit
    gravite: bloquant
    message: La réglementation des boisements de la commune interdit ce projet.
    remede: Retirer les parcelles situées en zone interdite.

  - id: autres_reglementations
    titre: Le projet respecte les autres réglementations
    section: "3.2.1"
    exige: reglementation.autres_reglementations_respectees
    gravite: bloquant
    si_absent: appreciation
    message: Le projet enfreint une réglementation qui empêche ou contraint le boisement.
    remede: Obtenir les autorisations nécessaires, ou adapter le projet.

  - id: aides_inventoriees
    titre: Les aides publiques possibles ont été inventoriées
    section: "3.2.1"
    exige: financement.aides_inventoriees
    gravite: bloquant
    si_absent: appreciation
    message: Les aides publiques auxquelles le projet pourrait prétendre n'ont pas été inventoriées.
    remede: Recenser les aides départementales, régionales et nationales.

  - id: aides_insuffisantes
    titre: Les aides publiques ne suffisent pas à financer le boisement
    section: "3.2.1"
    lecture: seuils_inclus
    exige: financement.aides_publiques_eur < seuil_aides_publiques * financement.cout_travaux_eur
    gravite: bloquant
    message: >-
      Les aides publiques couvrent {part_aides_publiques:%} du coût des travaux ; le projet n'est additionnel
      que sous {seuil_aides_publiques:%}.
    remede: Vérifier le coût et les aides ; un boisement aidé à ce niveau ne relève pas du label.

  - id: financement_total
    titre: Le financement total ne dépasse pas le coût des travaux
    section: "3.2.1"
    exige: financement_total_eur <= financement_total_max * financement.cout_travaux_eur
    gravite: bloquant
    message: >-
      Les aides publiques et le financement du label font {financement_total_eur} €, pour des travaux de
      {financement.cout_travaux_eur} €.
    remede: Réduire l'un ou l'autre de {financement_total_eur - financement_total_max * financement.cout_travaux_eur} €.

  # Sans cette règle, des chiffres incomplets passeraient pour une analyse laissée à l'appréciation.
  - id: analyse_economique_calculable
    titre: Les chiffres de l'analyse économique permettent de calculer les VAN
    section: "3.2.2"
    si: analyse_economique_chiffree and options.analyse_economique
    exige: taux_actualisation > 0 and renseigne(additionnalite_economique)
    gravite: bloquant
    message: Les VAN ne peuvent pas se calculer avec un taux d'actualisation nul.
    remede: Donner un taux positif, ou retirer celui du dossier pour appliquer {taux_actualisation_defaut:%}.

  - id: analyse_economique_probante
    titre: Le boisement est moins rentable que sa référence
    section: "3.2.2"
    si: options.analyse_economique
    exige: additionnalite_economique
    gravite: bloquant
    si_absent: appreciation
    message: >-
      La VAN du boisement ({van_boisement:0} €/ha) n'est pas inférieure à celle de la référence
      ({van_reference:0} €/ha) : le projet n'est pas additionnel.
    remede: Vérifier les recettes, les dépenses et la valeur de la référence.

  - id: reference_la_plus_rentable
    titre: Le scénario de référence est la solution la plus rentable
    section: "3.2.2"
    pour_chaque: ilot
    si: sinon(options.analyse_economique, faux) and connu(van_reference)
    exige: sinon(van_reference == van_accrus, faux) if ilot.en_accrus else sinon(van_reference == van_agricole, faux)
    gravite: avertissement
    message: La référence de l'îlot {ilot.id} n'est pas la solution que l'analyse économique trouve la plus rentable.
    remede: Chiffrer la référence de cet îlot, puis retenir la plus rentable des solutions qui valent pour lui.
