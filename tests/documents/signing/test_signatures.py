import io
import shutil
import subprocess

import pytest
from cryptography import x509

from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.pdf.templates import environment
from bascarbone.documents.signing import Trust, check_signatures, frames, sign_pdf
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.support.errors import InputError
from tests.documents.signing import kit

# isort: split
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers

needs_pdfsig = pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler's pdfsig is not installed")


@pytest.fixture(scope="module")
def unsigned():
    page = (
        '{% from "common/signatures.html" import signature_frames %}<p>1 234</p>{{ signature_frames("ab") }}'
    )
    return html_to_pdf(environment().from_string(page).render())


@pytest.fixture(scope="module")
def signed(unsigned):
    return sign_pdf(unsigned, kit.identity(), reason="Audit à 5 ans")


@pytest.fixture(scope="module")
def authority():
    return kit.Authority()


def pdfsig(pdf, folder):
    (folder / "signed.pdf").write_bytes(pdf)
    return subprocess.run(["pdfsig", "-nocert", folder / "signed.pdf"], capture_output=True, text=True).stdout


def test_a_signature_is_intact_trusted_and_names_its_signer(signed):
    (check,) = check_signatures(signed, kit.trust())
    assert (check.intact, check.trusted, check.modified, check.covers_whole_file) == (True, True, False, True)
    assert (check.subject.name, check.subject.trial) == ("Auditeur fictif (TEST)", True)
    assert check.reason == "Audit à 5 ans"
    assert check.claimed_time > kit.days_ago(1)


@needs_pdfsig
def test_pdfsig_finds_a_valid_pades_signature_over_the_whole_document(signed, tmp_path):
    output = pdfsig(signed, tmp_path)
    assert "Signature is Valid" in output
    assert "Total document signed" in output
    assert "ETSI.CAdES.detached" in output


def test_the_signer_is_trusted_only_through_the_given_roots(signed):
    assert "aucune autorité de confiance n'a été indiquée" in check_signatures(signed)[0].doubt
    (check,) = check_signatures(signed, kit.trust("Autre"))
    assert check.intact
    assert "ne remonte à aucune" in check.doubt


def test_a_changed_byte_breaks_the_signature(signed):
    assert not check_signatures(signed.replace(b"%PDF-1.7", b"%PDF-1.6"), kit.trust())[0].intact
    assert not check_signatures(signed.replace(b"0000>", b"0001>"), kit.trust())[0].intact


@pytest.mark.parametrize(
    "change",
    [
        kit.append_page,
        kit.paint_over,
        lambda writer: fields.append_signature_field(writer, fields.SigFieldSpec("x", box=(0, 0, 500, 800))),
        lambda writer: writer.update_root(),
    ],
)
def test_an_update_after_the_signature_is_a_change(signed, change):
    changed = kit.updated(signed, change)
    (check,) = check_signatures(changed, kit.trust())
    assert (check.intact, check.modified) == (True, True)
    with pytest.raises(InputError, match="altéré"):
        sign_pdf(changed, kit.identity("Autre"))


def test_bytes_added_after_the_end_are_a_change(signed):
    assert check_signatures(signed + b"\n% more", kit.trust())[0].modified


def test_countersigning_keeps_earlier_signatures_and_fills_the_frames_in_turn(signed):
    thrice = sign_pdf(sign_pdf(signed, kit.identity("Autre")), kit.identity())
    checks = check_signatures(thrice, kit.trust("Auditeur fictif", "Autre"))
    assert [(one.intact, one.trusted, one.modified) for one in checks] == [(True, True, False)] * 3
    reader = open_pdf(thrice, "")
    first, second, third = (box for box, _ in frames.annotations(reader))
    assert [first.left, second.left] == pytest.approx(
        [f.left for f in frames.reserved_frames(reader)], abs=0.01
    )
    assert not first.overlaps(second)
    assert third.left == third.right


@needs_pdfsig
def test_pdfsig_accepts_both_signatures_of_a_countersigned_file(signed, tmp_path):
    assert pdfsig(sign_pdf(signed, kit.identity("Autre")), tmp_path).count("Signature is Valid") == 2


