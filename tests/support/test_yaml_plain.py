"""The quick reader either gives up or reads exactly what libyaml does. The documents are made up."""

import random

import pytest
import yaml

from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from bascarbone.support.yaml_events import read_events
from bascarbone.support.yaml_plain import NotPlainError, read_plain
from bascarbone.support.yamlfile import parse_yaml

SCALARS = (
    "010", "NO", "4,2", "1 ha 50", "l'îlot", "« a »", "a\u00a0", "null", "~", "", "'null'", "''", '"a # b"',
    "'l''an'", "a # note", "a#b", "12:30", "-3", "a - b", "50 %", "[]", "{}", "[a, 'b, c', ~]", "[4,2]",
    "{a: 1, b: [x y, z]}", "{surface: 4,2}", "{'2 bis': {f: a.pdf}} # note", "[a, ]", "{a: }", "a [b]",
)  # fmt: skip
KEYS = ("a", "b", "c", "é", "2 bis", "'4'", '"5"', "null", "x.y")
SLIPS = (*" \n\t:-#'\"[]{},&*!|>%@`?\\\u00a0\r\x85\ufeff", ": ", "- ", "\n  ", " #", "\r\n", "<<: ", "---\n")


def block(draw, indent, depth):
    is_list = depth and draw.random() < 0.4
    for key in draw.sample(KEYS, draw.randint(1, 3)):
        margin = " " * indent + ("- " if is_list else "")
        if is_list and draw.random() < 0.5:
            yield f"{margin}{draw.choice(SCALARS)}"
        elif depth < 4 and draw.random() < 0.4:
            yield f"{margin}{key}:{draw.choice(('', ' ', ' # note'))}"
            yield from block(draw, len(margin) + draw.choice((0, 1, 2, 2, 2, 4)), depth + 1)
        else:
            yield f"{margin}{key}: {draw.choice(SCALARS)}"
        if draw.random() < 0.15:
            yield draw.choice(("", "  ", "# note", "      # note", f"{' ' * len(margin)}z: 1"))


def document(draw):
    text = "\n".join(block(draw, 0, 0)) + draw.choice(("", "\n"))
    for _ in range(draw.choice((0, 0, 1, 1, 2, 3))):
        at = draw.randrange(len(text) + 1)
        text = text[:at] + draw.choice(("", *SLIPS)) + text[at + draw.choice((0, 0, 1)) :]
    return text


def test_whatever_it_reads_libyaml_reads_alike():
    draw, read = random.Random(17), 0
    for text in (document(draw) for _ in range(30_000)):
        try:
            quick = read_plain(text)
        except NotPlainError:
            continue
        read += 1
        assert repr(quick) == repr(read_events(text, "d.yaml")[0]), text
    assert read > 5_000


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_it_reads_the_examples_and_what_we_write(method):
    text = (bundled("examples") / method / "dossier.yaml").read_text("utf-8")
    data = read_events(text, "d.yaml")[0]
    assert read_plain(text) == read_plain(text.replace("\n", "\r\n")) == data
    assert read_plain(yaml_text(data)) == yaml.load(yaml_text(data), yaml.BaseLoader)


def test_a_line_number_is_found_when_an_error_asks_for_it():
    located = parse_yaml(b"# note\nilots:\n  - id: A\n\n    surface_ha: dix\n", "d.yaml")
    assert located.problem(("ilots", 0, "surface_ha"), "").place == "ligne 5"


def test_a_repeated_key_is_still_refused_with_its_lines():
    with pytest.raises(InputError, match="ligne 3 : la clé « a » figure déjà à la ligne 1"):
        parse_yaml(b"a: 1\nb: 2\n'a': 3\n", "d.yaml")
