import pytest

from bascarbone.assessment import refusals
from tests.assessment.examples import changed, events

NOTIFIED = events(notification="2020-09-07")
FILED = events(notification="2020-09-07", depot="2020-11-16")


def reasons(history, code, role, day="2020-12-01", **changes):
    dossier = changed("boisement-v2", {"evenements": history, **changes})
    return refusals(dossier, {"type": code, "date": day}, role)


def test_a_dossier_in_order_is_filed_then_labelled():
    assert reasons(NOTIFIED, "depot", "porteur") == reasons(FILED, "labellisation", "autorite") == []


@pytest.mark.parametrize(
    ("history", "code", "role", "changes", "reason"),
    [
        (FILED, "labellisation", "porteur", {}, "réservé à : Autorité"),
        (NOTIFIED, "labellisation", "autorite", {}, "l'état « Notifié »"),
        (NOTIFIED, "depot", "porteur", {"pieces.1": None}, "pièces en défaut : 1"),
        (NOTIFIED, "depot", "porteur", {"financement": None}, "Il manque des informations"),
        (FILED, "labellisation", "autorite", {"reglementation.plantation": "verger"}, "points bloquants : 1"),
    ],
)
def test_a_refusal_says_why(history, code, role, changes, reason):
    (given,) = reasons(history, code, role, **changes)
    assert reason in given


def test_a_backdated_event_cannot_undo_a_later_one():
    (given,) = reasons(FILED, "abandon", "porteur", day="2020-10-01")
    assert given.startswith("« Dépôt du dossier » du 16\u00a0novembre 2020 resterait sans effet")
