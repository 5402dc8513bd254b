"""A project's one thread: filings, requests, decisions, messages and, for the Authority alone, its notes."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from django.db import transaction
from django.utils import timezone

from bascarbone.service.acting import Act, Actor, Change, clean_text, journalled
from bascarbone.service.notices import event_mail
from bascarbone.store import access, blobs, clock, journal, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project
from bascarbone.store.models.review import Note
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError

MESSAGE, NOTE = "message", "note"
MOST_ATTACHMENTS = 10
Attachment = tuple[bytes, str]


@dataclass(frozen=True)
class Post:
    """`kind` is a message, a note or an event's code. `limit` is the review's, as a sending left it."""

    id: str
    kind: str
    title: str
    author: str
    role: str
    day: dt.date
    moment: dt.datetime | None
    text: str
    place: tuple[int, int]
    files: dict[str, str] = field(default_factory=dict)
    limit: dt.date | None = None

    @property
    def private(self) -> bool:
        return self.kind == NOTE


def thread(case: Case, role: str) -> list[Post]:
    """The oldest first."""
    posts = [*_events(case), *_messages(case), *(_notes(case.project) if role == access.AUTHORITY else ())]
    return sorted(posts, key=lambda post: post.place)


def _events(case: Case) -> Iterator[Post]:
    for event in case.record.chronology():
        rules, entry = policy().of(event.code), event.entry
        if rules.letter or rules.is_filing or rules.needs_reason:
            kind, own = case.method.workflow.events[event.code], entry.kind == journal.EVENT
            limit = entry.content.get(journal.LIMIT) if own and event.latest is entry else None
            yield Post(
                f"evenement-{event.id}", event.code, kind.label, entry.author if own else "",
                entry.role if own else kind.roles[0], event.date, None,
                "\n".join(filter(None, map(event.values.get, ("motif", "commentaire")))), (entry.number, 0),
                limit=dt.date.fromisoformat(limit) if limit else None,
            )  # fmt: skip


def _messages(case: Case) -> Iterator[Post]:
    for entry in case.entries:
        if entry.kind == journal.MESSAGE:
            yield Post(
                f"message-{entry.number}", MESSAGE, "Message", entry.author, entry.role, entry.effective,
                entry.recorded, entry.reason, (entry.number, 0), journal.cited_files(entry),
            )  # fmt: skip


def _notes(project: Project) -> Iterator[Post]:
    for note in Note.objects.filter(project=project):
        yield Post(
            f"note-{note.pk}", NOTE, "Note interne", note.author, access.AUTHORITY,
            timezone.localdate(note.written), note.written, note.text, (note.after, note.pk), note.files,
        )  # fmt: skip


def post(actor: Actor, text: str, attachments: Sequence[Attachment] = (), *, private: bool = False) -> None:
    if private:
        access.require(access.role_of(actor.user, actor.project) or "", (access.AUTHORITY,))
    if not (text := clean_text(text, "texte")) and not attachments:
        raise InputError.of("Écrivez un message, ou joignez un fichier.", key="texte")
    if len(attachments) > MOST_ATTACHMENTS:
        raise InputError.of(f"Joignez {MOST_ATTACHMENTS} fichiers au plus par message.", key="fichiers")
    for attachment in attachments:
        uploads.check(*attachment)
    kept = (uploads.keep(*attachment, "service/messages") for attachment in attachments)
    (_note if private else _message)(actor, text, {upload.name: upload.digest for upload in kept})


@journalled
def _message(act: Act, text: str, files: dict[str, str]) -> Change:
    event_mail.message(act.case.project, act.user, act.role)
    return Change(journal.MESSAGE, "Message", {"annexes": files}, text)


@transaction.atomic
def _note(actor: Actor, text: str, files: dict[str, str]) -> None:
    """No entry, version, badge or mail: nothing that another role could notice."""
    project = Project.objects.select_for_update().get(pk=actor.project.pk)
    if not (actor.request and Note.objects.filter(request=actor.request).exists()):
        Note.objects.create(
            project=project, author=str(actor.user), written=clock.now(), after=project.version, text=text,
            files=files, request=actor.request,
        )  # fmt: skip


def note_file(project: Project, digest: str) -> Attachment | None:
    """The caller has checked that the Authority asks."""
    names = (name for note in _notes(project) for name, own in note.files.items() if own == digest)
    name = next(names, None)
    return None if name is None else (blobs.get(digest, name), uploads.label(name))
