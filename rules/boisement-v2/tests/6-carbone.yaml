base: _base.yaml

tests:
  - verifie: greco_de_la_region
    cas:
      - {attendu: sans_objet}
      - {avec: {localisation: {departement: "34", greco: J}}, attendu: conforme}
      - {avec: {localisation: {departement: 2A, greco: K}}, attendu: conforme}
      - {avec: {localisation: {departement: "23", greco: J}}, attendu: non_conforme, gravite: avertissement}
      - {avec: {localisation: {departement: "34", greco: K}}, attendu: non_conforme}

  - verifie: peuplement.foret
    faits: {peuplement.ecart_au_terme: 100, peuplement.ecart_moyen: 150}
    cas:
      - {titre: Équation 5, avec: {ilots.A.peuplements.A1.revolution_ans: 30}, attendu: 200}
      - {titre: Équation 6, avec: {ilots.A.peuplements.A1.revolution_ans: 29}, attendu: 300}
      - {titre: Le stock moyen limite sans faire échouer, faits: {peuplement.ecart_moyen: 80}, attendu: 160, aussi: {verdict: conforme}}

  # À 30 ans : 260 × 1,3 × 0,43 = 145,34 tMS aériennes et 37,5499 tMS de racines, soit 318,53 tCO₂ ; 36,67 de litière.
  - verifie: peuplement.ecart_au_terme
    tolerance: 0.1
    cas:
      - {attendu: 355.2}
      - {titre: "Le sol gagne 25 × (1 − e^−0,525) tC, la culture en stockait 5", avec: {ilots.A.reference: culture}, attendu: 374.3}

  - verifie: ilot.accroissement_reference
    avec: {ilots.A.reference: accrus_feuillus}
    cas:
      - {attendu: 1}
      - {avec: {localisation.greco: J}, attendu: 0.5}
      - {avec: {localisation.greco: K}, attendu: 0.5}
      - {avec: {localisation.greco: ~}, attendu: inconnu, manque: localisation.greco}
      - {avec: {localisation: {departement: "974"}}, attendu: 1}
      - {avec: {ilots.A.accroissement_accrus_m3_ha_an: 2.5}, attendu: 2.5}
      - {avec: {ilots.A.reference: prairie}, attendu: 0}

  - verifie: peuplement.coefficient_substitution
    titre: Tableau 5
    cas:
      - {avec: {ilots.A.peuplements.A1.essence: Hêtre}, attendu: 0.25}
      - {avec: {ilots.A.peuplements.A1.essence: Tremble}, attendu: 0.25}
      - {avec: {ilots.A.peuplements.A1.essence: Peupliers cultivés}, attendu: 1.03}
      - {avec: {ilots.A.peuplements.A1: {essence: Pin maritime, gestion_dynamique: oui}}, attendu: 0.59}
      - {avec: {ilots.A.peuplements.A1.essence: Pin maritime}, attendu: 0.43}
      - {avec: {ilots.A.peuplements.A1.gestion_dynamique: oui}, attendu: 0.43}

  # La table de base récolte 30 + 50 m³/ha jusqu'à 30 ans, sur 2 ha.
  - verifie: credits_substitution
    tolerance: 0.0001
    avec: {options.substitution: oui}
    cas:
      - {attendu: 68.8}
      - {avec: {options.substitution: non}, attendu: 0}
      - {titre: La coupe finale à 30 ans compte, avec: {ilots.A.peuplements.A1.revolution_ans: 30}, attendu: 292.4}
      - {titre: Pas celle à 31 ans, avec: {ilots.A.peuplements.A1.revolution_ans: 31}, attendu: 68.8}
      - {avec: {ilots.A.reference: accrus_feuillus}, attendu: 68.8}
      - {avec: {ilots.A.reference: accrus_resineux, ilots.A.eclaircie_reference: {age: 25, volume_m3_ha: 10}}, attendu: 60.2}
      - {avec: {ilots.A.reference: accrus_resineux}, attendu: inconnu, aussi: {verdict: incomplet}}
      - titre: Les trois éclaircies du tableau 13, soit 111 m³/ha
        fichiers: {table.csv: "age;volume;eclaircie\n15;70;23\n20;110;34\n27;160;54\n60;450;0"}
        avec: {ilots.A.peuplements.A1.essence: Pin maritime, ilots.A.peuplements.A1.gestion_dynamique: oui}
        attendu: 130.98

  # Exemple du § 6.1.2 : de 100 m³ destinés pour 60 % au sciage, 30 entrent en stock, soit 22,4675 tCO₂.
  # Récoltés à 29 ans, ils ne comptent que dans le stock de l'année 30, multipliés par (1 − e^−k) / k.
  - verifie: credits_produits
    tolerance: 0.0001
    fichiers: {table.csv: "age;volume;eclaircie\n29;200;100\n60;560;0"}
    avec: {options.produits: oui}
    cas:
      - {avec: {ilots.A.peuplements.A1.produits: {sciage: 60 %, panneaux: 0, papier: 0, energie: 40 %}}, attendu: 1.4831}
      - {avec: {ilots.A.peuplements.A1.produits: {sciage: 0, panneaux: 30 %, papier: 0, energie: 70 %}}, attendu: 1.4773}
      - {avec: {ilots.A.peuplements.A1.produits: {sciage: 0, panneaux: 0, papier: 30 %, energie: 70 %}}, attendu: 1.2658}
      - {avec: {ilots.A.peuplements.A1.produits: {sciage: 0, panneaux: 0, papier: 0, energie: 100 %}}, attendu: 0}
      - {attendu: inconnu, aussi: {verdict: incomplet}}
      - titre: L'éclaircie des accrus résineux se déduit, 56 % en panneaux et 44 % en papier
        avec:
          ilots.A.peuplements.A1.produits: {sciage: 0, panneaux: 0, papier: 0, energie: 100 %}
          ilots.A.reference: accrus_resineux
          ilots.A.eclaircie_reference: {age: 29, volume_m3_ha: 100}
        attendu: -4.5068

  # Annexe 3 : 500 douglas de 1 m de tour et de 20 m de haut, coupés à 30 ans. Leur bois fort est le volume total / 1,3.
  - verifie: peuplement.itineraire.recolte_m3_ha
    tolerance: 0.01
    fichiers: {table.csv: "age;tiges;circonference;hauteur\n15;500;40;10\n30;500;100;20"}
    avec: {ilots.A.peuplements.A1.revolution_ans: 30}
    cas:
      - {titre: "Équation 22 : 0,73331 m³ par arbre", attendu: 282.04}
      - {titre: "Équation 23 : 0,78941 m³ par arbre", avec: {ilots.A.peuplements.A1.equation_volume: simplifiee}, attendu: 303.62}

  - verifie: credits_positifs
    cas:
      - {attendu: conforme}
      - {faits: {credits_avant_rabais: 0}, attendu: non_conforme, gravite: avertissement, aussi: {verdict: conforme}}
      - {avec: {ilots.A.peuplements.A1.table: ~}, attendu: inconnu, gravite: bloquant}

  - verifie: essence_determinee
    cas:
      - {attendu: conforme}
      - {avec: {ilots.A.peuplements.A1.essence: Essence indéterminée}, attendu: non_conforme}

  - verifie: infradensite_connue
    cas:
      - {attendu: conforme, aussi: {peuplement.infradensite: 0.43}}
      - {avec: {ilots.A.peuplements.A1.essence: Érable sycomore}, attendu: conforme, aussi: {peuplement.infradensite: 0.51}}
      - {avec: {ilots.A.peuplements.A1.essence: Érable champêtre}, attendu: conforme, aussi: {peuplement.infradensite: 0.56}}
      - {avec: {ilots.A.peuplements.A1.essence: Tulipier}, attendu: non_conforme, aussi: {peuplement.infradensite: 0.57}}
      - {avec: {ilots.A.peuplements.A1.essence: Séquoia géant}, attendu: non_conforme, aussi: {peuplement.infradensite: 0.42}}

  - verifie: accroissement_local
    avec: {ilots.A.reference: accrus_feuillus}
    cas:
      - {avec: {ilots.A.accroissement_accrus_m3_ha_an: 0.2}, attendu: inconnu, message: "0,2 m³/ha/an"}
      - {attendu: sans_objet}

  - verifie: revolution_des_accrus
    avec: {ilots.A.reference: accrus_feuillus}
    cas:
      - {avec: {ilots.A.revolution_reference_ans: 40}, attendu: inconnu, aussi: {peuplement.revolution_reference: 40}}
      - {attendu: sans_objet, aussi: {peuplement.revolution_reference: 60}}

  - verifie: gestion_dynamique_justifiee
    avec: {options.substitution: oui, ilots.A.peuplements.A1.essence: Pin maritime}
    cas:
      - {avec: {ilots.A.peuplements.A1.gestion_dynamique: oui}, attendu: inconnu, gravite: appreciation}
      - {attendu: sans_objet}

  - verifie: source_de_la_table
    cas:
      - {avec: {ilots.A.peuplements.A1.table: {fichier: table.csv, source: Table fictive}}, attendu: conforme}
      - {attendu: inconnu, gravite: appreciation}

  - verifie: table_adaptee
    cas:
      - {attendu: inconnu, gravite: appreciation}

  - verifie: accroissement_non_constant
    avec: {ilots.A.peuplements.A1.table: essai.csv, ilots.A.peuplements.A1.revolution_ans: 60}
    cas:
      - {fichiers: {essai.csv: "age,volume,eclaircie\n0,0,0\n60,600,0\n"}, attendu: non_conforme}
      - {titre: "Éclaircies comprises", fichiers: {essai.csv: "age,volume,eclaircie\n10,100,0\n20,170,30\n30,220,50\n60,450,0\n"}, attendu: non_conforme}
      - {titre: "14,6 m³ par an, arrondis au m³", fichiers: {essai.csv: "age,volume\n1,15\n2,29\n3,44\n9,131\n30,438\n60,600\n"}, attendu: non_conforme}
      - {titre: Arrondis à 10 m³, fichiers: {essai.csv: "age,volume\n5,70\n10,150\n15,220\n20,290\n30,440\n60,600\n"}, attendu: non_conforme}
      - {titre: Décalée de quelques années, fichiers: {essai.csv: "age,volume\n5,11\n15,161\n30,386\n60,600\n"}, attendu: non_conforme, message: 25 des 30}
      - titre: Une révolution courte ne se rachète pas par la suite de la table
        avec: {ilots.A.peuplements.A1.revolution_ans: 18}
        fichiers: {essai.csv: "age,volume\n6,91\n12,182\n18,273\n24,310\n30,320\n"}
        attendu: non_conforme
      - {titre: Pas de bois fort avant trente ans, fichiers: {essai.csv: "age,volume\n10,0\n20,0\n30,0\n40,90\n60,250\n"}, attendu: conforme}
      - titre: Une table publiée presque droite ne fait qu'avertir
        avec: {ilots.A.peuplements.A1.table: {nom: "Noyer noir, Hongrie, classe 3"}}
        attendu: conforme
        aussi: {table_vraisemblable: non_conforme}
      - {titre: Deux lignes de même accroissement moyen, fichiers: {essai.csv: "age,volume,eclaircie\n30,250,50\n60,550,0\n"}, attendu: conforme}
      - {fichiers: {essai.csv: "age,volume,eclaircie\n15,151,0\n60,604,0\n"}, attendu: conforme}
      - {fichiers: {essai.csv: "age,volume,eclaircie\n20,100,0\n60,600,0\n"}, attendu: conforme}

  - verifie: table_vraisemblable
    cas:
      - {attendu: conforme, aussi: {peuplement.annees_constantes: 10}}
      - {fichiers: {table.csv: "age,volume\n8,23\n60,600\n"}, attendu: non_conforme, message: 22 ans, aussi: {verdict: conforme}}
      - {fichiers: {table.csv: "age,volume\n15,200\n30,903\n60,1500\n"}, attendu: non_conforme, message: "30,1 m³/ha/an"}

  - verifie: classe_moyenne
    avec: {options.classe_fertilite: moyenne}
    faits: {peuplement.classes_du_fichier: [I, II, III, IV, V]}
    cas:
      - {faits: {peuplement.rang_de_la_classe: 3}, attendu: conforme}
      - {faits: {peuplement.rang_de_la_classe: 2}, attendu: non_conforme, gravite: avertissement}
      - {faits: {peuplement.rang_de_la_classe: 2, peuplement.classes_du_fichier: [I, II, III, IV]}, attendu: conforme}
      - {faits: {peuplement.rang_de_la_classe: 1}, avec: {ilots.A.peuplements.A1.classe_fertilite: attestee}, attendu: sans_objet}

  - verifie: classe_unique
    avec: {options.classe_fertilite: unique}
    cas:
      - {attendu: conforme}
      - {faits: {peuplement.classes_du_fichier: [I, II]}, attendu: non_conforme, message: "I, II"}

  - verifie: ilot.volume_eclairci
    cas:
      - {titre: Sans référence, avec: {ilots.A.reference: ~}, attendu: inconnu, manque: ilots.0.reference}

  - verifie: eclaircie_des_accrus
    avec: {options.substitution: oui, ilots.A.reference: accrus_resineux}
    cas:
      - {avec: {ilots.A.eclaircie_reference: {age: 30, volume_m3_ha: 10}}, attendu: conforme}
      - {avec: {ilots.A.eclaircie_reference: {age: 31, volume_m3_ha: 10}}, attendu: non_conforme}
      - {avec: {ilots.A.eclaircie_reference: {age: 25, volume_m3_ha: 0}}, attendu: non_conforme}

  # Les mêmes 100 m³ à 29 ans que plus haut, après une première éclaircie à 20 ans.
  - verifie: credits_produits
    titre: Une répartition par coupe
    tolerance: 0.0001
    fichiers: {table.csv: "age;volume;eclaircie\n20;90;40\n29;200;100\n60;560;0"}
    avec:
      options.produits: oui
      ilots.A.peuplements.A1.produits_par_coupe: [{age: 29, sciage: 60 %, panneaux: 0, papier: 0, energie: 40 %}]
    cas:
      - {avec: {ilots.A.peuplements.A1.produits: {sciage: 0, panneaux: 0, papier: 0, energie: 100 %}}, attendu: 1.4831}
      - {avec: {ilots.A.peuplements.A1.produits_par_coupe.+: {age: 20, sciage: 0, panneaux: 0, papier: 0}}, attendu: 1.4831}
      - {titre: La première éclaircie n'a pas de répartition, attendu: inconnu}
