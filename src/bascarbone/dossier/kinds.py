"""The kinds of value a dossier holds, each read as people type it and written back unambiguously."""

import datetime as dt
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cached_property, partial
from operator import attrgetter
from typing import Annotated, Any

from pydantic import Field
from pydantic_core import core_schema

from bascarbone.dossier.amounts import read_amount
from bascarbone.dossier.files import safe_name
from bascarbone.dossier.references.location import read_commune, read_department
from bascarbone.dossier.species import Species, find_species
from bascarbone.support.french import number
from bascarbone.support.parsing import parse_date, parse_yes_no
from bascarbone.support.patterns import regex
from bascarbone.support.structs import Frozen, field
from bascarbone.support.text import fold, quoted, suggestion

COMMUNES, TABLES = "communes", "tables"

_LONGEST_TEXT = 10_000
_SHORT_TEXT, _REMEMBERED = 60, 4096
_FORBIDDEN = re.compile("[\x00\ud800-\udfff]")
_TINIEST = Decimal("1e-9")
_ANSWERS = {"true": "oui", "vrai": "oui", "false": "non", "faux": "non"}
_BETWEEN_DIGITS = regex(r"(?<=\d)\W+(?=\d)|^-(?=\d)")


def _as_it_is(value: Any) -> Any:
    return value


