"""No fault in one problem costs another its result, and no bad schema is stored."""

import gc
import shutil
import signal
import time
from dataclasses import replace

import courier
import pytest

import ebpd
from ebpd import alarm, bundled
from ebpd.batch import Batch
from ebpd.learning.storage import store
from ebpd.model.atoms import Atom
from ebpd.planning.solver import Solver
from ebpd.syntax import files

HOME = bundled.data_folder("domains") / "stacking-blocks"
BATCH = ["plan", "stacking-blocks", "table-12", "reversed-12", "--json"]

timers = pytest.mark.skipif(not hasattr(signal, "SIGALRM"), reason="there are no timer signals")


@pytest.mark.parametrize("fault", [KeyError("x"), RecursionError(), MemoryError()], ids=repr)
def test_an_internal_fault_costs_one_result(run, monkeypatch, fault):
    solve = Solver.solve

    def faulty(self, problem, *rest):
        if "table" in problem.source:
            raise fault
        return solve(self, problem, *rest)

    monkeypatch.setattr(Solver, "solve", faulty)
    outcome = run(*BATCH)
    lost, kept = outcome.json["results"]
    assert (outcome.code, lost["solved"], kept["solved"]) == (4, False, True)
    assert repr(fault) in lost["error"]


def test_a_plan_that_cannot_be_written_is_still_in_the_json(run, tmp_path):
    (tmp_path / "table-12.ebpd.plan").mkdir()
    outcome = run(*BATCH, "--out-dir", tmp_path)
    unwritten, written = outcome.json["results"]
    assert (outcome.code, unwritten["file"], unwritten["length"]) == (2, None, 47)
    assert "cannot write" in unwritten["error"]
    assert files.read_plan(written["file"])


def test_a_fault_in_learning_keeps_the_plan(run, tmp_path, monkeypatch):
    domain, _, problem, _ = courier.write(tmp_path)
    monkeypatch.setattr(Batch, "_learn", lambda *_: {}["key"])
    options = ["--schemata", tmp_path / "new", "--fallback", "--learn", "--json"]
    outcome = run("plan", domain, problem, *options)
    (result,) = outcome.json["results"]
    assert (outcome.code, result["solved"], result["learned"]) == (4, True, None)


@timers
def test_what_an_interrupted_change_raises_is_the_time_limit():
    def work():
        try:
            time.sleep(60)
        finally:
            {}.pop("half added")

    with pytest.raises(ebpd.TimeLimitError):
        alarm.within(0.001, work, ebpd.TimeLimitError())
    assert signal.getitimer(signal.ITIMER_REAL) == (0, 0)


@timers
def test_the_time_limit_leaves_no_module_half_imported(tmp_path, monkeypatch):
    (tmp_path / "slow_to_import.py").write_text("import time; time.sleep(0.05); whole = True")
    monkeypatch.syspath_prepend(tmp_path)
    seen = []

    def work():
        seen.append(__import__("slow_to_import").whole)
        time.sleep(60)

    with pytest.raises(ebpd.TimeLimitError):
        alarm.within(0.03, work, ebpd.TimeLimitError())
    assert seen == [True]


@pytest.mark.parametrize("limit", [0.002, 0.005, 0.01])
def test_every_problem_has_a_result_wherever_the_limit_strikes(run, tmp_path, limit):
    for number in range(100):
        shutil.copy(HOME / "problems/reversed-50.ebpd", tmp_path / f"p{number}")
    outcome = run("plan", "stacking-blocks", tmp_path, "--timeout", limit, "--json")
    results = outcome.json["results"]
    assert len(results) == 100
    assert all(each["solved"] or "time limit" in each["error"] for each in results)


@pytest.mark.parametrize("task", ["two words", "(", "Upper"])
def test_a_schema_that_does_not_read_back_is_not_stored(tmp_path, task):
    domain = ebpd.load("stacking-blocks")
    schema = files.read_schema(HOME / "schemata/table.ebpd", domain)
    with pytest.raises(ebpd.InternalError, match="is not stored"):
        store(replace(schema, task=Atom(task, schema.task.args)), tmp_path, domain)
    assert not list(tmp_path.iterdir())


@timers
def test_the_cycle_collector_runs_again_after_a_time_limit():
    def work():
        gc.disable()
        while True:
            signal.pause()

    with pytest.raises(ebpd.TimeLimitError):
        alarm.within(0.001, work, ebpd.TimeLimitError())
    assert gc.isenabled()
