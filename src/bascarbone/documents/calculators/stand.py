"""The layout of the stand result."""

from collections.abc import Sequence
from dataclasses import astuple

from bascarbone.calculators.equations import EQUATIONS
from bascarbone.calculators.stand import StandCarbon, Stock
from bascarbone.calculators.stand_comparison import Calibration, Estimate
from bascarbone.documents.calculators.receipt import doubt_notes, receipt_sections
from bascarbone.documents.calculators.summary import UNOFFICIAL, Chart, Heading, Section, Summary, Value
from bascarbone.support.french import NBSP, counted, lower_first, number, percent

_AMOUNTS = (
    ("Tiges", ""),
    ("Surface terrière", "m²"),
    ("Volume aérien", "m³"),
    ("Biomasse", "tMS"),
    ("Carbone", "tC"),
    ("CO₂", "t"),
)
_GROUP_TITLES = {"essence": "Essence", "classe": "Classe de diamètre (cm)"}
_REFERENCE = (
    "Le stock est celui des arbres vivants, racines comprises : tarif EMERGE publié, infradensités de la "
    "méthode GFSC, racines et taux de carbone de CARBOFOR. Les valeurs à l'hectare d'un groupe "
    "sont sa part de celles du peuplement entier."
)


def stand_summary(result: StandCarbon) -> Summary:
    per = "/ha" if result.base == "hectare" else ""
    groups = {
        name: _groups(_GROUP_TITLES.get(name, name), stocks, per) for name, stocks in result.groupes.items()
    }
    notes = [
        _REFERENCE,
        *result.hypotheses,
        f"Source : {result.source}.",
        UNOFFICIAL,
    ]
    chart = Chart(groups["classe"], [4], "Carbone par classe de diamètre", f"tC{per}")
    sections = [
        _whole(result),
        *groups.values(),
        *_comparisons(result, per),
        _calibration(result.comparaisons.calibration),
    ]
    return Summary(
        "Stock de carbone d'un peuplement",
        [*sections, *_extrapolation(result.comparaisons.calibration), *receipt_sections(result.lecture)],
        notes,
        chart,
    )


def _whole(result: StandCarbon) -> Section:
    area = f" ({number(result.surface_ha)}{NBSP}ha)" if result.surface_ha else ""
    columns = [
        astuple(each) if each else [None] * len(_AMOUNTS)
        for each in (result.stock.par_hectare, result.stock.total)
    ]
    rows = [
        [f"{name} ({unit})" if unit else name, *values]
        for (name, unit), *values in zip(_AMOUNTS, *columns, strict=True)
    ]
    notes = [] if result.surface_ha else ["La surface est inconnue : donnez-la avec --surface."]
    if interval := result.intervalle:
        low, high = (number(bound, 1) for bound in interval.carbone_t_ha)
        total = (
            " ; de {} à {}\u00a0tC en tout".format(*(number(b, 0) for b in interval.carbone_t))
            if interval.carbone_t
            else ""
        )
        notes.append(
            f"Intervalle d'échantillonnage à {percent(interval.confiance)} "
            f"sur {counted(result.placettes, 'placette')} : "
            f"de {low} à {high}{NBSP}tC/ha (±{NBSP}{percent(interval.demi_largeur_relative, 1)}){total}."
        )
    else:
        notes.append("Pas d'intervalle d'échantillonnage : il y faut au moins deux placettes.")
    return Section(
        "Stock",
        "Stock",
        [Heading("Grandeur"), Heading("À l'hectare", 1), Heading(f"Total{area}", 1)],
        rows,
        [*notes, *doubt_notes(result.lecture)],
    )


