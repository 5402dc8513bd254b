import copy
import datetime as dt
import io
import json
from dataclasses import replace

import pytest

from bascarbone.assessment import Library, assess, build_dossier, load_dossier
from bascarbone.documents.pdf import Attachment, html_to_pdf
from bascarbone.documents.reports import ReportOptions
from bascarbone.documents.reports.record import attachments_of, record_of, rules_digest
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing import sign_pdf
from bascarbone.documents.verification import verify_pdf
from tests.assessment.examples import copied, example
from tests.documents.reports.reading import AFTER_AUDIT, FOREST, PLANTING, audited, pdf_of, shown
from tests.documents.signing import kit

# isort: split
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers

# One page, so that these tests are quick.
KIND, FINAL = "reconnaissance", ReportOptions(final=True)
BETTER = {"A1": 1080, "A2": 990, "B1": 1310}


def sign(pdf):
    return sign_pdf(pdf, kit.identity())


def verify(pdf, *more):
    return verify_pdf(pdf, kit.trust(), *more)


def record():
    return copy.deepcopy(record_of(audited(PLANTING), KIND, FINAL))


def page(of, result=None):
    return report_html(result or audited(PLANTING), KIND, FINAL, of.provenance)


def forged(embedded, html=None, attachments=None):
    """Validly signed, whatever it holds."""
    outcome = verify(kit.sealed(html_to_pdf(html or page(embedded), attachments or attachments_of(embedded))))
    assert (outcome.intact, outcome.trusted, outcome.modified) == (True, True, False)
    return outcome


@pytest.fixture(scope="module")
def unsigned():
    return pdf_of(audited(PLANTING), KIND, final=True)


@pytest.fixture(scope="module")
def signed(unsigned):
    return sign(unsigned)


def test_a_signed_report_verifies_from_the_pdf_alone():
    outcome = verify(sign(pdf_of(audited(FOREST), "suivi", final=True, message="Vu.")))
    assert outcome.lines()[-1] == "Ce document est vérifié."
    written = json.loads(json.dumps(outcome.to_json()))
    assert [written[key] for key in ("verifie", "intact", "de_confiance", "reproduit")] == [True] * 4
    assert written["signatures"][0]["signataire"] == "Auditeur fictif (TEST)"
    assert written["regles"] == {"conformes": True, "ecarts": []}


def test_a_draft_signed_by_other_software_verifies_with_a_caution(tmp_path):
    outcome = verify(kit.signed_by_poppler(pdf_of(audited(PLANTING), KIND), tmp_path))
    assert outcome.ok
    assert any("brouillon" in line for line in outcome.lines())


def test_every_signer_must_be_trusted(signed):
    both = sign_pdf(signed, kit.identity("Autre"))
    assert verify_pdf(both, kit.trust("Auditeur fictif", "Autre")).ok
    outcome = verify(both)
    assert (outcome.ok, outcome.intact, outcome.trusted, outcome.reproduced) == (False, True, False, True)


def test_an_unsigned_report_is_reproduced_but_not_verified():
    outcome = verify(pdf_of(audited(PLANTING), KIND))
    assert (outcome.ok, outcome.reproduced) == (False, True)
    assert "n'est pas signé" in outcome.lines()[1]


def test_a_changed_byte_fails(signed):
    outcome = verify(signed.replace(b"%PDF-1.7", b"%PDF-1.6"))
    assert (outcome.ok, outcome.intact) == (False, False)


@pytest.mark.parametrize("change", [kit.append_page, kit.paint_over])
def test_a_change_fails_before_between_or_after_signatures(unsigned, signed, change):
    after = kit.updated(signed, change)
    writer = IncrementalPdfFileWriter(io.BytesIO(after))
    between = signers.sign_pdf(writer, signers.PdfSignatureMetadata("S"), kit.identity().signer).getvalue()
    before = sign(kit.updated(unsigned, change))
    outcomes = [verify(pdf) for pdf in (before, between, after)]
    assert [(one.ok, one.modified) for one in outcomes] == [(False, False), (False, True), (False, True)]


def test_the_forging_tools_alone_change_nothing():
    assert forged(record()).ok


def test_a_printed_figure_that_does_not_follow_from_the_data_fails():
    credits = audited(PLANTING).audits[0].credits
    outcome = forged(record(), page(record()).replace(shown(credits, 0).replace(" ", "\u202f"), "9 999"))
    assert (outcome.ok, outcome.recomputation.figures) == (False, [])
    assert "9 999" in str(outcome.recomputation.pages[0])


def test_an_embedded_figure_that_does_not_follow_from_the_data_fails():
    embedded = record()
    embedded.assessment["audits"][0]["credits"] += 1
    outcome = forged(embedded)
    assert (outcome.ok, outcome.recomputation.pages) == (False, [])
    assert [one.place for one in outcome.recomputation.figures] == ["audits.0.credits"]


