"""Co-benefits: each category is scored against its own maximum, and categories are never added up."""

from functools import cached_property

from bascarbone.dossier.common import Cobenefits, Event
from bascarbone.dossier.vocabulary import NOT_CLAIMED
from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Sources
from bascarbone.support.structs import Frozen

EXTRAS_LIMIT = "cobenefices_supplementaires_max"


class Category(Frozen):
    """A `withdrawable` category is left out of a project that it does not concern."""

    code: str
    title: str
    section: str
    withdrawable: bool
    points_per_extra: int


class Level(Frozen):
    points: int
    text: str


class Criterion(Frozen):
    """Its levels exclude one another. `evidence` is what an audit must be shown."""

    code: str
    category: str
    title: str
    levels: dict[str, Level]
    evidence: str


class Grid(Frozen, dict=True):
    categories: dict[str, Category]
    criteria: dict[str, Criterion]

    @cached_property
    def by_category(self) -> dict[str, tuple[list[Criterion], int]]:
        """Each category's criteria, and the most points that they give."""
        found = {code: [c for c in self.criteria.values() if c.category == code] for code in self.categories}
        return {
            code: (own, sum(max(level.points for level in c.levels.values()) for c in own))
            for code, own in found.items()
        }


class Claim(Frozen):
    """`level` and `points` are those that stand; `declared_points` is what the holder claimed."""

    code: str
    title: str
    level: str
    points: int
    declared_points: int
    evidence: str = ""


class Score(Frozen):
    """`applies` is None where the dossier does not say whether a withdrawable category concerns it."""

    code: str
    title: str
    section: str
    applies: bool | None
    maximum: int
    claims: tuple[Claim, ...]
    extras_declared: int

    @property
    def points(self) -> int | None:
        return sum(claim.points for claim in self.claims) if self.applies else None

    @property
    def share(self) -> float | None:
        return None if self.points is None or not self.maximum else self.points / self.maximum


def read_grid(sources: Sources) -> Grid:
    categories = {code: _category(entry) for code, entry in sources["categories_cobenefices"].items()}
    return Grid(
        categories, {code: _criterion(entry, categories) for code, entry in sources["cobenefices"].items()}
    )


def _category(entry: Entry) -> Category:
    entry.only("titre", "section", "retirable", "points_par_supplement")
    title, section = entry.text("titre"), entry.text("section")
    return Category(entry.id, title, section, entry.flag("retirable"), entry.whole("points_par_supplement"))


def _criterion(entry: Entry, categories: dict[str, Category]) -> Criterion:
    entry.only("categorie", "titre", "niveaux", "justificatif")
    entry.required("niveaux")
    written = {code: entry.child("niveaux", code) for code in entry.mapping("niveaux")}
    for level in written.values():
        level.only("points", "critere")
    levels = {code: Level(level.whole("points"), level.text("critere")) for code, level in written.items()}
    category = entry.choice("categorie", categories)
    return Criterion(entry.id, category, entry.text("titre"), levels, entry.text("justificatif", ""))


def scores(
    grid: Grid, declared: Cobenefits | None, extras_limit: int, audit: Event | None = None
) -> list[Score]:
    """As declared, or as an audit found them."""
    declared = declared or Cobenefits.model_construct()
    claimed = declared.criteres or {}
    standing = {**claimed, **((audit and audit.cobenefices_constates) or {})}
    withdrawn = (audit and audit.supplementaires_retires) or ()
    found = []
    for category in grid.categories.values():
        criteria, most = grid.by_category[category.code]
        claims = [
            _claim(c, claimed.get(c.code, NOT_CLAIMED), standing.get(c.code, NOT_CLAIMED))
            for c in criteria
            if c.code in standing or NOT_CLAIMED in c.levels
        ]
        claims = [claim for claim in claims if claim.points or claim.declared_points]
        extras = [e.intitule or "" for e in declared.supplementaires or () if e.categorie == category.code]
        each = category.points_per_extra
        counted = extras[:extras_limit]
        claims += [
            Claim("", title, "Supplémentaire", 0 if title in withdrawn else each, each) for title in counted
        ]
        maximum = most + each * len(counted)
        applies = declared.eau_concernee if category.withdrawable else True
        applies = True if applies is None and claims else applies
        found.append(
            Score(
                category.code, category.title, category.section, applies, maximum, tuple(claims), len(extras)
            )
        )
    return found


def _claim(criterion: Criterion, declared: str, standing: str) -> Claim:
    nothing = Level(0, "Non retenu")
    level = criterion.levels.get(standing, nothing)
    declared_points = criterion.levels.get(declared, nothing).points
    return Claim(
        criterion.code, criterion.title, level.text, level.points, declared_points, criterion.evidence
    )