def _groups(title: str, stocks: Sequence[Stock], per: str) -> Section:
    amounts = (f"Tiges{per}", f"Surface terrière (m²{per})", f"Volume aérien (m³{per})", f"Carbone (tC{per})")
    total = [Heading("Carbone total (tC)", 0)] if per and stocks[0].total else []
    headings = [
        Heading(title),
        *(Heading(name, 1 if per else 2) for name in amounts),
        *total,
        Heading("Part", 1, share=True),
    ]
    rows: list[list[Value]] = [
        [
            stock.nom or "(vide)",
            *(shown.tiges, shown.surface_terriere_m2, shown.volume_m3, shown.carbone_t),
            *([stock.total.carbone_t] if total and stock.total else []),
            stock.part_du_carbone,
        ]
        for stock in stocks
        if (shown := stock.par_hectare or stock.total)
    ]
    name = title.partition(" (")[0]
    return Section(
        name,
        f"Par {lower_first(name)}" if title in _GROUP_TITLES.values() else f"Par « {title} »",
        headings,
        rows,
    )


def _comparisons(result: StandCarbon, per: str) -> list[Section]:
    compared = result.comparaisons
    headings = [
        Heading("Calcul"),
        Heading(f"Volume aérien (m³{per})", 1),
        Heading(f"Carbone (tC{per})", 1),
        Heading("Écart", 1, share=True, signed=True),
    ]

    def rows(*estimates: Estimate | None) -> list[list[Value]]:
        return [list(astuple(estimate)) for estimate in estimates if estimate]

    stem = (
        "du fichier"
        if compared.bois_fort_du_fichier
        else "déduit du volume de Vallet par les facteurs de CARBOFOR"
    )
    notes = [
        f"Entre les tarifs et les jeux de facteurs d'expansion, "
        f"l'étendue vaut {percent(compared.etendue, 1)} du stock.",
        f"Les facteurs d'expansion s'appliquent, avec leurs propres infradensités, "
        f"au volume de bois fort {stem}.",
    ]
    by_equation: list[list[Value]] = [
        [name, *volumes.values()] for name, volumes in compared.volumes_par_tarif_de_vallet.items()
    ]
    return [
        Section(
            "Méthodes",
            "Tarifs et facteurs d'expansion",
            headings,
            rows(*compared.tarifs, *compared.expansions, compared.fichier),
            notes,
        ),
        Section(
            "Tarifs",
            f"Volume aérien (m³{per}) des essences de chaque tarif de Vallet",
            [Heading("Tarif"), *(Heading(label, 1) for label in EQUATIONS.values())],
            by_equation,
        ),
        Section(
            "Sensibilité",
            "Sensibilité aux infradensités et aux hauteurs",
            headings,
            rows(*compared.densites, *compared.hauteurs),
        ),
    ]


def _calibration(calibration: Calibration) -> Section:
    rows: list[list[Value]] = [
        ["Dans la plage de calibration", calibration.dans_la_plage],
        ["Hors de la plage", calibration.hors_plage],
        ["Plage inconnue", calibration.plage_inconnue],
    ]
    note = (
        "La source ne donne la plage que du tarif de Vallet pour le hêtre ; celles d'EMERGE sont inconnues."
    )
    return Section(
        "Calibration",
        "Calibration des tarifs de Vallet",
        [Heading("Arbres"), Heading("Part du volume", 1, share=True)],
        rows,
        [note],
    )


def _extrapolation(calibration: Calibration) -> list[Section]:
    if not calibration.hors_plage:
        return []
    slopes = [f"× {number(slope)}" for slope in calibration.pentes]
    headings = [
        Heading("Circonférence"),
        *(Heading(f"Robustesse {slope}", 1, share=True, signed=True) for slope in slopes),
    ]
    rows: list[list[Value]] = [[slope, *gaps] for slope, gaps in zip(slopes, calibration.ecarts, strict=True)]
    note = (
        "Écart sur le volume des essences dont la plage est connue, "
        "si les pentes du facteur de forme changent hors de cette plage."
    )
    return [Section("Extrapolation", "Sensibilité à l'extrapolation", headings, rows, [note])]
