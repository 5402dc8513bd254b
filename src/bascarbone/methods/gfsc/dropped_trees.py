"""The living trees of each inventory that the method's own protocol leaves out."""

from bascarbone.carbon.arrays import Flags
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import known


def dropped_trees(evaluation: Evaluation) -> dict[str, dict[str, Flags]]:
    """By the inventory's path in the dossier, then by reason."""
    facts = evaluation.facts
    cubed = {s.path_of("inventaire"): evaluation.value("strate.cubage", s) for s in facts.get("strates", [])}
    for audit in facts["audits"]:
        for reading in known(audit["releves"]) or []:
            if known(reading["inventaire"]) is not None:
                cubed[audit.path_of(f"inventaires.{reading['id']}")] = evaluation.value(
                    "releve.cubage", reading
                )
    return {path: stand.source.dropped for path, stand in cubed.items() if known(stand) is not None}
