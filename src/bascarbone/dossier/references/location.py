"""A dossier's department and commune, by code or by name. Five characters are always an INSEE code."""

import re
from contextlib import suppress

from bascarbone.dossier.references.communes import CODE, department_named, departments
from bascarbone.support.text import quoted, suggestion

_DEPARTMENT = re.compile(r"0[1-9]|[1-8]\d|9[0-5]|2[AB]|97[1-8]|98[6-8]", re.ASCII)


def read_department(text: str) -> str:
    named = any(map(str.isalpha, text[:1]))
    code = (named and department_named(text)) or text.upper().zfill(2)
    code = code[1:] if len(code) == 3 and code[0] == "0" else code
    if code in ("20", "CORSE"):
        raise ValueError("la Corse compte deux départements : écrivez 2A ou 2B")
    if _DEPARTMENT.fullmatch(code):
        return code
    if named:
        raise ValueError(f"{quoted(text)} n'est pas un département{suggestion(text, departments().values())}")
    raise ValueError(f"{quoted(text)} n'est pas un numéro de département")


def read_commune(text: str) -> str:
    return named_location(text)["commune"]


def named_location(text: str, department: str = "") -> dict[str, str]:
    """The keys of `localisation` that follow from its commune."""
    code = text.upper().replace(" ", "")
    code = f"0{code}" if len(code) == 4 else code
    # No commune bears the number 000, so that is a postal code.
    if CODE.fullmatch(code) and not code.endswith("000"):
        return {"commune": code}
    if not CODE.fullmatch(code) and not re.search(r"[^\W\d]{2}|^[yY]\b", text):
        raise ValueError(f"{quoted(text)} n'est pas un code INSEE de commune (cinq caractères)")
    from bascarbone.dossier.references.commune_search import find_commune

    within = None
    with suppress(ValueError):  # The department's own field reports it.
        within = read_department(department.strip())
    return find_commune(text, within).location
