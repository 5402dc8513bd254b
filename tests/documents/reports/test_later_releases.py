"""A signed report verifies in later releases, and claiming to come from another one is no way round."""

import copy
from dataclasses import replace

import pytest

from bascarbone.assessment import Library, assess, build_dossier
from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.reports import ReportOptions
from bascarbone.documents.reports.record import attachments_of, record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing import Trust, read_certificates
from bascarbone.documents.verification import verify_pdf
from bascarbone.documents.verification.results import outcome_differences
from bascarbone.documents.verification.statements import false_statements
from bascarbone.documents.verification.wording import Wording
from tests.assessment.examples import example
from tests.documents.reports.freeze import FROZEN
from tests.documents.reports.outcomes import words_of
from tests.documents.reports.reading import AFTER_AUDIT, FOREST, PLANTING, audited, pdf_of, shown
from tests.documents.signing import kit

OTHER_LAYOUT = "<style>html { font-size: 10.5pt !important } table { font-size: 9.2pt !important }</style>"


def of_another_edition(result, kind, *replacements, **options):
    options = ReportOptions(**options)
    record = replace(record_of(result, kind, options), edition="0" * 64)
    html = report_html(result, kind, options, record.provenance)
    for old, new in replacements:
        assert old in html
        html = html.replace(old, new, 1)
    return verify_pdf(kit.sealed(html_to_pdf(html, attachments_of(record), tagged=False)), kit.trust())


def tonnes(value, decimals=0):
    return shown(value, decimals).replace(" ", "\u202f")


@pytest.mark.parametrize(
    "file", sorted(FROZEN.glob("*/*.pdf")), ids=lambda file: f"{file.parent.name}/{file.stem}"
)
def test_reports_signed_by_earlier_releases_still_verify(file):
    trust = Trust(read_certificates((file.parent / "ca.pem").read_bytes(), "ca.pem"))
    outcome = verify_pdf(file.read_bytes(), trust)
    assert outcome.ok, "\n".join(outcome.lines())
    assert outcome.signatures[0].timestamp_trusted


@pytest.mark.parametrize(
    ("method", "kind"),
    [
        (PLANTING, "suivi"),
        (PLANTING, "completude"),
        (PLANTING, "labellisation"),
        (PLANTING, "reconnaissance"),
        (FOREST, "projet"),
        (FOREST, "verification"),
        (FOREST, "inventaire"),
    ],
)
def test_other_wording_and_layout_pass_on_their_statements(method, kind):
    changes = [("</head>", f"{OTHER_LAYOUT}</head>"), ("Ce PDF contient", "Le présent fichier renferme")]
    outcome = of_another_edition(audited(method), kind, *changes, message="Avis défavorable sur 9 999 tCO₂.")
    assert outcome.ok, "\n".join(outcome.lines())
    assert outcome.to_json()["controle_des_pages"] == "enonces"
    assert any("autre édition" in line for line in outcome.lines())


def test_another_edition_that_prints_the_same_pages_keeps_the_exact_check():
    assert (
        of_another_edition(audited(PLANTING), "reconnaissance").to_json()["controle_des_pages"]
        == "reimpression"
    )


def test_a_reworded_message_and_an_added_rule_pass(tmp_path):
    def library(name, rules):
        folder = tmp_path / name / "essai"
        folder.mkdir(parents=True)
        (folder / "methode.yaml").write_text(f"titre: Essai\nherite: {PLANTING}\n")
        (folder / "regles.yaml").write_text(f"regles:\n{rules}", "utf-8")
        return Library([folder])

    then = library("a", "  densite_atteinte: {message: Il manque des plants sur 12,5 % du rang.}\n")
    added = "section: '8', exige: surface_totale_ha > 50, gravite: avertissement, message: A., remede: B."
    now = library("b", f"  ajout: {{{added}}}\n")
    dossier = build_dossier(example(PLANTING).mapping(), example(PLANTING).files, then, method="essai")
    pdf = kit.sealed(pdf_of(assess(dossier, AFTER_AUDIT), "verification", final=True))
    outcome = verify_pdf(pdf, kit.trust(), None, now)
    assert outcome.ok, "\n".join(outcome.lines())
    assert {one.place for one in outcome.recomputation.rules} == {
        "regles.densite_atteinte.message",
        "regles.ajout",
    }


def forgeries():
    result = audited(PLANTING)
    credits, gross, net = (
        tonnes(result.audits[0].credits),
        tonnes(result.credits.gross),
        tonnes(result.credits.net, 1),
    )
    closing = "<p>Je vous prie"
    return [
        ((f"hauteur de {credits}", "hauteur de 9\u202f999"), "9\u202f999"),
        ((f"hauteur de {credits}", f"hauteur de {gross}"), "les crédits de l'audit"),
        ((f"hauteur de {credits}", f'hauteur de <i style="color: white">{credits}</i> {gross}'), "masqué"),
        ((net, tonnes(result.credits.gross, 1)), "les crédits générables"),
        ((closing, f"<p>S'y ajoutent 900 tCO₂.</p>{closing}"), "900 tCO₂"),
        ((closing, f"<p>Le taux est de 73,21 %.</p>{closing}"), "73,21 %"),
        ((closing, f"<p>Votre demande est rejetée.</p>{closing}"), "la décision"),
        (("Projet «\xa0Boisement des", "Projet «\xa0Forêt des"), "le nom du projet"),
    ]


@pytest.mark.parametrize("rank", range(8))
def test_a_forgery_under_a_false_edition_fails(rank):
    change, cause = forgeries()[rank]
    outcome = of_another_edition(audited(PLANTING), "reconnaissance", change)
    assert (outcome.ok, outcome.intact, outcome.trusted) == (False, True, True)
    assert cause in "\n".join(outcome.lines())


def test_a_reversed_conclusion_fails_even_if_the_signer_quotes_it():
    failed = audited(FOREST, volumes_recoltables_m3_ha={"S1": 20, "S2": 90})
    options = ReportOptions(message="Avis favorable")
    record = record_of(failed, "verification", options)
    words = words_of(report_html(failed, "verification", options, record.provenance))
    forged = Wording.of_texts(words.replace("Avis défavorable", "Avis favorable", 1))
    found = false_statements(forged, Wording.of_texts(words), failed, record)
    assert {one.place for one in found} == {"la conclusion"}


def changed(result, path, value):
    holder = changed_copy = copy.deepcopy(result)
    for key in path[:-1]:
        holder = holder[key]
    if value is None:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return changed_copy


@pytest.mark.parametrize(
    ("path", "value", "differs"),
    [
        (("constats", 0, "message"), "Autre.", False),
        (("constats", 0), None, False),
        (("hypotheses",), [], False),
        (("ilots", 0, "surface_ha"), None, False),
        (("constats", 0, "statut"), "inconnu", True),
        (("ilots", 0, "surface_ha"), 99, True),
        (("verdict",), None, True),
        (("credits", "generables"), None, True),
        (("credits", "bonus"), 99, True),
        (("audits",), [], True),
        (("echeances", "fin_projet", "limite"), "2040-01-01", True),
    ],
)
def test_only_outcomes_are_compared_across_editions(path, value, differs):
    result = audited(PLANTING).to_json()
    assert bool(outcome_differences(changed(result, path, value), result)) == differs