def test_pages_and_results_that_agree_but_come_from_other_data_fail():
    better = audited(PLANTING, densites=BETTER)
    embedded = replace(record(), assessment=better.to_json())
    outcome = forged(embedded, page(embedded, better))
    assert not outcome.ok
    assert outcome.recomputation.figures
    assert outcome.recomputation.pages


def test_a_document_that_should_have_been_refused_fails():
    linked = audited(PLANTING, **{"auditeur.lien_avec_porteur": True})
    outcome = forged(record_of(linked, KIND, FINAL), "<p></p>")
    assert not outcome.ok
    assert "lié au porteur" in outcome.recomputation.obstacles[0]


def edited(name, old, new):
    files = attachments_of(record())
    assert any(old in file.content for file in files if name in file.name)
    return [replace(f, content=f.content.replace(old, new, 1)) if name in f.name else f for f in files]


@pytest.mark.parametrize(
    ("attachments", "obstacle"),
    [
        (lambda: [Attachment("autre.txt", b"a")], "ne contient pas les données"),
        (lambda: [*attachments_of(record()), Attachment("z.json", b"{}")], "ne sont pas ceux"),
        (lambda: edited("douglas", b"5", b"6"), "ne correspond pas à son empreinte"),
        (lambda: edited("regles", b"900", b"100"), "ne sont pas celles"),
        (lambda: edited("bascarbone", b'"format": 1', b'"format": 2'), "mettez bascarbone à jour"),
        (lambda: edited("bascarbone", b'"logiciel": "', b'"logiciel": "9 999 t '), "mal formé"),
        (lambda: edited("bascarbone", b'"reconnaissance"', b'"../base"'), "n'existe pas"),
        (lambda: edited("evaluation", b"{", b'{"verdict": "incomplet",'), "illisible"),
        (lambda: edited("dossier", b"3.8", b"-3.8"), "surface_ha"),
    ],
)
def test_damaged_embedded_data_fails_with_its_cause(attachments, obstacle):
    outcome = forged(None, "<p></p>", attachments())
    assert not outcome.ok
    assert obstacle in outcome.recomputation.obstacles[0]


def test_other_rules_are_shown_and_pass_only_if_the_results_are_the_same():
    embedded = record()
    embedded.rules["parametres"]["densite_mediterraneenne"]["valeur"] = "500"
    digest = embedded.assessment["empreinte_regles"] = rules_digest(embedded.rules)
    outcome = forged(replace(embedded, provenance=replace(embedded.provenance, rules_digest=digest)))
    assert outcome.ok
    (difference,) = outcome.recomputation.rules
    assert difference.place == "parametres.densite_mediterraneenne.valeur"
    assert any("« 500 » dans le rapport" in line for line in outcome.lines())


def test_embedded_rules_are_compared_and_never_run(tmp_path):
    def library(name, density):
        folder = tmp_path / name / "essai"
        folder.mkdir(parents=True)
        (folder / "methode.yaml").write_text(f"titre: Essai\nherite: {PLANTING}\n")
        (folder / "seuil.yaml").write_text(f"tables:\n  densite_nationale: {{sinon: {density}}}\n")
        return Library([folder])

    lenient, installed = library("a", 100), library("b", 900)
    dossier = build_dossier(example(PLANTING).mapping(), example(PLANTING).files, lenient, method="essai")
    pdf = kit.sealed(pdf_of(assess(dossier, AFTER_AUDIT), KIND, final=True))
    assert verify(pdf, None, lenient).ok
    outcome = verify(pdf, None, installed)
    assert not outcome.ok
    assert [one.place for one in outcome.recomputation.rules] == ["tables.densite_nationale.sinon"]
    assert "méthode inconnue" in verify(pdf).recomputation.obstacles[0]


def test_supporting_documents_are_checked_against_their_digests(signed, tmp_path):
    folder = copied(PLANTING, tmp_path)
    assert verify(signed, load_dossier(folder)).ok
    (folder / "pieces/factures.pdf").write_bytes(b"autre")
    (folder / "pieces/avenant.pdf").unlink()
    outcome = verify(signed, load_dossier(folder))
    assert not outcome.ok
    assert [one.place for one in outcome.files] == ["pieces/avenant.pdf", "pieces/factures.pdf"]


@pytest.mark.parametrize(("days_early", "warned"), [(0, False), (2, True)])
def test_a_report_signed_before_its_own_date_is_pointed_out(signed, days_early, warned):
    outcome = verify(signed)
    moment = dt.datetime.combine(outcome.record.on, dt.time(), dt.UTC) - dt.timedelta(days_early)
    outcome = replace(outcome, signatures=[replace(outcome.signatures[0], claimed_time=moment)])
    assert any("signé avant cette date" in line for line in outcome.lines()) is warned
