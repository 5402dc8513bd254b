"""A report is recomputed under its own rules when they are ours or the user's, and under no others."""

import copy
import json
import shutil
import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from bascarbone.assessment import Library, assess, build_dossier
from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.reports import ReportOptions, report_refusals
from bascarbone.documents.reports.record import attachments_of, rules_digest
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing import Trust, read_certificates
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification import page_check, verify_pdf
from bascarbone.documents.verification.editions import released
from bascarbone.documents.verification.editions.choice import choose_rules
from bascarbone.documents.verification.editions.released import archived_rules, released_as, released_editions
from bascarbone.documents.verification.embedded import EmbeddedFiles, read_record
from bascarbone.engine.sources import merge, restore
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml
from tests.assessment.examples import example
from tests.documents.reports.freeze import FROZEN, forget_editions, register
from tests.documents.reports.reading import AFTER_AUDIT, PLANTING, audited, pdf_of
from tests.documents.signing import kit

HISTORIES = FROZEN / "0.1.0-histories"
LETTER, ROOT = HISTORIES / "second-audit-reconnaissance.pdf", HISTORIES / "ca.pem"
TRUST = Trust(read_certificates(ROOT.read_bytes(), "ca.pem"))


@cache
def record_in(file):
    return read_record(open_pdf(file.read_bytes(), ""))


def library_with(tmp_path, name, rules):
    """Today's rules, corrected under the same name."""
    content = copy.deepcopy(Library.of().method(name).sources.content())
    rules(content)
    (tmp_path / "regles.json").write_text(json.dumps(content))
    return Library([tmp_path])


