"""Gestion Forestière à Stock Continu: its models and facts, and its year-by-year figures."""

import numpy as np

from bascarbone.assessment.family import Family, Trajectory
from bascarbone.assessment.shared_models import SHARED_MODELS
from bascarbone.carbon.stand import Stand
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.models import model
from bascarbone.engine.values import known, unknown_of
from bascarbone.engine.wording import name_of
from bascarbone.methods.gfsc import inventory_models, plausibility_models, scenario_models
from bascarbone.methods.gfsc.dossier import GfscData
from bascarbone.methods.gfsc.dropped_trees import dropped_trees
from bascarbone.methods.gfsc.facts import extend_facts, extend_types
from bascarbone.methods.gfsc.files import attach_gfsc, strata_on_a_map
from bascarbone.methods.gfsc.scenario_models import Gains, Scenarios

_GAINS, _SCENARIOS, _STAND = "strate.gains", "strate.scenarios", "strate.cubage"
_FUNCTIONS = (*inventory_models.FUNCTIONS, *plausibility_models.FUNCTIONS, *scenario_models.FUNCTIONS)


def _trajectories(evaluation: Evaluation) -> list[Trajectory]:
    found = []
    for stratum in evaluation.facts.get("strates", []):
        results = [evaluation.value(name, stratum) for name in (_GAINS, _SCENARIOS)]
        if unknown_of([*results, stratum.read("surface_ha")]) is not None:
            return []
        gains: Gains = results[0].source
        runs: Scenarios = results[1].source
        project, reference = gains.project("biomass"), gains.reference.biomass
        standing = [run.mature + run.regrowth for run in (runs.reference, runs.keeping, runs.postponing)]
        columns = {
            "Volume de la référence (m³/ha)": standing[0],
            "Volume du projet (m³/ha)": (standing[1] + standing[2]) / 2,
            "Stock de la référence (tCO₂/ha)": reference,
            "Stock du projet (tCO₂/ha)": project,
            "Projet, scénario 1 (tCO₂/ha)": gains.futures[0].biomass,
            "Projet, scénario 2 (tCO₂/ha)": gains.futures[1].biomass,
            "Produits bois de la référence (tCO₂/ha)": gains.reference.products,
            "Produits bois du projet (tCO₂/ha)": gains.project("products"),
        }
        if evaluation.facts["options"].get("substitution"):
            columns["Gain de substitution (tCO₂/ha)"] = (
                gains.project("substitution") - gains.reference.substitution
            )
        years = np.arange(1, len(project) + 1, dtype=np.float64)
        name, area = name_of(stratum), float(stratum["surface_ha"])
        found.append(Trajectory(name, f"Strate {name}", area, years, project, reference, columns))
    return found


def _inventories(evaluation: Evaluation) -> dict[str, Stand]:
    stands = {name_of(s): known(evaluation.value(_STAND, s)) for s in evaluation.facts.get("strates", [])}
    return {name: stand.source for name, stand in stands.items() if stand is not None}


FAMILY = Family(
    name="gfsc",
    data=GfscData,
    attach=attach_gfsc,
    extend_types=extend_types,
    extend_facts=extend_facts,
    models=SHARED_MODELS | {function.__name__: model(function) for function in _FUNCTIONS},
    reads=(_GAINS, _SCENARIOS, _STAND),
    trajectories=_trajectories,
    units=strata_on_a_map,
    inventories=_inventories,
    dropped_trees=dropped_trees,
)