class Kind(Frozen, eq=False, dict=True):
    """`name` tells a form what to show. `parse` takes text, or the typed value of a cell or of JSON.

    `directory` is where a form finds suggestions for it. Its functions must pickle, for the rules' cache.
    """

    name: str
    parse: Callable[[Any], Any]
    dump: Callable[[Any], Any] = _as_it_is
    unit: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)
    directory: str = ""

    @cached_property
    def _read_before(self) -> dict[str, Any]:
        """No field: a copy with other bounds must not share it, nor the rules' cache store it."""
        return {}

    def read(self, value: Any) -> Any:
        """Short texts come back in every dossier (oui, a date, a code), and are parsed once."""
        if type(value) is not str or len(value) > _SHORT_TEXT:
            return self._read(value)
        if (found := self._read_before.get(value)) is None:
            if len(self._read_before) >= _REMEMBERED:
                self._read_before.clear()
            found = self._read_before[value] = self._read(value)
        return found

    def _read(self, value: Any) -> Any:
        if isinstance(value, str):
            value = value.strip()
            if len(value) > _LONGEST_TEXT:
                most = number(_LONGEST_TEXT)
                raise ValueError(
                    f"texte trop long : {number(len(value))} caractères, pour {most} admis au plus"
                )
            if _FORBIDDEN.search(value):
                raise ValueError("ce texte contient un caractère interdit")
        elif isinstance(value, dict | list | tuple):
            raise ValueError("une seule valeur est attendue ici")
        return self.parse(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        serializer = core_schema.plain_serializer_function_ser_schema(self.dump, when_used="json-unless-none")
        return core_schema.no_info_plain_validator_function(self.read, serialization=serializer)


def about(title: str, help: str | None = None) -> Any:
    """An optional field: an incomplete dossier is normal input."""
    return Field(default=None, title=title, description=help)


def text_of(value: Any) -> str:
    # A spreadsheet hands over the identifier 12 as 12.0.
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _dump_decimal(value: Decimal) -> int | float | str:
    if value == value.to_integral_value():
        return int(value)
    short = float(value)
    # Three decimals could be taken for thousands once written as text.
    exact = Decimal(f"{short:.15g}") == value and not re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", repr(short))
    return short if exact else f"{value.normalize():f}0"


def quantity(
    unit: str = "", *, positive: bool = False, signed: bool = False, up_to: int = 10**10, large: bool = False
) -> Kind:
    """In a `large` quantity, such as euros, 42.000 may well mean thousands."""
    parse = partial(_quantity, unit=unit, positive=positive, signed=signed, up_to=up_to, large=large)
    return Kind("number", parse, _dump_decimal, unit)


def _quantity(value: Any, *, unit: str, positive: bool, signed: bool, up_to: int, large: bool) -> Decimal:
    amount = read_amount(value, unit, ",." if large else ",")
    if (amount < 0 and not signed) or (positive and amount == 0):
        raise ValueError(f"{quoted(value)} doit être {'supérieur à zéro' if positive else 'positif ou nul'}")
    if abs(amount) > up_to or 0 < abs(amount) < _TINIEST:
        most = f"{number(up_to)} {unit}".rstrip(" ")
        raise ValueError(f"{quoted(value)} n'est pas vraisemblable (au plus {most})")
    return amount


def whole(unit: str = "", *, positive: bool = False, up_to: int = 10**7) -> Kind:
    read = quantity(unit, positive=positive, up_to=up_to, large=True).parse
    return Kind("integer", partial(_whole, read), unit=unit)


def _whole(read: Callable[[Any], Decimal], value: Any) -> int:
    amount = read(value)
    if amount % 1:
        raise ValueError(f"{quoted(value)} doit être un nombre entier")
    return int(amount)


def from_text(read: Callable[[str], Any]) -> Callable[[Any], Any]:
    return partial(_from_text, read)


def _from_text(read: Callable[[str], Any], value: Any) -> Any:
    return read(text_of(value))


def _fraction(value: Any) -> Decimal:
    in_percent = isinstance(value, str) and value.endswith("%")
    share = read_amount(value[:-1], ambiguous="") / 100 if in_percent else read_amount(value, ambiguous="")
    if 1 < share <= 100 and not in_percent:
        raise ValueError(
            f"{quoted(value)} est ambigu : écrivez « {number(share)} % » ou {number(share / 100)}"
        )
    if not 0 <= share <= 1:
        raise ValueError(f"{quoted(value)} n'est pas une part entre 0 et 1 (ou entre 0 % et 100 %)")
    return share


def _date(value: Any) -> dt.date:
    if isinstance(value, dt.datetime):
        value = value.date()
    return parse_date(str(value))


def _yes_no(value: Any) -> bool:
    return value if isinstance(value, bool) else parse_yes_no(text_of(value))


def match_choice(value: Any, choices: Mapping[str, str], aliases: Mapping[str, str] | None = None) -> str:
    """A code or its label, whatever the case, accents and spaces: « 2bis » is « 2 bis »."""
    text = text_of(value).strip()
    if text in choices:
        return text
    spellings = {
        **{label: code for code, label in choices.items()},
        **(aliases or {}),
        **{c: c for c in choices},
    }
    squeezed = {_squeezed(spelling): code for spelling, code in spellings.items()}
    if code := squeezed.get(_squeezed(text)):
        return code
    if (answer := _ANSWERS.get(text.casefold())) and answer in choices:
        return answer
    hint = suggestion(text, choices) or f" ; valeurs admises : {', '.join(choices)}"
    raise ValueError(f"{quoted(text)} n'est pas admis{hint}")


def _squeezed(text: str) -> str:
    # 1.0 is not 10, and -1 is not 1.
    return fold(_BETWEEN_DIGITS.sub("x", text.replace("+", " plus"))).replace(" ", "")


def one_of(choices: Mapping[str, str], aliases: Mapping[str, str] | None = None) -> Kind:
    return Kind("choice", partial(match_choice, choices=choices, aliases=aliases), choices=choices)


Text = Annotated[str, Kind("text", text_of)]
Paragraph = Annotated[str, Kind("paragraph", text_of)]
FileName = Annotated[str, Kind("file", from_text(safe_name))]
YesNo = Annotated[bool, Kind("boolean", _yes_no)]
Day = Annotated[dt.date, Kind("date", _date, dt.date.isoformat)]
Fraction = Annotated[Decimal, Kind("fraction", _fraction, _dump_decimal, "%")]
Department = Annotated[str, Kind("text", from_text(read_department))]
Commune = Annotated[str, Kind("text", from_text(read_commune), directory=COMMUNES)]
TableName = Annotated[str, Kind("text", text_of, directory=TABLES)]
SpeciesName = Annotated[Species, Kind("species", from_text(find_species), attrgetter("nom"))]
Hectares = Annotated[Decimal, quantity("ha", positive=True, up_to=10**6)]
HectaresOrNone = Annotated[Decimal, quantity("ha", up_to=10**6)]
Euros = Annotated[Decimal, quantity("€", large=True)]
VolumePerHectare = Annotated[Decimal, quantity("m³/ha", up_to=5000)]
Count = Annotated[int, whole()]
Years = Annotated[int, whole("ans", positive=True, up_to=400)]
