"""One project of each method, from its creation to verified credits, through the three roles' pages."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from bascarbone.assessment import assess, build_dossier, load_dossier
from bascarbone.store import clock
from bascarbone.store.models import Project
from bascarbone.store.policy import policy
from bascarbone.support.french import number
from bascarbone.support.resources import bundled
from bascarbone.web.forms.specs import event_spec, steps
from tests.service.world import (
    METHODS,
    PASSPHRASE,
    PASSWORD,
    case,
    certificate,
    contents,
    example,
    last_link,
    script,
    signed,
)

pytestmark = pytest.mark.django_db(transaction=True)
EXPERT = "Expert (fictif)"


class Journey:
    def __init__(self, world, person, method):
        self.world, self.data, self.files = world, example(method), contents(method)
        self.reference = load_dossier(bundled("examples") / method)
        self.holder, self.staff, self.auditor = person(), person(), person(phone=True)

    @property
    def expected(self):
        """What the command line gives, once the label's figure is written down as the service does."""
        label = {"credits": assess(self.reference, clock.today()).to_label}
        events = [e | label if e["type"] == "labellisation" else e for e in self.data["evenements"]]
        return assess(build_dossier(self.data | {"evenements": events}, self.reference.files), clock.today())

    def create(self):
        holder = self.holder
        holder.log_in(self.world.holder)
        holder.follow("Nouveau projet")
        holder.type("Nom du projet", "Provisoire")
        holder.page.get_by_label(self.reference.method.title).check()
        holder.press("Créer le brouillon")
        for step in steps(self.reference.method.schema):
            holder.fill_in(step.spec, self.data, self.files)
            if self.reference.method.schema.fields.get(step.key, step.spec).kind == "list":
                # Before anything is saved, the side panel already has the command line's figure.
                holder.sees(number(self.expected.to_label), "#apercu")
            holder.press("Enregistrer et continuer")

    def attach(self, stages):
        self.holder.tab("Pièces")
        for code, piece in self.data["pieces"].items():
            if self.reference.method.documents[code].stage in stages:
                item = f"#piece-{code.replace(' ', '-')}"
                self.holder.unfolded(f"{item} form").wait_for()
                self.holder.attach("Fichier", piece["fichier"], self.files[piece["fichier"]], item)
                self.holder.type("Date", piece.get("date", ""), item)
                self.holder.press("Envoyer", item)

    def record(self, event):
        holder, rules, now = self.holder, policy().of(event["type"]), case(Project.objects.get())
        holder.tab("Synthèse")
        holder.leave_by(holder.unfolded(f".menu a[href$='/evenements/{event['type']}/']"))
        holder.fill_in(event_spec(now, event["type"], dated=not rules.dated_today), event, self.files)
        holder.press(rules.action or "Enregistrer")
        holder.sees("Enregistré")

    def depot(self, event):
        self.holder.tab("Synthèse")
        self.holder.follow("Déposer le dossier")
        self.holder.sees("Des pièces manquent")
        self.attach(["depot"])
        self.record(event)

    def review(self):
        staff = self.staff
        staff.follow(self.data["nom"])
        while (
            waiting := staff.page.locator("li", has_text="À examiner").filter(has=staff.page.locator("form"))
        ).count():
            item = "#" + waiting.first.get_attribute("id")
            with staff.page.expect_popup() as opened:
                staff.page.locator(item).get_by_role("link", name="Ouvrir").click()
            opened.value.close()
            staff.press("Accepter", item)
        while (
            unticked := staff.page.get_by_role("button", pressed=False).and_(staff.page.locator(".box"))
        ).count():
            staff.leave_by(unticked)

    def labellisation(self, event):
        staff = self.staff
        staff.log_in(self.world.authority)
        self.review()
        staff.follow("Labelliser le projet")
        staff.press("Labelliser le projet")
        staff.sees("Décision de labellisation")

    def rapport_suivi(self, event):
        holder = self.holder
        self.attach(["suivi", "audit"])
        self.record(event)
        holder.attach("Certificat", "moi.p12", certificate().p12, "#suivi")
        holder.type("Phrase secrète", PASSPHRASE, "#suivi")
        holder.press("Signer maintenant", "#suivi")
        holder.sees("Signé par Signataire fictif", "#suivi")
        holder.tab("Accès")
        holder.type("Adresse de courriel", "expert@example.org")
        holder.press("Envoyer l'invitation")
        self.auditor.go(last_link())
        self.auditor.type("Prénom et nom", EXPERT)
        self.auditor.type("Nouveau mot de passe", PASSWORD)
        self.auditor.press("Créer mon compte")

    def audit(self, event):
        auditor, now = self.auditor, case(Project.objects.get())
        auditor.go("/")
        auditor.follow("Ouvrir l'audit")
        declaration = event["auditeur"] | {"nom": EXPERT}
        auditor.fill_in(now.schema.fields["evenements"].item.fields["auditeur"], declaration, {})
        auditor.press("Je le déclare")
        auditor.follow("Saisir les relevés")
        auditor.fill_in(event_spec(now, "audit", dated=True), event, self.files)
        auditor.sees(f"{number(self.expected.audits[0].credits)} tCO₂", "#apercu")
        auditor.press("Enregistrer les relevés")
        auditor.follow("Signer le rapport")
        unsigned = auditor.download("Téléchargez la version à signer", "#verification")
        # pyHanko runs an event loop, and Playwright already has this thread's.
        with ThreadPoolExecutor() as elsewhere:
            pdf = elsewhere.submit(signed, unsigned, EXPERT).result()
        auditor.attach("PDF signé", "rapport.pdf", pdf, "#verification")
        auditor.press("Envoyer le PDF signé", "#verification")
        auditor.sees(f"Signé par {EXPERT}", "#verification")

    def verify(self):
        self.staff.go("/")
        self.review()
        self.staff.follow("Reconnaître les crédits")
        self.staff.press("Reconnaître les crédits")
        self.holder.tab("Synthèse")
        self.holder.sees("Vérifié", ".heading")
        self.holder.sees(re.compile(rf"{number(self.expected.audits[0].credits)}\s*tCO₂\s*vérifiées"))


@pytest.mark.parametrize("method", METHODS)
def test_from_creation_to_verified_credits(world, person, method):
    journey = Journey(world, person, method)
    world.on(script(method)[0]["date"])
    journey.create()
    for event in script(method):
        world.on(event["date"])
        getattr(journey, event["type"], journey.record)(event)
    journey.verify()
