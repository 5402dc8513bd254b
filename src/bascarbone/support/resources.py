"""Where the bundled rules, workflows, report templates and examples are."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent.parent


def bundled(folder: Literal["rules", "workflow", "reports", "examples"]) -> Path:
    """The folder inside an installed wheel, or at the root of a checkout."""
    installed = _PACKAGE / "_bundled" / folder
    return installed if installed.is_dir() else _PACKAGE.parent.parent / folder
