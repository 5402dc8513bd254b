# Où cette méthode énonce les exigences de ../commun/procedure.yaml.
valeurs:
  credits_avant_rabais: {section: "6.3"}
  credits_generables: {section: "9"}
  credits_verifies: {section: "9"}

regles:
  identification: {section: "1.3"}
  commune_du_departement: {section: "2"}
  parcelles_distinctes: {section: "2"}
  # La méthode n'exige aucun gain minimal ; seul un calcul impossible retient le dossier.
  credits_positifs: {section: "6", gravite: avertissement, si_absent: bloquant}
  nouveau_proprietaire_informe: {section: "1.2"}
  cobenefices_supplementaires: {section: "4"}
  cobenefices_supplementaires_decrits: {section: "4"}
  cobenefices_justifies: {section: "4"}
  auditeur_identifie: {section: "8.2"}
  auditeur_independant: {section: "8.2"}
  auditeur_competent: {section: "8.2"}
  collectif_plusieurs_membres: {section: art. 23}
  collectif_parcelles_distinctes: {section: "2"}

lectures:
  interpolation_des_tables: {section: "7.3"}
