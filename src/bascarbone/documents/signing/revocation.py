"""Embedding the proof that a signature's certificates were not revoked (PAdES B-LT), where it can be had."""

import asyncio
import io
from contextlib import suppress
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.validation.dss import DocumentSecurityStore
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko_certvalidator import CertificateValidator, ValidationContext
from pyhanko_certvalidator.authority import AuthorityWithCert
from pyhanko_certvalidator.errors import PathError, ValidationError

from bascarbone.documents.signing.network import fetcher_backend
from bascarbone.documents.signing.trust import Trust

_LONGEST_CHAIN, _LARGEST_LIST, _SECONDS = 8, 5_000_000, 30


def with_revocation_data(pdf: bytes, signature: Any, trust: Trust | None) -> bytes:
    """For one of its signatures and its timestamp; the same PDF if no server answers."""
    found = _Collector()
    asyncio.run(found.collect(signature, trust))
    if not (found.ocsps or found.crls):
        return pdf
    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False), io.BytesIO()
    DocumentSecurityStore.supply_dss_in_writer(
        writer, None, certs=found.certificates, ocsps=found.ocsps, crls=found.crls
    )
    writer.write(output)  # type: ignore[no-untyped-call]
    return output.getvalue()


class _Collector:
    """Nothing is judged here: whoever verifies checks each answer's signature."""

    def __init__(self) -> None:
        self.certificates: list[Any] = []
        self.ocsps: list[Any] = []
        self.crls: list[Any] = []
        self._backend = fetcher_backend()
        self._fetchers = self._backend.get_fetchers()

    async def collect(self, signature: Any, trust: Trust | None) -> None:
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(_SECONDS):
                    await self._signer(signature.signed_data, trust)
                    for token in extract_tst_data_iter(signature.signer_info, signed=False):
                        await self._signer(token, None)
        finally:
            await self._backend.close()  # type: ignore[no-untyped-call]

    async def _signer(self, signed_data: Any, trust: Trust | None) -> None:
        held = extract_certificate_info(signed_data)
        chain = await (_trusted_chain(held, trust) if trust else self._chain(held))
        self.certificates += chain
        for certificate, issuer in zip(chain, [*chain[1:], None], strict=False):
            is_root = certificate.self_issued or (trust and issuer is None)
            if not is_root and not (issuer and await self._ask_responder(certificate, issuer)):
                await self._fetch_lists(certificate)

    async def _chain(self, held: Any) -> list[Any]:
        """From the signer up, as far as the issuers are held or can be fetched."""
        chain = [held.signer_cert]
        while not chain[-1].self_issued and len(chain) < _LONGEST_CHAIN:
            issuers = [one for one in held.other_certs if one.subject == chain[-1].issuer]
            with suppress(Exception):
                issuers = issuers or [
                    one async for one in self._fetchers.cert_fetcher.fetch_cert_issuers(chain[-1])
                ]
            if not issuers:
                break
            chain.append(issuers[0])
        return chain

    async def _ask_responder(self, certificate: Any, issuer: Any) -> bool:
        # Whatever a server or its answer makes the client raise, the signature is good without it.
        with suppress(Exception):
            answer = await self._fetchers.ocsp_fetcher.fetch(certificate, AuthorityWithCert(issuer))
            if answer.native["response_status"] == "successful":
                self.ocsps.append(answer)
                return True
        return False

    async def _fetch_lists(self, certificate: Any) -> None:
        with suppress(Exception):
            lists = await self._fetchers.crl_fetcher.fetch(certificate)
            self.crls += [one for one in lists if len(one.dump()) <= _LARGEST_LIST and one.native]


async def _trusted_chain(held: Any, trust: Trust) -> list[Any]:
    context = ValidationContext(trust_roots=list(trust.roots))
    try:
        path = await CertificateValidator(held.signer_cert, held.other_certs, context).async_validate_path()
    except (PathError, ValidationError):
        return []
    return list(path.iter_certs(include_root=True))[::-1]
