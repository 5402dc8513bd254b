# Ce que le brouillon du rapport de suivi demande au porteur. Aucune réponse n'entre dans un calcul.
# pour_chaque  « cobenefice » (chacun de ceux que le dossier déclare) ou « identifiant » (chaque peuplement)
# unite        fait de la réponse un nombre
actions: >-
  Plantation, dégagements, regarnis, protections, dégâts : dites ce qui a été fait, où et quand (art. 25).
photographies: >-
  Une vue d'ensemble et une vue des plants, par peuplement, aident l'auditeur. Elles ne remplacent pas la pièce
  « Photographies du boisement » (§ 8.1).
indicateurs:
  cobenefice:
    titre: Co-bénéfices
    section: "4"
    pour_chaque: cobenefice
    obligatoire: true
    aide: Dites où en est chacun de ceux que vous avez déclarés, même s'il n'a pas été réalisé. L'auditeur les vérifie.
  plants_vivants:
    titre: Plants vivants à l'hectare
    section: "8.2"
    pour_chaque: identifiant
    unite: plants/ha
    aide: Si vous les avez comptés. Seul le relevé de l'auditeur fait foi.
