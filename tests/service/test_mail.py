"""Against real SMTP servers on loopback: each fault says its own cause, and no mail is lost."""

import socket
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from bascarbone.service.notices import mail, outbox, reminders
from bascarbone.store.models.outbox import QueuedMail
from bascarbone.support.errors import InputError
from bascarbone.web import environment

SECRET = "chêne-et-hêtre"


class Server(list):
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("tiers"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


@pytest.fixture(params=["PLAIN", "LOGIN"])
def server(request, settings, monkeypatch):
    def configure(scheme="smtp", password=SECRET):
        monkeypatch.setenv("BASCARBONE_SMTP_URL", f"{scheme}://rené:{password}@127.0.0.1:{port}")
        for name, value in environment.mail().items():
            setattr(settings, name, value)

    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    received = Server()
    received.configure = configure
    controller = Controller(
        received, hostname="127.0.0.1", port=port, auth_require_tls=False,
        auth_exclude_mechanism=[request.param],
        authenticator=lambda *given: AuthResult(success=given[-1].password == SECRET.encode(), handled=False),
    )  # fmt: skip
    controller.start()
    configure()
    yield received
    controller.stop()


def test_an_accented_password_and_a_sender_with_a_comma_work(server, settings, monkeypatch):
    monkeypatch.setenv("BASCARBONE_FROM", "DREAL, service forêt <carbone@example.org>")
    settings.DEFAULT_FROM_EMAIL = environment.sender()
    mail.send("a@example.org", "Objet", "Texte")
    (sender,) = server[0]["From"].addresses
    assert (sender.display_name, sender.addr_spec) == ("DREAL, service forêt", "carbone@example.org")


@pytest.mark.parametrize("written", ["DREAL", "a@b, c@d", "A <a@>", "a@b\nBcc: c@d"])
def test_an_unreadable_sender_is_refused_at_start(monkeypatch, written):
    monkeypatch.setenv("BASCARBONE_FROM", written)
    with pytest.raises(InputError, match="BASCARBONE_FROM"):
        environment.sender()


def test_each_fault_of_the_server_has_its_own_cause(server):
    assert mail.server_fault() == ""
    server.configure(password="fâux")
    assert "le mot de passe (535" in mail.server_fault()
    server.configure("smtp+starttls")
    assert "ne propose pas le chiffrement STARTTLS" in mail.server_fault()


def test_mail_waits_out_a_fault_and_leaves_once(world, server):
    world.imported("reception_travaux")
    world.on("2022-03-25")
    server.configure(password="fâux")
    outbox.tell([world.stranger, world.authority], "Nouvelle", "Texte")
    assert (len(reminders.remind().failures), QueuedMail.objects.count(), server) == (1, 3, [])
    server.configure()
    for _ in range(2):
        (refused,) = reminders.remind().failures
        assert "tiers@example.org" in str(refused)
        assert "550 No such user" in str(refused)
    assert [message["To"] for message in server] == ["autorite@example.org", "porteur@example.org"]
