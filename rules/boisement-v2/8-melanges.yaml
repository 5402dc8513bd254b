# Un peuplement pur est son propre ensemble. Dans un mélange, les densités sont à l'hectare du mélange entier.
parametres:
  part_accompagnement_max:
    titre: Part d'un îlot au-delà de laquelle l'accompagnement est à vérifier
    section: "8.2"
    source: Choix de bascarbone ; la méthode ne fixe aucun maximum
    valeur: 0.5
    unite: "%"

valeurs:
  peuplement.en_melange:
    titre: Planté en mélange
    section: "8.2"
    vaut: nombre(peuplement.ensemble) > 1
  peuplement.surface_objectif_ha:
    titre: Surface des essences objectif du mélange
    section: "8.2"
    unite: ha
    vaut: somme(p.surface_ha for p in peuplement.ensemble if p.objectif)
  peuplement.suit_son_melange:
    titre: Le mélange compte une essence objectif
    section: "8.2"
    vaut: peuplement.en_melange and existe(p.objectif for p in peuplement.ensemble)
  peuplement.densite_exigee:
    titre: Densité exigée à l'audit, du peuplement ou de son mélange
    section: "8.2"
    lecture: melanges
    unite: plants/ha
    publie: true
    selon:
      - {si: not (peuplement.en_melange and peuplement.objectif), vaut: peuplement.densite_minimale}
      - vaut: >-
          somme(p.densite_minimale * p.surface_ha for p in peuplement.ensemble if p.objectif)
          / peuplement.surface_objectif_ha
  peuplement.plantes_exiges:
    titre: Plants issus de la plantation exigés du peuplement ou de son mélange
    section: "8.2"
    unite: plants/ha
    selon:
      - {si: not (peuplement.en_melange and peuplement.objectif), vaut: peuplement.minimum_plante}
      - vaut: >-
          somme(p.minimum_plante * p.surface_ha for p in peuplement.ensemble if p.objectif)
          / peuplement.surface_objectif_ha
  peuplement.densite_plantee:
    titre: Densité de plantation des essences objectif du peuplement ou de son mélange
    section: "8.2"
    unite: plants/ha
    selon:
      - {si: not peuplement.en_melange, vaut: peuplement.densite_plantation}
      - {vaut: somme(p.densite_plantation for p in peuplement.ensemble if p.objectif)}
  ilot.surface_accompagnement_ha:
    titre: Surface des essences d'accompagnement
    section: "8.2"
    unite: ha
    vaut: somme(p.surface_ha for p in ilot.peuplements if not p.objectif)
  ilot.accompagne:
    titre: L'îlot compte une essence d'accompagnement
    section: "8.2"
    vaut: sinon(not tous(p.objectif for p in ilot.peuplements), faux)

regles:
  - id: essence_objectif
    titre: L'îlot compte une essence objectif
    section: "8.2"
    lecture: accompagnement
    pour_chaque: ilot
    si: ilot.accompagne
    exige: existe(p.objectif for p in ilot.peuplements)
    gravite: bloquant
    message: L'îlot {ilot.id} ne compte que des essences d'accompagnement.
    remede: Désigner l'essence objectif de l'îlot, dont l'audit contrôlera la densité.

  - id: accompagnement_minoritaire
    titre: Les essences objectif occupent l'essentiel de l'îlot
    section: "8.2"
    lecture: accompagnement
    pour_chaque: ilot
    si: ilot.accompagne and existe(p.objectif for p in ilot.peuplements)
    exige: ilot.surface_accompagnement_ha <= part_accompagnement_max * ilot.surface_ha
    gravite: avertissement
    message: >-
      L'accompagnement, qui n'a pas de densité minimale, occupe {ilot.surface_accompagnement_ha} des
      {ilot.surface_ha} ha de l'îlot {ilot.id}.
    remede: Vérifier qu'il ne s'agit pas d'une essence objectif.

  - id: melange_dans_l_ilot
    titre: Le mélange réunit plusieurs peuplements du même îlot
    section: "8.2"
    lecture: melanges
    pour_chaque: peuplement
    si: connu(peuplement.melange)
    exige: >-
      peuplement.en_melange and tous(existe(p.id == q.id for q in ilot.peuplements) for p in peuplement.ensemble)
    gravite: avertissement
    message: >-
      Le mélange « {peuplement.melange} » ne compte qu'un peuplement, ou déborde de l'îlot {ilot.id} ; il réunit
      {enumeration(p.id for p in peuplement.ensemble)}.
    remede: >-
      Donner ce nom aux seuls peuplements plantés ensemble, car leurs densités s'additionnent ; deux plantations
      séparées prennent deux noms.
