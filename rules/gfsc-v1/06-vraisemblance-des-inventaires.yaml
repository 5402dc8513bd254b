# Ce qui fait douter d'un inventaire. La méthode ne fixe aucun de ces seuils : ils ne font qu'avertir.
parametres:
  part_hors_placette_toleree:
    titre: Part des arbres relevés qui peut se trouver hors de sa placette
    section: "6.1.1"
    source: &notre_choix Choix de bascarbone ; aucun texte ne le fixe
    valeur: 0.10
    unite: "%"
  volume_vraisemblable:
    titre: Volume total au-delà duquel un inventaire est à vérifier
    section: "6.2"
    source: Choix de bascarbone ; la plus forte table de l'annexe 6 culmine à 866 m³/ha
    valeur: 900
    unite: m³/ha
  marge_de_croissance:
    titre: Marge admise sur le volume qu'aurait la strate sans aucune coupe
    section: "10.5.1"
    source: *notre_choix
    valeur: 0.50
    unite: "%"

valeurs:
  strate.couverture:
    titre: Arbres relevés, et arbres hors de leur placette
    section: "6.1.1"
    modele: couverture
    entrees: {arbres: strate.inventaire.contenu, cubage: strate.cubage}
  strate.placettes_ponderees:
    titre: Les placettes ont des poids inégaux
    section: "6.1.1"
    vaut: sinon(strate.couverture.poids_inegaux, faux)
  strate.protocole_declare:
    titre: Le dossier donne le protocole des placettes
    section: "6.1.1"
    vaut: sinon(not strate.en_plein and strate.rayon + strate.angle > 0, faux)

