"""Writing a dossier back as YAML."""

from collections.abc import Mapping
from typing import Any

import yaml


def yaml_text(mapping: Mapping[str, Any]) -> str:
    """`mapping` is plain data, as Dossier.mapping() gives."""
    return yaml.safe_dump(dict(mapping), allow_unicode=True, sort_keys=False, width=110)
