"""One project of each method, from its creation to verified credits, through the three roles' pages.

The browser takes the turning points. Plain forms go through Django's client, and uploads and the review,
which test_first_dossier and test_reviewer_day make in a browser, through the service. Only one method
prints and signs.
"""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from bascarbone.assessment import assess, build_dossier
from bascarbone.service.accounts import invitations
from bascarbone.service.acting import Actor
from bascarbone.service.drafting import editing
from bascarbone.store import clock, uploads
from bascarbone.store.models import Project, User
from bascarbone.store.policy import policy
from bascarbone.support.french import number
from bascarbone.web.forms.specs import event_spec, steps
from bascarbone.web.forms.tree import from_data
from tests.assessment import examples
from tests.browser.person import as_file
from tests.service import staging
from tests.service.staging import pen  # noqa: F401 (a fixture)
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
from tests.web.browsing import client_of, submit, text

pytestmark = pytest.mark.django_db(transaction=True)
EXPERT = "Expert (fictif)"
# All at once, so that the server previews the form once. A field that the page lacks fails.
TYPE = """values => {
  let input;
  for (const [name, text] of Object.entries(values)) {
    const found = document.querySelector("form[data-guarded]").elements[name];
    found.value = text;
    if (found.value != text) throw new Error(`${name} refuses ${text}`);
    input = found instanceof RadioNodeList ? found[0] : found;
  }
  input?.dispatchEvent(new Event("input", { bubbles: true }));
}"""
# Rows as the « Ajouter » buttons would have left them, for the next answer to draw.
ROWS = """names => names.forEach(name => document.querySelector("form[data-guarded]")
  .append(Object.assign(document.createElement("input"), { type: "hidden", name: `${name}:cle` })))"""
REDRAW = """() => {
  const form = document.querySelector("form[data-guarded]");
  const button = Object.assign(document.createElement("button"), { name: "relire", value: "1" });
  form.requestSubmit(form.appendChild(button));
}"""


def fill_in(person, spec, data, files):
    nodes = [node for _, node in from_data(spec, data).walk()]
    if lists := [node for node in nodes if node.spec.item and node.children]:
        first = lists[0]
        last = first.children[-1]
        person.page.evaluate(ROWS, [row.name for row in first.children if row is not last])
        person.leave_by(person.unfolded(f'button[name=ajouter][value="{first.name}"]'))
        if inner := [row.name for node in lists[1:] for row in node.children]:
            person.page.evaluate(ROWS, inner)
            with person.page.expect_navigation():
                person.page.evaluate(REDRAW)
    for node in (node for node in nodes if node.text and node.spec.kind == "file"):
        person.page.locator(f'[id="{node.id}"]').set_input_files(as_file(node.text, files[node.text]))
    person.page.evaluate(
        TYPE, {node.name: node.text for node in nodes if node.text and node.spec.kind != "file"}
    )


def posted(spec, data):
    """What the page of a derived form without files would send."""
    nodes = [node for _, node in from_data(spec, data).walk()]
    rows = {f"{row.name}:cle": row.key for node in nodes if node.spec.item for row in node.children}
    return rows | {node.name: node.text for node in nodes if node.text}


def arrive(person, client, path):
    """Already signed in, as `client` is."""
    person.page.context.add_cookies(
        [
            {
                "name": "sessionid",
                "value": client.cookies["sessionid"].value,
                "domain": "localhost",
                "path": "/",
            }
        ]
    )
    person.go(path)


