# Ce qui rend un audit recevable, et ce qu'il constate. Ses chiffres sont dans 10-verification.yaml.
regles:
  - id: audit_dans_sa_periode
    titre: L'audit répond à une échéance, ou à un sinistre
    section: "10.1"
    lecture: audits_hors_periode
    groupe: audit
    pour_chaque: audit
    exige: audit.echeance != "" or audit.apres_sinistre
    gravite: bloquant
    message: L'audit du {audit.date} a eu lieu avant l'ouverture de sa période.
    remede: Refaire l'audit pendant la prochaine période.

  - id: audit_suivi_d_une_decision
    titre: L'Autorité a statué sur l'audit avant le suivant
    section: "10.1"
    pour_chaque: audit
    si: audit.retenu and existe(a.date > audit.date and a.echeance != audit.echeance for a in audits)
    exige: audit.verifie
    gravite: avertissement
    message: Aucune décision de vérification ne suit l'audit du {audit.date} ; ses crédits ne sont pas reconnus.
    remede: Enregistrer cette décision à sa date, si elle a été prise.

  - id: auditeur_admis
    titre: L'auditeur a l'une des qualités requises
    section: "10.2"
    groupe: audit
    pour_chaque: audit
    exige: audit.auditeur.qualite in auditeurs_admis
    gravite: bloquant
    message: L'auditeur de l'audit du {audit.date} n'a pas l'une des qualités requises.
    remede: Faire appel à un organisme certificateur, à un expert forestier ou à un gestionnaire forestier professionnel.

  - id: rapport_de_suivi_prealable
    titre: Un rapport de suivi a précédé l'audit
    section: "10.3"
    groupe: audit
    pour_chaque: audit
    si: audit.apres_sinistre or not audit.deja_verifiee
    exige: >-
      existe(audit.debut_periode < e.date <= audit.date
             for e in evenements if e.type in ["rapport_suivi", "rapport_sinistre"])
    gravite: bloquant
    message: Aucun rapport de suivi n'a précédé l'audit du {audit.date}.
    remede: Remettre le rapport de suivi à l'auditeur, qui complétera son audit.

  - id: avenant_avant_audit
    titre: L'avenant au document de gestion est agréé avant l'audit
    section: "10.4.1"
    lecture: avenant
    groupe: audit
    pour_chaque: audit
    si: avenant_exige
    exige: existe(historique.notification.date <= e.date <= audit.date for e in evenements if e.type == "document_gestion")
    gravite: bloquant
    message: Aucun avenant n'inscrivait le projet au document de gestion lors de l'audit du {audit.date}.
    remede: Le faire agréer et le remettre à l'auditeur, qui complétera son audit ; aucun crédit n'est délivré d'ici là.

  - id: avis_du_gestionnaire
    titre: L'ONF ou le gestionnaire a donné son avis sur la forêt de la collectivité
    section: "10.4.1"
    lecture: avenant
    groupe: audit
    pour_chaque: audit
    si: porteur.propriete == "collectivite" and not avenant_exige
    exige: >-
      existe(e.date <= audit.date for e in evenements if e.type == "avis_gestionnaire"
             or (e.type == "document_gestion" and e.date >= historique.notification.date))
      or (pieces.avis_gestionnaire.fournie and sinon(pieces.avis_gestionnaire.date <= audit.date, faux))
    gravite: bloquant
    message: Ni avis écrit du gestionnaire ni avenant n'avaient été produits lors de l'audit du {audit.date}.
    remede: >-
      Obtenir de l'ONF ou du gestionnaire un avis écrit sur la cohérence du projet avec l'aménagement, et
      l'enregistrer à sa date.

  - id: amenagement_domanial
    titre: Le projet ne modifie pas substantiellement l'aménagement de la forêt domaniale
    section: "10.4.1"
    pour_chaque: audit
    si: >-
      porteur.propriete == "etat" and not connu(porteur.document_gestion_compatible)
      and not avenant_obtenu
    gravite: appreciation
    message: Un aménagement domanial doit être modifié si le projet en change substantiellement les décisions.
    remede: Déclarer si l'aménagement est compatible avec le projet.

  - id: gestion_coherente
    titre: La gestion menée est cohérente avec le document de gestion
    section: "10.4.1"
    groupe: audit
    pour_chaque: audit
    exige: audit.gestion_coherente
    gravite: bloquant
    si_absent: appreciation
    message: Lors de l'audit du {audit.date}, la gestion s'écartait du document de gestion.
    remede: Mettre le document de gestion en cohérence, puis compléter l'audit.

  - id: surface_verifiee
    titre: L'auditeur retrouve la surface minimale
    section: "10.4.2"
    pour_chaque: audit
    si: connu(audit.rabais_surface)
    exige: audit.rabais_surface == 0
    gravite: avertissement
    message: Le projet engage {surface_totale_ha} ha, pour un minimum de {audit.surface_minimale_ha:2} ha.
    remede: La tranche subit un rabais de {audit.rabais_surface:%1}.

  - id: surface_toujours_eligible
    titre: L'auditeur trouve éligible toute la surface engagée
    section: "10.4.2"
    pour_chaque: audit
    si: connu(audit.surface_eligible_ha) and connu(surface_totale_ha)
    exige: audit.surface_eligible_ha >= surface_totale_ha
    gravite: avertissement
    message: >-
      L'audit du {audit.date} ne trouve que {audit.surface_eligible_ha} ha éligibles, pour {surface_totale_ha} ha
      engagés. Aucune équation de la méthode n'en tire de rabais.
    remede: Compter en surface inexploitable ce qui l'est ; pour le reste, il revient à l'Autorité d'en décider.

  - id: produits_justifies
    titre: Les affiches de coupes et les factures confirment la répartition des produits
    section: "10.4.3"
    pour_chaque: audit
    exige: renseigne(audit.justificatifs.produits)
    gravite: appreciation
    message: La répartition des produits n'est pas justifiée.
    remede: Remettre à l'auditeur les affiches de coupes et les factures de vente de la période.

  - id: mesures_de_l_audit
    titre: L'audit donne son type de contrôle, ses volumes et la surface inexploitable
    section: "10.5"
    groupe: audit
    pour_chaque: audit
    exige: >-
      renseigne(audit.controle, audit.surface_inexploitable_ha)
      and tous(renseigne(r.volume_m3_ha) for r in audit.releves)
    gravite: bloquant
    message: L'audit est incomplet.
    remede: Compléter ses mesures.

  - id: taille_du_controle_partiel
    titre: Le contrôle partiel porte sur un échantillon suffisant
    section: "10.5.1"
    lecture: controle_partiel
    groupe: audit
    pour_chaque: releve
    si: audit.partiel
    exige: >-
      releve.surface_controlee >= releve.strate.surface_a_controler_ha if releve.strate.en_plein
      else releve.placettes >= releve.strate.placettes_a_controler
    gravite: bloquant
    si_absent: appreciation
    message: >-
      Le contrôle partiel de la strate {releve.id} est trop réduit : il faut
      {releve.strate.surface_a_controler_ha if releve.strate.en_plein else releve.strate.placettes_a_controler}
      {"ha" if releve.strate.en_plein else "placettes"} au moins.
    remede: Étendre le contrôle.

  - id: meme_echantillon
    titre: Le contrôle partiel reprend des placettes ou des unités de l'inventaire initial
    section: "10.5.1"
    lecture: controle_partiel
    groupe: audit
    pour_chaque: releve
    si: audit.partiel and connu(releve.cubage)
    exige: connu(releve.echantillon)
    gravite: bloquant
    message: Le contrôle de la strate {releve.id} cite des placettes ou des unités que l'inventaire initial ne connaît pas.
    remede: Les nommer comme dans l'inventaire initial.

  - id: controle_partiel_concluant
    titre: Le contrôle partiel permet de conclure
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: audit.partiel
    exige: releve.volume_m3_ha >= releve.volume_minimal_m3_ha
    gravite: bloquant
    message: >-
      Le contrôle partiel de la strate {releve.id} trouve {releve.volume_m3_ha:1} m³/ha, sous le minimum de
      {releve.volume_minimal_m3_ha:1} m³/ha.
    remede: Le compléter par un contrôle complet du projet.

  - id: controle_complet_apres_partiel
    titre: Un contrôle partiel qui n'a pas conclu est suivi d'un contrôle complet
    section: "10.5.1"
    lecture: controle_partiel
    groupe: audit
    pour_chaque: audit
    si: >-
      not audit.partiel_insuffisant and not audit.deja_verifiee
      and existe(a.partiel_insuffisant and a.echeance == audit.echeance for a in audits if a.date <= audit.date)
    exige: not audit.partiel
    gravite: bloquant
    message: L'audit du {audit.date} n'est qu'un nouveau contrôle partiel, alors que le précédent n'a pas trouvé le volume minimal.
    remede: Faire un contrôle complet du projet.

  - id: controle_complet
    titre: Le contrôle complet reprend toutes les placettes
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: not audit.partiel and not releve.strate.en_plein and connu(releve.placettes)
    exige: releve.placettes >= releve.strate.placettes
    gravite: bloquant
    message: Le contrôle de la strate {releve.id} porte sur {releve.placettes} des {releve.strate.placettes} placettes.
    remede: Remesurer les autres ; si elles n'ont plus d'arbre, les faire figurer au fichier.

  - id: controle_complet_en_plein
    titre: Le contrôle complet reprend toute la surface inventoriée en plein
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: not audit.partiel and releve.strate.en_plein and connu(releve.surface_controlee)
    exige: releve.surface_controlee >= releve.strate.surface_ha
    gravite: bloquant
    message: Le contrôle de la strate {releve.id} porte sur {releve.surface_controlee} de ses {releve.strate.surface_ha} ha.
    remede: Inventorier le reste, ou déclarer un contrôle partiel.

  - id: memes_hauteurs
    titre: Le nouvel inventaire mesure les hauteurs comme le premier
    section: "10.5.1"
    groupe: audit
    pour_chaque: releve
    si: connu(releve.cubage) and releve.strate.inventaire.hauteurs == "mesurees"
    exige: releve.hauteurs_mesurees >= part_hauteurs_mesurees
    gravite: bloquant
    message: Le nouvel inventaire de la strate {releve.id} mesure moins de {part_hauteurs_mesurees:%} des hauteurs.
    remede: Mesurer des hauteurs dans chaque essence et chaque catégorie de grosseur.

  - id: memes_essences
    titre: Le nouvel inventaire nomme les essences comme le premier
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.inventaire)
    exige: nombre(releve.essences_nouvelles) == 0
    gravite: avertissement
    message: >-
      Le nouvel inventaire de la strate {releve.id} cite des essences absentes du premier, dont le volume n'est
      pas compté : {releve.essences_nouvelles}.
    remede: S'il s'agit des mêmes arbres, leur donner le même nom.

  - id: volume_conserve
    titre: La strate conserve son volume minimal
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.manque_m3_ha) and not audit.partiel
    exige: releve.volume_m3_ha >= releve.volume_minimal_m3_ha
    gravite: avertissement
    message: >-
      Le {audit.date}, la strate {releve.id} porte {releve.volume_m3_ha:1} m³/ha récoltables, sous le minimum de
      {releve.volume_minimal_m3_ha:1} m³/ha.
    remede: La tranche subit un rabais de {audit.rabais_volumes:%1}.

  - id: surface_exploitable
    titre: Aucune zone inexploitable n'est engagée
    section: "10.5.2"
    pour_chaque: audit
    si: connu(audit.surface_inexploitable_ha)
    exige: audit.surface_inexploitable_ha == 0
    gravite: avertissement
    message: L'audit du {audit.date} trouve {audit.surface_inexploitable_ha} ha inexploitables dans la surface engagée.
    remede: La tranche subit un rabais de {audit.rabais_exploitabilite:%1}.

  - id: rabais_tolerable
    titre: Le rabais de vérification n'entraîne pas l'abrogation
    section: "10.6"
    pour_chaque: audit
    si: connu(audit.rabais) and audit.retenu
    exige: audit.rabais <= rabais_d_abrogation
    gravite: bloquant
    message: Le rabais de l'audit du {audit.date} est de {audit.rabais:%1} ; au-delà de {rabais_d_abrogation:%}, le projet est abrogé.
    remede: Plus aucun crédit ne peut être vérifié ; ceux des audits précédents restent acquis.

  # Un audit nul ne compte plus, mais l'Autorité doit savoir que son remplaçant est plus favorable.
  - id: audit_refait_plus_favorable
    titre: L'audit qui fait foi ne contredit pas un audit irrecevable
    section: "10.6"
    lecture: audit_irrecevable
    pour_chaque: audit
    si: >-
      audit.retenu and not audit.verifie and existe(
        sinon(a.rabais > audit.rabais, faux) for a in audits
        if a.remplace and not a.ecarte and audit.debut_periode <= a.date <= audit.date)
    gravite: appreciation
    message: L'audit du {audit.date} remplace un audit irrecevable, dont le rabais était plus fort.
    remede: Comparer leurs mesures avant de statuer.
