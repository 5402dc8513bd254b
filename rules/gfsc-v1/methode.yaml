titre: Méthode Gestion Forestière à Stock Continu, version 1
source: Barets, Dieffenbacher et Gourmain, La Belle Forêt, méthode agréée le 28 avril 2025
modele: gfsc
inclut: [commun]
workflow: [commun, gfsc-v1]
