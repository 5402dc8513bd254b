import datetime as dt
import json
import subprocess
import sys

import pytest

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.assessment.estimation.estimate import estimate
from bascarbone.assessment.estimation.questions import find_simulator
from bascarbone.cli.app import run
from bascarbone.dossier.references.communes import departments
from bascarbone.dossier.species import find_species
from bascarbone.support.errors import InputError

ON = dt.date(2026, 1, 15)
PASTURE = {"commune": "Ahun", "essence": "Douglas", "surface": "6", "terrain": "prairie"}
COMMAND = ["estimate", *(word for key, text in PASTURE.items() for word in (f"--{key}", text))]


def estimated(method="", start=PASTURE, **changes):
    return estimate(find_simulator(Library.of(), method), start | changes, ON, Library.of())


@pytest.mark.parametrize("name", ["projet", "projet.xlsx"])
def test_the_dossier_gives_the_central_figure(tmp_path, capsys, name):
    assert run([*COMMAND, "--json", "--dossier", str(tmp_path / name)]) == 0
    said = json.loads(capsys.readouterr().out)
    result = assess(load_dossier(tmp_path / name), dt.date.today())
    assert said["credits"]["bas"] < said["credits"]["central"] == float(result.credits.net)
    assert said["credits"]["central"] < said["credits"]["haut"]
    assert "version 3" in said["avertissement"] and result.verdict == "incomplet"
    assert [finding.rule for finding in result.findings if finding.warns] == ["version_en_vigueur"]
    assert run([*COMMAND, "--dossier", str(tmp_path / name)]) == 2


def test_the_terminal_shows_each_part(capsys):
    assert run([*COMMAND, "--prix", "30 €", "--cout", "90 000", "--on", "2026-01-15"]) == 0
    shown = " ".join(capsys.readouterr().out.split())
    for part in ("selon la fertilité", "Marschall", "Risques généraux", "à votre charge", "15 janvier 2057"):
        assert part in shown


def test_every_species_offered_has_a_range_and_no_stray_warning():
    simulator = find_simulator(Library.of())
    expected = {"version_en_vigueur", "infradensite_connue", "table_vraisemblable"}
    for name in simulator.settings["essences"]:
        assert find_species(name).nom == name
        found = estimated(essence=name)
        assert 0 < found.credits.central < found.credits.high and not found.obstacles, name
        assert {f.rule for f in found.result.findings if f.warns} <= expected, name


def test_every_metropolitan_department_has_one_greco():
    listed = [code for codes in find_simulator(Library.of()).settings["grecos"].values() for code in codes]
    assert sorted(listed) == sorted(code for code in departments() if len(code) == 2)


def test_each_assumption_has_a_source_and_moves_the_figure():
    usual = estimated()
    assert all(answer.source for answer in usual.answered("hypotheses"))
    for change in (
        {"table": "Douglas, Saxe, classe 13"},
        {"revolution": "35"},
        {"fertilite": "attestee"},
        {"analyse_economique": "oui"},
        {"incendie": "fort"},
        {"produits": "non"},
        {"substitution": "non"},
        {"usages": "feuillu"},
    ):
        assert estimated(**change).credits != usual.credits, change
    wild = estimated(terrain="friche")
    assert (
        wild.credits.central < estimated(terrain="friche", greco="J").credits.central < usual.credits.central
    )
    assert estimated(terrain="friche_resineuse").credits.central > 0
    assert estimated(commune="Mimizan").result.discounts["incendie"].rate > 0


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"surface": "40 ares"}, "surface_minimale"),
        ({"deja_boise": "oui"}, "terrain_non_boise"),
        ({"travaux_commences": "oui"}, "travaux_apres_notification"),
        ({"compensation": "oui"}, "hors_compensation"),
        ({"interdit": "oui"}, "boisement_autorise"),
        ({"essence_autorisee": "non"}, "materiel_forestier"),
        ({"cout": "20000", "aides": "10000"}, "aides_insuffisantes"),
    ],
)
def test_an_answer_that_bars_the_project_cites_its_rule(change, rule):
    assert [finding.rule for finding in estimated(**change).obstacles] == [rule]


@pytest.mark.parametrize("change", [{"essence": "Pin maritime"}, {"commune": "Cilaos"}])
def test_without_an_honest_table_there_is_no_figure(change):
    found = estimated(**change)
    assert found.credits is None and "pas de chiffre" in found.notices[0]


def test_another_species_table_asks_for_its_justification():
    found = estimated(essence="Pin maritime", table="Pin sylvestre, Saxe, classe 9")
    assert found.credits.central > 0 and "sans justification" in found.notices[-1]


def test_a_shared_postal_code_gives_the_figure_but_names_no_commune():
    found = estimated(commune="23150")
    assert found.credits == estimated().credits
    assert found.result.dossier.data.localisation.commune is None


def test_euros_follow_the_price_and_the_cost():
    found = estimated(prix="10", cout="50 000", aides="5 000")
    assert found.money.left == 45_000 - 10 * found.credits.central
    assert estimated().money is None and estimated(prix="90", cout="9000").money.exceeds_cost


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"commune": "Saint-Denis"}, "communes portent"),
        ({"essence": "Duglas"}, "Douglas"),
        ({"surface": ""}, "nécessaire"),
        ({"terrain": "forêt"}, "n'est pas admis"),
        ({"revolution": "120"}, "s'arrête à 80 ans"),
        ({"table": "Cèdre"}, "aucune table"),
        ({"plantation": "01/01/2020"}, "passée"),
    ],
)
def test_a_bad_answer_is_refused_under_its_key(change, cause):
    with pytest.raises(InputError, match=cause) as refused:
        estimated(**change)
    assert [problem.key for problem in refused.value.problems] == list(change)


def test_a_poor_planting_earns_nothing_rather_than_less():
    scrub = {"commune": "Mimizan (40)", "essence": "Pin laricio", "surface": "1,5", "terrain": "friche"}
    credits = estimated("boisement-v2", scrub | {"incendie": "fort", "revolution": "70"}).credits
    assert credits.low == 0 < credits.high


def test_gfsc_gives_its_questions_and_the_inventory_to_order():
    forest = {"commune": "Bellême", "surface": "200", "surface_boisee": "220", "surface_eligible": "200"}
    found = estimated("gfsc-v1", forest)
    assert found.credits is None and not found.obstacles
    assert "au moins 34 placettes" in " ".join(found.advice["L'inventaire à commander"])
    for change in (
        {"peuplement": "taillis_simple"},
        {"exploitable": "non"},
        {"document": "aucun"},
        {"programme": "non"},
        {"hors_dispositif": "non"},
        {"surface": "20"},
    ):
        assert estimated("gfsc-v1", forest, **change).obstacles, change


def test_check_reads_neither_the_catalogue_nor_the_index_of_names():
    program = (
        "import sys; from bascarbone.cli.app import run; run(['check', 'examples/boisement-v2']);"
        "from bascarbone.dossier.references.yield_catalogue import all_series;"
        "sys.exit(all_series.cache_info().currsize or any('commune_search' in name for name in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).returncode == 0
