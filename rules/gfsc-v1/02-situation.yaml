# Où sont les strates. Leurs parcelles le disent ; la localisation du dossier ne vaut qu'à défaut.
parametres:
  departements_par_projet: {titre: Départements limitrophes que peut couvrir un projet individuel, section: "2.5", valeur: 3}

valeurs:
  strate.departements:
    titre: Départements des parcelles
    section: "2.2.1"
    vaut: "[d for d in strate.departements_des_parcelles if connu(departements(d).nom)]"
  strate.departement_declare:
    titre: Département déclaré pour la strate
    section: "2.2.1"
    vaut: sinon(strate.localisation.departement, strate.departement_de_la_commune)
  strate.situee_par_declaration:
    titre: Le département déclaré pour la strate s'accorde avec ses parcelles
    section: "2.2.1"
    vaut: >-
      connu(strate.departement_declare)
      and (nombre(strate.departements) == 0 or strate.departement_declare in strate.departements)
  strate.departement:
    titre: Département
    section: "2.2.1"
    lecture: situation_des_strates
    publie: true
    selon:
      - {si: strate.situee_par_declaration, vaut: strate.departement_declare}
      - {si: nombre(strate.departements) == 0, vaut: localisation.departement}
      - {si: nombre(strate.departements) == 1, vaut: premier(strate.departements)}
      - vaut: >-
          sinon(premier(d for d in strate.departements if departements(d).region in regions_exposees or d in departements_exposes),
                sinon(premier(d for d in strate.departements if d == localisation.departement), premier(strate.departements)))
  strate.region:
    titre: Région
    section: "2.2.1"
    vaut: departements(strate.departement).region
  departements_du_projet:
    titre: Départements des strates et de leurs parcelles
    section: "2.2.1"
    selon:
      - si: connu(strates)
        vaut: >-
          [d for s in strates
           for d in (s.departements if nombre(s.departements) > 0 else [x for x in [s.departement] if connu(x)])]
      - vaut: "[d for d in [localisation.departement] if connu(d)]"
  localisation_isolee:
    titre: Aucune strate n'est dans le département du dossier
    section: "2.2.1"
    vaut: sinon(localisation.departement not in departements_du_projet, faux)

  strate.sites_de_sa_region:
    titre: Strates de la même région
    section: procédure
    vaut: nombre([s.region for s in strates if s.region == strate.region])
  strate.surface_de_sa_region:
    titre: Surface des strates de la même région
    section: procédure
    unite: ha
    vaut: somme(s.surface_ha for s in strates if s.region == strate.region)
  plusieurs_regions:
    titre: Les strates sont dans plusieurs régions
    section: procédure
    vaut: sinon(distincts(s.region for s in strates) > 1, faux)
  regions_les_plus_fournies:
    titre: Régions qui ont le plus de strates
    section: procédure
    vaut: "[s.region for s in strates if s.sites_de_sa_region == max(t.sites_de_sa_region for t in strates)]"
  region:
    lecture: region_competente
    selon:
      - si: plusieurs_regions and tous(connu(s.surface_ha) for s in strates)
        vaut: >-
          premier(s.region for s in strates if s.region in regions_les_plus_fournies and s.surface_de_sa_region
                  == max(t.surface_de_sa_region for t in strates if t.region in regions_les_plus_fournies))
      - vaut: departements(localisation.departement).region

regles:
  - id: localisation_des_parcelles
    titre: Le département du dossier est celui d'une strate
    section: "2.2.1"
    lecture: situation_des_strates
    si: connu(localisation.departement) and connu(strates)
    exige: not localisation_isolee
    gravite: avertissement
    message: Le dossier situe le projet dans le département {localisation.departement}, où il n'a aucune parcelle.
    remede: Corriger la localisation ou les références cadastrales ; elles décident du risque d'incendie et des tables.

  - id: localisation_de_la_strate
    titre: La localisation déclarée pour la strate s'accorde avec ses parcelles
    section: "2.2.1"
    lecture: situation_des_strates
    pour_chaque: strate
    si: connu(strate.departement_declare)
    exige: strate.situee_par_declaration and sinon(strate.departement_de_la_commune == strate.departement_declare, vrai)
    gravite: avertissement
    message: >-
      Le département, la commune et les parcelles de la strate {strate.id} ne concordent pas ; c'est le département
      {strate.departement} qui est retenu.
    remede: Corriger la localisation de la strate, ou ses références cadastrales.

  - id: strate_a_cheval
    titre: La strate est rattachée au département qui en porte la plus grande part
    section: "9.3.3"
    lecture: situation_des_strates
    pour_chaque: strate
    si: nombre(strate.departements) > 1
    gravite: appreciation
    message: >-
      La strate {strate.id} s'étend sur les départements {strate.departements} ; elle est rattachée au département
      {strate.departement}.
    remede: Vérifier sur la carte qu'il en porte la plus grande part ; sinon, déclarer la localisation de la strate.

  - id: nombre_de_departements
    titre: Le projet individuel ne couvre pas trop de départements
    section: "2.5"
    si: distincts(departements_du_projet) > 1
    exige: distincts(departements_du_projet) <= departements_par_projet
    gravite: avertissement
    message: >-
      Le projet couvre {distincts(departements_du_projet)} départements ; la méthode en prévoit
      {departements_par_projet} au plus.
    remede: En faire un projet collectif, ou plusieurs projets.

  - id: departements_limitrophes
    titre: Les départements du projet sont limitrophes
    section: "2.5"
    si: distincts(departements_du_projet) > 1
    gravite: appreciation
    message: Un projet individuel ne couvre plusieurs départements que s'ils sont limitrophes, et si cela se justifie.
    remede: Le vérifier sur la carte des strates.
