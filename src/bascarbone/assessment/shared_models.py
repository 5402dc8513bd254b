"""The models that both methods' rule sets call. Their argument names are the rule sets' keys."""

import numpy as np

from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import RootEquation
from bascarbone.carbon.growth import Growth, growth
from bascarbone.carbon.product_pools import HalfLives
from bascarbone.carbon.volume import emerge_volume, form_factor_volume, girth_m
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.models import model, to_fact, type_of
from bascarbone.engine.types import Type
from bascarbone.engine.values import Record


def croissance(
    table: YieldRows,
    volumes_totaux: bool,
    expansion: float,
    a: float,
    b: float,
    c: float,
    facteur_de_forme: float,
) -> Growth:
    """A table of tree sizes is cubed by EMERGE, or by `facteur_de_forme` where that is not zero."""

    def cubed(stems: Floats | None, diameter: Floats | None, height: Floats | None) -> Floats:
        assert stems is not None and diameter is not None and height is not None
        volume = np.zeros(len(stems))
        real = stems * diameter > 0
        girth = girth_m(diameter[real])
        simple = form_factor_volume(girth, height[real], facteur_de_forme)
        volume[real] = stems[real] * (
            simple if facteur_de_forme else emerge_volume(girth, height[real], a, b, c)
        )
        return volume

    if table.standing is None or table.thinned is None:
        standing = cubed(table.stems, table.diameter_cm, table.height_m)
        thinned = cubed(table.thinned_stems, table.thinned_diameter_cm, table.thinned_height_m)
        return growth(table.ages, standing, thinned, expansion)
    to_total = 1 if volumes_totaux or table.total else expansion
    return growth(table.ages, table.standing * to_total, table.thinned * to_total, expansion)


def racines(constante: float, pente: float) -> RootEquation:
    return RootEquation(constante, pente)


def demi_vies(sciage: float, panneaux: float, papier: float) -> HalfLives:
    return HalfLives(sciage, panneaux, papier)


SHARED_MODELS = {
    function.__name__: model(function, shared=True) for function in (croissance, racines, demi_vies)
}


def with_rows(holder: Type, key: str, rows: type) -> Type:
    """`holder`, whose file `key` now has the field `contenu`."""
    return holder.fields[key].with_fields(contenu=type_of(rows).titled("Contenu du fichier"))


def attach_rows(file: Record, parsed: object | None) -> None:
    file["contenu"] = file.absent("fichier") if parsed is None else to_fact(parsed)
