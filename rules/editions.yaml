# Les éditions publiées des règles, dont editions.json.xz garde le texte. « bascarbone verify » recalcule un rapport
# avec celle dont il porte l'empreinte. Chaque version ajoute ses lignes (voir docs/signature.md) ; aucune n'est retirée.
editions:
  - methode: boisement-v2
    version: "0.1.0"
    empreinte: cb7baeeb398637711c3e5d00cde7abdb7f4bc9bcf20552b8373290e596cc2f5d
  - methode: gfsc-v1
    version: "0.1.0"
    empreinte: 4447a25be64bd09dacdcabbec3578e88d440961f63de4608d3fae0c4901a7e04
  # Deux états antérieurs de la même version, sous lesquels des rapports ont été signés.
  - methode: boisement-v2
    version: "0.1.0"
    empreinte: 69ee03ac3e3eafbebf3cfac04205e013a52a64fc0cb551d69fd10e2b120233a3
  - methode: gfsc-v1
    version: "0.1.0"
    empreinte: f3b69dfe78a7b6967981ef028dfc2e76f4541b74279ce864e8e71cfcf4f0c2cd
  - methode: boisement-v2
    version: "0.2.0"
    empreinte: 247e8a70aa7bf2eb8a6b911604f4f251c45b2eb6383fc268d4e2293d430352ad
  - methode: gfsc-v1
    version: "0.2.0"
    empreinte: 69367776f119538d78ece375dba32ea7985cdda48eb1a25a89299cdc8e42af63
  - methode: autre
    version: "0.2.0"
    empreinte: 7628fbcb89565cd22b67b397ba7a2dbe0c4c65561d69d62929441a0e9c19b777