class Journey:
    def __init__(self, world, person, method):
        self.world, self.data, self.files = world, example(method), contents(method)
        self.reference = examples.example(method)
        self.prints = method == METHODS[0]
        self.client, self.guest = client_of(world.holder), client_of(None)
        self.holder, self.staff, self.auditor = person(), person(), person(phone=True)

    @property
    def expected(self):
        """What the command line gives, once the label's figure is written down as the service does."""
        label = {"credits": assess(self.reference, clock.today()).to_label}
        events = [e | label if e["type"] == "labellisation" else e for e in self.data["evenements"]]
        return assess(build_dossier(self.data | {"evenements": events}, self.reference.files), clock.today())

    def url(self, page=""):
        return f"/projets/{self.project.reference}/{page}"

    def create(self):
        holder, method = self.holder, self.reference.method
        submit(self.client, "/nouveau/", "nom", nom="Provisoire", methode=method.id)
        self.project = Project.objects.get()
        for step in (step for step in steps(method.schema) if self.data.keys() & step.spec.fields):
            path = self.url(f"saisie/{step.key}/")
            if method.schema.fields.get(step.key, step.spec).kind != "list":
                assert submit(self.client, path, "version", **posted(step.spec, self.data)).status_code == 302
                continue
            arrive(holder, self.client, path)
            fill_in(holder, step.spec, self.data, self.files)
            # Before anything is saved, the side panel already has the command line's figure.
            holder.sees(number(self.expected.to_label), "#apercu")
            holder.press("Enregistrer et continuer")

    def attach(self, stages):
        for code, piece in self.data["pieces"].items():
            if self.reference.method.documents[code].stage in stages:
                kept = uploads.keep(self.files[piece["fichier"]], piece["fichier"], "pieces")
                editing.set_document(
                    Actor(self.world.holder, self.project), code, kept, piece.get("date", "")
                )

    def record(self, event):
        spec = event_spec(case(self.project), event["type"], dated=not policy().of(event["type"]).dated_today)
        sent = submit(self.client, self.url(f"evenements/{event['type']}/"), "version", **posted(spec, event))
        assert "Enregistré" in text(self.client.get(sent.url))

    def depot(self, event):
        holder = self.holder
        assert "Des pièces manquent" in text(self.client.get(self.url("depot/")))
        self.attach(["depot"])
        holder.go(self.url())
        holder.follow("Déposer le dossier")
        for commitment in holder.page.get_by_label("Je m'engage").all():
            commitment.check()
        holder.press("Déposer le dossier")
        holder.sees("Dossier déposé")

    def decide(self, action):
        staging.review_all(self.world, self.project)
        arrive(self.staff, client_of(self.world.authority), self.url("instruction/"))
        self.staff.follow(action)
        self.staff.press(action)

    def labellisation(self, event):
        self.decide("Labelliser le projet")
        self.staff.sees("Décision de labellisation")

    def rapport_suivi(self, event):
        holder = self.holder
        self.attach(["suivi", "audit"])
        holder.go(self.url("evenements/rapport_suivi/"))
        for answer in holder.page.locator("textarea[name^=constats]").all():
            answer.fill("Réalisé.")
        holder.type("Actions menées", event["actions"])
        holder.press("Remettre le rapport")
        if self.prints:
            holder.attach("Certificat", "moi.p12", certificate().p12, "#suivi")
            holder.type("Phrase secrète", PASSPHRASE, "#suivi")
            holder.press("Signer maintenant", "#suivi")
        else:
            staging.sign(self.world.holder, self.project, "suivi", "Signataire fictif")
            holder.page.reload()
        holder.sees("Signé par Signataire fictif", "#suivi")
        invitations.invite(Actor(self.world.holder, self.project), "expert@example.org", "auditeur")
        submit(self.guest, last_link(), "nom", nom=EXPERT, mot_de_passe=PASSWORD)

    def audit(self, event):
        auditor, now = self.auditor, case(Project.objects.get())
        arrive(auditor, self.guest, "/")
        auditor.follow("Ouvrir l'audit")
        declaration = event["auditeur"] | {"nom": EXPERT}
        auditor.fill_in(now.schema.fields["evenements"].item.fields["auditeur"], declaration, {})
        auditor.press("Je le déclare")
        auditor.follow("Saisir les relevés")
        auditor.fill_in(event_spec(now, "audit", dated=True), event, self.files)
        auditor.sees(f"{number(self.expected.audits[0].credits)} tCO₂", "#apercu")
        auditor.press("Enregistrer les relevés")
        auditor.follow("Signer le rapport")
        if self.prints:
            unsigned = auditor.download("Téléchargez la version à signer", "#verification")
            # pyHanko runs an event loop, and Playwright already has this thread's.
            with ThreadPoolExecutor() as elsewhere:
                pdf = elsewhere.submit(signed, unsigned, EXPERT).result()
            auditor.attach("PDF signé", "rapport.pdf", pdf, "#verification")
            auditor.press("Envoyer le PDF signé", "#verification")
        else:
            staging.sign(User.objects.get(name=EXPERT), self.project, "verification")
            auditor.page.reload()
        auditor.sees(f"Signé par {EXPERT}", "#verification")

    def verify(self):
        self.decide("Reconnaître les crédits")
        self.holder.tab("Synthèse")
        self.holder.sees("Vérifié", ".heading")
        self.holder.sees(re.compile(rf"{number(self.expected.audits[0].credits)}\s*tCO₂\s*vérifiées"))


@pytest.mark.parametrize("method", METHODS)
def test_from_creation_to_verified_credits(world, person, method, request):
    journey = Journey(world, person, method)
    if not journey.prints:
        request.getfixturevalue("pen")
    world.on(script(method)[0]["date"])
    journey.create()
    for event in script(method):
        world.on(event["date"])
        getattr(journey, event["type"], journey.record)(event)
    journey.verify()
