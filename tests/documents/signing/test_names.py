import pytest

from bascarbone.documents.signing import same_person
from bascarbone.documents.signing.identity import Subject


@pytest.mark.parametrize(
    ("certified", "named", "same"),
    [
        ("Hélène FICTIVE", "Mme Fictive Helene", True),
        ("Fictive, Hélène", "Hélène Fictive", True),
        ("Hélène Fictive 20240117A", "Hélène Fictive, experte forestière", True),
        ("Auditeur fictif (TEST)", "Auditeur (fictif)", True),
        ("Cabinet du Plateau (TEST)", "Cabinet du Plateau (fictif)", True),
        ("Hélène Fictive", "Bureau fictif", True),
        ("Hélène Fictive", "Marie-Hélène Fictive", False),
        ("Hélène Fictive", "H. Fictive", False),
        ("Fictive, Hélène", "Fictive, Marie", False),
        ("Auditeur 1", "Auditeur 2", False),
        ("(TEST)", "", False),
    ],
)
def test_a_certificate_names_a_person_or_their_firm(certified, named, same):
    assert same_person(Subject(certified, "Bureau Fictif", "Autorité fictive"), named) is same
