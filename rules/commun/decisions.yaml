# Ce que l'Autorité a décidé ne change que par une autre décision. Le calcul, lui, suit les données et les règles.

valeurs:
  credits_a_labelliser:
    titre: Crédits générables, en tonnes entières
    section: procédure
    unite: tCO₂
    vaut: max(0, plancher(credits_generables))
  credits_inscrits:
    titre: Crédits inscrits dans la décision de labellisation en vigueur
    section: procédure
    unite: tCO₂
    vaut: premier([d.credits for d in decisions if d.porte_sur == "labellisation" and d.en_vigueur])
  credits_labellises:
    titre: Crédits labellisés
    section: procédure
    lecture: decisions_acquises
    unite: tCO₂
    vaut: sinon(credits_inscrits, credits_a_labelliser) if historique.labellisation.survenu else indetermine()
  credits_a_auditer:
    titre: Crédits dont part un audit
    section: procédure
    lecture: decisions_acquises
    unite: tCO₂
    vaut: min(credits_inscrits, credits_generables) if connu(credits_inscrits) else credits_generables
  decision.credits_recalcules:
    titre: Crédits que donne le calcul d'aujourd'hui
    section: procédure
    unite: tCO₂
    vaut: decision.audit.credits if decision.porte_sur == "verification" else credits_a_labelliser
  decision.credits_retenus:
    titre: Crédits décidés
    section: procédure
    lecture: decisions_acquises
    unite: tCO₂
    vaut: sinon(decision.credits, decision.credits_recalcules)

  # Une méthode remplace ces deux formules si elle connaît de tels audits.
  audit.compte_a_part:
    titre: L'audit appelle sa propre décision, même si sa période est déjà auditée
    section: procédure
    vaut: faux
  audit.abroge:
    titre: La décision sur cet audit abroge le projet
    section: procédure
    vaut: faux
  decision_abrogatoire:
    titre: La prochaine décision de vérification abroge le projet
    section: procédure
    vaut: existe(sinon(a.abroge, faux) for a in audits if a.a_statuer)

regles:
  - id: decision_conforme_au_calcul
    titre: Le calcul redonne le chiffre décidé
    section: procédure
    lecture: decisions_acquises
    pour_chaque: decision
    si: decision.en_vigueur and connu(decision.credits) and connu(decision.credits_recalcules)
    exige: decision.credits == decision.credits_recalcules
    gravite: avertissement
    message: >-
      La décision du {decision.date} fixe {decision.credits} tCO₂ ; le calcul d'aujourd'hui en donne
      {decision.credits_recalcules}.
    remede: Le chiffre décidé demeure ; seule une décision rectificative de l'Autorité peut le changer.

  - id: verifies_dans_la_limite
    titre: Les crédits vérifiés ne dépassent pas les crédits labellisés
    section: procédure
    lecture: decisions_acquises
    si: historique.verification.survenu and connu(credits_verifies) and connu(credits_labellises)
    exige: credits_verifies <= credits_labellises
    gravite: bloquant
    message: Les décisions reconnaissent {credits_verifies} tCO₂, pour {credits_labellises} tCO₂ labellisées.
    remede: Vérifier les chiffres recopiés ; s'ils sont exacts, demander à l'Autorité une décision rectificative.

  - id: un_audit_par_periode
    titre: L'audit est le premier de sa période
    section: procédure
    lecture: audit_irrecevable
    pour_chaque: audit
    si: sinon(audit.recevable, vrai)
    exige: audit.retenu
    gravite: avertissement
    message: L'audit du {audit.date} porte sur une période déjà auditée ; il n'efface pas l'audit qui fait foi.
    remede: Une erreur de relevé se rectifie dans le premier audit ; l'Autorité seule peut l'écarter, avec ses motifs.

lectures:
  decisions_acquises:
    section: procédure
    si: historique.labellisation.survenu
    texte: >-
      Le chiffre d'une décision est acquis, et seule une décision rectificative le change. Une décision
      enregistrée sans chiffre prend celui du calcul. Un audit part du plus faible du chiffre labellisé et du calcul.
