"""A derived form within one request: its files, its extra rows, and its errors."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from django.core import signing

from bascarbone.assessment import Assessment
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.tables.advice import for_forms
from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.service.drafting import wording
from bascarbone.store import blobs, uploads
from bascarbone.store.errors import Conflict
from bascarbone.store.journal_state import Values
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError, Problem
from bascarbone.web.forms.reading import panel_of, take_picks
from bascarbone.web.forms.tree import Node, from_data, from_post
from bascarbone.web.requests import Shown, Visit, file_of


@dataclass
class Form:
    visit: Visit
    tree: Node
    uploads: list[Upload] = field(default_factory=list)
    file_faults: list[Problem] = field(default_factory=list)
    # The field to go to, once a row has been added or removed.
    goto: str = ""

    @classmethod
    def of(cls, visit: Visit, spec: FieldSpec, initial: Values) -> "Form":
        if not visit.posted:
            return cls(visit, from_data(spec, initial))
        form = cls(visit, from_post(spec, visit.request.POST))
        for path, node in form.tree.walk():
            if node.spec.kind == "file":
                form._take_file(path, node)
            elif node.is_table:
                take_picks(node)
        if resized := form.tree.resize(visit.field("ajouter"), visit.field("retirer")):
            form.goto = resized.id
        form.goto = form.goto or visit.field("relire") or visit.field("proposer")
        return form

    def _take_file(self, path: str, node: Node) -> None:
        """A browser sends a file once. If the form comes back, a signed receipt stands for it."""
        signer = signing.Signer(salt=f"fichier {self.visit.project.reference}")
        try:
            if f"{node.name}:fichier" in self.visit.request.FILES:
                kept = uploads.keep(*file_of(self.visit.request, f"{node.name}:fichier"), "donnees")
                node.text, node.receipt = kept.name, signer.sign_object([kept.name, kept.digest])
            elif self.visit.field(f"{node.name}:retirer"):
                node.text = node.receipt = ""
            if node.receipt:
                self.uploads.append(Upload(*signer.unsign_object(node.receipt)))
        except InputError as error:
            self.file_faults += [Problem(p.cause, p.file, key=path) for p in error.problems]
        except signing.BadSignature:
            node.text = node.receipt = ""
            self.file_faults.append(Problem("envoyez de nouveau ce fichier", key=path))

    def choose_sheets(self, titles: Collection[str]) -> None:
        """The field workbook has a sheet for each stratum, under the title that the form gives it too."""
        for _, node in self.tree.walk():
            inner = {child.key: child for child in node.children}
            if node.spec.title not in titles or "feuille" not in inner or inner["feuille"].text:
                continue
            if digest := self.digests.get(name := inner["fichier"].text):
                # An unreadable file is reported when the dossier is built.
                with suppress(InputError):
                    inner["feuille"].text = (
                        Workbook(blobs.get(digest, name), name).find(node.spec.title) or ""
                    )

    def read_tables(self, result: Assessment | None = None) -> list[Node]:
        """Gives each data file its panel. `result` adds the trees that the method's protocol leaves out."""
        case = self.visit.case
        digests = {**case.record.files, **self.digests}
        assessed = {account.path: account.receipt for account in result.tables} if result else {}
        nodes = {path: node for path, node in self.tree.walk() if node.is_table}
        for path, node in nodes.items():
            if digest := digests.get(node.child("fichier").text):
                node.panel = panel_of(node, digest, case.method.family, assessed.get(path))
        return list(nodes.values())

    @property
    def is_preview(self) -> bool:
        return self.visit.posted and "apercu" in self.visit.request.GET

    @property
    def is_submitted(self) -> bool:
        return self.visit.posted and not any(
            map(self.visit.field, ("ajouter", "retirer", "relire", "proposer"))
        )

    @property
    def digests(self) -> dict[str, str]:
        return {upload.name: upload.digest for upload in self.uploads}

    def values(self) -> Values:
        if faults := [*self.file_faults, *self.tree.faults()]:
            raise InputError(faults)
        return {child.key: child.data() for child in self.tree.children}

    def refill(self, data: Values) -> None:
        receipts = {node.text: node.receipt for _, node in self.tree.walk() if node.receipt}
        self.tree = from_data(self.tree.spec, data)
        for _, node in self.tree.walk():
            node.receipt = receipts.get(node.text, "")

    def ask_for(self, paths: Iterable[str]) -> list[str]:
        """Marks the fields that the assessment still needs, and returns their names."""
        wanted = set(paths)
        for path, node in self.tree.walk():
            node.needed = path in wanted
        return [node.name for _, node in self.tree.walk() if node.needed]

    def explain(self, error: InputError) -> list[Shown]:
        shown = []
        for problem, node in self.tree.mark(error.problems):
            spec = self.tree.spec if node else self.visit.case.schema
            path = wording.path_of(problem.key)
            label = wording.describe(spec, path)[0] if path and path[0] in spec.fields else ""
            where = ", ".join(filter(None, (label, uploads.label(problem.file), problem.place)))
            shown.append(Shown(str(Problem(for_forms(problem.cause), where)), node.id if node else ""))
        return shown

    def context(self, error: InputError | None = None, result: Assessment | None = None) -> dict[str, Any]:
        """A form that comes back keeps the version it was opened at, unless it reports a conflict."""
        self.read_tables(result)
        keeps = self.visit.posted and not isinstance(error, Conflict)
        return {
            "form": self,
            "version": self.visit.field("version") if keeps else self.visit.project.version,
            "problems": self.explain(error) if error else [],
        }
