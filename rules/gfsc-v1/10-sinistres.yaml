parametres:
  sinistre_a_signaler: {titre: Part du volume objectif dont la perte doit être signalée, section: "10.7", valeur: 0.20, unite: "%"}
  seuil_du_sinistre: {titre: Part du volume total dont la perte fait un sinistre, section: "1", valeur: 0.10, unite: "%"}

listes:
  sinistre: {titre: Sinistre, dans: sinistres}

valeurs:
  sinistre.a_signaler:
    titre: Le sinistre doit être signalé
    section: "10.7"
    lecture: sinistre
    vaut: sinistre.part_volume_objectif > sinistre_a_signaler
  sinistre.pertes_cumulees:
    titre: Part du volume objectif détruite depuis le dernier audit
    section: "10.7"
    unite: "%"
    vaut: >-
      somme(sinon(s.part_volume_objectif, 0) for s in sinistres
            if s.date <= sinistre.date and not sinon(s.a_signaler, faux)
            and aucun(s.date <= a.date < sinistre.date for a in audits if a.retenu))
  audit.apres_sinistre:
    titre: Audit qui suit un sinistre à signaler
    section: "10.7"
    vaut: existe(sinon(s.a_signaler, faux) for s in sinistres if audit.debut_periode < s.date <= audit.date)
  audit.compte_a_part:
    section: "10.7"
    vaut: >-
      audit.apres_sinistre and existe(
        aucun(sinon(a.recevable, vrai) and not a.mis_a_l_ecart for a in audits if s.date <= a.date < audit.date)
        for s in sinistres if s.date <= audit.date and sinon(s.a_signaler, faux))

regles:
  - id: sinistre_signale
    titre: Le sinistre important est signalé à l'Autorité
    section: "10.7"
    lecture: sinistre
    pour_chaque: sinistre
    si: sinistre.a_signaler
    exige: >-
      existe(e.date >= sinistre.date
             for e in evenements if e.type in ["signalement_sinistre", "rapport_sinistre", "demande_abrogation"])
    gravite: bloquant
    message: Le sinistre du {sinistre.date} a détruit {sinistre.part_volume_objectif:%} du volume objectif, et n'est pas signalé.
    remede: Le signaler à l'Autorité.

  - id: suite_du_sinistre
    titre: Le porteur a donné suite au sinistre
    section: "10.7"
    pour_chaque: sinistre
    si: sinon(sinistre.a_signaler, faux)
    exige: existe(e.date >= sinistre.date for e in evenements if e.type in ["rapport_sinistre", "demande_abrogation"])
    gravite: avertissement
    message: Le sinistre du {sinistre.date} n'a pas encore eu de suite.
    remede: Envoyer un rapport de sinistre avec un inventaire complet, en vue d'un audit, ou demander l'abrogation.

  - id: sinistre_mineur
    titre: Les dégâts restent sous le seuil d'un sinistre
    section: "10.7"
    lecture: sinistre
    pour_chaque: sinistre
    si: not sinon(sinistre.a_signaler, vrai) and connu(sinistre.part_volume_total)
    exige: sinistre.part_volume_total <= seuil_du_sinistre
    gravite: avertissement
    message: >-
      Les dégâts du {sinistre.date} touchent {sinistre.part_volume_total:%} du volume total : c'est un sinistre,
      même si son signalement n'est pas obligatoire.
    remede: En informer l'Autorité et le décrire dans le prochain rapport de suivi.

  - id: sinistres_cumules
    titre: Les dégâts successifs restent ensemble sous le seuil de signalement
    section: "10.7"
    lecture: sinistre
    pour_chaque: sinistre
    si: not sinon(sinistre.a_signaler, vrai) and sinistre.pertes_cumulees > sinistre.part_volume_objectif
    exige: sinistre.pertes_cumulees <= sinistre_a_signaler
    gravite: avertissement
    message: >-
      Avec ceux du {sinistre.date}, les dégâts survenus depuis le dernier audit atteignent
      {sinistre.pertes_cumulees:%} du volume objectif, sans qu'aucun dépasse seul {sinistre_a_signaler:%}.
    remede: Les signaler à l'Autorité, comme un seul sinistre.

  - id: controle_apres_sinistre
    titre: L'audit qui suit un sinistre est un contrôle complet
    section: "10.7"
    groupe: audit
    pour_chaque: audit
    si: audit.apres_sinistre
    exige: not audit.partiel
    gravite: bloquant
    message: L'audit du {audit.date} suit un sinistre, mais n'est qu'un contrôle partiel.
    remede: Inventorier toutes les strates.
