"""What an assessment asks of Boisement: its dossier, facts and models, and its year-by-year figures."""

import numpy as np

from bascarbone.assessment.family import Family, Trajectory
from bascarbone.carbon.arrays import Floats
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import known, unknown_of
from bascarbone.engine.wording import name_of
from bascarbone.methods.boisement.dossier import BoisementData
from bascarbone.methods.boisement.facts import extend_facts, extend_types, stands_of
from bascarbone.methods.boisement.files import attach_boisement, blocks_on_a_map
from bascarbone.methods.boisement.models import MODELS

_FOREST = ("peuplement.itineraire", "peuplement.stocks_projet", "peuplement.stocks_reference")
_PRODUCTS = {
    "Produits bois du projet (tCO₂/ha)": "peuplement.produits_projet",
    "Produits bois de la référence (tCO₂/ha)": "peuplement.produits_reference",
}


def _trajectories(evaluation: Evaluation) -> list[Trajectory]:
    found = []
    for stand in stands_of(evaluation.facts):
        results = [evaluation.value(name, stand) for name in _FOREST]
        if unknown_of([*results, stand.read("surface_ha")]) is not None:
            return []
        itinerary, project, reference = (result.source for result in results)
        length = len(project.series)
        columns: dict[str, Floats] = {
            "Volume total sur pied (m³/ha)": itinerary.standing,
            "Bois fort récolté (m³/ha)": itinerary.harvest,
            "Stock du projet (tCO₂/ha)": project.series,
            "Stock de la référence (tCO₂/ha)": reference.series[:length],
        }
        for heading, name in _PRODUCTS.items() if evaluation.facts["options"].get("produits") else ():
            if (stocks := known(evaluation.value(name, stand))) is not None:
                series = stocks.source.series
                columns[heading] = np.pad(series, (0, length - len(series)), constant_values=np.nan)
        title = f"Peuplement {name_of(stand)}, {stand['essence'].get('nom', 'essence à nommer')}"
        years = np.arange(length, dtype=np.float64)
        area = float(stand["surface_ha"])
        found.append(
            Trajectory(
                name_of(stand),
                title,
                area,
                years,
                project.series,
                reference.series[:length],
                columns,
                repr(stand["table"].source),
            )
        )
    return found


FAMILY = Family(
    name="boisement",
    data=BoisementData,
    attach=attach_boisement,
    extend_types=extend_types,
    extend_facts=extend_facts,
    models=MODELS,
    reads=(*_FOREST, *_PRODUCTS.values()),
    trajectories=_trajectories,
    units=blocks_on_a_map,
)
