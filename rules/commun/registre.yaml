# Financements, cessions et retraits. Un mouvement qui enfreint une règle bloquante du groupe « registre », ou
# à qui il manque de quoi la vérifier, reste sans effet.

parametres:
  mention_avant_retrait:
    titre: Mention qui accompagne des crédits financés, jusqu'à leur retrait
    section: art. 30
    source: Arrêté du 5 septembre 2025
    valeur: l'usage définitif des crédits carbone ne sera établi qu'après le retrait des crédits.
  mention_du_registre:
    titre: Portée de ce compte
    section: art. 29
    source: Choix de bascarbone
    valeur: Ce compte est celui du porteur de projet ; seul le registre du ministère fait foi.
  premiere_annee_plausible:
    titre: En deçà, l'année d'un retrait est une faute de frappe
    section: art. 26
    source: Choix de bascarbone
    valeur: 2000

listes:
  financement_promis: {titre: Promesse, dans: financements}
  cession: {titre: Cession, dans: cessions}
  retrait: {titre: Retrait, dans: retraits}
  manque: {titre: Manque, dans: manques}

valeurs:
  credits_a_venir:
    titre: Crédits que les audits peuvent encore donner
    section: art. 29
    lecture: ordre_des_beneficiaires
    unite: tCO₂
    selon:
      - {si: 'etat in ["termine", "abroge", "abandonne", "rejete"]', vaut: 0}
      - vaut: >-
          somme(a.credits for a in audits if a.retenu and not a.verifie)
          + max(0, plancher(credits_a_auditer / periodes_d_audit)) * periodes_a_auditer
  credits_promis:
    titre: Crédits promis à des financeurs
    section: art. 29
    unite: tCO₂
    vaut: somme(f.credits for f in financements if f.effectif)
  part_des_reductions:
    titre: Part des crédits qui sont des réductions d'émissions
    section: art. 26
    lecture: nature_des_credits
    unite: "%"
    vaut: min(1, max(0, credits_substitution / credits_avant_rabais))
  cession.reductions:
    titre: Crédits cédés qui sont des réductions d'émissions
    section: art. 26
    unite: tCO₂
    vaut: arrondi(cession.credits * part_des_reductions, 1)
  retrait.reductions:
    titre: Crédits retirés qui sont des réductions d'émissions
    section: art. 26
    unite: tCO₂
    vaut: arrondi(retrait.credits * part_des_reductions, 1)

