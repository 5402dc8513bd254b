from dataclasses import dataclass

import pytest

from bascarbone.cli.app import run


@dataclass
class Ran:
    status: int
    out: str
    err: str


@pytest.fixture
def bascarbone(capsys):
    """Run one command line in this process."""

    def command(*arguments):
        status = run([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return command
