"""The demo's seal, and a rapport de suivi in the writing, with drawings for photographs."""

import io
import random

from PIL import Image, ImageDraw

from bascarbone.documents.reports.pictures import MONITORING
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.papers import monitoring, monitoring_guide, sealing
from bascarbone.store import access, clock, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import User

_CAPTIONS = ("Vue d'ensemble depuis le chemin (image fictive)", "Lisière nord (image fictive)")


def stage(people: dict[str, User]) -> None:
    sealing.create("Service de démonstration (fictif)", list(access.ROLES), trial=True)
    holder = people[access.HOLDER]
    audited = access.visible(people[access.AUDITOR]).order_by("pk")
    for project in access.visible(holder).filter(pk__in=audited, state="labellise"):
        case = Case(project)
        if events.obstacles(case, holder, access.HOLDER, MONITORING):
            continue
        files = [
            uploads.keep_photograph(drawing(rank), f"vue-{rank}.png") for rank, _ in enumerate(_CAPTIONS, 1)
        ]
        asked = (question for question in monitoring_guide.questions(case) if question.required)
        content = monitoring.draft_of(case).content | {
            monitoring_guide.ANSWERS: {one.key: "Réalisé comme prévu (constat fictif)." for one in asked},
            "photographies": [
                {"fichier": file.name, "date": clock.today().isoformat(), "legende": caption}
                for file, caption in zip(files, _CAPTIONS, strict=True)
            ],
        }
        monitoring.save(Actor(holder, project), "", content, files)


def drawing(seed: int) -> bytes:
    """Rows of young conifers."""
    image, chance, output = Image.new("RGB", (800, 600), "#cfe2ee"), random.Random(seed), io.BytesIO()
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, 260, 800, 600), "#a9b878")
    for foot, height in ((290, 50), (370, 90), (470, 140), (590, 200)):
        for left in range(-chance.randrange(height), 800, height):
            top, green = foot - height * chance.uniform(0.8, 1.2), (30, chance.randrange(80, 120), 65)
            pen.polygon(((left, foot), (left + height * 0.6, foot), (left + height * 0.3, top)), green)
    pen.text((20, 20), "IMAGE FICTIVE", "#1e2a26", font_size=32)
    image.save(output, "PNG")
    return output.getvalue()
