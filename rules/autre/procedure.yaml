evenements:
  audit:
    champs: [auditeur, rabais_constate, credits_examines, reserves, photographies]
    propose_si: etat != "verifie" or credits_a_examiner > 0
  demarche:
    libelle: Démarche accomplie
    section: déclaré
    roles: [porteur]
    champs: [numero_echeance]
    liste: demarches
    propose_si: sinon(existe(t.nature == "autre" for t in calendrier), faux)

passages:
  derniere_verification:
    libelle: Fin de l'engagement, tous les crédits étant audités
    si: >-
      sinon(date >= plus_ans(historique.notification.date, duree_ans), faux)
      and credits_a_examiner == 0 and aucun(a.a_statuer for a in audits)
    le: max(historique.verification.date, plus_ans(historique.notification.date, duree_ans))

echeances:
  declaree:
    titre: Échéance que le dossier déclare
    intitule: "{terme.intitule} (n° {terme.numero})"
    section: déclaré
    lecture: echeances_declarees
    responsable: porteur
    pour_chaque: terme
    si: terme.en_cours
    depuis: [notification, labellisation]
    depart: sinon(terme.depart, historique.notification.date)
    limite_le: terme.limite
    tenue_par: demarche
    tenue_le: terme.tenu_le
    si_depassee: avertissement
    action: Faire ce que la méthode demande, puis l'enregistrer.
