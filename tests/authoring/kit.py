import textwrap

from bascarbone.support.resources import bundled

REVISION = bundled("examples") / "revision-fictive"
BOISEMENT = bundled("examples") / "boisement-v2"
GFSC = bundled("examples") / "gfsc-v1"


def revision(tmp_path, rules=None, tests=None, parent="boisement-v2", name="essai"):
    """A rule set's folder that inherits from `parent`."""
    folder = tmp_path / name
    (folder / "tests").mkdir(parents=True)
    files = {
        "methode.yaml": f"titre: Essai\nherite: {parent}\n",
        "regles.yaml": rules,
        "tests/essai.yaml": tests,
    }
    for file, text in files.items():
        if text is not None:
            (folder / file).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder
