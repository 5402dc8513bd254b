"""What must hold for any planting."""

import copy
import random

import pytest

from bascarbone.dossier.files import MemoryFiles
from tests.assessment.examples import example
from tests.methods.boisement.made_up import AUDITOR, audit, planting, result, stands

VERDICTS = ("non_conforme", "incomplet", "conforme")
# Removing one of these declares something else: the project's default, a pure stand, a target species.
OVERRIDES = {"melange", "accompagnement", "classe_fertilite", "parcelles", "localisation", "incendie"}

pytestmark = pytest.mark.parametrize("seed", range(8))


def outcome(mapping):
    found = result(mapping)
    failing = {finding.rule for finding in found.findings if finding.status == "non_conforme"}
    figures = (found.credits.net, found.audits[0].discount, *(d.rate for d in found.discounts.values()))
    deadlines = {code: (one.status, one.opens, one.limit) for code, one in found.deadlines.items()}
    return found.verdict, failing, [round(figure, 9) for figure in figures], found.credits.verified, deadlines


def tonnes(found):
    return [figure or 0 for figure in (found.credits.net, found.credits.verified)]


def test_the_made_up_planting_is_in_order(seed):
    assert result(planting(seed)).verdict == "conforme"


def test_splitting_a_stand_changes_nothing(seed):
    mapping = planting(seed)
    whole = outcome(mapping)
    block = random.Random(seed).choice(mapping["ilots"])
    stand, densities = block["peuplements"][-1], audit(mapping)["densites"]
    stand["surface_ha"] /= 2
    block["peuplements"].append({**stand, "id": "bis"})
    if "melange" in stand:
        densities[stand["id"]] /= 2
    densities["bis"] = densities[stand["id"]]
    assert outcome(mapping) == whole


def test_splitting_an_ilot_into_neighbours_changes_nothing(seed):
    mapping = planting(seed)
    block = mapping["ilots"][0]
    stand = block["peuplements"][0]
    block["peuplements"] = [stand]
    stand.pop("melange", None)
    audit(mapping)["densites"] = {one["id"]: 700 for one in stands(mapping)}
    stand["surface_ha"] = 0.6
    whole = outcome(mapping)
    stand["surface_ha"] = 0.3
    parcel = block["parcelles"][0][:-1] + "2"
    other = {**block, "id": "Z", "parcelles": [parcel], "peuplements": [{**stand, "id": "Z1"}]}
    mapping["ilots"].append(other | {"attenant_a": [block["id"]]})
    audit(mapping)["densites"]["Z1"] = 700
    assert outcome(mapping) == whole


def test_reordering_changes_nothing(seed):
    mapping = planting(seed)
    before, draw = outcome(mapping), random.Random(seed)
    for items in (mapping["ilots"], mapping["evenements"], *(b["peuplements"] for b in mapping["ilots"])):
        draw.shuffle(items)
    assert outcome(mapping) == before


def test_fewer_living_plants_never_give_more_credits(seed):
    mapping = planting(seed)
    densities, credits = audit(mapping)["densites"], [result(mapping).credits.verified]
    for stand in [*densities, *densities]:
        densities[stand] = densities[stand] // 2 if len(credits) <= len(densities) else 0
        credits.append(result(mapping).credits.verified)
    assert credits == sorted(credits, reverse=True)
    assert credits[-1] == 0


def test_less_volume_never_gives_more_credits(seed):
    mapping, dossier = planting(seed), example("boisement-v2")
    name = random.Random(seed).choice(stands(mapping))["table"]["fichier"]
    files = {file: dossier.files.read(file) for file in (*dossier.data_files, *dossier.documents)}
    rows = dossier.tables[
        next(key for key in dossier.tables if dossier.tables[key].receipt.file.endswith(name))
    ]
    lines = [
        f"{a:.0f},{v * 0.8},{t * 0.8}" for a, v, t in zip(rows.ages, rows.standing, rows.thinned, strict=True)
    ]
    files[name] = "\n".join(["age,volume,eclaircie", *lines]).encode()
    (net, verified), (less_net, less_verified) = (
        tonnes(result(mapping)),
        tonnes(result(mapping, MemoryFiles(files))),
    )
    assert less_net < net
    assert less_verified <= verified


def keys(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(node, dict) and key not in ("format", "methode", "type", "date", "id"):
            yield (*path, key)
        if isinstance(value, dict | list):
            yield from keys(value, (*path, key))


def test_removing_an_input_never_improves_a_verdict_or_adds_a_tonne(seed):
    mapping = planting(seed)
    before = result(mapping)
    inputs = [
        path
        for path in keys(mapping)
        if path[0] not in ("pieces", "cobenefices")
        and path[-1] not in ("ilots", "peuplements")
        and not (path[0] == "ilots" and OVERRIDES.intersection(path))
    ]
    for *parents, last in random.Random(seed).sample(inputs, 12):
        holder = poorer = copy.deepcopy(mapping)
        for key in parents:
            holder = holder[key]
        del holder[last]
        after = result(poorer)
        assert VERDICTS.index(after.verdict) <= VERDICTS.index(before.verdict), (*parents, last)
        assert all(a <= b for a, b in zip(tonnes(after), tonnes(before), strict=True)), (*parents, last)


def test_no_added_event_but_a_decision_raises_verified_credits(seed):
    mapping, draw = planting(seed), random.Random(seed)
    before = result(mapping)
    decisions = ("labellisation", "verification", "decision_rectificative")
    own_keys = {
        "audit": {"auditeur": AUDITOR, "densites": {stand["id"]: 2000 for stand in stands(mapping)}},
        "sinistre": {"surfaces_ha": {"A1": 0.2}},
        "retrait_surface": {"surfaces_ha": {"A1": 0.2}},
    }
    others = [code for code in before.method.workflow.events if code not in (*decisions, "audit")]
    for code in ("audit", *draw.sample(others, 5)):
        event = {"type": code, "date": draw.choice(("2027-06-20", "2028-02-01")), **own_keys.get(code, {})}
        after = result({**mapping, "evenements": [*mapping["evenements"], event]})
        assert after.credits.verified <= before.credits.verified, event
