parametres:
  part_ore_max: {titre: Part maximale financée par une ORE, section: "3.2.1", valeur: 0.5, unite: "%"}
  seuil_aides_publiques: {titre: Part d'aide publique jugée suffisante, section: "3.2.1", valeur: 0.5, unite: "%"}
  financement_total_max: {titre: Financement total maximal, section: "3.2.1", valeur: 1, unite: "%"}
  taux_actualisation_defaut: {titre: Taux d'actualisation par défaut, section: "3.2.2", valeur: 0.045, unite: "%"}
  ecart_de_cout_max:
    titre: Excès toléré des dépenses de plantation de l'analyse sur le coût des travaux
    section: "3.2.2"
    source: Choix de bascarbone
    valeur: 0.1
    unite: "%"
  coefficient_eclaircies: {titre: Ajustement pour les revenus des éclaircies, section: "3.2.2", valeur: 1.3}

valeurs:
  aides_percues_eur:
    titre: Aides publiques perçues
    section: "3.2.1"
    lecture: aides_possibles_et_percues
    unite: €
    vaut: sinon(financement.aides_percues_eur, financement.aides_publiques_eur)
  aides_possibles_eur:
    titre: Aides publiques possibles, au moins égales aux aides perçues
    section: "3.2.1"
    lecture: aides_possibles_et_percues
    unite: €
    vaut: max(financement.aides_publiques_eur, aides_percues_eur)
  part_aides_publiques:
    titre: Part des aides publiques dans le coût des travaux
    section: "3.2.1"
    unite: "%"
    publie: true
    vaut: aides_possibles_eur / financement.cout_travaux_eur
  financement_total_eur:
    titre: Aides publiques perçues et financement du label
    section: "3.2.1"
    unite: €
    vaut: aides_percues_eur + financement.financement_carbone_eur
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
      aides_possibles_eur / surface_totale_ha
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
  depenses_de_plantation:
    titre: Dépenses de l'année de plantation dans l'analyse économique
    section: "3.2.2"
    unite: €/ha
    vaut: somme(sinon(f.depenses_eur_ha, 0) for f in analyse_economique.flux if f.annee == 0)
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

  - id: reference_agricole_sans_accrus
    titre: La terre dite cultivée ne porte pas d'accrus
    section: "3.1"
    pour_chaque: ilot
    si: sinon(ilot.reference == "culture", faux) and connu(ilot.volume_accrus_m3_ha)
    exige: ilot.volume_accrus_m3_ha == 0
    gravite: avertissement
    message: L'îlot {ilot.id} a pour référence une culture, mais il porte {ilot.volume_accrus_m3_ha} m³/ha d'accrus.
    remede: Si la terre est en friche, retenir les accrus comme référence ; la culture donne plus de crédits.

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
    exige: aides_possibles_eur < seuil_aides_publiques * financement.cout_travaux_eur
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
      Les aides publiques perçues et le financement du label font {financement_total_eur} €, pour des travaux de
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

  - id: analyse_economique_ecartee
    titre: Les chiffres d'une analyse non retenue ne démentent pas l'additionnalité
    section: "3.2.2"
    lecture: analyse_economique_douteuse
    si: not sinon(options.analyse_economique, vrai) and connu(additionnalite_economique)
    exige: additionnalite_economique
    gravite: avertissement
    message: >-
      Le dossier renonce à l'analyse économique, mais ses chiffres donnent au boisement une VAN de
      {van_boisement:0} €/ha, contre {van_reference:0} €/ha à la référence : il ne serait pas additionnel.
    remede: Corriger ces chiffres ; s'ils sont exacts, s'en expliquer auprès de l'Autorité.

  - id: taux_de_la_methode
    titre: Le taux d'actualisation est celui de la méthode
    section: "3.2.2"
    lecture: analyse_economique_douteuse
    si: connu(analyse_economique.taux_actualisation)
    exige: taux_actualisation == taux_actualisation_defaut
    gravite: avertissement
    message: >-
      L'analyse économique actualise à {taux_actualisation:%}, et la méthode à {taux_actualisation_defaut:%} ; ce
      choix peut inverser sa conclusion.
    remede: Retenir le taux de la méthode, ou justifier celui-ci.

  - id: recettes_du_bois
    titre: L'analyse économique compte la vente des bois
    section: "3.2.2"
    lecture: analyse_economique_douteuse
    si: connu(analyse_economique.flux)
    exige: existe(sinon(f.recettes_eur_ha, 0) > 0 and f.annee > 0 for f in analyse_economique.flux)
    gravite: avertissement
    message: L'analyse économique ne compte aucune vente de bois, ce qui rend tout boisement additionnel.
    remede: Y porter les recettes des éclaircies et de la coupe finale.

  - id: depenses_de_l_analyse
    titre: Les dépenses de plantation de l'analyse ne dépassent pas le coût des travaux
    section: "3.2.2"
    si: connu(analyse_economique.flux) and connu(financement.cout_travaux_eur / surface_totale_ha)
    exige: depenses_de_plantation <= (1 + ecart_de_cout_max) * financement.cout_travaux_eur / surface_totale_ha
    gravite: avertissement
    message: >-
      L'analyse économique dépense {depenses_de_plantation:0} €/ha à la plantation, pour des travaux de
      {financement.cout_travaux_eur / surface_totale_ha:0} €/ha.
    remede: Accorder les deux montants ; les flux de l'analyse se donnent à l'hectare.

  - id: reference_la_plus_rentable
    titre: Le scénario de référence est la solution la plus rentable
    section: "3.2.2"
    pour_chaque: ilot
    si: sinon(options.analyse_economique, faux) and connu(van_reference)
    exige: sinon(van_reference == van_accrus, faux) if ilot.en_accrus else sinon(van_reference == van_agricole, faux)
    gravite: avertissement
    message: La référence de l'îlot {ilot.id} n'est pas la solution que l'analyse économique trouve la plus rentable.
    remede: Chiffrer la référence de cet îlot, puis retenir la plus rentable des solutions qui valent pour lui.
