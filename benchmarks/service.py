"""Time the service's pages over HTTP with 25,000 fictitious projects: python -m benchmarks.service

Generated dossiers are imported through the store. Their rows and journals are then copied, under new
references and regions, to reach the count. Set DATABASE_URL to an empty database to measure PostgreSQL.
"""

import argparse
import http.client
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.errors import InputError
from bascarbone.web.startup import start
from benchmarks.generator import generate

ORIGINALS, REVISIONS = 80, 5
TARGET_MS = 200
HELD, COLLECTIVES, MEMBERS = 5_000, 200, 10


def import_originals(staff):
    from bascarbone.service.acting import Actor
    from bascarbone.service.drafting import editing
    from bascarbone.service.exchange import transfer

    for index in range(ORIGINALS):
        made = generate(index)
        try:
            project = transfer.import_dossier(
                None, made.files | {"dossier.yaml": yaml_text(made.mapping).encode()}
            )
        except InputError:
            # The generator also makes what the service refuses: a decision in advance, or without a figure.
            continue
        for revision in range(REVISIONS if project.desk else 0):
            editing.edit(Actor(staff, project), {"description": f"Révision {revision}"}, reason="Mesure")


def copy_rows(cursor, table, link, **replaced):
    """One copy of each row of the original project for each line of `copies`."""
    columns = [field.column for field in table._meta.fields if not field.primary_key]
    values = {column: f'original."{column}"' for column in columns} | replaced
    names = ", ".join(f'"{column}"' for column in values)
    cursor.execute(
        f"INSERT INTO {table._meta.db_table} ({names}) SELECT {', '.join(values.values())} "
        f"FROM copies JOIN {table._meta.db_table} original ON original.{link} = copies.model"
    )


def multiply(count, regions):
    from django.db import connection, transaction

    from bascarbone.store.models import Due, Entry, Parcel, Project

    models = list(Project.objects.exclude(desk="").values_list("pk", flat=True))
    keys = range(ORIGINALS + 1, ORIGINALS + 1 + count - Project.objects.count())
    copies = [(key, random.choice(models), random.choice(regions)) for key in keys]
    own = {"project_id": "copies.id"}
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("CREATE TEMPORARY TABLE copies (id integer, model integer, region text)")
        cursor.executemany("INSERT INTO copies VALUES (%s, %s, %s)", copies)
        copy_rows(
            cursor, Project, "id", id="copies.id", reference="'B-' || copies.id", region="copies.region",
            desk="copies.region", words="'b ' || copies.id || ' ' || original.words",
        )  # fmt: skip
        copy_rows(cursor, Entry, "project_id", **own)
        copy_rows(cursor, Due, "project_id", **own, desk="copies.region")
        copy_rows(cursor, Parcel, "project_id", **own, code="original.code || ' ' || copies.id")
    if connection.vendor == "postgresql":
        # What autovacuum would have done by the time a real service reached this size.
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")


def follow(reviewer, count=500):
    """So that their own list, and that of the unread, are not empty."""
    from bascarbone.store.models import Project
    from bascarbone.store.models.review import Assignment, Unread

    keys = list(Project.objects.exclude(desk="").order_by("?").values_list("pk", flat=True)[:count])
    Assignment.objects.bulk_create(Assignment(project_id=key, user=reviewer) for key in keys)
    Unread.objects.bulk_create(Unread(project_id=key, role="autorite", label="Mesure") for key in keys)


def cooperative():
    """One of the staff of an organisation that holds thousands of projects, some of them in collectives."""
    from bascarbone.service.accounts import credentials, organisations
    from bascarbone.store.models import Project

    user = credentials.create_user("mandataire@example.org", "mandataire", "un mot de passe fictif")
    organisation = organisations.found(user, "Coopérative fictive")
    keys = list(Project.objects.values_list("pk", flat=True))
    held = Project.objects.filter(pk__in=random.sample(keys, min(HELD, len(keys))))
    held.update(organisation=organisation)
    for rank in range(COLLECTIVES):
        free = organisation.projects.filter(collective=None).exclude(desk="")
        if first := free.first():
            collective = organisation.collectives.create(
                reference=f"C-{rank}", name=f"Collectif fictif {rank}", method=first.method, desk=first.desk
            )
            members = list(free.filter(method=first.method).values_list("pk", flat=True)[:MEMBERS])
            Project.objects.filter(pk__in=members).update(collective=collective)
    return user


