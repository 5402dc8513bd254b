"""The codes that a Boisement dossier chooses from, with their labels."""

GRECOS = {
    "A": "Grand Ouest cristallin et océanique",
    "B": "Centre Nord semi-océanique",
    "C": "Grand Est semi-continental",
    "D": "Vosges",
    "E": "Jura",
    "F": "Sud-Ouest océanique",
    "G": "Massif central",
    "H": "Alpes",
    "I": "Pyrénées",
    "J": "Méditerranée",
    "K": "Corse",
}
PLANTINGS = {
    "forestiere": "Plantation forestière",
    "urbaine": "Arbres en ville",
    "verger": "Verger",
    "tcr": "Taillis à courte ou très courte rotation",
}
MFR_EXCEPTIONS = {
    "arboretum": "Arboretum",
    "changement_climatique": "Essai d'essences face au changement climatique",
    "aucune": "Aucune",
}
RESEARCH_BODIES = {
    "inrae": "INRAE",
    "fcba": "FCBA",
    "onf_rdi": "ONF RDI",
    "cnpf_idf": "CNPF-IDF",
    "agroparistech": "AgroParisTech",
    "cirad": "Cirad",
    "autre": "Un autre organisme",
    "aucun": "Aucun",
}
FIRE_CLASSES = {
    "negligeable": "Négligeable",
    "tres_faible": "Très faible",
    "faible": "Faible",
    "moyen": "Moyen",
    "fort": "Fort",
    "tres_fort": "Très fort",
    "non_classe": "Commune non classée par le plan",
}
FERTILITY_CHOICES = {
    "attestee": "Attestée par un professionnel",
    "moyenne": "Classe moyenne, sans attestation",
    "unique": "La table n'a qu'une classe",
}
REFERENCES = {
    "culture": "Poursuite de la culture",
    "prairie": "Poursuite de la prairie",
    "accrus_feuillus": "Accrus feuillus",
    "accrus_resineux": "Accrus résineux",
}
DENSITY_EXCEPTIONS = {
    "risques_naturels": "Prévention des risques naturels",
    "difficulte_technique": "Difficulté technique, telle qu'une forte pente",
    "restauration_ecologique": "Restauration écologique",
    "ressources_genetiques": "Conservation des ressources génétiques",
    "experimentation": "Expérimentation suivie par un organisme de recherche",
}
VOLUME_EQUATIONS = {"emerge": "EMERGE (équation 22)", "simplifiee": "Simplifiée (équation 23)"}
SPECIES_GROUPS = {"feuillu": "Feuillu", "resineux": "Résineux"}
DAMAGES = {
    "incendie": "Incendie",
    "tempete": "Tempête",
    "secheresse": "Sécheresse",
    "gibier": "Dégâts de gibier",
    "sanitaire": "Ravageurs ou maladie",
    "autre": "Autre cause",
}