def test_a_version_to_be_released_has_registered_its_rules():
    current = tomllib.loads((FROZEN.parents[3] / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    if "dev" in current:
        pytest.skip("this version is not about to be released")
    advice = f"run: python -m tests.documents.reports.freeze {current}, or number the next version X.Y.Z.dev0"
    assert (FROZEN / current).is_dir(), advice
    assert all(released_as(Library.of().method(name).sources.content()) for name in Library.of().names), (
        advice
    )


def test_the_archive_holds_each_registered_edition_and_no_other():
    held = {digest: (rules_digest(rules), *rules["methode"]) for digest, rules in archived_rules().items()}
    assert held == {one.digest: (one.digest, one.method) for one in released_editions()}


@pytest.fixture
def scratch_register(tmp_path, monkeypatch):
    for name in ("REGISTER", "ARCHIVE"):
        monkeypatch.setattr(released, name, Path(shutil.copy(getattr(released, name), tmp_path)))
    yield
    forget_editions()


@pytest.mark.usefixtures("scratch_register")
def test_todays_reports_outlive_a_correction_once_their_rules_are_registered(tmp_path):
    def corrected(rules):
        rules["valeurs"]["credits_foret"]["vaut"] = "0"

    later, rules = (
        library_with(tmp_path, PLANTING, corrected),
        Library.of().method(PLANTING).sources.content(),
    )
    pdf = kit.sealed(pdf_of(audited(PLANTING), "reconnaissance", final=True))
    assert verify_pdf(pdf, kit.trust(), None, later).ok == bool(released_as(rules))
    for version in ("9.0.0", "9.0.1"):
        register(version, rules)
    outcome = verify_pdf(pdf, kit.trust(), None, later)
    assert (outcome.ok, outcome.recomputation.chosen.origin) == (True, "publiee")
    assert "9.0.1" not in {edition.version for edition in released_editions()}
    assert released_as(record_in(LETTER).rules)


@pytest.mark.parametrize("file", sorted(FROZEN.glob("*/*.pdf")), ids=lambda file: file.stem)
def test_the_rules_of_every_frozen_report_are_registered(file):
    assert released_as(record_in(file).rules), "never remove a line of rules/editions.yaml"


@pytest.mark.parametrize("name", Library.of().names)
def test_rules_come_back_whole_from_their_embedded_form(name):
    restored = Library.of().restored(Library.of().method(name).sources.content())
    dossier = build_dossier(example(name).mapping(), example(name).files, restored)
    assert dossier.method is not example(name).method
    assert assess(dossier, AFTER_AUDIT).to_json() == audited(name).to_json()


@pytest.mark.parametrize(
    "value",
    ["0.50", "'13'", "['13', '26']", "['07', '26']", "[1, 2]", "2025-04-01", "'2025-04-01'", "'true'"],
)
def test_a_parameter_keeps_its_kind(value):
    written = parse_yaml(f"parametres: {{p: {{valeur: {value}}}}}".encode(), "", typed=True)
    sources = merge([[written]], ["parametres"])
    restored = restore(sources.content(), "")
    assert restored["parametres"]["p"].data == sources["parametres"]["p"].data
    assert restored.digest == sources.digest


def test_a_released_edition_verifies_and_todays_result_is_said_apart(tmp_path):
    def corrected(rules):
        rules["valeurs"]["credits_foret"]["vaut"] = "0"

    outcome = verify_pdf(LETTER.read_bytes(), TRUST, None, library_with(tmp_path, PLANTING, corrected))
    written, text = json.loads(json.dumps(outcome.to_json())), "\n".join(outcome.lines())
    assert outcome.ok, text
    assert written["edition"] == {"origine": "publiee", "version": "0.1.0", "celle_du_rapport": True}
    assert written["regles_actuelles"]["credits"]["avant_rabais"]["foret"] == 0
    assert not written["regles_actuelles"]["resultats"]["conformes"]
    assert "Avec les règles actuelles, ses données donneraient" in text
    assert "au lieu de 102\xa0tCO₂" in text


def test_data_that_todays_rules_refuse_still_verifies(tmp_path):
    def corrected(rules):
        rules["evenements"]["audit"]["champs"].remove("auditeur")

    outcome = verify_pdf(LETTER.read_bytes(), TRUST, None, library_with(tmp_path, PLANTING, corrected))
    assert outcome.ok
    assert "auditeur" in outcome.to_json()["regles_actuelles"]["obstacles"][0]


def test_a_report_verifies_when_todays_template_cannot_print_it(monkeypatch):
    monkeypatch.setattr(page_check, "report_html", lambda *_: {}["a value that old rules lack"])
    assert verify_pdf((HISTORIES / "rejet.pdf").read_bytes(), TRUST).ok


def test_a_false_figure_fails_under_a_released_edition():
    record = record_in(LETTER)
    files = EmbeddedFiles(record.data_files, record.provenance.documents)
    result = assess(build_dossier(record.dossier, files, Library.of().restored(record.rules)), record.on)
    page = report_html(result, record.kind, record.options, record.provenance)
    record = copy.deepcopy(record)
    record.assessment["audits"][-1]["credits"] = 702
    forged = html_to_pdf(page.replace("hauteur de 102", "hauteur de 702"), attachments_of(record))
    outcome = verify_pdf(kit.sealed(forged), kit.trust())
    assert (outcome.ok, outcome.recomputation.chosen.origin) == (False, "publiee")
    assert "les crédits de l'audit : on lit « 702 »" in "\n".join(outcome.lines())
    assert [one.place for one in outcome.recomputation.figures] == ["audits.1.credits"]


def test_a_letter_that_the_first_release_drafted_at_a_past_date_is_not_refused():
    record = record_in(LETTER)
    files = EmbeddedFiles(record.data_files, record.provenance.documents)
    dossier = build_dossier(record.dossier, files, Library.of().restored(record.rules))
    filed = next(event.date for event in dossier.data.events if event.type == "depot")
    assert report_refusals(assess(dossier, filed), "demande_complements", ReportOptions(message="M.")) == []


def test_columns_that_change_places_are_not_the_released_rules():
    rules = copy.deepcopy(record_in(LETTER).rules)
    table = next(table for table in rules["tables"].values() if len(table["colonnes"]) > 1)
    table["colonnes"] = dict(reversed(table["colonnes"].items()))
    assert rules_digest(rules) == record_in(LETTER).provenance.rules_digest
    assert not choose_rules(rules, PLANTING, Library.of()).own


def test_a_revision_of_a_released_edition_verifies_once_it_is_given(bascarbone):
    command = ("verify", HISTORIES / "essai/rapport.pdf", "--trust", ROOT, "--json")
    assert bascarbone(*command).status == 1
    ran = bascarbone(*command, "--rules", HISTORIES / "essai")
    assert (ran.status, json.loads(ran.out)["edition"]["origine"]) == (0, "revision_d_une_publiee")


@pytest.mark.parametrize(
    ("section", "name", "key"),
    [
        ("parametres", "duree_projet_ans", "valeur"),
        ("parametres", "surface_minimale_ha", "valeur"),
        ("regles", "densite_atteinte", "exige"),
    ],
)
def test_a_revision_vouches_for_no_change_that_it_does_not_make(section, name, key):
    rules = copy.deepcopy(record_in(HISTORIES / "essai/rapport.pdf").rules)
    rules[section][name][key] = "7"
    assert not choose_rules(rules, "essai", Library.of(HISTORIES / "essai")).own


def test_unknown_rules_run_only_from_an_old_copy_or_an_extract(bascarbone, tmp_path):
    for folder in ("rules", "workflow"):
        shutil.copytree(bundled(folder), tmp_path / "old" / folder)
    (tmp_path / "old/rules/commun/z.yaml").write_text("parametres: {z: {titre: Z, section: '1', valeur: 2}}")
    carbon = next(
        file
        for file in (tmp_path / "old/rules" / PLANTING).glob("*.yaml")
        if "\n  credits_foret:" in file.read_text("utf-8")
    )
    text = carbon.read_text("utf-8")
    start = text.index("vaut: ", text.index("\n  credits_foret:")) + len("vaut: ")
    carbon.write_text(f"{text[:start]}z * {text[start:]}", "utf-8")
    old = Library([tmp_path / "old/rules"], old_copies=True).as_copied()
    result = assess(build_dossier(example(PLANTING).mapping(), example(PLANTING).files, old), AFTER_AUDIT)
    pdf, root = tmp_path / "lettre.pdf", tmp_path / "ca.pem"
    pdf.write_bytes(kit.sealed(pdf_of(result, "accuse_reception", final=True)))
    root.write_bytes(kit.certificate().authority_pem)

    ran = bascarbone("verify", pdf, "--trust", root, "--extract", tmp_path / "extrait")
    assert (ran.status, "n'ont pas été exécutées" in ran.out) == (1, True)
    for given in ("old/rules/boisement-v2", "extrait/regles"):
        ran = bascarbone("verify", pdf, "--trust", root, "--rules", tmp_path / given)
        assert (ran.status, "au lieu de" in ran.out) == (0, True), ran.out
    extracted = ("check", tmp_path / "extrait", "--on", AFTER_AUDIT, "--json", "--rules")
    assert (
        json.loads(bascarbone(*extracted, tmp_path / "extrait/regles").out)["credits"]
        == result.to_json()["credits"]
    )
    assert "existe déjà" in bascarbone(*extracted, tmp_path / "old/rules").err


@pytest.mark.parametrize("content", ["{", "[]", '{"methode": {}}', '{"methode": {"a": {}}, "regles": 1}'])
def test_a_damaged_extract_is_refused(bascarbone, tmp_path, content):
    (tmp_path / "regles.json").write_text(content)
    ran = bascarbone("verify", LETTER, "--rules", tmp_path)
    assert (ran.status, "regles.json" in ran.err) == (2, True)


def test_the_signer_is_compared_with_the_named_auditor():
    frozen = FROZEN / "0.1.0"
    trust = Trust(read_certificates((frozen / "ca.pem").read_bytes(), "ca.pem"))
    other = verify_pdf((frozen / "boisement-v2.pdf").read_bytes(), trust)
    named = "Cabinet d'expertise du Plateau (fictif)"
    assert (other.ok, other.to_json()["auditeur"]) == (True, {"nom": named, "est_signataire": False})
    assert other.lines()[-2].startswith("ATTENTION : LE SIGNATAIRE N'EST PAS L'AUDITEUR")
    (signature,) = other.signatures
    subject = replace(signature.subject, name="CABINET D'EXPERTISE DU PLATEAU")
    same = replace(other, signatures=[replace(signature, subject=subject)])
    assert same.to_json()["auditeur"]["est_signataire"]
    assert not any("ATTENTION" in line for line in same.lines())
