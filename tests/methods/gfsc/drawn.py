"""Made-up GFSC projects drawn from a seed: several strata, places, species and audits."""

import copy
import datetime as dt
import random

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from tests.assessment.examples import example

END = dt.date(2042, 1, 1)
_RISKS = {
    "Hêtre": (0.1, 0.35),
    "Chêne sessile": (0.1, 0.3),
    "Sapin pectiné": (0.2, 0.6),
    "Charme": (0.1, 0.7),
}
_DIAMETERS = ((20, 20, 25, 35, 40, 55, 60, 70), (50, 55, 60, 65, 70))
_PLACES = (("61038", None), ("72181", {"plan": False}), ("24520", {"classe": "eleve"}))


def audit(day, volumes, **keys):
    auditor = {"nom": "Cabinet fictif", "qualite": "expert_forestier", "lien_avec_porteur": False}
    measures = {"controle": "complet", "volumes_recoltables_m3_ha": volumes, "surface_inexploitable_ha": 0}
    return {"type": "audit", "date": day, "auditeur": auditor, **measures, **keys}


class Project:
    """`trees` holds each stratum's census as rows, by file name; `mapping` is the dossier."""

    def __init__(self, seed):
        self.draw = random.Random(seed)
        self.mapping, self.trees = copy.deepcopy(example("gfsc-v1").mapping()), {}
        model = self.mapping["strates"][0]
        self.mapping["strates"] = [self._stratum(model, rank) for rank in range(self.draw.randint(1, 3))]
        area = sum(stratum["surface_ha"] for stratum in self.strata)
        self.mapping["propriete"] |= {"surface_boisee_ha": 3 * area, "surface_eligible_ha": area}
        self.mapping["pieces"]["5"] = self.mapping["pieces"]["1"]
        del self.mapping["cobenefices"], self.events[4:]
        minimum = {s.id: float(s["volume_objectif_m3_ha"]) for s in self.assessed().figures.lists["strates"]}
        for year in (2030, 2035, 2040)[: self.draw.randint(1, 3)]:
            volumes = {name: round(self.draw.uniform(0.75, 1.2) * one) for name, one in minimum.items()}
            self.events.append({"type": "rapport_suivi", "date": dt.date(year, 7, 1)})
            self.events.append(audit(dt.date(year, 9, 1), volumes))
            if self.draw.random() < 0.8:
                self.events.append({"type": "verification", "date": dt.date(year, 11, 1)})

    def _stratum(self, model, rank):
        draw, name = self.draw, f"arbres-{rank}.csv"
        area, diameters = draw.choice((8, 12, 20)), draw.choice(_DIAMETERS)
        species = ["Hêtre", *draw.sample(list(_RISKS)[1:], draw.randint(0, 2))]
        self.trees[name] = [
            (one, diameter, area * draw.randint(12, 16) // (1 if one == "Hêtre" else 8) * 2)
            for one in species
            for diameter in diameters
        ]
        commune, fire = _PLACES[rank]
        listed = [{"essence": one, "risque": draw.choice(_RISKS[one])} for one in species]
        if draw.random() < 0.5:
            listed[0]["incertitudes"] = {"cubage": 0.12, "source": "Source fictive"}
        return copy.deepcopy(model) | {
            "id": f"S{rank}",
            "parcelles": [f"{commune} 000 ZZ 000{rank}"],
            "incendie": fire,
            "surface_ha": area,
            "inventaire": {**model["inventaire"], "fichier": name, "type": "plein", "protocole": None},
            "essences": listed,
        }

    @property
    def strata(self):
        return self.mapping["strates"]

    @property
    def events(self):
        return self.mapping["evenements"]

    @property
    def audits(self):
        return [event for event in self.events if event["type"] == "audit"]

    def dossier(self):
        base = example("gfsc-v1")
        files = {name: base.files.read(name) for name in ("tables/hetre-fictif.csv", *base.documents)}
        for name, rows in self.trees.items():
            lines = ("Essence;Diamètre;Effectif", *(";".join(map(str, row)) for row in rows))
            files[name] = "\n".join(lines).encode()
        return build_dossier(self.mapping, MemoryFiles(files))

    def assessed(self, on=END):
        return assess(self.dossier(), on)
