"""The everyday `check`, without Typer, which takes longer to load than a dossier takes to assess.

Any other option, and anything that could be a mistake, is left to Typer.
"""

import os
from pathlib import Path

_FLAGS = ("--json", "--details")


def plain_check(arguments: list[str]) -> int | None:
    """The status of `check PATH... [--on DATE] [--json] [--details]`; None for any other command line."""
    if arguments[:1] != ["check"]:
        return None
    words, paths, flags, on = iter(arguments[1:]), [], set(), None
    for word in words:
        if word in _FLAGS:
            flags.add(word)
        elif word == "--on" and (on := next(words, None)):
            continue
        elif word.startswith("-") or "\0" in word or not os.access(word, os.R_OK):
            return None
        else:
            paths.append(Path(word))
    if not paths:
        return None
    from bascarbone.cli.dossiers.checking import check_dossiers
    from bascarbone.cli.dossiers.portfolio import Assessor
    from bascarbone.cli.evaluation_date import assessment_date

    assessor = Assessor(assessment_date(on))
    return check_dossiers(paths, assessor, as_json="--json" in flags, details="--details" in flags)
