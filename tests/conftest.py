import io
import json
import signal
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

import pytest

from ebpd.cli import main
from ebpd.errors import MissingComponentError
from ebpd.scope.engines.selection import choose_engine

SHARED = Path(__file__).parents[2] / "shared"


class Outcome(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(scope="session", autouse=True)
def children_hear_signals():
    """Under `nohup` or `&`, commands that the tests start would inherit ignored signals.

    A handler that does nothing protects this process as well, and is not inherited.
    """
    for number in signal.Signals:
        if number.name in ("SIGINT", "SIGHUP") and signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, lambda *_: None)


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout whose data/ holds the authors' and competitions' files."""
    if not (SHARED / "data").is_dir():
        pytest.skip("the authors' data is not in ../shared/data")
    return SHARED


@pytest.fixture(scope="session")
def tvla():
    """The TVLA engine."""
    try:
        return choose_engine("tvla", ())
    except MissingComponentError as error:
        pytest.skip(f"the real TVLA is needed: {str(error).splitlines()[0]}")


@pytest.fixture(scope="session")
def run():
    """Run a command line in this process."""

    def call(*arguments):
        out, err = io.StringIO(), io.StringIO()
        with redirect_stdout(out), redirect_stderr(err):
            code = main.run([str(argument) for argument in arguments])
        return Outcome(code, out.getvalue(), err.getvalue())

    return call
