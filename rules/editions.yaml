# Les éditions publiées des règles. « bascarbone verify » exécute les règles jointes à un rapport si elles ont
# l'une de ces empreintes. Chaque version ajoute ses lignes (voir docs/signature.md) ; aucune n'est jamais retirée.
editions:
  - methode: boisement-v2
    version: "0.1.0"
    empreinte: cb7baeeb398637711c3e5d00cde7abdb7f4bc9bcf20552b8373290e596cc2f5d
    empreinte_ordonnee: 561340d81337dbf7dc3a060debb49973fb8a06672cba81f41fac9dec0540db45
  - methode: gfsc-v1
    version: "0.1.0"
    empreinte: 4447a25be64bd09dacdcabbec3578e88d440961f63de4608d3fae0c4901a7e04
    empreinte_ordonnee: ea56c5115e711022e6489ea7a6cd61bf9d8e1b521f026eb993b257b8336b0a64
  # Deux états antérieurs de la même version, sous lesquels des rapports ont été signés.
  - methode: boisement-v2
    version: "0.1.0"
    empreinte: 69ee03ac3e3eafbebf3cfac04205e013a52a64fc0cb551d69fd10e2b120233a3
    empreinte_ordonnee: c8f836c643991c2b9055d88599177ef8fa08f8e5751252a58d26c3e7fe8be409
  - methode: gfsc-v1
    version: "0.1.0"
    empreinte: f3b69dfe78a7b6967981ef028dfc2e76f4541b74279ce864e8e71cfcf4f0c2cd
    empreinte_ordonnee: ce48c710397ac3b05269f3b9f92655faa0d1ca2639d236ef8d129a633c2d017d
