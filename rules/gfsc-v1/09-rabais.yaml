parametres:
  taux_fuites: {titre: Rabais pour les fuites, section: "9.1", valeur: 0.05, unite: "%"}
  niveau_de_confiance: {titre: Niveau de l'intervalle de confiance, section: "9.2", valeur: 0.90, unite: "%"}
  incertitude_en_plein: {titre: Incertitude d'un inventaire en plein, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_cubage: {titre: Incertitude minimale du tarif de cubage, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_infradensite: {titre: Incertitude minimale de l'infradensité, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_racines: {titre: Incertitude minimale de la biomasse racinaire, section: "9.2", valeur: 0.05, unite: "%"}
  incertitude_forfaitaire: {titre: Rabais d'incertitude forfaitaire, section: "9.2", valeur: 0.15, unite: "%"}
  precision_des_rabais: {titre: Précision des rabais arrondis, section: "9.2", valeur: 0.001, unite: "%"}

valeurs:
  strate.erreur_des_placettes:
    titre: Demi-intervalle de confiance du nombre de tiges, sur sa moyenne
    section: "9.2"
    lecture: incertitude
    unite: "%"
    modele: erreur_echantillonnage
    entrees: {cubage: strate.cubage, essences: strate.quantifiees, confiance: niveau_de_confiance}
  strate.echantillonnage:
    titre: Incertitude de l'inventaire
    section: "9.2"
    unite: "%"
    publie: true
    vaut: incertitude_en_plein if strate.en_plein else strate.erreur_des_placettes
  cubage_du_projet:
    titre: Incertitude du tarif de cubage
    section: "9.2"
    unite: "%"
    vaut: max(incertitude_cubage, sinon(options.incertitudes_sources.cubage, 0))
  infradensite_du_projet:
    titre: Incertitude de l'infradensité
    section: "9.2"
    unite: "%"
    vaut: max(incertitude_infradensite, sinon(options.incertitudes_sources.infradensite, 0))
  incertitude_des_racines:
    titre: Incertitude retenue pour les racines
    section: "9.2"
    unite: "%"
    publie: true
    vaut: max(incertitude_racines, sinon(options.incertitudes_sources.racines, 0))
  essence.a_ses_incertitudes:
    titre: L'essence a ses propres incertitudes
    section: "9.2"
    vaut: connu(essence.incertitudes.cubage) or connu(essence.incertitudes.infradensite)
  lot.incertitude_aerienne:
    titre: Incertitude de la biomasse aérienne de l'essence (équations 27 et 28)
    section: "9.2"
    unite: "%"
    vaut: >-
      racine(max(incertitude_cubage, sinon(lot.declaration.incertitudes.cubage, cubage_du_projet)) ** 2
             + max(incertitude_infradensite, sinon(lot.declaration.incertitudes.infradensite, infradensite_du_projet)) ** 2)
  lot.biomasse:
    titre: Biomasse aérienne (équation 26)
    section: "9.2"
    unite: tMS/ha
    vaut: lot.volume_m3_ha * lot.infradensite
  strate.incertitude_aerienne:
    titre: Incertitude du cubage et de l'infradensité (équations 26 à 28)
    section: "9.2"
    lecture: incertitude
    unite: "%"
    publie: true
    selon:
      - si: sinon(existe(e.a_ses_incertitudes for e in strate.essences), faux)
        vaut: >-
          somme(l.incertitude_aerienne * l.biomasse for l in strate.lots if l.quantifiee)
          / somme(l.biomasse for l in strate.lots if l.quantifiee)
      - vaut: racine(cubage_du_projet ** 2 + infradensite_du_projet ** 2)
  strate.incertitude:
    titre: Incertitude calculée de la strate (équation 25)
    section: "9.2"
    unite: "%"
    vaut: >-
      arrondi(racine(strate.echantillonnage ** 2 + strate.incertitude_aerienne ** 2 + incertitude_des_racines ** 2),
              precision_des_rabais)
  incertitude_aerienne_moyenne:
    titre: Incertitude du cubage et de l'infradensité, pondérée par les surfaces
    section: "9.2"
    unite: "%"
    vaut: somme(s.incertitude_aerienne * s.surface_ha for s in strates) / surface_totale_ha
  echantillonnage_moyen:
    titre: Incertitude des inventaires, pondérée par les surfaces
    section: "9.2"
    unite: "%"
    vaut: somme(s.echantillonnage * s.surface_ha for s in strates) / surface_totale_ha
  incertitude_calculee:
    titre: Incertitude calculée (équation 25)
    section: "9.2"
    lecture: incertitude
    unite: "%"
    publie: true
    vaut: >-
      min(1, arrondi(racine(echantillonnage_moyen ** 2 + incertitude_aerienne_moyenne ** 2 + incertitude_des_racines ** 2),
                     precision_des_rabais))
  incertitudes_toutes_donnees:
    titre: Le dossier donne l'incertitude de chacune de ses sources
    section: "9.2"
    vaut: >-
      connu(options.incertitudes_sources.racines)
      and sinon(tous((connu(options.incertitudes_sources.cubage) or connu(l.declaration.incertitudes.cubage))
                     and (connu(options.incertitudes_sources.infradensite) or connu(l.declaration.incertitudes.infradensite))
                     for s in strates for l in s.lots if l.quantifiee), faux)

rabais:
  fuites:
    titre: Fuites
    section: "9.1"
    vaut: taux_fuites
  incertitudes:
    titre: Incertitudes
    section: "9.2"
    vaut: incertitude_calculee if options.incertitude == "calculee" else incertitude_forfaitaire
    au_mieux: min(incertitude_calculee, incertitude_forfaitaire)
    conseil: L'autre mode de calcul de l'incertitude

regles:
  - id: incertitudes_des_sources
    titre: Les sources ne donnent pas d'incertitude supérieure au minimum de la méthode
    section: "9.2"
    lecture: incertitude
    si: sinon(options.incertitude == "calculee", faux) and not incertitudes_toutes_donnees
    gravite: appreciation
    message: >-
      Le dossier ne donne pas toutes les incertitudes de ses sources (cubage, infradensité, racines) ; celles qui
      manquent sont prises à leur minimum, ce qui ne vaut que si la source n'en indique pas de plus forte.
    remede: Consulter ces sources, et reporter leurs valeurs dans les options de calcul.

  - id: incertitudes_justifiees
    titre: Les incertitudes du projet citent leurs sources, et atteignent le minimum
    section: "9.2"
    si: >-
      connu(options.incertitudes_sources.cubage) or connu(options.incertitudes_sources.infradensite)
      or connu(options.incertitudes_sources.racines)
    exige: >-
      connu(options.incertitudes_sources.source) and sinon(options.incertitudes_sources.cubage, 1) >= incertitude_cubage
      and sinon(options.incertitudes_sources.infradensite, 1) >= incertitude_infradensite
      and sinon(options.incertitudes_sources.racines, 1) >= incertitude_racines
    gravite: avertissement
    message: >-
      {"Une incertitude déclarée est sous le minimum de la méthode, qui la remplace" if connu(options.incertitudes_sources.source)
      else "Les incertitudes déclarées ne citent pas leurs sources"}.
    remede: Citer les sources, et ne déclarer que les valeurs qui atteignent le minimum.

  - id: incertitudes_de_l_essence_justifiees
    titre: Les incertitudes de l'essence citent leurs sources, et atteignent le minimum
    section: "9.2"
    pour_chaque: essence
    si: essence.a_ses_incertitudes
    exige: >-
      (connu(essence.incertitudes.source) or connu(options.incertitudes_sources.source))
      and sinon(essence.incertitudes.cubage, 1) >= incertitude_cubage
      and sinon(essence.incertitudes.infradensite, 1) >= incertitude_infradensite
    gravite: avertissement
    message: >-
      Dans la strate {strate.id}, les incertitudes de l'essence « {essence.essence.nom} »
      {"sont sous le minimum de la méthode, qui les remplace"
      if connu(essence.incertitudes.source) or connu(options.incertitudes_sources.source) else "ne citent pas leurs sources"}.
    remede: Citer les sources, et ne déclarer que les valeurs qui atteignent le minimum.

  - id: forfait_d_incertitude
    titre: Le forfait ne cache pas une incertitude plus forte
    section: "9.2"
    si: sinon(options.incertitude == "forfaitaire" and incertitude_calculee > incertitude_forfaitaire, faux)
    gravite: appreciation
    message: >-
      Le dossier prend le forfait de {incertitude_forfaitaire:%}, alors que son incertitude se calcule à
      {incertitude_calculee:%1}. La méthode prévoit ce forfait pour le porteur qui ne peut pas faire le calcul.
    remede: Faire accepter ce choix par l'Autorité, ou resserrer le réseau de placettes.
