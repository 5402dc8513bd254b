"""The Jinja environment of the pages: French formatting, and nothing that computes."""

import datetime as dt
import secrets
from typing import Any

from dateutil.relativedelta import relativedelta
from django.conf import settings
from django.contrib.messages import get_messages
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from jinja2 import Environment
from jinja2.ext import Extension

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.documents.maps import project_map
from bascarbone.documents.pdf.filters import FILTERS
from bascarbone.dossier.species import all_species
from bascarbone.service.drafting import wording
from bascarbone.service.review import requested, unread
from bascarbone.store import access, clock, uploads
from bascarbone.store.models import User
from bascarbone.store.policy import policy
from bascarbone.support.french import NBSP, clause, counted, long_date, lower_first, unbreakable
from bascarbone.support.text import fold
from bascarbone.web import links
from bascarbone.web.forms.receipts import tables_read

_DAYS_IN_FIGURES, _MONTHS_IN_FIGURES = 90, 24


def time_left(limit: dt.date) -> str:
    today = clock.today()
    days = (limit - today).days
    gap = relativedelta(max(limit, today), min(limit, today))
    months = 12 * gap.years + gap.months
    if abs(days) <= _DAYS_IN_FIGURES:
        span = counted(abs(days), "jour")
    else:
        span = f"{months}{NBSP}mois" if months < _MONTHS_IN_FIGURES else counted(gap.years, "an")
    return "aujourd'hui" if days == 0 else f"dans {span}" if days > 0 else f"{span} de retard"


def _urgency(limit: dt.date) -> str:
    days = (limit - clock.today()).days
    return "late" if days < 0 else "soon" if days <= policy().days_near else ""


def _signed_in(request: HttpRequest) -> User | None:
    user = getattr(request, "user", None)
    return user if user is not None and user.is_authenticated else None


def _with_page(request: HttpRequest, number: int) -> str:
    query = request.GET.copy()
    query["page"] = str(number)
    return query.urlencode()


class _FrenchSpacing(Extension):
    """Templates are typed with plain spaces; French punctuation must not start a line."""

    def filter_stream(self, stream: Any) -> Any:
        for token in stream:
            if token.type == "data":
                token = token._replace(value=unbreakable(token.value))
            yield token


def environment(**options: Any) -> Environment:
    pages = Environment(**options, trim_blocks=True, lstrip_blocks=True, extensions=[_FrenchSpacing])
    pages.filters |= FILTERS | {
        "day": lambda moment: long_date(timezone.localdate(moment)),
        "moment": lambda moment: f"{timezone.localtime(moment):%d/%m/%Y à %H:%M}",
        "as_date": dt.date.fromisoformat,
        "clause": clause,
        "lower_first": lower_first,
        "time_left": time_left,
        "urgency": _urgency,
        "file_label": uploads.label,
    }
    pages.globals |= {
        "url": lambda name, *arguments: reverse(name, args=arguments),
        "nonce": lambda: secrets.token_urlsafe(16),
        "messages_of": get_messages,
        "signed_in": _signed_in,
        "with_page": _with_page,
        "species_names": lambda: sorted((one.nom for one in all_species() if one.groupe), key=fold),
        "VERDICTS": VERDICTS,
        "ROLES": access.ROLES,
        "input_url": links.input_url,
        "event_url": links.event_url,
        "task_link": links.task_link,
        "rule_url": links.rule_url,
        "policy": policy,
        "open_requests": requested.still_open,
        "unread": unread.of,
        "NEW_MESSAGE": unread.MESSAGE,
        "tables_read": tables_read,
        "project_map": project_map,
        "zip": zip,
        "largest_file": lambda: settings.UPLOAD_BYTES,
        "shown": wording.shown,
    }
    return pages
