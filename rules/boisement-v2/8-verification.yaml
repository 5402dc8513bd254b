parametres:
  densite_vraisemblable_max:
    titre: Densité de plants au-delà de laquelle un comptage est à vérifier
    section: "8.2"
    source: Choix de bascarbone ; la méthode ne fixe aucun maximum
    valeur: 10000
    unite: plants/ha
  part_presente_min:
    titre: Fraction de sa part sous laquelle une essence d'un mélange est signalée
    section: "8.2"
    lecture: melanges
    valeur: 0.5
    unite: "%"

listes:
  releve: {titre: Peuplement, dans: audit.releves}

valeurs:
  releve.densite:
    titre: Densité observée
    section: "8.2"
    unite: plants/ha
    publie: true
    vaut: releve.plants + (releve.recru if releve.peuplement.recru_compte else 0)
  releve.densite_comparee:
    titre: Densité des essences objectif du peuplement ou de son mélange
    section: "8.2"
    lecture: melanges
    unite: plants/ha
    publie: true
    vaut: somme(r.densite for r in releve.ensemble if r.peuplement.objectif)
  releve.plants_compares:
    titre: Parmi eux, plants issus de la plantation
    section: "8.2"
    unite: plants/ha
    vaut: somme(r.plants for r in releve.ensemble if r.peuplement.objectif)
  releve.densite_minimale:
    titre: Densité minimale
    section: "8.2"
    unite: plants/ha
    publie: true
    vaut: releve.peuplement.densite_exigee
  releve.densite_de_l_essence:
    titre: Densité de l'essence dans le mélange
    section: "8.2"
    unite: plants/ha
    vaut: >-
      somme(r.densite for r in releve.ensemble
            if r.peuplement.objectif and r.peuplement.essence.nom == releve.peuplement.essence.nom)
  releve.densite_attendue:
    titre: Densité que suppose la part de l'essence dans le mélange
    section: "8.2"
    unite: plants/ha
    vaut: >-
      max(releve.densite_comparee, releve.densite_minimale)
      * somme(p.surface_ha for p in releve.peuplement.ensemble
              if p.objectif and p.essence.nom == releve.peuplement.essence.nom)
      / releve.peuplement.surface_objectif_ha
  releve.placettes:
    titre: Placettes comptées
    section: "8.2"
    publie: true
    vaut: releve.placettes_comptees
  releve.manque_plante:
    titre: Part qui manque au minimum de plants issus de la plantation
    section: "8.2"
    lecture: recru_naturel
    unite: "%"
    vaut: 1 - releve.plants_compares / releve.peuplement.plantes_exiges if releve.peuplement.plantes_exiges > 0 else 0
  releve.manque:
    titre: Part qui manque à la densité d'une essence objectif (équation 19)
    section: "8.2"
    unite: "%"
    selon:
      - {si: releve.densite_comparee == 0, vaut: 1}
      - {si: releve.densite_minimale == 0, vaut: 0}
      - vaut: max(0, (releve.densite_minimale - releve.densite_comparee) / releve.densite_minimale, releve.manque_plante)
  releve.poids_de_l_ilot:
    titre: Crédits des essences objectif de l'îlot
    section: "8.2"
    unite: tCO₂
    vaut: somme(r.peuplement.poids for r in releve.voisins if r.peuplement.objectif)
  releve.rabais:
    titre: Rabais de vérification (équation 19)
    section: "8.2"
    lecture: accompagnement
    unite: "%"
    publie: true
    selon:
      - {si: releve.peuplement.objectif, vaut: releve.manque}
      - {si: releve.plants == 0, vaut: 1}
      - {si: releve.peuplement.suit_son_melange, vaut: max(r.manque for r in releve.ensemble if r.peuplement.objectif)}
      - {si: aucun(r.peuplement.objectif for r in releve.voisins), vaut: 1}
      - {si: releve.poids_de_l_ilot == 0, vaut: max(r.manque for r in releve.voisins if r.peuplement.objectif)}
      - vaut: somme(r.manque * r.peuplement.poids for r in releve.voisins if r.peuplement.objectif) / releve.poids_de_l_ilot
  audit.rabais:
    titre: Rabais de vérification du projet
    section: "8.2"
    lecture: rabais_de_verification
    unite: "%"
    selon:
      - {si: poids_total == 0, vaut: max(r.rabais for r in audit.releves)}
      - {vaut: somme(r.rabais * r.peuplement.poids for r in audit.releves) / poids_total}
  audit.credits:
    titre: Crédits générés (équation 21)
    section: "9"
    lecture: audit_irrecevable
    unite: tCO₂
    vaut: max(0, plancher(credits_a_auditer * (1 - audit.rabais))) if audit.recevable and audit.retenu else 0
  audit.favorable:
    titre: L'audit permet de reconnaître des crédits
    section: "8.2"
    vaut: audit.credits > 0

