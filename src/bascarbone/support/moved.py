"""The paths under which released versions offered modules that have since moved."""

import importlib
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType

_PACKAGE = "bascarbone."
# Old path to new, within the package. A package takes its modules along; a split module names each part.
MOVED = {
    "assessment.boisement": "methods.boisement.family",
    "assessment.boisement_models": "methods.boisement.models",
    "assessment.collective": "assessment.groups.collective",
    "assessment.gfsc": "methods.gfsc.family",
    "assessment.gfsc_facts": "methods.gfsc.facts",
    "assessment.gfsc_inventory": "methods.gfsc.inventory_models",
    "assessment.gfsc_scenarios": "methods.gfsc.scenario_models",
    "assessment.json_result": "assessment.output.json_result",
    "assessment.next_steps": "assessment.output.next_steps",
    "assessment.overview": "assessment.groups.overview",
    "assessment.portfolio": "assessment.groups.portfolio",
    "cli.calculator": "cli.calculators.calculator",
    "cli.certificate": "cli.papers.certificate",
    "cli.check": "cli.dossiers.check",
    "cli.check_lines": "cli.dossiers.check_lines",
    "cli.convert": "cli.dossiers.convert",
    "cli.deadlines": "cli.dossiers.deadlines",
    "cli.explain": "cli.dossiers.explain",
    "cli.export": "cli.dossiers.export",
    "cli.fieldsheet": "cli.papers.fieldsheet",
    "cli.hwp": "cli.calculators.hwp",
    "cli.letter": "cli.papers.letter",
    "cli.new": "cli.dossiers.new",
    "cli.portfolio": "cli.dossiers.portfolio",
    "cli.printing": "cli.papers.printing",
    "cli.progress": "cli.dossiers.progress",
    "cli.remind": "cli.hosting.remind",
    "cli.report": "cli.papers.report",
    "cli.rules": "cli.authoring.rules",
    "cli.rules_diff": "cli.authoring.rules_diff",
    "cli.schema": "cli.dossiers.schema",
    "cli.serve": "cli.hosting.serve",
    "cli.service": "cli.hosting.service",
    "cli.service_options": "cli.hosting.service_options",
    "cli.sign": "cli.papers.sign",
    "cli.signing_options": "cli.papers.signing_options",
    "cli.stand": "cli.calculators.stand",
    "cli.summary": "cli.dossiers.summary",
    "cli.tree": "cli.calculators.tree",
    "cli.verify": "cli.papers.verify",
    "crosscheck": "calculators",
    "documents.crosscheck": "documents.calculators",
    "documents.reports.draw": "methods.gfsc.sampling documents.fieldwork.draw",
    "documents.reports.inventory": "methods.gfsc.inventory_report",
    "dossier.boisement": "methods.boisement.dossier",
    "dossier.boisement_files": "methods.boisement.files",
    "dossier.gfsc": "methods.gfsc.dossier",
    "dossier.gfsc_files": "methods.gfsc.files",
    "dossier.tables.archive": "dossier.tables.formats.archive",
    "dossier.tables.counts": "methods.boisement.counts",
    "dossier.tables.delimited": "dossier.tables.formats.delimited",
    "dossier.tables.inspection": "dossier.tables.formats.inspection",
    "dossier.tables.sheets": "dossier.tables.formats.sheets",
    "dossier.tables.tally": "dossier.tables.inventory.tally",
    "dossier.tables.tree_columns": "dossier.tables.inventory.columns",
    "dossier.tables.tree_plots": "dossier.tables.inventory.plots",
    "dossier.tables.tree_sizes": "dossier.tables.inventory.sizes",
    "dossier.tables.tree_status": "dossier.tables.inventory.status",
    "dossier.tables.trees": "dossier.tables.inventory.trees",
    "dossier.tables.xls": "dossier.tables.formats.xls",
    "maintenance": "authoring",
    "store.accounts": "service.accounts.credentials",
    "store.acting": "service.acting",
    "store.agenda": "service.next_tasks",
    "store.auditing": "service.audit.independence",
    "store.calendars": "service.notices.calendar_feed",
    "store.case": "store.assessed_project",
    "store.changes": "service.review.changes",
    "store.demo": "service.demo",
    "store.editing": "service.drafting.editing",
    "store.events": "service.decisions.events",
    "store.folders": "service.exchange.folders",
    "store.index": "service.indexing store.index_rows",
    "store.invitations": "service.accounts.invitations",
    "store.mail": "service.notices.mail",
    "store.merging": "service.drafting.merging",
    "store.notices": "service.notices.event_mail",
    "store.papers": "service.papers.printing",
    "store.projects": "service.drafting.creation",
    "store.queue": "service.review.queue",
    "store.record": "store.journal_state",
    "store.reminders": "service.notices.reminders",
    "store.review": "service.review.examination",
    "store.signatures": "service.papers.signing",
    "store.signed": "store.signed_reports",
    "store.throttle": "service.accounts.throttle",
    "store.transfer": "service.exchange.transfer",
    "store.wording": "service.drafting.wording",
}


def _homes(name: str) -> list[str]:
    path, below = name.removeprefix(_PACKAGE), ""
    while name.startswith(_PACKAGE) and path:
        if path in MOVED:
            return [f"{_PACKAGE}{home}{below}" for home in MOVED[path].split()]
        path, _, last = path.rpartition(".")
        below = f".{last}{below}"
    return []


class MovedModules:
    """An import hook. An old path gives the very module of the new one, so classes and caches are shared."""

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(name, self) if _homes(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        parts = [importlib.import_module(home) for home in _homes(module.__name__)]
        if len(parts) == 1:
            sys.modules[module.__name__] = parts[0]
            return
        for part in parts:
            vars(module).update({name: thing for name, thing in vars(part).items() if name[0] != "_"})
