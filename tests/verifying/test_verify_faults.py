"""An analysis that is cut short ends with its exit code, and leaves no process and no file."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="finds the child through /proc")

COLOURS = [f"c{number}" for number in range(8)]


@pytest.fixture
def endless(tvla, tmp_path):
    """Eight colours that things take freely give 2 ** 256 abstract states."""
    facts = " ".join(f"({colour} ?x)" for colour in COLOURS)
    actions = " ".join(
        f"(:action paint-{c} :parameters (?x) :precondition (thing ?x) :effect ({c} ?x))"
        for c in COLOURS
    )
    steps = " ".join(f"(paint-{colour} ?x)" for colour in COLOURS)
    (tmp_path / "domain.pddl").write_text(
        f"(define (domain paint) (:predicates (thing ?x) {facts}) {actions})"
    )
    (tmp_path / "schema.ebpd").write_text(
        "(define (activity-schema paint) (:scope (summary ?t) (static (thing ?t)))"
        f"(:abstract-plan (loop {steps})))"
    )
    (tmp_path / "tmp").mkdir()
    return [
        "verify",
        tmp_path / "domain.pddl",
        tmp_path / "schema.ebpd",
        "--never",
        f"(and {facts})",
    ]


@contextmanager
def running(arguments, tmp_path):
    """The command and its TVLA. On the way out, neither is left, nor is any file of theirs."""
    with subprocess.Popen(
        [sys.executable, "-c", "from ebpd.cli.main import main; main()", *arguments],
        env={**os.environ, "TMPDIR": str(tmp_path / "tmp")},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as command:
        try:
            yield command, (child := child_of(command))
            assert not is_alive(child)
        except BaseException:
            with suppress(ProcessLookupError):
                os.killpg(command.pid, signal.SIGKILL)
            raise
    assert not list((tmp_path / "tmp").iterdir())


def is_alive(pid):
    with suppress(OSError):
        return bool(Path(f"/proc/{pid}/cmdline").read_bytes())
    return False


def child_of(command):
    """Waits until TVLA has threads of its own, so that it is well under way."""
    children = Path(f"/proc/{command.pid}/task/{command.pid}/children")
    while command.poll() is None:
        for child in children.read_text().split():
            if len(list(Path(f"/proc/{child}/task").glob("*"))) > 5:
                return int(child)
        time.sleep(0.01)
    pytest.fail(command.stderr.read())


def test_tvla_ends_when_the_command_is_killed(endless, tmp_path):
    with running(endless, tmp_path) as (command, child):
        command.kill()
        for _ in range(3000):
            if is_alive(child) or any((tmp_path / "tmp").iterdir()):
                time.sleep(0.01)


def test_the_time_limit(endless, tmp_path):
    with running([*endless, "--timeout", "2"], tmp_path) as (command, _):
        out, err = command.communicate()
        assert (command.returncode, out) == (5, "") and "time limit of 2 s" in err


@pytest.mark.parametrize("cause", [signal.SIGKILL, signal.SIGTERM])
def test_a_child_that_dies_proves_nothing(endless, tmp_path, cause):
    with running(endless, tmp_path) as (command, child):
        os.kill(child, cause)
        out, err = command.communicate()
        assert (command.returncode, out) == (4, "") and err.startswith("error: TVLA")


@pytest.mark.parametrize(
    ("send", "cause"),
    [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM)],
    ids=["ctrl-c", "kill"],
)
def test_an_interrupted_command_takes_tvla_with_it(endless, tmp_path, send, cause):
    with running(endless, tmp_path) as (command, _):
        send(command.pid, cause)
        assert command.communicate() == ("", "interrupted\n") and command.returncode == 130
