"""The real commands, as processes, on a real data folder."""

import http.client
import json
import os
import re
import signal
import socket
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress
from urllib.request import Request, urlopen

ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith(("DATABASE_URL", "BASCARBONE_"))}
COMMAND = (sys.executable, "-m", "bascarbone")
# What Windows lacks.
WITHOUT_POSIX = (
    sys.executable, "-c",
    "import os, sys; del os.fork; sys.modules.update(dict.fromkeys(['fcntl', 'pwd', 'grp', 'resource']));"
    "from bascarbone.cli.app import main; main()",
)  # fmt: skip


def run(*arguments):
    return subprocess.run([*COMMAND, *map(str, arguments)], env=ENVIRONMENT, capture_output=True, text=True)


@contextmanager
def serving(data, workers=2, command=COMMAND):
    """Yields the address, then kills the server and its workers outright."""
    arguments = [*command, "serve", "--port", "0", "--workers", str(workers), "--data", str(data)]
    with subprocess.Popen(
        arguments, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True, start_new_session=True
    ) as server:
        try:
            yield next(found[0] for line in server.stdout if (found := re.search(r"http://\S+", line)))
        finally:
            os.killpg(server.pid, signal.SIGKILL)


def assessed_in_chunks(url):
    chunks = iter([b'{"dossier": {"methode"', b': "gfsc-v1"}}'])
    with urlopen(
        Request(f"{url}/api/v1/evaluation", chunks, {"Content-Type": "application/json"}), timeout=60
    ) as answer:
        return json.load(answer)["verdict"]


def holders_token(data):
    code = (
        "import pathlib, sys; from bascarbone.web.startup import start;"
        "start(pathlib.Path(sys.argv[1]), create=True);"
        "from bascarbone.store import accounts as a;"
        "print(a.issue_token(a.create_user('p@example.org', 'P', 'un chêne et deux hêtres'), 'essai'))"
    )
    return subprocess.check_output([sys.executable, "-c", code, data], env=ENVIRONMENT, text=True).strip()


def test_a_killed_server_keeps_all_it_acknowledged_and_can_be_backed_up(tmp_path):
    data, acknowledged, enough = tmp_path / "service", [], threading.Event()
    headers = {"Authorization": f"Bearer {holders_token(data)}", "Content-Type": "application/json"}

    def call(url, body=None):
        with urlopen(
            Request(f"{url}/api/v1/projets", body and json.dumps(body).encode(), headers), timeout=60
        ) as answer:
            return json.load(answer)

    def write(url):
        with suppress(OSError, http.client.HTTPException, ValueError):
            while True:
                acknowledged.append(call(url, {"methode": "gfsc-v1", "nom": "Projet"})["reference"])
                if len(acknowledged) >= 20:
                    enough.set()

    with serving(data) as url:
        assert assessed_in_chunks(url) == "incomplet"
        writers = [threading.Thread(target=write, args=(url,)) for _ in range(4)]
        for writer in writers:
            writer.start()
        assert enough.wait(90)
    for writer in writers:
        writer.join()

    assert (data / "cle-secrete").stat().st_mode & 0o077 == 0
    assert run("service", "backup", tmp_path / "copie.zip", "--data", data).returncode == 0
    assert (
        "contrôlée" in run("service", "restore", tmp_path / "copie.zip", "--data", tmp_path / "neuf").stdout
    )
    with serving(tmp_path / "neuf", 1, WITHOUT_POSIX) as url:
        assert assessed_in_chunks(url) == "incomplet"
        assert set(acknowledged) <= {row["reference"] for row in call(url)["projets"]}
        with urlopen(f"{url}/static/base.css") as sheet:
            assert sheet.headers.get_content_type() == "text/css"


def test_a_busy_port_and_a_wrong_folder_are_plain_errors(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        busy = run("serve", "--port", taken.getsockname()[1], "--data", tmp_path / "a")
    assert (busy.returncode, "déjà utilisée" in busy.stderr) == (2, True)
    wrong = run("remind", "--data", tmp_path / "b")
    assert (wrong.returncode, "aucun service" in wrong.stderr, list(tmp_path.iterdir())) == (2, True, [])
