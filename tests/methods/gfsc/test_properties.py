"""What must hold for any GFSC dossier or history, on seeded made-up projects."""

import copy
import datetime as dt
from functools import cache

import pytest

from tests.methods.gfsc.drawn import Project, audit

seeds = pytest.mark.parametrize("seed", range(8))
_RANK = {"non_conforme": 0, "incomplet": 1, "conforme": 2}
# Their absence means a default or a floor, which the reviewer is told of.
_DEFAULTED = {"incertitudes", "incendie", "parcelles", "evenements", "format", "methode", "id"}


@cache
def _drawn(seed):
    project = Project(seed)
    return project, project.assessed()


def drawn(seed):
    project, result = _drawn(seed)
    return copy.deepcopy(project), result


def outcome(result):
    return (
        result.verdict,
        result.state,
        pytest.approx(float(result.credits.net)),
        [one.credits for one in result.audits],
        result.credits.verified,
    )


def test_the_projects_are_varied_and_earn_credits():
    results = [_drawn(seed)[1] for seed in range(8)]
    assert all(result.credits.net > 0 for result in results)
    assert {s["structure"] for r in results for s in r.figures.lists["strates"]} == {
        "regularisee",
        "irregularisee",
    }
    assert {bool(one.discount) for result in results for one in result.audits} == {False, True}
    assert {len(result.figures.lists["strates"]) for result in results} == {1, 2, 3}


@seeds
def test_splitting_a_stratum_changes_nothing(seed):
    project, before = drawn(seed)
    stratum = project.draw.choice(project.strata)
    name = stratum["inventaire"]["fichier"]
    stratum["surface_ha"] /= 2
    project.trees[name] = [
        (species, diameter, count // 2) for species, diameter, count in project.trees[name]
    ]
    project.strata.append(stratum | {"id": "bis"})
    for event in project.audits:
        event["volumes_recoltables_m3_ha"]["bis"] = event["volumes_recoltables_m3_ha"][stratum["id"]]
    assert outcome(project.assessed()) == outcome(before)


@seeds
def test_reordering_changes_nothing(seed):
    project, before = drawn(seed)
    lists = (
        project.strata,
        project.events,
        *project.trees.values(),
        *(s["essences"] for s in project.strata),
    )
    for items in lists:
        project.draw.shuffle(items)
    assert outcome(project.assessed()) == outcome(before)


def test_two_species_of_equal_volume_give_one_result_in_either_order():
    project, _ = drawn(0)
    oaks = {"Chêne sessile": 0.1, "Chêne pédonculé": 0.4}
    project.strata[0]["essences"] = [{"essence": name, "risque": risk} for name, risk in oaks.items()]
    for names in (oaks, reversed(oaks)):
        project.trees["arbres-0.csv"] = [(name, 60, 400) for name in names]
        first = project.assessed().figures.lists["strates"][0]
        assert (first["essence_principale"], float(first["engagement"])) == ("Chêne pédonculé", 0.8)


@seeds
def test_less_volume_at_an_audit_never_gives_more(seed):
    project, before = drawn(seed)
    volumes = project.draw.choice(project.audits)["volumes_recoltables_m3_ha"]
    start = before
    for _ in range(4):
        volumes.update(
            {name: round(volume * project.draw.uniform(0.6, 1)) for name, volume in volumes.items()}
        )
        after = project.assessed()
        assert after.credits.verified <= before.credits.verified
        assert all(a.credits <= b.credits for a, b in zip(after.audits, before.audits, strict=False))
        before = after
    assert sum(one.credits for one in before.audits) < sum(one.credits for one in start.audits)


def _inputs(holder):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        if isinstance(holder, dict) and key not in _DEFAULTED and value is not None:
            yield holder, key
        if isinstance(value, dict | list) and key not in _DEFAULTED:
            yield from _inputs(value)


@seeds
def test_removing_an_input_never_helps(seed):
    project, _ = drawn(seed)
    # A day on which no deadline has lapsed, so that the verdict can fall as well as rise.
    day = project.audits[-1]["date"] + dt.timedelta(90)
    before = project.assessed(day)
    measures = [
        (h, key) for event in project.audits for h, key in _inputs(event) if key not in ("type", "date")
    ]
    inputs = [(h, key) for h, key in _inputs(project.mapping) if key != "strates"]
    for holder, key in project.draw.sample(inputs, 10) + project.draw.sample(measures, 3):
        value = holder.pop(key)
        after = project.assessed(day)
        holder[key] = value
        # What is unknown cannot fail, but neither can it pass.
        assert _RANK[after.verdict] <= max(_RANK[before.verdict], _RANK["incomplet"]), key
        assert (after.credits.net or 0) <= before.credits.net, key
        assert (after.credits.verified or 0) <= before.credits.verified, key


@seeds
def test_no_event_but_a_decision_raises_the_verified_credits(seed):
    project, before = drawn(seed)
    day, plenty = project.events[-1]["date"], {stratum["id"]: 600 for stratum in project.strata}
    for _ in range(8):
        day += dt.timedelta(project.draw.choice((0, 1, 30)))
        project.events.append(
            project.draw.choice(
                [
                    audit(day, plenty),
                    audit(day, plenty, controle="partiel"),
                    audit(day, dict.fromkeys(plenty, 1)),
                    {"type": "sinistre", "date": day, "part_volume_objectif": 0.3},
                    {"type": "retrait_surface", "date": day, "surfaces_ha": {"S0": 1}},
                    {"type": "changement_proprietaire", "date": day},
                    *({"type": code, "date": day} for code in ("rapport_suivi", "rapport_sinistre")),
                    *({"type": code, "date": day} for code in ("document_gestion", "notification")),
                ]
            )
        )
        assert project.assessed().credits.verified == before.credits.verified
