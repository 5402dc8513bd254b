"""Keeping the data, the rules and the assessment that a filing or a decision rested on."""

import json
from collections.abc import Mapping

from bascarbone.assessment import Assessment
from bascarbone.assessment.method import Method
from bascarbone.store import blobs
from bascarbone.store.journal_state import Values


def freeze(result: Assessment, files: Mapping[str, str]) -> Values:
    """The keys to add to an entry's content. The figures are kept, not recomputed: rules may change."""
    cited = (*result.dossier.data_files, *result.dossier.documents)
    snapshot = {
        "dossier": result.dossier.mapping(),
        "fichiers": {name: files[name] for name in cited if name in files},
        "evaluation": result.to_json(),
    }
    digest = blobs.put(json.dumps(snapshot, ensure_ascii=False, indent=1).encode())
    rules = blobs.put(_rules(result.method))
    net = result.credits.net
    return {
        "gel": {
            "empreinte": digest,
            "verdict": result.verdict,
            "credits": None if net is None else float(net),
            "verifies": int(result.credits.verified or 0),
            "regles": rules,
        },
        "annexes": {f"service/gel/{digest}.json": digest, f"service/regles/regles.{rules[:10]}.json": rules},
    }


def _rules(method: Method) -> bytes:
    """As a report embeds them. Every decision under one edition shares the file."""
    return json.dumps(method.sources.content(), ensure_ascii=False).encode(errors="backslashreplace")