regles:
  - id: audit_a_cinq_ans
    titre: L'audit a lieu cinq ans au moins après la dernière plantation
    section: "8.2"
    groupe: audit
    pour_chaque: audit
    exige: audit.echeance == "audit_5_ans"
    gravite: bloquant
    message: L'audit du {audit.date} n'a pas eu lieu cinq ans au moins après la fin de la dernière plantation.
    remede: Enregistrer la réception des travaux si elle manque ; sinon, refaire l'audit une fois ce délai écoulé.

  - id: densites_relevees
    titre: L'auditeur a compté les plants vivants
    section: "8.2"
    groupe: audit
    pour_chaque: releve
    exige: renseigne(releve.plants, releve.densite_minimale)
    gravite: bloquant
    message: La densité n'a pas été relevée.
    remede: Compter les plants vivants.

  - id: densite_atteinte
    titre: Le peuplement atteint sa densité minimale
    section: "8.2"
    pour_chaque: releve
    si: releve.peuplement.objectif and connu(releve.rabais)
    exige: releve.densite_comparee >= releve.densite_minimale and releve.densite_comparee > 0
    gravite: avertissement
    message: >-
      Le peuplement {releve.id}{", avec tout son mélange," if releve.peuplement.en_melange else ""} compte
      {releve.densite_comparee:0} plants/ha, pour un minimum de {releve.densite_minimale:0}.
    remede: Ses crédits subissent un rabais de {releve.rabais:%1}.

  - id: part_dans_le_melange
    titre: L'essence tient sa part du mélange
    section: "8.2"
    lecture: melanges
    pour_chaque: releve
    si: releve.peuplement.en_melange and releve.peuplement.objectif and connu(releve.densite_attendue)
    exige: releve.densite_de_l_essence >= part_presente_min * releve.densite_attendue
    gravite: avertissement
    message: >-
      L'essence du peuplement {releve.id} compte {releve.densite_de_l_essence:0} plants/ha, quand sa part du mélange
      en suppose {releve.densite_attendue:0}.
    remede: Ses crédits sont calculés sur une part qu'elle n'occupe plus ; l'Autorité apprécie s'il faut la rectifier.

  - id: accompagnement_vivant
    titre: L'essence d'accompagnement est présente
    section: "8.2"
    lecture: accompagnement
    pour_chaque: releve
    si: not releve.peuplement.objectif and connu(releve.plants)
    exige: releve.plants > 0
    gravite: avertissement
    message: Le peuplement d'accompagnement {releve.id} ne compte aucun plant vivant.
    remede: Il ne donne aucun crédit.

  - id: plants_au_plus_plantes
    titre: L'audit ne compte pas plus de plants qu'il n'en a été planté
    section: "8.2"
    pour_chaque: releve
    si: connu(releve.peuplement.densite_plantation) and connu(releve.plants)
    exige: releve.plants <= releve.peuplement.densite_plantation
    gravite: avertissement
    message: >-
      Le peuplement {releve.id} compte {releve.plants:0} plants/ha vivants, pour
      {releve.peuplement.densite_plantation} plantés.
    remede: Vérifier que le recru est compté à part et que, dans un mélange, la densité est celle de cette seule essence.

  - id: densite_vraisemblable
    titre: La densité relevée est vraisemblable
    section: "8.2"
    pour_chaque: releve
    si: connu(releve.plants)
    exige: releve.plants <= densite_vraisemblable_max
    gravite: avertissement
    message: Le peuplement {releve.id} compte {releve.plants:0} plants/ha, ce qui est inhabituel.
    remede: Vérifier la surface des placettes, et que chaque comptage porte sur sa placette et non sur un hectare.

  - id: plantation_suffisante
    titre: Assez de feuillus précieux sont issus de la plantation
    section: "8.2"
    lecture: recru_naturel
    pour_chaque: releve
    si: connu(releve.rabais) and releve.peuplement.plantes_exiges > 0
    exige: releve.plants_compares >= releve.peuplement.plantes_exiges
    gravite: avertissement
    message: >-
      Le peuplement {releve.id} compte {releve.plants_compares:0} plants/ha issus de la plantation ; la région en
      exige {releve.peuplement.plantes_exiges:0}.
    remede: Ses crédits subissent un rabais de {releve.rabais:%1}.

  # Un audit nul ne compte plus, mais l'Autorité doit savoir que son remplaçant est plus favorable.
  - id: audit_refait_plus_favorable
    titre: L'audit qui fait foi ne contredit pas un audit irrecevable
    section: "8.2"
    lecture: audit_irrecevable
    pour_chaque: audit
    si: >-
      audit.retenu and not audit.verifie and existe(
        sinon(a.rabais > audit.rabais, faux) for a in audits
        if a.remplace and not a.ecarte and a.date <= audit.date)
    gravite: appreciation
    message: L'audit du {audit.date} remplace un audit irrecevable, dont le rabais était plus fort.
    remede: Comparer leurs mesures avant de statuer.
