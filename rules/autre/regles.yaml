listes:
  piece_demandee: {titre: Pièce demandée, dans: pieces_demandees}
  terme: {titre: Échéance, dans: calendrier}
  demarche: {titre: Démarche, dans: demarches}

valeurs:
  surface_totale_ha: {section: déclaré, publie: true, vaut: surface_ha}
  credits_foret:
    titre: Stockage déclaré
    section: déclaré
    unite: tCO₂
    vaut: credits_declares - credits_substitution
  credits_substitution: {titre: Réductions d'émissions déclarées, section: déclaré, vaut: "sinon(dont_reductions, 0)"}
  audit.base: {vaut: "sinon(audit.credits_examines, credits_a_auditer)"}
  audit.rabais: {titre: Rabais de vérification, section: déclaré, unite: "%", publie: true, vaut: audit.rabais_constate}
  audit.cumul:
    titre: Crédits examinés par cet audit et ceux qui le précèdent
    section: procédure
    unite: tCO₂
    vaut: somme(a.base for a in audits if a.retenu and a.date <= audit.date)
  audit.credits:
    vaut: >-
      plancher(audit.base * (1 - audit.rabais))
      if audit.recevable and audit.retenu and (audit.verifie or audit.cumul <= credits_a_auditer) else 0
  credits_a_examiner:
    titre: Crédits qu'aucun audit n'a encore examinés
    section: procédure
    unite: tCO₂
    vaut: max(0, plancher(credits_a_auditer - somme(a.base for a in audits if a.retenu)))
  credits_a_venir:
    selon:
      - {si: 'etat in ["termine", "abroge", "abandonne", "rejete"]', vaut: 0}
      - vaut: somme(a.credits for a in audits if a.retenu and not a.verifie) + credits_a_examiner

  terme.depart:
    titre: Départ de l'échéance
    section: déclaré
    vaut: historique.labellisation.date if sinon(terme.depuis == "labellisation", faux) else historique.notification.date
  terme.limite:
    titre: Date limite
    section: déclaré
    vaut: sinon(terme.date_limite, plus_mois(terme.depart, terme.delai_mois))
  terme.rang:
    titre: Rang parmi les échéances d'audit
    section: déclaré
    vaut: >-
      nombre([t for t in calendrier if sinon(t.nature == "audit"
      and (t.limite < terme.limite or t.limite == terme.limite and t.numero <= terme.numero), faux)])
  audit.rang:
    titre: Rang parmi les audits qui font foi
    section: procédure
    vaut: nombre([a for a in audits if a.retenu and a.date <= audit.date])
  terme.tenu_le:
    titre: Date à laquelle l'échéance est tenue
    section: déclaré
    lecture: echeances_declarees
    selon:
      - {si: terme.nature == "depot", vaut: historique.depot.premiere_date}
      - {si: terme.nature == "audit", vaut: "min([a.date for a in audits if a.retenu and a.rang >= terme.rang])"}
      - vaut: min([d.date for d in demarches if sinon(d.numero_echeance == terme.numero, faux)])
  terme.en_cours:
    titre: L'échéance court, ou a été tenue
    section: procédure
    vaut: connu(terme.limite) and (connu(terme.tenu_le) or etat not in ["termine", "abroge", "abandonne", "rejete"])

regles:
  audit_dans_sa_periode: {supprime: true}
  projet_declare:
    titre: Le dossier nomme sa méthode, sa surface et ses crédits
    section: procédure
    exige: renseigne(methode_reelle, surface_ha, credits_declares)
    gravite: bloquant
    message: Le dossier ne dit pas encore sa méthode, sa surface ou ses crédits.
    remede: Les reprendre du calcul fait selon la méthode du projet.
  reductions_comprises:
    titre: Les réductions d'émissions sont une part des crédits déclarés
    section: procédure
    si: connu(dont_reductions)
    exige: dont_reductions <= credits_declares
    gravite: bloquant
    message: Le dossier déclare {dont_reductions} tCO₂ de réductions, pour {credits_declares} tCO₂ en tout.
    remede: Donner dans « Crédits déclarés » le total, réductions comprises.
  eligibilite_examinee:
    titre: L'éligibilité et le calcul sont conformes à la méthode du projet
    section: procédure
    gravite: appreciation
    message: bascarbone n'a vérifié ni l'éligibilité du projet, ni ses crédits, ni que ses listes de pièces et d'échéances sont complètes.
    remede: Les contrôler d'après le texte de la méthode.
  pieces_enumerees:
    titre: Le dossier énumère les pièces que sa méthode demande
    section: procédure
    si: not historique.labellisation.survenu
    exige: renseigne(pieces_demandees)
    gravite: bloquant
    message: Le dossier n'énumère aucune pièce sous « Pièces demandées ».
    remede: Recopier la liste des pièces de la méthode.
  piece_decrite:
    titre: Chaque pièce demandée a son numéro et son intitulé
    section: procédure
    si: connu(pieces_demandees)
    exige: tous(renseigne(p.numero, p.intitule) for p in pieces_demandees)
    gravite: bloquant
    message: Une pièce demandée n'a pas de numéro ou pas d'intitulé.
    remede: La compléter, ou la retirer de la liste.
  echeance_decrite:
    titre: L'échéance a soit une date limite, soit un délai
    section: procédure
    pour_chaque: terme
    exige: >-
      renseigne(terme.numero, terme.intitule, terme.nature)
      and (not connu(terme.delai_mois) if connu(terme.date_limite) else renseigne(terme.delai_mois))
    gravite: bloquant
    message: L'échéance « {terme.intitule} » a une date limite et un délai.
    remede: Garder l'un ou l'autre.
  demarche_attendue:
    titre: La démarche répond à une échéance du dossier
    section: procédure
    pour_chaque: demarche
    exige: sinon(existe(t.numero == demarche.numero_echeance and t.nature == "autre" for t in calendrier), faux)
    gravite: avertissement
    message: La démarche du {demarche.date} ne porte le numéro d'aucune échéance tenue par « une autre démarche ».
    remede: Corriger son numéro.
  credits_examines_une_fois:
    titre: L'audit ne porte que sur des crédits qu'aucun autre n'a examinés
    section: procédure
    pour_chaque: audit
    si: audit.retenu and not audit.verifie
    exige: audit.cumul <= credits_a_auditer
    gravite: bloquant
    message: Avec l'audit du {audit.date}, les audits portent sur {audit.cumul} tCO₂, alors que le projet en compte {credits_a_auditer}.
    remede: Indiquer les crédits qu'examine chaque audit, ou faire écarter celui qui est en trop.

lectures:
  echeances_declarees:
    section: procédure
    confirmee: false
    si: nombre(calendrier) > 0
    texte: >-
      Le premier audit qui fait foi tient la première échéance d'audit, le deuxième la suivante, et ainsi de suite.
      Une échéance dépassée n'est qu'un avertissement : c'est à l'Autorité d'en tirer ce que prévoit la méthode.
