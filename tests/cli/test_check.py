import json
import subprocess
import sys

import pytest

from bascarbone.cli.commands import COMMANDS
from bascarbone.dossier.files import FolderFiles
from bascarbone.support.errors import InputError
from tests.assessment.examples import copied, line_of

ON = ("--on", "20/12/2026")


def test_the_summary_leads_with_what_to_do(bascarbone, tmp_path):
    folder = copied("boisement-v2", tmp_path, ("    volume_accrus_m3_ha: 6\n", ""))
    ran = bascarbone("check", folder, *ON)
    lines = ran.out.splitlines()
    assert ran.status == 1
    assert lines[2:5] == ["Verdict : incomplet", "", "À faire"]
    assert "Volume des accrus (îlot A)" in lines[5]
    assert "ajouterait" in ran.out


def test_every_wrong_value_is_reported_at_once_with_its_line(bascarbone, tmp_path):
    faults = {
        ("surface_ha: 3.8", "surface_ha: -3.8"): "doit être supérieur à zéro",
        ("essence: Douglas", "essence: Duglas"): "vouliez-vous dire « Douglas »",
        ("aides_inventoriees:", "aide_inventoriees:"): "vouliez-vous dire « aides_inventoriees »",
        ("energie: 100 %", "energie: 90 %"): "la somme des parts fait 90",
        ("revolution_ans: 70", "revolution_ans: 95"): "s'arrête à 90 ans",
        ("pieces/propriete.pdf", "../../secret.pdf"): "sort du dossier",
        ("date: 2021-02-15", "date: 2021-02-30"): "n'existe pas",
    }
    folder = copied("boisement-v2", tmp_path, *faults)
    ran = bascarbone("check", folder, *ON)
    assert (ran.status, len(ran.err.splitlines())) == (2, len(faults))
    for (_, written), cause in faults.items():
        assert any(
            f"dossier.yaml, ligne {line_of(folder, written)}," in line and cause in line
            for line in ran.err.splitlines()
        )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("A2: 810", "A3: 810", "ne désigne aucun peuplement"),
        ("id: A2", "id: A1", "figure déjà plus haut"),
        ("tables/chene-fictif.csv", "tables/absent.csv", "introuvable"),
        ("  greco: G", "\tgreco: G", "tabulation"),
        ("  greco: G", "  greco: G\n  greco: A", "figure déjà"),
        ("format: 1", "format: 2", "mettez-la à jour"),
        ("methode: boisement-v2", "methode: boisement-v3", "méthode inconnue"),
        ("type: depot,", "type: depot, densites: {A1: 1},", "ne s'applique pas"),
    ],
)
def test_a_wrong_dossier_is_refused(bascarbone, tmp_path, old, new, cause):
    ran = bascarbone("check", copied("boisement-v2", tmp_path, (old, new)), *ON)
    assert ran.status == 2
    assert "dossier.yaml, ligne " in ran.err
    assert cause in ran.err


@pytest.mark.parametrize("linked", ["pieces/propriete.pdf", "pieces"])
def test_a_link_cannot_lead_out_of_the_dossier(bascarbone, tmp_path, linked):
    folder = copied("boisement-v2", tmp_path / "dossier")
    (folder / linked).rename(tmp_path / "ailleurs")
    (folder / linked).symlink_to(tmp_path / "ailleurs")
    ran = bascarbone("check", folder, *ON)
    assert (ran.status, "sort du dossier" in ran.err) == (2, True)


def test_nor_can_a_folder_that_becomes_a_link_once_looked_at(tmp_path):
    folder = copied("boisement-v2", tmp_path / "dossier")
    files = FolderFiles(folder)
    assert files.exists("pieces/propriete.pdf")
    (folder / "pieces").rename(tmp_path / "ailleurs")
    (folder / "pieces").symlink_to(tmp_path / "ailleurs")
    for attempt in (files.read, files.digest, files.exists):
        with pytest.raises(InputError, match="sort du dossier"):
            attempt("pieces/propriete.pdf")


def test_documents_looked_for_together_are_as_closely_checked(tmp_path):
    folder = tmp_path / "dossier"
    (folder / "b/c").mkdir(parents=True)
    (tmp_path / "ailleurs/a").mkdir(parents=True)
    (folder / "pieces").symlink_to(tmp_path / "ailleurs")
    for name, text in (("pieces/a/lien", "x"), ("b/c/plein", "x"), ("b/c/vide", ""), ("seul", "x")):
        (folder / name).write_text(text)
    (folder / "b/lien").symlink_to(tmp_path / "ailleurs/a/lien")
    names = [
        "pieces/a/lien",
        "b/c/plein",
        "b/c/vide",
        "b/c",
        "b/lien",
        "b/absent",
        "absent/a",
        "seul",
        "\0/a",
    ]
    assert FolderFiles(folder).plainly_there(names) == {"b/c/plein", "seul"}


def test_users_text_cannot_steer_the_terminal(bascarbone, tmp_path):
    folder = copied(
        "boisement-v2", tmp_path, ("nom: Boisement des Trois Fontaines (fictif)", 'nom: "[red]\\e[2J{ilot}"')
    )
    assert bascarbone("check", folder, *ON).out.startswith("[red] [2J{ilot}\n")


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_a_new_dossier_is_incomplete_and_is_never_overwritten(bascarbone, tmp_path, method):
    assert bascarbone("new", method, tmp_path).status == 0
    ran = bascarbone("check", tmp_path, "--json")
    result = json.loads(ran.out)
    assert (ran.status, result["verdict"], result["etat"]) == (1, "incomplet", "brouillon")
    assert bascarbone("new", method, tmp_path).status == 2


@pytest.mark.parametrize("command", COMMANDS)
def test_help_is_in_french(bascarbone, command):
    ran = bascarbone(command, "--help")
    assert ran.out.startswith(f"Usage : bascarbone {command}")
    assert not [
        word for word in ("Show this", "default", "required", "Commands", "Path", "<str") if word in ran.out
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["chek"], "la commande « chek » n'existe pas"),
        (["check"], "il manque DOSSIER"),
        (["check", "x", "--jsn"], "l'option --jsn n'existe pas"),
        (["check", "x", "--on"], "l'option --on demande une valeur"),
        (["check", "x", "--on", "demain"], "--on : « demain » n'est pas une date"),
        (["check", "absent"], "introuvable"),
    ],
)
def test_a_wrong_command_line_is_explained_in_french(bascarbone, arguments, message):
    ran = bascarbone(*arguments)
    assert (ran.status, message in ran.err) == (2, True), ran.err


def test_check_loads_neither_django_nor_weasyprint(tmp_path):
    script = (
        "import sys; from bascarbone.cli.app import run; status = run(sys.argv[1:]);"
        "print(status, {'django', 'weasyprint', 'pyhanko'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, "check", str(copied("boisement-v2", tmp_path)), *ON]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout.endswith("0 set()\n")
