"""A region's appeal routes and contact details, set once for all its letters."""

from bascarbone.service.acting import clean_text
from bascarbone.store import clock
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Letterhead, User


def of(region: str) -> Letterhead:
    return Letterhead.objects.filter(region=region).first() or Letterhead(region=region)


def of_regions(user: User) -> list[Letterhead]:
    if not user.is_authority:
        raise Forbidden.of("Les mentions des courriers sont réservées à l'Autorité.")
    written = Letterhead.objects.in_bulk(user.regions, field_name="region")
    return [written.get(region) or Letterhead(region=region) for region in user.regions]


def write(user: User, region: str, appeal: str, contact: str) -> Letterhead:
    if region not in user.regions:
        raise Forbidden.of("Vous n'instruisez pas pour cette région.")
    values = {
        "appeal": clean_text(appeal, "recours"),
        "contact": clean_text(contact, "coordonnees"),
        "author": str(user),
        "changed": clock.now(),
    }
    return Letterhead.objects.update_or_create(region=region, defaults=values)[0]
