"""Ctrl-C ends a command whose own JVM is busy, though Java code cannot be interrupted."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from ebpd import generators
from ebpd.syntax.printing.printer import to_text


@pytest.mark.skipif(sys.platform != "linux", reason="watches the process through /proc")
@pytest.mark.parametrize("library", ["libjvm.so", "_jpype"], ids=["starting", "importing"])
def test_ctrl_c_while_the_jvm_starts_is_not_lost(tvla, tmp_path, library):
    interrupt(tmp_path, lambda pid: library in Path(f"/proc/{pid}/maps").read_text())


@pytest.mark.skipif(sys.platform != "linux", reason="watches the process through /proc")
def test_ctrl_c_while_tvla_works(tvla, tmp_path):
    def has_worked_a_while(pid):
        user_ticks = int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11])
        return user_ticks > 4 * os.sysconf("SC_CLK_TCK")

    interrupt(tmp_path, has_worked_a_while)


def interrupt(folder, is_ready):
    """TVLA would need minutes for this problem."""
    (folder / "p.ebpd").write_text(to_text(generators.generate("stacking-blocks", 3000)))
    (scratch := folder / "tmp").mkdir()
    command = [sys.executable, "-c", "from ebpd.cli.main import main; main()", "classify"]
    with subprocess.Popen(
        [*command, "stacking-blocks", folder / "p.ebpd", "--engine", "tvla"],
        env={**os.environ, "TMPDIR": str(scratch)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            while process.poll() is None and not is_ready(process.pid):
                time.sleep(0.01)
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60) == ("", "interrupted\n")
        finally:
            process.kill()
    assert process.returncode == 130 and not list(scratch.iterdir())
