# Où cette méthode énonce les exigences de ../commun/procedure.yaml.
valeurs:
  credits_avant_rabais: {section: "7.5"}
  credits_generables: {section: "11"}
  credits_verifies: {section: "11"}

regles:
  identification: {section: "2.4"}
  commune_du_departement: {section: "2.2.1"}
  parcelles_distinctes: {section: "2.2.1"}
  credits_positifs:
    section: "7.5"
    remede: Vérifier les données du calcul. La substitution, qui peut être négative, est facultative (§ 2.6).
  nouveau_proprietaire_informe: {section: "2.3"}
  cobenefices_supplementaires: {section: "5"}
  cobenefices_supplementaires_decrits: {section: "5"}
  cobenefices_justifies: {section: "5"}
  auditeur_identifie: {section: "10.2"}
  auditeur_independant: {section: "10.2"}
  auditeur_competent: {section: "10.2"}
  collectif_plusieurs_membres: {section: "2.5"}
  collectif_parcelles_distinctes: {section: "2.5"}

lectures:
  interpolation_des_tables: {section: "8.1.5"}
