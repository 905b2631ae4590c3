"""Signals and time limits are never lost, wherever they land."""

import signal
import subprocess
import sys
import threading
import time

import pytest

import ebpd
from ebpd import alarm
from ebpd.cli import console, learn
from ebpd.proving import prover

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it has none of these signals")

PROGRAM = """
import os, signal, time
from ebpd.cli import main
from ebpd.proving import prover

def send():
    os.kill(os.getpid(), signal.{name})
    time.sleep(0.05)

class Term:
    def __del__(self):
        send()

def destructor():
    Term()
    time.sleep(6000)

def caught():
    try:
        send()
    except BaseException:
        pass
    time.sleep(6000)

def wrapped():
    try:
        send()
    except BaseException:
        raise SystemExit(1)

def cleaning_up():
    try:
        send()
    finally:
        time.sleep(0.1)
        print("cleaned up")

def native():
    import threading, z3
    solver, holes = z3.Solver(), [z3.Int(f"h{{n}}") for n in range(40)]
    solver.add([z3.And(0 < a, a < 40, *(a != b for b in holes[:n])) for n, a in enumerate(holes)])
    threading.Timer(0.2, send).start()
    solver.check()
    time.sleep(6000)

def ignored():
    send()
    raise SystemExit(0)

prover.prove = lambda *_: {place}()
main.main()
"""


def signalled(folder, name, place, *before):
    command = [*before, sys.executable, "-c", PROGRAM.format(name=name, place=place)]
    command += ["prove", "stacking-blocks", "table", "-o", folder]
    done = subprocess.run(command, input="", capture_output=True, text=True, timeout=120)
    said = [line for line in done.stderr.splitlines() if "still proving" not in line]
    return done.returncode, done.stdout, said


@pytest.mark.parametrize(
    ("name", "place"),
    [
        *((name, "destructor") for name in ("SIGINT", "SIGTERM", "SIGHUP")),
        *(("SIGTERM", place) for place in ("caught", "wrapped", "native")),
        ("SIGINT", "native"),
    ],
)
def test_a_signal_ends_the_command(tmp_path, name, place):
    assert signalled(tmp_path, name, place) == (130, "", ["interrupted"])


def test_cleaning_up_is_not_interrupted_again(tmp_path):
    assert signalled(tmp_path, "SIGTERM", "cleaning_up") == (130, "cleaned up\n", ["interrupted"])


def test_nohup_is_respected(tmp_path):
    assert signalled(tmp_path, "SIGHUP", "ignored", "nohup") == (0, "", [])


def test_the_time_limit_waits_for_a_destructor():
    freed = []

    class Term:
        def __del__(self):
            signal.raise_signal(signal.SIGALRM)
            freed.append(True)

    def work():
        Term()
        signal.raise_signal(signal.SIGALRM)

    with pytest.raises(ebpd.TimeLimitError):
        alarm.within(6000, work, ebpd.TimeLimitError())
    assert freed


def runs_out(*_):
    signal.raise_signal(signal.SIGALRM)
    time.sleep(6000)


LEARN = ["learn", "stacking-blocks", "table", "reversed", "--engine", "native", "--timeout", 6000]


def test_a_schema_whose_proof_runs_out_of_time_is_stored(run, tmp_path, monkeypatch):
    monkeypatch.setattr(prover, "prove", runs_out)
    code, out, _ = run(*LEARN, "--prove", "-o", tmp_path)
    assert (code, out.count("no proof within the time limit of 6000 s")) == (5, 2)
    assert [":guarantee" in path.read_text() for path in tmp_path.iterdir()] == [False, False]


def test_schemata_learned_before_the_time_limit_are_stored(run, tmp_path, monkeypatch):
    turns = iter([learn.learn, runs_out])
    monkeypatch.setattr(learn, "learn", lambda *given: next(turns)(*given))
    code, _, err = run(*LEARN, "-o", tmp_path)
    assert code == 5 and "reversed.ebpd: no schema within the time limit" in err
    assert [path.name for path in tmp_path.iterdir()] == ["table.ebpd"]


def test_long_work_is_noted_on_standard_error(run, tmp_path, monkeypatch):
    noted, note = threading.Event(), console.note

    def watch(message):
        note(message)
        if "proving" in message:
            noted.set()

    def slow(_, schema, __):
        noted.wait(120)
        return prover.Proof(schema, "none")

    monkeypatch.setattr(console, "_QUIET_SECONDS", 0.01)
    monkeypatch.setattr(console, "note", watch)
    monkeypatch.setattr(prover, "prove", slow)
    _, out, err = run(*LEARN, "--prove", "-o", tmp_path)
    assert "table: still proving (" in err and "still" not in out