def portfolio_pages(user):
    def some_page(size):
        return random.randint(1, HELD // size)

    return {
        "portfolio": (user, lambda: "/"),
        "portfolio, any page": (user, lambda: f"/?tri=-surface&page={some_page(25)}"),
        "portfolio, searched": (user, lambda: "/?q=fictif&suivi=en_cours&tri=nom"),
        "portfolio, API": (user, lambda: f"/api/v1/portefeuille?page={some_page(100)}"),
        "calendar": (user, lambda: f"/echeances/?page={some_page(50)}"),
        "calendar, API": (user, lambda: f"/api/v1/echeances?page={some_page(100)}"),
        "collectives": (user, lambda: "/collectifs/"),
        f"collective of {MEMBERS}": (user, lambda: f"/collectifs/C-{random.randrange(20)}/"),
        "organisation": (user, lambda: "/organisation/"),
    }


def cookie_of(user):
    from django.test import Client

    client = Client()
    client.force_login(user)
    return f"sessionid={client.cookies['sessionid'].value}"


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "bascarbone", "serve", "--port", "0", "--data", folder]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(line for line in server.stdout if "http://" in line).split()[1]
            yield http.client.HTTPConnection(address.removeprefix("http://"))
        finally:
            server.terminate()


def measure(server, headers, paths):
    """Milliseconds for each request, from sending it to reading the last byte."""
    times = []
    for path in paths:
        began = time.perf_counter()
        server.request("GET", path, headers=headers)
        response = server.getresponse()
        response.read()
        times.append(1000 * (time.perf_counter() - began))
        if response.status != 200:
            raise SystemExit(f"{path}: status {response.status}")
    return times


def while_printing(server, headers, references):
    """The project pages asked for, one after another, while eight PDFs are."""

    def fetch(reference):
        own = http.client.HTTPConnection(server.host, server.port)
        return measure(own, headers, [f"/projets/{reference}/rapports/projet.pdf"])

    times = []
    with ThreadPoolExecutor(8) as pool:
        printing = [pool.submit(fetch, reference) for reference in random.sample(references, 8)]
        while not all(one.done() for one in printing):
            times += measure(server, headers, [f"/projets/{random.choice(references)}/"])
            time.sleep(0.1)
    print(f"eight PDFs: the last came after {max(one.result()[0] for one in printing) / 1000:.1f} s")
    return times


def report(name, times):
    p95 = statistics.quantiles(times, n=20)[-1]
    missed = f"   over {TARGET_MS} ms" if p95 > TARGET_MS else ""
    print(f"{name:<22}{statistics.median(times):>7.0f} ms{p95:>7.0f} ms{missed}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--projects", type=int, default=25_000)
    parser.add_argument("--requests", type=int, default=100, help="for each page")
    parser.add_argument("--only", default="", help="the pages whose name matches this pattern")
    options = parser.parse_args()
    random.seed(0)
    with tempfile.TemporaryDirectory() as folder:
        start(Path(folder), create=True)
        from django.db import connection

        from bascarbone.service.accounts import credentials
        from bascarbone.store import catalogue
        from bascarbone.store.models import Entry, Project

        regions = catalogue.regions()
        national, regional = (
            credentials.create_user(f"{name}@example.org", name, "un mot de passe fictif", own)
            for name, own in (("national", regions), ("regional", ["Normandie"]))
        )
        import_originals(national)
        multiply(options.projects, regions)
        follow(national)
        print(f"{connection.vendor}: {Project.objects.count():,} projects, {Entry.objects.count():,} entries")
        print(f"copied from {Project.objects.filter(pk__lte=ORIGINALS).count()} generated dossiers")

        references = list(Project.objects.exclude(desk="").values_list("reference", flat=True))
        pages = {
            "queue, one region": (regional, lambda: "/file/"),
            "queue, all regions": (national, lambda: "/file/"),
            "queue, any page": (national, lambda: f"/file/?page={random.randint(1, len(references) // 25)}"),
            "queue, filtered": (national, lambda: "/file/?etat=en_instruction&verdict=conforme"),
            "queue, searched": (national, lambda: f"/file/?q=fictif+{random.randrange(options.projects)}"),
            "overdue commitments": (national, lambda: "/retards/"),
            "project page": (national, lambda: f"/projets/{random.choice(references)}/"),
            "completeness screen": (national, lambda: f"/projets/{random.choice(references)}/instruction/"),
            "dashboard": (national, lambda: "/tableau-de-bord/"),
            "dashboard, filtered": (national, lambda: "/tableau-de-bord/?methode=gfsc-v1"),
            "queue, own": (national, lambda: "/file/?mes_dossiers=1"),
            "queue, unread": (national, lambda: "/file/?nouveau=1"),
            "letters to sign": (national, lambda: "/a-signer/"),
            "messages": (national, lambda: f"/projets/{random.choice(references)}/messages/"),
        } | portfolio_pages(cooperative())
        print(f"{'page':<22}{'median':>10}{'p95':>10}   ({options.requests} requests each, one at a time)")
        with serving(folder) as server:
            measure(server, {}, ["/sante/"])
            for name, (user, path) in pages.items():
                if not re.search(options.only, name):
                    continue
                token = credentials.issue_token(user, name)
                headers = {"Cookie": cookie_of(user), "Authorization": f"Bearer {token}"}
                report(name, measure(server, headers, [path() for _ in range(options.requests)]))
            if re.search(options.only, "while printing"):
                report("while printing", while_printing(server, {"Cookie": cookie_of(national)}, references))


if __name__ == "__main__":
    main()
