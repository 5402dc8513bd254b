titre: Méthode Boisement, version 2
source: CNPF, méthode approuvée par le ministère de la Transition écologique
modele: boisement
inclut: [commun]
workflow: [commun, boisement-v2]
