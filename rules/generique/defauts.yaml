# Ce dont part une méthode qui déclare son propre dossier. Elle peut remplacer chacune de ces entrées.
parametres:
  cobenefices_supplementaires_max:
    titre: Co-bénéfices que le porteur peut ajouter à chaque catégorie
    section: procédure
    source: Choix de bascarbone ; chaque méthode fixe le sien
    valeur: 0

valeurs:
  surface_totale_ha:
    titre: Surface du projet
    section: procédure
    unite: ha
    vaut: indetermine()
  credits_produits: {titre: Stockage dans les produits, section: procédure, unite: tCO₂, vaut: 0}
  credits_substitution: {titre: Émissions évitées, section: procédure, unite: tCO₂, vaut: 0}
  audit.base:
    titre: Crédits sur lesquels porte l'audit
    section: procédure
    unite: tCO₂
    publie: true
    vaut: credits_a_auditer / periodes_d_audit
  audit.credits:
    titre: Crédits que donne l'audit
    section: procédure
    unite: tCO₂
    publie: true
    vaut: max(0, plancher(audit.base * (1 - max(0, audit.rabais)))) if audit.recevable and audit.retenu else 0
  audit.favorable:
    titre: Avis favorable
    section: procédure
    publie: true
    vaut: audit.recevable and audit.credits > 0
  credits_avant_rabais: {section: procédure}
  credits_generables: {section: procédure}
  credits_verifies: {section: procédure}

regles:
  identification: {section: procédure}
  commune_du_departement: {section: procédure}
  parcelles_distinctes: {section: procédure}
  credits_positifs: {section: procédure}
  nouveau_proprietaire_informe: {section: procédure}
  cobenefices_supplementaires: {section: procédure}
  cobenefices_supplementaires_decrits: {section: procédure}
  cobenefices_justifies: {section: procédure}
  auditeur_identifie: {section: procédure}
  auditeur_independant: {section: procédure}
  auditeur_competent: {section: procédure}
  collectif_plusieurs_membres: {section: procédure}
  collectif_parcelles_distinctes: {section: procédure}
  audit_dans_sa_periode:
    titre: L'audit a lieu dans une période que prévoit la méthode
    section: procédure
    groupe: audit
    pour_chaque: audit
    exige: audit.echeance != ""
    gravite: bloquant
    message: L'audit du {audit.date} ne tombe dans aucune des périodes d'audit de la méthode.
    remede: Vérifier sa date, ou le refaire une fois la période ouverte.
  audit_chiffre:
    titre: Les relevés de l'audit donnent son rabais
    section: procédure
    groupe: audit
    pour_chaque: audit
    exige: renseigne(audit.rabais)
    gravite: bloquant
    message: Le rabais de l'audit du {audit.date} ne peut pas être calculé.
    remede: Compléter ses relevés.

lectures:
  interpolation_des_tables: {section: procédure, si: nombre(tables_citees) > 0}
