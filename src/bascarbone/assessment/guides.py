"""The files of rules/guides/, which help people through a method. They are no part of its edition."""

from functools import cache

from bascarbone.assessment.method import Method
from bascarbone.engine.entries import Entry
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.values import Record, Scope, Unknown
from bascarbone.engine.wording import compile_sentence
from bascarbone.support.french import unbreakable
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml


@cache
def guide_file(method: Method, name: str) -> Entry | None:
    """A revision has the guide of the method that it inherits from."""
    for folder in reversed(method.folders):
        if (path := bundled("rules") / "guides" / folder.name / f"{name}.yaml").is_file():
            located = parse_yaml(path.read_bytes(), str(path), typed=True)
            return Entry(name, located.data, located, (), {})
    return None


def filled(text: str, method: Method, evaluation: Evaluation | None = None) -> str:
    """`text` names parameters; given an evaluation, also values, and a list's first item."""
    names = method.rules.names
    evaluation = evaluation or Evaluation(method.rules, Record())
    items = next((one for one in names.lists.values() if f"{{{one.name}." in text), None)
    scope: Scope | Unknown = evaluation.scopes(items)[0]
    assert not isinstance(scope, Unknown)
    return unbreakable(compile_sentence(text, lambda hole: names.compile(hole, items)).fill(scope))