regles:
  - id: protocole_du_fichier
    titre: Le protocole du dossier est celui que donne le fichier d'inventaire
    section: "6.1.1"
    pour_chaque: strate
    si: strate.protocole_declare and strate.inventaire.protocole_du_fichier.precise
    exige: >-
      tous(a == strate.angle for a in strate.inventaire.protocole_du_fichier.angles)
      and tous(r == strate.rayon for r in strate.inventaire.protocole_du_fichier.rayons)
      and tous(s == strate.angle_des for s in strate.inventaire.protocole_du_fichier.seuils if strate.emboitees)
    gravite: avertissement
    message: >-
      Pour la strate {strate.id}, le dossier indique {strate.inventaire.protocole_en_clair}, et le fichier
      {strate.inventaire.protocole_du_fichier.en_clair}. C'est le protocole du dossier qui est appliqué.
    remede: Reporter au dossier le protocole suivi sur le terrain ; tous les volumes en dépendent.

  - id: arbres_dans_leur_placette
    titre: Les arbres relevés sont dans leur placette
    section: "6.1.1"
    pour_chaque: strate
    si: strate.protocole_declare and connu(strate.couverture)
    exige: strate.couverture.hors_placette <= part_hors_placette_toleree * strate.couverture.releves
    gravite: avertissement
    message: >-
      Dans la strate {strate.id}, {strate.couverture.hors_placette:0} des {strate.couverture.releves:0} arbres
      précomptables sont écartés, car le protocole du dossier ({strate.inventaire.protocole_en_clair}) les place
      hors de leur placette.
    remede: Vérifier le rayon et l'angle, ainsi que l'unité des distances.

  - id: poids_des_placettes
    titre: Les poids des placettes suivent le plan d'échantillonnage
    section: "6.1.1"
    lecture: poids_des_placettes
    pour_chaque: strate
    si: strate.placettes_ponderees
    gravite: appreciation
    message: >-
      Les placettes de la strate {strate.id} n'ont pas toutes le même poids, alors que la méthode prévoit un
      maillage systématique. Ces poids sont appliqués.
    remede: Vérifier dans le rapport initial d'inventaire que chacun suit la surface que sa placette représente.

  - id: inventaire_propre_a_la_strate
    titre: La strate a son propre inventaire
    section: "6.1.1"
    pour_chaque: strate
    si: connu(strate.inventaire.contenu) and nombre(strates) > 1
    exige: nombre(strate.inventaire.strates_identiques) == 0
    gravite: avertissement
    message: "Les arbres de la strate {strate.id} sont aussi comptés dans : {strate.inventaire.strates_identiques}."
    remede: Donner à chaque strate son fichier, ou ne retenir du fichier commun que les lignes qui la concernent.

  - id: inventaire_apres_les_coupes
    titre: Ni coupe ni sinistre ne sépare l'inventaire du début du projet
    section: "6.1.2"
    pour_chaque: strate
    si: connu(strate.inventaire.date) and (historique.travaux.survenu or historique.sinistre.survenu)
    exige: >-
      aucun(strate.inventaire.date < e.date < sinon(historique.notification.date, plus_jours(date, 1))
            for e in evenements if e.type in ["travaux", "sinistre"])
    gravite: avertissement
    message: >-
      Une coupe ou un sinistre a suivi l'inventaire de la strate {strate.id} ({strate.inventaire.date}), avant la
      notification : le volume initial peut être surestimé.
    remede: Si la strate a été touchée, refaire son inventaire.

  - id: volume_initial_vraisemblable
    titre: Le volume de la strate est vraisemblable
    section: "6.2"
    pour_chaque: strate
    si: connu(strate.volume_toutes_essences_m3_ha)
    exige: strate.volume_toutes_essences_m3_ha <= volume_vraisemblable
    gravite: avertissement
    message: >-
      La strate {strate.id} porterait {strate.volume_toutes_essences_m3_ha:0} m³/ha, plus qu'aucune table de
      l'annexe 6.
    remede: Vérifier la surface, le protocole, les hauteurs et l'unité des diamètres.

  - id: volume_mesure_vraisemblable
    titre: Le volume mesuré à l'audit est vraisemblable
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.volume_m3_ha) and connu(releve.strate.accroissement) and not audit.partiel
    exige: >-
      releve.volume_m3_ha <= (1 + marge_de_croissance) * releve.strate.volume_m3_ha
      * (1 + releve.strate.accroissement) ** (annee(audit.date) - annee(historique.notification.date))
    gravite: avertissement
    message: >-
      Le {audit.date}, la strate {releve.id} porterait {releve.volume_m3_ha:0} m³/ha récoltables, alors qu'elle n'en
      portait que {releve.strate.volume_m3_ha:0} en tout au départ.
    remede: Vérifier que ce volume est donné à l'hectare, pour les seules essences quantifiées.

  - id: inventaire_refait
    titre: L'inventaire de l'audit est une nouvelle mesure
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.inventaire)
    exige: not releve.identique
    gravite: avertissement
    message: L'inventaire du {audit.date} de la strate {releve.id} redonne, arbre pour arbre, les diamètres de l'inventaire initial.
    remede: Joindre le fichier des mesures de l'audit.

  - id: meme_reseau
    titre: Le contrôle complet remesure les placettes de l'inventaire initial
    section: "10.5.1"
    pour_chaque: releve
    si: connu(releve.cubage) and sinon(not audit.partiel and not releve.strate.en_plein, faux)
    exige: connu(releve.echantillon)
    gravite: avertissement
    message: Le contrôle de la strate {releve.id} cite des placettes que le fichier de l'inventaire initial ne nomme pas.
    remede: Remesurer les mêmes placettes, sous les mêmes noms.

  - id: meme_protocole
    titre: Le fichier de l'audit suit le protocole de l'inventaire initial
    section: "10.5.1"
    pour_chaque: releve
    si: releve.strate.protocole_declare and releve.protocole_du_fichier.precise
    exige: >-
      tous(a == releve.strate.angle for a in releve.protocole_du_fichier.angles)
      and tous(r == releve.strate.rayon for r in releve.protocole_du_fichier.rayons)
      and tous(s == releve.strate.angle_des for s in releve.protocole_du_fichier.seuils if releve.strate.emboitees)
    gravite: avertissement
    message: >-
      Pour la strate {releve.id}, le dossier indique {releve.strate.inventaire.protocole_en_clair}, et le fichier de
      l'audit {releve.protocole_du_fichier.en_clair}. C'est le protocole du dossier qui est appliqué.
    remede: Remesurer selon le protocole initial.
