"""An attestation of assignment is signed by both parties, and states the movement that the data gives."""

import json

import pytest

from bascarbone.documents.reports import ReportOptions
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.verification.statements import false_statements
from bascarbone.documents.verification.wording import Wording
from tests.assessment.test_ledger import ALPHA
from tests.documents.reports.outcomes import traded, words_of
from tests.documents.reports.reading import pdf_of
from tests.documents.signing import kit


def test_both_parties_sign_in_turn_and_verify_names_them(bascarbone, tmp_path, monkeypatch):
    monkeypatch.setenv("BASCARBONE_P12_PASSWORD", kit.PASSPHRASE)
    result, pdf, roots, key = traded(), tmp_path / "cession.pdf", tmp_path / "ca.pem", tmp_path / "k.p12"
    giver = result.ledger.holder.name
    pdf.write_bytes(pdf_of(result, "cession", final=True))
    roots.write_bytes(b"".join(kit.certificate(name).authority_pem for name in (giver, ALPHA)))

    def signed_by(name):
        key.write_bytes(kit.certificate(name).p12)
        assert bascarbone("sign", pdf, "--sign", key).status == 0
        return bascarbone("verify", pdf, "--trust", roots)

    alone = signed_by(giver)
    assert "rien ne montre que le bénéficiaire" in alone.out
    assert "une seule personne a signé" in alone.out
    both = signed_by(ALPHA)
    assert (both.status, "ATTENTION" in both.out) == (0, False)
    outcome = json.loads(bascarbone("verify", pdf, "--trust", roots, "--json").out)
    assert [one["signataire"] for one in outcome["signatures"]] == [f"{giver} (TEST)", f"{ALPHA} (TEST)"]
    assert outcome["parties"] == {
        "cedant": {"nom": giver, "est_signataire": True},
        "beneficiaire": {"nom": ALPHA, "est_signataire": True},
    }


@pytest.mark.parametrize(
    ("kind", "old", "new", "faults"),
    [
        ("cession", "Les soussignés", "Les parties", []),
        ("cession", "hauteur de 300", "hauteur de 50", ["les crédits attestés"]),
        ("cession", "Quantité 300", "Quantité 50", ["les crédits attestés"]),
        ("cession", "Alpha", "Gamma", ["le nom du bénéficiaire"]),
        ("retrait", "est définitif", "ne se reprend pas", []),
        ("retrait", "hauteur de 50", "hauteur de 300", ["les crédits attestés"]),
        ("retrait", "l'année 2026", "l'année 2027", ["l'année du retrait"]),
    ],
)
def test_another_edition_may_reword_an_attestation_but_not_change_it(kind, old, new, faults):
    result, options = traded(), ReportOptions(final=True)
    record = record_of(result, kind, options)
    words = words_of(report_html(result, kind, options, record.provenance))
    assert old in words
    found = false_statements(
        Wording.of_texts(words.replace(old, new)), Wording.of_texts(words), result, record
    )
    assert sorted({one.place for one in found}) == faults
