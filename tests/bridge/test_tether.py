"""A child's own limits. `cli/test_faults.py` has its end after each signal."""

import subprocess
import sys

import pytest

from tvla_bridge import tether

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the limits are Linux's")


def test_input_output_and_exit_code_are_passed_on():
    done = tether.run(["sh", "-c", "cat; echo said >&2; exit 3"], 600, 0.5, b"given")
    assert (done.returncode, done.stdout, done.stderr) == (3, b"given", b"said\n")


def test_a_lower_limit_on_memory_is_kept():
    script = "from tvla_bridge import tether; print(tether.run(['sh', '-c', 'ulimit -v'], 600, 1))"
    limited = ["sh", "-c", 'ulimit -v 500000; exec "$@"', "sh", sys.executable, "-c", script]
    assert b"500000" in subprocess.check_output(limited)


def test_the_time_limit_holds_while_the_caller_does_not_keep_it(monkeypatch):
    def suspended(child, *_):
        return child.stdout.read(), b""

    monkeypatch.setattr(subprocess.Popen, "communicate", suspended)
    with pytest.raises(subprocess.TimeoutExpired):
        tether.run(["sh", "-c", "sleep 6000 & sleep 6000"], 0.01)
