# Tableau 17.
pieces:
  "1":
    titre: Attestation de propriété
    section: "12"
    attendu: Matrice cadastrale, attestation notariée ou extrait d'un logiciel de cadastre, avec la liste des parcelles.
  "1 bis":
    titre: Coordonnées du représentant
    section: "12"
    si: porteur.personne_morale
    attendu: Document qui désigne le représentant de la personne morale propriétaire.
  "2":
    titre: Attestation d'engagement
    section: "12"
    attendu: Engagement de mener le projet comme prévu, et d'accepter les contrôles et les audits.
  "2 bis":
    titre: Mandat
    section: "12"
    si: porteur.represente_par_mandataire
    attendu: Lettre de mandat portant les mentions obligatoires.
  "3":
    titre: Document de gestion durable
    section: "3.1"
    attendu: Le document, avec son programme de coupes et travaux, ses annexes et la décision d'agrément du CNPF.
    variantes:
      - si: porteur.propriete == "collectivite"
        attendu: L'aménagement et son approbation par le préfet de région.
      - si: porteur.propriete == "etat"
        attendu: L'aménagement et l'arrêté du ministre chargé des forêts qui l'approuve.
  "3 bis":
    titre: Avenant au document de gestion durable
    section: "10.4.1"
    lecture: avenant
    etape: suivi
    si: avenant_exige or historique.document_gestion.survenu or not connu(porteur.document_gestion_compatible)
    due_si: >-
      historique.document_gestion.survenu or echeances.document_gestion.statut == "depassee"
      or (avenant_exige and historique.audit.survenu)
    attendu: Accusé de réception de l'avenant qui adapte le programme de coupes et travaux.
    variantes:
      - si: porteur.propriete == "collectivite"
        attendu: Modificatif de l'aménagement et délibération de la collectivité.
      - si: porteur.propriete == "etat"
        attendu: Modificatif de l'aménagement.
  avis_gestionnaire:
    titre: Avis écrit de l'ONF ou du gestionnaire
    section: "10.4.1"
    etape: suivi
    si: porteur.propriete == "collectivite" and not avenant_exige and not avenant_obtenu
    due_si: historique.avis_gestionnaire.survenu or historique.audit.survenu
    attendu: Avis sur la cohérence du projet avec l'aménagement en vigueur.
  "4":
    titre: Rapport initial d'inventaire
    section: "12"
    attendu: Relevés, volumes par essence et par classe de diamètre, carte des strates et diagnostic sanitaire.
  "5":
    titre: Plan de protection contre l'incendie
    section: "9.3.3"
    si: document_incendie_exige
    attendu: Pages du PDPFCI, du PRDFCI ou d'un autre document officiel qui donnent le risque de chaque commune, ou qui établissent l'absence de plan.
  "6":
    titre: Carte des zones inexploitables
    section: "3.2.2"
    si: propriete.zones_inexploitables or existe(sinon(a.surface_inexploitable_ha, 0) > 0 for a in audits if not a.remplace)
    attendu: Carte des unités de gestion engagées et des zones inexploitables, chacune justifiée.
  "7":
    titre: Tableur de calcul des crédits carbone
    section: "12"
    attendu: Le calculateur de la méthode, complété.
  "8":
    titre: Tableur des co-bénéfices
    section: "12"
    attendu: Le tableur des co-bénéfices de la méthode, complété.
  "9":
    titre: Justificatifs des co-bénéfices
    section: "10.4.4"
    etape: audit
    si: existe(c.criteres > 0 for c in categories_cobenefices)
    due_si: historique.audit.survenu
    tenue_si: >-
      historique.audit.survenu and aucun(c.supplementaires > 0 for c in categories_cobenefices)
      and tous(connu(c.justifie) for a in audits if a.retenu for c in a.cobenefices)
    attendu: Les documents du tableau 15, joints à chaque audit, et ceux des co-bénéfices ajoutés.
