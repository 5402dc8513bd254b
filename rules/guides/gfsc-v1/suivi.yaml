# Ce que le brouillon du rapport de suivi demande au porteur ; les clés sont décrites dans celui du Boisement.
actions: >-
  Coupes, travaux, sinistres : dites ce qui a été fait, dans quelle strate et quand. Si vous n'êtes pas intervenu,
  écrivez-le (art. 25).
photographies: Une vue de chaque strate, et des coupes s'il y en a eu, aide l'auditeur.
indicateurs:
  cobenefice:
    titre: Co-bénéfices
    section: "5"
    pour_chaque: cobenefice
    obligatoire: true
    aide: Dites où en est chacun de ceux que vous avez déclarés, même s'il n'a pas évolué. L'auditeur les vérifie.
  volume_recoltable:
    titre: Volume récoltable
    section: "10.3"
    pour_chaque: identifiant
    unite: m³/ha
    aide: Si un inventaire a été fait depuis le dernier audit. Seul le contrôle de l'auditeur fait foi.
