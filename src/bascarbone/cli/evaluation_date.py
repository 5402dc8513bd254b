"""The date that `--on` gives."""

import datetime as dt

from bascarbone.support.errors import InputError
from bascarbone.support.parsing import parse_date


def assessment_date(on: str | None) -> dt.date:
    try:
        return dt.date.today() if on is None else parse_date(on)
    except ValueError as error:
        raise InputError.of(str(error), "--on") from None
