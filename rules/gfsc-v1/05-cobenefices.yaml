# Tableau 4, avec les justificatifs du tableau 15. Les niveaux d'un même critère s'excluent.
parametres:
  cobenefices_supplementaires_max: {titre: Co-bénéfices ajoutés par catégorie, section: "5", valeur: 1}

categories_cobenefices:
  socio_economique: {titre: Socio-économique, section: "5", points_par_supplement: 1}
  sols: {titre: Préservation des sols, section: "5", points_par_supplement: 1}
  biodiversite: {titre: Biodiversité, section: "5", points_par_supplement: 1}
  eau: {titre: Eau, section: "5", points_par_supplement: 1}

cobenefices:
  SE.1:
    categorie: socio_economique
    titre: Valorisation locale des bois
    niveaux:
      moins_de_50_km: {points: 5, critere: Plus de 80 % du bois d'œuvre sous label UE ou transformé à moins de 50 km}
      de_50_a_100_km: {points: 3, critere: Plus de 80 % du bois d'œuvre transformé entre 50 et 100 km}
    justificatif: Contrats et factures de vente, affiches de coupes, attestation de label UE.
  SE.2:
    categorie: socio_economique
    titre: Plus-value économique locale
    niveaux:
      moins_de_50_km: {points: 3, critere: Travaux confiés en majorité à des entreprises à moins de 50 km}
      de_50_a_100_km: {points: 2, critere: Travaux confiés en majorité à des entreprises entre 50 et 100 km}
    justificatif: Marchés ou contrats, devis signés et factures de travaux.
  SE.3:
    categorie: socio_economique
    titre: Certification forestière
    niveaux:
      oui: {points: 3, critere: "Gestion durable certifiée (PEFC, FSC…)"}
    justificatif: Certificats couvrant toute l'aire du projet et chacune de ses années.
  SE.4:
    categorie: socio_economique
    titre: Assurance forestière
    niveaux:
      oui: {points: 5, critere: Parcelles assurées}
    justificatif: Attestations citant les parcelles et les dégâts couverts, pour chaque année du projet.
  PS.1:
    categorie: sols
    titre: Cloisonnement des parcelles
    niveaux:
      oui: {points: 5, critere: Parcelles toujours cloisonnées avant exploitation}
    justificatif: Liste ou carte des parcelles exploitées et cloisonnées, avec les factures ou une visite de terrain.
  PS.2:
    categorie: sols
    titre: Modalités de récolte
    niveaux:
      coupes_jardinatoires: {points: 5, critere: Récolte par coupes jardinatoires}
      sans_coupe_rase: {points: 2, critere: Récolte sans coupe rase}
    justificatif: Affiches des coupes de la période.
  PS.3:
    categorie: sols
    titre: Rémanents laissés en forêt
    niveaux:
      oui: {points: 3, critere: Rémanents de moins de 7 cm laissés sur place}
    justificatif: Affiches des coupes, avec leur cahier des charges sur les rémanents.
  B.1:
    categorie: biodiversite
    titre: Trame de vieux bois
    niveaux:
      au_moins_3: {points: 5, critere: Au moins 3 arbres d'intérêt écologique marqués par hectare}
      de_1_a_3: {points: 2, critere: De 1 à 3 arbres d'intérêt écologique marqués par hectare}
    justificatif: Carte ou tableau des arbres de 30 cm et plus marqués, par unité de gestion ; l'auditeur doit en retrouver 90 %.
  E.1:
    categorie: eau
    titre: Milieux humides
    niveaux:
      oui: {points: 3, critere: Mares et mardelles permanentes restaurées ou entretenues}
    justificatif: Carte des mares, avec les factures ou un rapport de travaux illustré.
  E.2:
    categorie: eau
    titre: Ripisylves
    niveaux:
      oui: {points: 3, critere: Coupes jardinatoires ou ponctuelles le long des cours d'eau permanents}
    justificatif: Affiches des coupes riveraines, avec leur cahier des charges sur la bande de 10 m.

justificatifs:
  produits: {titre: Affiches de coupes et factures de vente (tableau 14), section: "10.4.3"}

listes:
  cobenefice: {titre: Co-bénéfice, dans: audit.cobenefices}

regles:
  - id: cobenefice_justifie
    titre: Le co-bénéfice maintenu est justifié
    section: "10.4.4"
    pour_chaque: cobenefice
    exige: renseigne(cobenefice.justifie)
    gravite: bloquant
    message: "Le co-bénéfice « {cobenefice.titre} » n'est pas justifié."
    remede: "{cobenefice.attendu}"
