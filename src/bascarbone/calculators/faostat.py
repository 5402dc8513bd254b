"""A country's series from a FAOSTAT forestry file as downloaded: wide or long, zipped or not."""

import re
from collections.abc import Set
from dataclasses import dataclass
from decimal import Decimal

from bascarbone.calculators.coefficients import coefficients
from bascarbone.dossier.tables.cells import comparable, quantity, text_of
from bascarbone.dossier.tables.formats.archive import open_zip, read_member
from bascarbone.dossier.tables.layout import ONE, Column, Layout
from bascarbone.dossier.tables.locate import sample
from bascarbone.dossier.tables.selection import read_table
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import fold, quoted, suggestion

FLOWS = ("production", "importations", "exportations")

_ELEMENTS = dict(
    zip(
        FLOWS,
        (
            "production|551[06]",
            "import(?:ation)?s?(?: quantit.*)?|561[06]",
            "export(?:ation)?s?(?: quantit.*)?|591[06]",
        ),
        strict=True,
    )
)
_UNIT = re.compile(r"(1 ?000 )?(?:(m3|cubic met\w+|metres cubes)|t|tonnes?)")
_YEAR_TITLE = re.compile(r"Y?((?:19|20)\d\d)")
_LAST_YEAR = 2100
_PARENTHESES = re.compile(r"\(.*\)")


@dataclass(frozen=True, slots=True)
class CountrySeries:
    """`values[product, flow][year]`, in m³ or tonnes. A blank is absent."""

    file: str
    country: str
    values: dict[tuple[str, str], dict[int, float]]


def _missing(names: Set[str]) -> list[str]:
    needs = (({"produit", "code_produit"}, "le produit (Item)"), ({"element"}, "l'élément (Element)"))
    return [label for choices, label in needs if names.isdisjoint(choices)]


_FAOSTAT = Layout(
    (
        Column("pays", ("area|zone|pays|country",)),
        Column("code_produit", ("(?:item code|code produit)(?: fao)?",)),
        Column("produit", ("item|produit",)),
        Column("element", ("element", "element code|code element")),
        Column("unite", ("unit|unite",)),
        Column("annee", ("year|annee",)),
        Column("valeur", ("value|valeur",)),
    ),
    _missing,
)
_LANDFILLS = Layout(
    (Column("annee", ("annees?|years?",)), Column("1B", ("(?:variable )?1 ?b\\b.*", "valeur|value"))),
    lambda names: [name for name in ("annee", "1B") if name not in names],
)


def read_faostat(content: bytes, name: str, country: str = "") -> CountrySeries:
    table = read_table(_unzipped(content, name), TableSource(fichier=name), name, _FAOSTAT)
    table, country = _one_country(table, country)
    products = _products(table)
    flows = table.read("element", lambda cell: _flow(text_of(cell)), "")
    kept = [bool(product and flow) for product, flow in zip(products, flows, strict=True)]
    keys = [key for key in zip(products, flows, strict=True) if all(key)]
    table = table.keep(kept)
    values: dict[tuple[str, str], dict[int, float]] = {}
    units, years = table.texts("unite"), _years(table)
    for key, row, record, unit, cells in zip(keys, table.rows, table.records, units, years, strict=True):
        series = values.setdefault(key, {})
        for year, position in cells:
            try:
                value = quantity(record[position], {}, _scale(unit, key[0]), ",.")
                if value is not None and (value < 0 or year in series):
                    raise ValueError("quantité négative" if value < 0 else "cette série a déjà une valeur")
            except ValueError as error:
                table.faults.add(f"année {year} : {error}", row)
                break
            if value is not None:
                series[year] = float(value)
    table.faults.check()
    return CountrySeries(name, country, values)


def read_landfills(content: bytes, name: str) -> dict[int, float]:
    """Variable 1B by year, in Gg C, from a table with the columns Année and 1B."""
    table = read_table(content, TableSource(fichier=name), name, _LANDFILLS)
    values: dict[int, float] = {}
    for index, (year, value) in enumerate(
        zip(_year_column(table), table.numbers("1B", required=True), strict=True)
    ):
        if year and year in values:
            table.fault(index, "annee", f"l'année {year} figure deux fois")
        values[year] = value
    table.faults.check()
    return values


def _unzipped(content: bytes, name: str) -> bytes:
    """FAOSTAT's bulk download holds the data twice, with and without flags, beside its code lists."""
    if not content.startswith(b"PK\x03\x04"):
        return content
    archive = open_zip(content, name)
    tables = [entry for entry in archive.infolist() if entry.filename.lower().endswith(".csv")]
    best = max(tables, key=lambda entry: ("NOFLAG" in entry.filename, entry.file_size), default=None)
    return read_member(archive, best.filename, name) if best else content


def _one_country(table: Table, wanted: str) -> tuple[Table, str]:
    areas = table.texts("pays")
    known = {fold(area): area for area in dict.fromkeys(areas) if area}
    if not known or (len(known) == 1 and not wanted):
        return table, next(iter(known.values()), wanted)
    if not wanted:
        raise table.faults.error(
            f"le fichier contient plusieurs pays ({sample(known.values())}) ; nommez-en un avec --pays"
        )
    if fold(wanted) not in known:
        hint = suggestion(wanted, known.values()) or f" ; il contient {sample(known.values())}"
        raise table.faults.error(f"le pays {quoted(wanted)} n'est pas dans le fichier{hint}")
    return table.keep([fold(area) == fold(wanted) for area in areas]), known[fold(wanted)]


def _products(table: Table) -> list[str]:
    catalogue = coefficients("produits-bois")["produits"]
    if "code_produit" in table:
        by_code = {f"{product['code']:.0f}": key for key, product in catalogue.items()}
        return table.read(
            "code_produit", lambda cell: by_code.get(comparable(text_of(cell).lstrip("'")), ""), ""
        )
    by_name = {fold(name): key for key, product in catalogue.items() for name in product["noms"]}
    return table.read(
        "produit", lambda cell: by_name.get(fold(_PARENTHESES.sub("", text_of(cell)[:200])), ""), ""
    )


def _flow(element: str) -> str:
    return next((flow for flow, pattern in _ELEMENTS.items() if re.fullmatch(pattern, fold(element))), "")


def _scale(unit: str, product: str) -> Decimal:
    if not unit:
        return ONE
    expected = coefficients("produits-bois")["produits"][product]["unite"]
    match = _UNIT.fullmatch(fold(unit))
    if not match or ("m3" if match[2] else "t") != expected:
        raise ValueError(f"l'unité {quoted(unit)} ne convient pas ; ce produit se compte en {expected}")
    return Decimal(1000) if match[1] else ONE


def _year_column(table: Table) -> list[int]:
    first = coefficients("produits-bois")["premiere_annee"]
    years = table.decimals("annee", required=True)
    for index, year in enumerate(years):
        if year is not None and (year % 1 or not first <= year <= _LAST_YEAR):
            table.fault(index, "annee", f"{quoted(year)} n'est pas une année")
    return [int(year or 0) for year in years]


def _years(table: Table) -> list[list[tuple[int, int]]]:
    """For each record, the year and position of each of its values."""
    if "annee" in table and "valeur" in table:
        return [[(year, table.positions["valeur"])] for year in _year_column(table)]
    wide = [
        (int(match[1]), at)
        for at, title in enumerate(table.titles)
        if (match := _YEAR_TITLE.fullmatch(title))
    ]
    if not wide:
        raise table.faults.error(
            "il manque les années : soit Year et Value, soit une colonne par année (Y1961…)"
        )
    return [wide] * len(table)
