"""Certificates, a local timestamp and revocation server, and ways to tamper with a PDF."""

import datetime as dt
import io
import shutil
import subprocess
import threading
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509.oid import ExtendedKeyUsageOID

from bascarbone.documents.signing import (
    Identity,
    Trust,
    load_identity,
    make_trial_certificate,
    read_certificates,
)
from bascarbone.documents.signing.identity import Subject
from bascarbone.documents.signing.trial import issue, trial_name

# isort: split
from pyhanko.keys.internal import translate_pyca_cryptography_cert_to_asn1 as asn1_certificate
from pyhanko.keys.internal import translate_pyca_cryptography_key_to_asn1 as asn1_key
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject
from pyhanko.sign import signers
from pyhanko.sign.signers import SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko_certvalidator.registry import SimpleCertificateStore

PASSPHRASE = "phrase secrète d'essai"


_made_once = cache(make_trial_certificate)
_loaded_once = cache(load_identity)


def certificate(holder="Auditeur fictif"):
    return _made_once(holder, PASSPHRASE)


def identity(holder="Auditeur fictif"):
    return _loaded_once(certificate(holder).p12, PASSPHRASE)


def trust(*holders):
    pem = b"".join(certificate(holder).authority_pem for holder in holders or ["Auditeur fictif"])
    return Trust(read_certificates(pem, "ca.pem"))


@cache
def _rsa_key():
    return rsa.generate_private_key(65537, 2048)


def sealed(pdf):
    """Signed with no visible block, which is quicker, for tests about what the pages and the data say."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    signer = identity().signer
    return signers.sign_pdf(writer, signers.PdfSignatureMetadata("S"), signer, bytes_reserved=6000).getvalue()


def days_ago(days):
    return dt.datetime.now(dt.UTC) - dt.timedelta(days=days)


class Authority:
    """Unlike the product's test authority, this one keeps its key."""

    def __init__(self):
        self.key, self.name = ec.generate_private_key(ec.SECP256R1()), trial_name("Autorité fictive")
        self.root = asn1_certificate(self.issue(self.name, self.key))

    def issue(self, name, key, *extensions, period=None):
        return issue(name, key, self.name, self.key, period or (days_ago(900), days_ago(-900)), *extensions)

    def identity(self, *extensions, period=None):
        key = ec.generate_private_key(ec.SECP256R1())
        own = asn1_certificate(self.issue(trial_name("Signataire fictif"), key, *extensions, period=period))
        return Identity(Subject.of(own), SimpleSigner(own, asn1_key(key), SimpleCertificateStore()))

    def timestamper(self, when=None):
        key = _rsa_key()
        own = self.issue(
            trial_name("Horodateur fictif"), key, x509.ExtendedKeyUsage([ExtendedKeyUsageOID.TIME_STAMPING])
        )
        return DummyTimeStamper(asn1_certificate(own), asn1_key(key), fixed_dt=when)

    def revocation_list(self, *revoked):
        builder = x509.CertificateRevocationListBuilder(self.name, days_ago(1), days_ago(-1))
        for one in revoked:
            serial = one.signer.signing_cert.serial_number
            builder = builder.add_revoked_certificate(
                x509.RevokedCertificateBuilder(serial, days_ago(2)).build()
            )
        return builder.sign(self.key, hashes.SHA256()).public_bytes(serialization.Encoding.DER)


@contextmanager
def local_server(answer, media_type):
    """Serves `answer(body)` on a free local port; yields its address and the requests it has had."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            requests.append(self.path)
            reply = answer(self.rfile.read(int(self.headers.get("Content-Length", 0))))
            self.send_response(200)
            self.send_header("Content-Type", media_type)
            self.end_headers()
            self.wfile.write(reply)

        do_GET = do_POST

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", requests
        finally:
            server.shutdown()


def timestamp_server(timestamper):
    def answer(body):
        return timestamper.request_tsa_response(tsp.TimeStampReq.load(body)).dump()

    return local_server(answer, "application/timestamp-reply")


def signed_by_poppler(pdf, folder, holder="Auditeur fictif"):
    """Signed by pdfsig from an NSS key store, as with a smart card."""
    if not all(map(shutil.which, ("pdfsig", "certutil", "pk12util"))):
        pytest.skip("poppler's pdfsig and NSS's tools are not installed")
    (folder / "in.pdf").write_bytes(pdf)
    (folder / "key.p12").write_bytes(certificate(holder).p12)
    for command in (
        ["certutil", "-N", "-d", "sql:.", "--empty-password"],
        ["pk12util", "-i", "key.p12", "-d", "sql:.", "-W", PASSPHRASE],
        ["pdfsig", "-nssdir", "sql:.", "-add-signature", "-nick", "test", "in.pdf", "out.pdf"],
    ):
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return (folder / "out.pdf").read_bytes()


def updated(pdf, change):
    """The PDF with one incremental update, made by `change(writer)`."""
    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def append_page(writer):
    writer.insert_page(PageObject(writer.add_object(generic.StreamObject(stream_data=b"")), (0, 0, 595, 842)))


def paint_over(writer):
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 600 400 re f")))
