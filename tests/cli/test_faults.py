"""Interruptions and failures of the machine, provoked in real processes."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from ebpd import generators
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are found in /proc")

COMMAND = [sys.executable, "-m", "ebpd"]


def start(folder, *arguments, **options):
    """Its temporary files go in folder/tmp, which also marks it and its descendants."""
    (folder / "tmp").mkdir(exist_ok=True)
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options}
    environment = {**os.environ, "TMPDIR": str(folder / "tmp")}
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)], cwd=folder, env=environment, **options
    )


def family(folder):
    """The command line of each live process that `start` led to."""
    found = {}
    for entry in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if f"TMPDIR={folder}/tmp\0".encode() in (entry / "environ").read_bytes():
                found[int(entry.name)] = (entry / "cmdline").read_text()
    return found


def eventually(find):
    for _ in range(3000):
        if found := find():
            return found
        time.sleep(0.02)
    pytest.fail("it never happened")


def running(folder, word):
    return eventually(lambda: [pid for pid, line in family(folder).items() if word in line])[0]


def ends_cleanly(child, folder, code):
    _, err = child.communicate(timeout=120)
    assert (child.returncode, "Traceback" in err) == (code, False), err
    eventually(lambda: not family(folder))
    assert not list((folder / "tmp").iterdir())
    assert not list(folder.glob("**/.*.tmp"))
    return err


def stacking(folder, size, variant="table", name="problem.ebpd"):
    (folder / name).write_text(to_text(generators.generate("stacking-blocks", size, 1, variant)))
    return name


def hard_for_the_fallback(folder):
    (folder / "none").mkdir()
    problem = stacking(folder, 60, "alternating-red")
    return ["plan", "stacking-blocks", problem, "--schemata", "none", "--fallback", "-o", "plan"]


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_a_signal_ends_the_fallback_planner_too(tmp_path, name, jobs):
    arguments = [
        *hard_for_the_fallback(tmp_path)[:-2],
        stacking(tmp_path, 62, "alternating-red", "b"),
    ]
    child = start(tmp_path, *arguments, "--jobs", jobs, "--out-dir", "plans")
    running(tmp_path, "--search")
    child.send_signal(getattr(signal, name))
    if name == "SIGKILL":
        ends_cleanly(child, tmp_path, -signal.SIGKILL)
    else:
        assert "interrupted" in ends_cleanly(child, tmp_path, 130)
    assert not (tmp_path / "plans").exists()


def test_killing_our_process_group_ends_the_fallback_planner(tmp_path):
    child = start(tmp_path, *hard_for_the_fallback(tmp_path), process_group=0)
    running(tmp_path, "--search")
    os.killpg(child.pid, signal.SIGKILL)
    ends_cleanly(child, tmp_path, -signal.SIGKILL)


def test_the_fallback_planner_has_a_memory_limit(tmp_path):
    child = start(tmp_path, *hard_for_the_fallback(tmp_path))
    limits = Path(f"/proc/{running(tmp_path, 'fast-downward.py')}/limits")
    eventually(lambda: re.search(r"Max address space +\d", limits.read_text()))
    child.terminate()
    ends_cleanly(child, tmp_path, 130)


def test_the_time_limit_ends_the_fallback_planner(tmp_path):
    child = start(tmp_path, *hard_for_the_fallback(tmp_path), "--timeout", 1)
    assert "time limit of 1 s" in ends_cleanly(child, tmp_path, 5)


def test_the_time_limit_ends_planning_and_keeps_the_old_file(tmp_path):
    (tmp_path / "plan").write_text("old")
    child = start(
        tmp_path,
        "plan",
        "stacking-blocks",
        stacking(tmp_path, 5000),
        "--timeout",
        0.01,
        "-o",
        "plan",
    )
    assert "problem.ebpd: no plan within the time limit" in ends_cleanly(child, tmp_path, 5)
    assert (tmp_path / "plan").read_text() == "old"


def test_a_fallback_planner_that_dies_is_an_internal_fault(tmp_path):
    child = start(tmp_path, *hard_for_the_fallback(tmp_path))
    os.kill(running(tmp_path, "--search"), signal.SIGKILL)
    assert "Fast Downward ended with code" in ends_cleanly(child, tmp_path, 4)


def test_a_worker_that_dies_loses_one_problem(tmp_path):
    names = [stacking(tmp_path, 3000, name=f"p{number}") for number in range(3)]
    child = start(tmp_path, "plan", "stacking-blocks", *names, "--jobs", 2, "--out-dir", "plans")
    os.kill(running(tmp_path, "spawn_main"), signal.SIGKILL)
    assert ends_cleanly(child, tmp_path, 4).count("the process planning it died") == 1
    assert len(list((tmp_path / "plans").iterdir())) == 2


def test_a_full_disk_keeps_the_old_file(tmp_path):
    import resource

    (tmp_path / "plan").write_text("old")
    child = start(
        tmp_path,
        *["plan", "stacking-blocks", "table-50", "-o", "plan"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)),
    )
    assert "plan: cannot write" in ends_cleanly(child, tmp_path, 2)
    assert (tmp_path / "plan").read_text() == "old"


def test_a_full_standard_output_is_an_error(tmp_path):
    with Path("/dev/full").open("w") as full:
        child = start(tmp_path, "plan", "stacking-blocks", "table-12", stdout=full)
    assert "standard output: No space left" in ends_cleanly(child, tmp_path, 2)


def test_a_closed_pipe_ends_quietly(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    child = start(tmp_path, "plan", "stacking-blocks", stdout=writer)
    os.close(writer)
    assert ends_cleanly(child, tmp_path, 141) == ""


def test_a_terminal_gets_a_progress_bar(tmp_path):
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    child = start(tmp_path, "plan", "cafe", "--out-dir", "plans", stderr=theirs)
    os.close(theirs)
    shown = b""
    with suppress(OSError):
        while chunk := os.read(ours, 4096):
            shown += chunk
    os.close(ours)
    child.communicate()
    assert b"0/4 [" in shown


def test_two_learners_on_one_library_lose_no_schema(tmp_path):
    children = []
    for variant in ("table", "reversed"):
        (tmp_path / variant).mkdir()
        problem = stacking(tmp_path, 4, variant, f"{variant}/same-name.ebpd")
        options = ["--schemata", "library", "--fallback", "--learn"]
        children.append(start(tmp_path, "plan", "stacking-blocks", problem, *options))
    for child in children:
        assert "learned" in child.communicate()[1]
    assert len({files.read(path).scope for path in (tmp_path / "library").iterdir()}) == 2
