"""A dossier without what must not travel with a document: prices, and the names of those who asked."""

from dataclasses import replace
from typing import Any

from bascarbone.assessment.fact_types import MOVEMENTS
from bascarbone.assessment.loading import Dossier
from bascarbone.dossier.common import Event
from bascarbone.support.text import fold

_NAMES = ("beneficiaire", "cedant")
_CONFIDENTIAL = dict.fromkeys(("prix_unitaire_eur", "part_porteur_eur", "motif", "commentaire"))


def discreet(dossier: Dossier, shown: Event | None = None) -> Dossier:
    """It gives the same balances. A movement `shown` stays whole, and only its parties are named."""
    events = dossier.data.events
    movements = [event for event in events if event.type in MOVEMENTS]
    if not movements:
        return dossier
    holder = dossier.data.porteur and dossier.data.porteur.nom
    named = {fold(name) for name in (holder, *(getattr(shown, key, None) for key in _NAMES)) if name}
    everyone = [fold(name) for event in movements for key in _NAMES if (name := getattr(event, key))]
    asked = {fold(event.beneficiaire) for event in movements if event.anonyme and event.beneficiaire}
    hidden = dict.fromkeys(name for name in everyone if name not in named and (shown or name in asked))
    taken = set(everyone) - set(hidden)
    labels = (f"Bénéficiaire anonyme n° {rank}" for rank in range(1, len(everyone) + 2))
    aliases = dict(zip(hidden, (label for label in labels if fold(label) not in taken), strict=False))

    def masked(event: Event) -> Event:
        if event.type not in MOVEMENTS or event is shown:
            return event
        names: dict[str, Any] = {
            key: aliases.get(fold(name), name) for key in _NAMES if (name := getattr(event, key))
        }
        return event.model_copy(update=names | _CONFIDENTIAL)

    return replace(dossier, data=dossier.data.model_copy(update={"evenements": list(map(masked, events))}))
