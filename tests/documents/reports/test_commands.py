import json
import stat

import pytest

from bascarbone.documents.signing import make_trial_certificate
from tests.assessment.examples import copied
from tests.documents.reports.reading import FOREST, PLANTING, pdf_text
from tests.documents.signing import kit

ON = ("--on", "2026-12-20")
LETTER = ("--kind", "labellisation", *ON)


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BASCARBONE_P12_PASSWORD", kit.PASSPHRASE)
    monkeypatch.delenv("BASCARBONE_TSA_URL", raising=False)
    copied(PLANTING, tmp_path / "projet")
    (tmp_path / "a.p12").write_bytes(kit.certificate().p12)
    (tmp_path / "a.pem").write_bytes(kit.certificate().authority_pem)


def written(folder):
    return sorted(path.name for path in folder.iterdir() if path.suffix in (".pdf", ".tmp", ".xlsx"))


def test_sign_countersign_verify_and_extract(bascarbone, tmp_path, monkeypatch):
    assert bascarbone("test-certificate", "b.p12", "--name", "Préfet fictif").status == 0
    assert stat.S_IMODE((tmp_path / "b.p12").stat().st_mode) == 0o600
    assert "existe déjà" in bascarbone("test-certificate", "b.p12").err
    with kit.timestamp_server(kit.Authority().timestamper()) as (url, _):
        monkeypatch.setenv("BASCARBONE_TSA_URL", url)
        assert (
            bascarbone(
                "report", "projet", "--kind", "verification", *ON, "--sign", "a.p12", "-o", "r.pdf"
            ).status
            == 0
        )
        monkeypatch.delenv("BASCARBONE_TSA_URL")
    assert "BROUILLON" not in pdf_text((tmp_path / "r.pdf").read_bytes())
    assert bascarbone("sign", "r.pdf", "--sign", "b.p12").status == 0
    trusting = ("--trust", "a.pem", "--trust", "b-ca.pem")
    ran = bascarbone("verify", "r.pdf", *trusting, "--dossier", "projet", "--json", "--extract", "copie")
    outcome = json.loads(ran.out)
    assert (ran.status, outcome["pieces"]["conformes"]) == (0, True)
    assert [bool(one["horodatage"]) for one in outcome["signatures"]] == [True, False]
    credits = [
        json.loads(bascarbone("check", path, *ON, "--json").out)["credits"] for path in ("projet", "copie")
    ]
    assert credits[0] == credits[1]
    ran = bascarbone("verify", "r.pdf")
    assert (ran.status, "Signataire de confiance : NON" in ran.out) == (1, True)


def test_a_certificate_that_cannot_sign_leaves_no_output(bascarbone, tmp_path, monkeypatch):
    (tmp_path / "old.p12").write_bytes(
        make_trial_certificate("F", kit.PASSPHRASE, days=1, start=kit.days_ago(9)).p12
    )
    assert "a expiré" in bascarbone("report", "projet", "--sign", "old.p12").err
    monkeypatch.setenv("BASCARBONE_P12_PASSWORD", "mauvaise")
    ran = bascarbone("report", "projet", "--sign", "a.p12")
    assert (ran.status, ran.err) == (2, "a.p12 : la phrase secrète est incorrecte\n")
    monkeypatch.delenv("BASCARBONE_P12_PASSWORD")
    assert "BASCARBONE_P12_PASSWORD" in bascarbone("report", "projet", "--sign", "a.p12").err
    assert written(tmp_path) == []


def test_verify_says_what_is_wrong_with_a_file(bascarbone, tmp_path):
    bascarbone("letter", "projet", *LETTER, "-o", "l.pdf")
    (tmp_path / "coupe.pdf").write_bytes((tmp_path / "l.pdf").read_bytes()[:20_000])
    for file, status, cause in [
        ("l.pdf", 1, "n'est pas signé"),
        ("coupe.pdf", 2, "tronqué"),
        ("projet/dossier.yaml", 2, "n'est pas un PDF"),
        ("absent.pdf", 2, "introuvable"),
    ]:
        ran = bascarbone("verify", file)
        assert (ran.status, cause in ran.out + ran.err) == (status, True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("report", "projet", "--kind", "suivy"), "vouliez-vous dire « suivi »"),
        (("report", "projet", "--kind", "rejet"), "bascarbone letter"),
        (("report", "projet", "--kind", "verification", "--on", "2024-01-01"), "aucun audit"),
        (("report", "projet", "--timestamp", "http://horodatage.invalid"), "--sign"),
        (("report", "projet", "projet/pieces", "-o", "un.pdf"), "répertoire"),
        (("letter", "projet", *LETTER, "-o", "projet/dossier.yaml"), "n'est pas remplacé"),
        (("field-sheet", "projet", "--seed", "a|b"), "graine"),
    ],
)
def test_a_wrong_request_is_explained_and_writes_nothing(bascarbone, tmp_path, arguments, cause):
    ran = bascarbone(*arguments)
    assert (ran.status, cause in ran.err, written(tmp_path)) == (2, True, [])


def test_a_folder_of_dossiers_goes_on_past_a_broken_one(bascarbone, tmp_path):
    copied(PLANTING, tmp_path / "lot/a", ("surface_ha: 3.8", "surface_ha: -3.8"))
    copied(FOREST, tmp_path / "lot/b")
    copied(PLANTING, tmp_path / "lot/projet")
    ran = bascarbone("letter", "lot", "projet", *LETTER, "-o", "sortie")
    assert (ran.status, "lot/a/dossier.yaml" in ran.err) == (2, True)
    assert written(tmp_path / "sortie") == [
        "b-labellisation.pdf",
        "projet-labellisation-2.pdf",
        "projet-labellisation.pdf",
    ]
    assert "Haute Borne" in pdf_text((tmp_path / "sortie/b-labellisation.pdf").read_bytes())


def test_a_collective_project_gets_a_report_for_each_member(bascarbone, tmp_path):
    for name in "ab":
        copied(FOREST, tmp_path / "groupe" / name, ("Forêt de la Haute Borne", f"Forêt {name}"))
    (tmp_path / "groupe/collectif.yaml").write_text("nom: Massif fictif\nmembres: [a, b]\n")
    assert bascarbone("report", "groupe", *ON, "-o", "sortie").status == 0
    assert written(tmp_path / "sortie") == ["a-suivi.pdf", "b-suivi.pdf", "groupe-synthese.pdf"]
    assert "Projet collectif Massif fictif" in pdf_text((tmp_path / "sortie/b-suivi.pdf").read_bytes())
    assert "148 ha" in pdf_text((tmp_path / "sortie/groupe-synthese.pdf").read_bytes())


def test_a_filled_workbook_is_never_replaced(bascarbone, tmp_path):
    assert bascarbone("field-sheet", "projet").status == 0
    assert written(tmp_path) == ["terrain.pdf", "terrain.xlsx"]
    assert "existe déjà" in bascarbone("field-sheet", "projet").err