def test_a_signature_made_by_other_software_verifies_and_can_be_countersigned(unsigned, tmp_path):
    both = sign_pdf(kit.signed_by_poppler(unsigned, tmp_path), kit.identity())
    checks = check_signatures(both, kit.trust())
    assert [(one.intact, one.trusted, one.modified) for one in checks] == [(True, True, False)] * 2


def test_a_change_between_two_signatures_is_held_against_the_first(signed):
    writer = IncrementalPdfFileWriter(io.BytesIO(kit.updated(signed, kit.paint_over)))
    both = signers.sign_pdf(writer, signers.PdfSignatureMetadata("Autre"), kit.identity().signer).getvalue()
    assert [one.modified for one in check_signatures(both, kit.trust())] == [True, False]


def test_a_timestamp_comes_from_the_configured_server(unsigned, authority):
    with kit.timestamp_server(authority.timestamper()) as (url, _):
        pdf = sign_pdf(unsigned, kit.identity(), timestamp_url=url)
    (check,) = check_signatures(pdf, Trust([*kit.trust().roots, authority.root]))
    assert (check.trusted, check.timestamp_trusted) == (True, True)
    assert check.timestamp > kit.days_ago(1)
    assert not check_signatures(pdf, kit.trust())[0].timestamp_trusted


def test_a_server_that_gives_no_timestamp_stops_the_signing(unsigned):
    server = kit.local_server(lambda _: b"no", "application/timestamp-reply")
    with server as (url, _), pytest.raises(InputError, match="horodatage"):
        sign_pdf(unsigned, kit.identity(), timestamp_url=url)
    with pytest.raises(InputError, match="http"):
        sign_pdf(unsigned, kit.identity(), timestamp_url="horodatage")


def test_only_a_trusted_timestamp_outlives_the_certificate(unsigned, authority):
    expired = authority.identity(period=(kit.days_ago(400), kit.days_ago(30)))

    def check(timestamper):
        with kit.timestamp_server(timestamper) as (url, _):
            return check_signatures(sign_pdf(unsigned, expired, timestamp_url=url), Trust([authority.root]))[
                0
            ]

    assert check(authority.timestamper(kit.days_ago(100))).trusted
    assert "a expiré" in check(authority.timestamper(kit.days_ago(10))).doubt
    assert "a expiré" in check(kit.Authority().timestamper(kit.days_ago(100))).doubt


def test_an_archive_timestamp_added_later_is_no_change(signed, authority):
    writer = IncrementalPdfFileWriter(io.BytesIO(signed))
    stamped = signers.PdfTimeStamper(authority.timestamper()).timestamp_pdf(writer, "sha256").getvalue()
    (check,) = check_signatures(stamped, Trust([*kit.trust().roots, authority.root]))
    assert (check.intact, check.modified, check.timestamp_trusted) == (True, False, True)


def test_revocation_is_fetched_only_when_asked(unsigned, authority):
    revoked = []
    with kit.local_server(lambda _: authority.revocation_list(*revoked), "application/pkix-crl") as (
        url,
        requests,
    ):
        point = x509.DistributionPoint([x509.UniformResourceIdentifier(url)], None, None, None)
        signer = authority.identity(x509.CRLDistributionPoints([point]))
        pdf = sign_pdf(unsigned, signer)
        assert check_signatures(pdf, Trust([authority.root]))[0].trusted
        assert not requests
        assert check_signatures(pdf, Trust([authority.root], online=True))[0].trusted
        revoked.append(signer)
        assert "révoqué" in check_signatures(pdf, Trust([authority.root], online=True))[0].doubt


def test_the_quick_reader_finds_the_objects_that_pyhanko_does(unsigned):
    def written(reader):
        output = io.BytesIO()
        for number in range(1, reader.trailer["/Size"]):
            reader.get_object(generic.Reference(number, 0, reader)).write_to_stream(output)
        return output.getvalue()

    assert b"/ObjStm" in unsigned
    assert written(open_pdf(unsigned, "")) == written(PdfFileReader(io.BytesIO(unsigned)))


def test_files_that_are_not_signed_pdfs(unsigned, signed):
    assert check_signatures(unsigned) == []
    for content, cause in [
        (b"", "pas un PDF"),
        (signed[:5000], "tronqué"),
        (b"%PDF-1.7\n%%EOF", "endommagé"),
    ]:
        with pytest.raises(InputError, match=cause):
            check_signatures(content)