regles:
  - id: promesse_complete
    titre: La promesse nomme un financeur et des crédits
    section: art. 29
    groupe: registre
    pour_chaque: financement_promis
    exige: renseigne(financement_promis.beneficiaire) and financement_promis.credits > 0 and not financement_promis.a_soi_meme
    gravite: bloquant
    message: La promesse du {financement_promis.date} reste sans effet ; il lui faut un financeur autre que le porteur, et au moins une tonne.
    remede: La corriger, ou la retirer.

  - id: deficit_attribue
    titre: La promesse dit qui supporte un manque de crédits
    section: art. 29
    pour_chaque: financement_promis
    si: aucun(d.date < financement_promis.date for d in decisions if d.type == "verification")
    exige: renseigne(financement_promis.deficit_a_la_charge)
    gravite: bloquant
    message: La promesse du {financement_promis.date} ne dit pas qui supporte un manque de crédits.
    remede: Le préciser, d'après le contrat.

  - id: promesses_dans_la_limite
    titre: Les crédits promis ne dépassent pas ceux du projet
    section: art. 29
    si: credits_promis > 0 and connu(sinon(credits_labellises, credits_a_labelliser))
    exige: credits_promis <= sinon(credits_labellises, credits_a_labelliser)
    gravite: avertissement
    message: >-
      Le porteur a promis {credits_promis} tCO₂, pour {sinon(credits_labellises, credits_a_labelliser)} tCO₂
      {"labellisées" if historique.labellisation.survenu else "estimées"}.
    remede: Ramener les promesses à ce que le projet peut donner.

  - id: cession_complete
    titre: La cession nomme un bénéficiaire et des crédits
    section: art. 26
    groupe: registre
    pour_chaque: cession
    exige: renseigne(cession.beneficiaire) and cession.credits > 0 and not cession.a_soi_meme
    gravite: bloquant
    message: La cession du {cession.date} reste sans effet ; il lui faut un bénéficiaire autre que le cédant, et au moins une tonne.
    remede: La corriger, ou la retirer.

  - id: cession_couverte
    titre: Le cédant détient les crédits qu'il cède
    section: art. 26
    lecture: registre
    groupe: registre
    pour_chaque: cession
    exige: cession.credits <= cession.detenus
    gravite: bloquant
    message: >-
      La cession de {cession.credits} tCO₂ du {cession.date} reste sans effet : « {cession.titulaire} » en détient
      alors {cession.detenus}.
    remede: Seuls des crédits vérifiés et non retirés se cèdent ; vérifier la date, le nom du cédant et la quantité.

  - id: declaration_apres_le_contrat
    titre: La déclaration ne précède pas la cession
    section: art. 29
    pour_chaque: cession
    si: connu(cession.declaree_le)
    exige: cession.declaree_le >= cession.date
    gravite: avertissement
    message: La cession du {cession.date} serait déclarée dès le {cession.declaree_le}.
    remede: Vérifier ces deux dates.

  - id: part_du_porteur
    titre: La part versée au porteur ne dépasse pas le prix
    section: art. 29
    pour_chaque: cession
    si: connu(cession.prix_unitaire_eur) and connu(cession.part_porteur_eur)
    exige: cession.part_porteur_eur <= cession.prix_unitaire_eur
    gravite: avertissement
    message: Dans la cession du {cession.date}, la part versée au porteur dépasse le prix d'un crédit.
    remede: Donner ces deux montants pour une tonne.

  - id: retrait_complet
    titre: Le retrait donne ses crédits et son année
    section: art. 26
    groupe: registre
    pour_chaque: retrait
    exige: retrait.credits > 0 and retrait.annee >= premiere_annee_plausible
    gravite: bloquant
    message: Le retrait du {retrait.date} reste sans effet ; il lui faut au moins une tonne, et une année en quatre chiffres.
    remede: Le corriger.

  - id: retrait_couvert
    titre: Le bénéficiaire détient les crédits qu'il retire
    section: art. 26
    lecture: registre
    groupe: registre
    pour_chaque: retrait
    exige: retrait.credits <= retrait.detenus
    gravite: bloquant
    message: >-
      Le retrait de {retrait.credits} tCO₂ du {retrait.date} reste sans effet : « {retrait.titulaire} » en détient
      alors {retrait.detenus}.
    remede: Un crédit ne se retire qu'une fois ; vérifier la date, le nom du bénéficiaire et la quantité.

  - id: numeros_de_la_cession
    titre: La cession porte sur les numéros qu'elle cite
    section: art. 26
    pour_chaque: cession
    si: cession.effectif
    exige: not cession.autres_numeros
    gravite: avertissement
    message: La cession du {cession.date} ne porte pas sur les numéros qu'elle cite, faute de correspondre à sa quantité ou à ceux du cédant.
    remede: Corriger ces numéros, ou les effacer.
  - id: numeros_du_retrait
    titre: Le retrait porte sur les numéros qu'il cite
    section: art. 26
    pour_chaque: retrait
    si: retrait.effectif
    exige: not retrait.autres_numeros
    gravite: avertissement
    message: Le retrait du {retrait.date} ne porte pas sur les numéros qu'il cite, faute de correspondre à sa quantité ou à ceux du bénéficiaire.
    remede: Corriger ces numéros, ou les effacer.
  - id: beneficiaires_servis
    titre: Chacun peut recevoir ce qui lui a été promis ou cédé
    section: art. 29
    lecture: ordre_des_beneficiaires
    si: nombre(financements) + nombre(cessions) + nombre(retraits) > 0
    exige: nombre(manques) == 0
    gravite: avertissement
    message: Il manque {somme(m.credits for m in manques)} tCO₂ pour servir {enumeration([m.nom for m in manques])}.
    remede: En avertir les bénéficiaires, et appliquer ce que leurs contrats prévoient ; le registre détaille chaque manque.

lectures:
  registre:
    section: art. 26
    si: nombre(cessions) + nombre(retraits) > 0
    texte: >-
      Chaque tonne vérifiée porte un numéro propre au projet ; une cession ou un retrait prend ceux qu'il cite, ou les plus
      petits numéros détenus. Deux noms qui ne diffèrent que par la casse, les accents ou la ponctuation désignent le même
      bénéficiaire. Nous n'avons lu que des extraits des articles 26, 29 et 30, et rien des articles 27 et 28.
  nature_des_credits:
    section: art. 26
    confirmee: false
    si: nombre(cessions) + nombre(retraits) > 0
    texte: >-
      La forêt et les produits bois comptent comme séquestration, la substitution comme réduction d'émissions, au prorata.
  ordre_des_beneficiaires:
    section: art. 29
    confirmee: false
    si: nombre(financements) + nombre(manques) > 0
    texte: >-
      Les promesses sont servies dans leur ordre. Une décision rectificative annule d'abord des crédits du porteur, puis
      les derniers cédés, jamais des crédits retirés. Cet ordre est le nôtre : ce sont les contrats qui décident.
