"""Where Java cannot start, `auto` is the native engine, and what needs TVLA exits 3."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tvla_bridge import locate, names

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sets Linux's limits and locales")

MAIN = "from ebpd.cli.main import main; main()"
LIMIT = "import resource; resource.setrlimit(resource.RLIMIT_AS, ({0} * 1024, {0} * 1024)); "
CLASSIFY = ["classify", "cafe", "--json"]


def python(folder, code, *arguments, **variables):
    """Run a program in an empty folder, which must stay empty."""
    (here := folder / "here").mkdir(exist_ok=True)
    done = subprocess.run(
        [sys.executable, "-c", code, *arguments],
        cwd=here,
        env={**os.environ, **variables},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert not list(here.iterdir())
    return done


@pytest.fixture(params=["address space", "TVLA_HOME", "options"])
def hindrance(request, tvla, tmp_path):
    """A program's first statements, its environment, and a part of the message to expect."""
    if request.param == "address space":
        return LIMIT.format(2_000_000), {}, "ulimit -v"
    if request.param == "options":
        return "", {"JAVA_TOOL_OPTIONS": "-Xmx1k"}, "Too small maximum heap"
    home = shutil.copytree(locate.find_tvla().home, tmp_path / "tvlä")
    return "", {"TVLA_HOME": str(home), "LC_ALL": "C"}, "LC_ALL=C.UTF-8"


def test_auto_is_native_and_tvla_exits_3(hindrance, tmp_path):
    start, variables, cause = hindrance
    done = python(tmp_path, start + MAIN, *CLASSIFY, **variables)
    assert (done.returncode, json.loads(done.stdout)["engine"]) == (0, "native")
    for command in ([*CLASSIFY, "--engine", "tvla"], ["verify", "stacking-blocks", "table"]):
        done = python(tmp_path, start + MAIN, *command, **variables)
        assert (done.returncode, done.stdout) == (3, "") and cause in done.stderr
    done = python(tmp_path, start + MAIN, "tvla", "status", "--json", **variables)
    assert done.returncode == 3 and cause in json.loads(done.stdout)["faults"][0]


def test_under_a_limit_that_leaves_room_java_is_sized_to_fit(tvla, tmp_path):
    done = python(tmp_path, LIMIT.format(4_000_000) + MAIN, *CLASSIFY, "--engine", "tvla")
    assert (done.returncode, json.loads(done.stdout)["engine"]) == (0, "tvla")


def test_a_temporary_folder_that_java_cannot_name(tvla, tmp_path):
    (scratch := tmp_path / "tmp-ü").mkdir()
    done = python(tmp_path, MAIN, *CLASSIFY, TMPDIR=str(scratch), LC_ALL="C")
    assert (done.returncode, json.loads(done.stdout)["engine"]) == (0, "native")


HOST = """
import ebpd, jpype
from tvla_bridge import locate
cafe = ebpd.load("cafe")
engine = lambda name: ebpd.classify(cafe, cafe.location / "problems", engine=name).engine
{}
jpype.shutdownJVM()
try:
    engine("tvla")
except ebpd.MissingComponentError:
    print(engine("auto"))
"""


@pytest.mark.parametrize(
    "start", ["jpype.startJVM(str(locate.find_java().library))", "assert engine('auto') == 'tvla'"]
)
def test_after_a_host_program_has_shut_the_jvm_down(tvla, tmp_path, start):
    done = python(tmp_path, HOST.format(start))
    assert (done.returncode, done.stdout) == (0, "native\n")


def test_predicates_get_names_that_tvla_can_tell_apart():
    taken = names.PredicateNames(["flagAa"])
    asked = ["init_at", "init_c6", "init_at", "flagBB", "sm", "init_on"]
    given = ["init_at", "init_c6$", "init_at$$", "flagBB$", "sm$", "init_on"]
    assert [taken.fresh(name) for name in asked] == given


def test_predicates_with_one_hash_code_are_classified_and_verified(tvla, run, tmp_path):
    home = Path(__file__).parents[1] / "cases" / "hash-collision"
    domain, problem = home / "d.pddl", home / "p.pddl"
    assert run("classify", domain, problem, "--engine", "tvla").code == 0
    assert run("learn", domain, "--demo", problem, home / "p.plan", "-o", tmp_path).code == 0
    assert run("verify", domain, tmp_path / "p.ebpd").code == 0
