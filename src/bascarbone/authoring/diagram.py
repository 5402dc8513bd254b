"""State machines as a Markdown page of Mermaid diagrams."""

import re
from collections.abc import Iterable, Iterator

from bascarbone.assessment.method import Method
from bascarbone.authoring.phrases import delay_text
from bascarbone.lifecycle.workflow import Workflow
from bascarbone.support.french import clause, listed

_INTRODUCTION = """# Procédures

Cette page est écrite par `bascarbone rules diagram`, à partir des règles : ne la modifiez pas à la main.
Une flèche est un événement, avec le rôle qui l'enregistre, ou un passage qui a lieu de plein droit.
"""


def workflows_page(methods: Iterable[Method]) -> str:
    return "\n".join([_INTRODUCTION, *(line for method in methods for line in _section(method))])


def _text(text: str) -> str:
    """Neither Mermaid nor Markdown may read a label as syntax."""
    return " ".join(re.sub(r'[:;"`|<>{}\[\]#%\\]', " ", text).split())


def _id(state: str) -> str:
    return re.sub(r"\W", "_", state, flags=re.ASCII)


def _roles(workflow: Workflow, roles: Iterable[str]) -> str:
    return listed((workflow.roles[role] for role in roles), "ou")


def mermaid(workflow: Workflow) -> Iterator[str]:
    yield "stateDiagram-v2"
    yield from (f'    state "{_text(state.label)}" as {_id(code)}' for code, state in workflow.states.items())
    yield f"    [*] --> {_id(workflow.initial)}"
    moves = [
        (e.sources, e.target, f"{e.label} ({_roles(workflow, e.roles)})") for e in workflow.events.values()
    ]
    moves += [(p.sources, p.target, f"{p.label} (de plein droit)") for p in workflow.passages.values()]
    for sources, target, label in moves:
        # An event that can end a project almost anywhere would hide the rest: the table lists its states.
        if target and len(sources) > len(workflow.states) // 2:
            yield f'    state "Presque tout état" as avant_{_id(target)}'
            yield f"    avant_{_id(target)} --> {_id(target)}: {_text(label)}"
        elif target:
            yield from (f"    {_id(s)} --> {_id(target)}: {_text(label)}" for s in sources if s != target)


def _table(headers: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    yield f"| {' | '.join(headers)} |"
    yield f"|{'---|' * len(headers)}"
    yield from (f"| {' | '.join(map(_text, row))} |" for row in rows)
    yield ""


def _section(method: Method) -> Iterator[str]:
    workflow = method.workflow

    def states(codes: tuple[str, ...]) -> str:
        others = [state.label for code, state in workflow.states.items() if code not in codes]
        if len(others) < len(codes):
            return f"Tous sauf {listed(others)}" if others else "Tous"
        return ", ".join(workflow.states[code].label for code in codes)

    def events(codes: tuple[str, ...]) -> str:
        return listed((workflow.events[code].label for code in codes), "ou")

    yield from (f"## {_text(method.title)}", "", "```mermaid", *mermaid(workflow), "```", "")
    yield from _table(
        ("Événement", "Section", "Rôle", "Permis dans les états", "Mène à"),
        (
            (
                e.label,
                clause(e.section),
                _roles(workflow, e.roles),
                states(e.sources),
                states((e.target,)) if e.target else "",
            )
            for e in workflow.events.values()
        ),
    )
    yield from _table(
        ("Échéance", "Responsable", "Depuis", "Ouverture", "Limite", "Tenue par"),
        (
            (
                d.title,
                workflow.roles[d.owner],
                events(d.starts),
                delay_text(d.opens) if d.opens else "",
                delay_text(d.limit) + (", moins un jour" if d.ends_on_eve else "") if d.limit else "",
                events(d.met_by),
            )
            for d in workflow.deadlines.values()
        ),
    )
