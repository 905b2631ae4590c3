"""A schema that fails on its own demonstration is never stored in silence."""

import courier
import pytest

import ebpd
from ebpd.learning import learner

FAILURE = "on its own demonstration, the schema stops at step 2; probably it is a puzzle"


@pytest.fixture
def puzzle(tmp_path_factory, monkeypatch):
    """The learner's own tests show when it reports a failure. Here it always does."""
    learn = learner.learn
    # The learner is last: a module that was first imported after it would keep the patch.
    for name in ("cli.learn", "teaching.self_teaching", "learning.learner"):
        monkeypatch.setattr(
            f"ebpd.{name}.learn", lambda *given: learn(*given)._replace(failure=FAILURE)
        )
    domain, _, problem, plan = courier.write(tmp_path_factory.mktemp("courier"))
    return domain, problem, plan


def test_learn_says_so_with_the_cause(run, puzzle, tmp_path):
    domain, problem, plan = puzzle
    code, _, err = run("learn", domain, "--demo", problem, plan, "-o", tmp_path, "--engine=native")
    assert (code, err) == (0, f"warning: {tmp_path / 'demo.ebpd'}: {FAILURE}\n")
    with pytest.warns(ebpd.EbpdWarning, match="on its own demonstration"):
        ebpd.learn(ebpd.load(domain), problem, plan, engine="native")


def test_the_fallback_does_not_store_it(run, puzzle, tmp_path):
    code, _, err = run("plan", *puzzle[:2], "--schemata", tmp_path, "--fallback", "--learn")
    assert (code, list(tmp_path.iterdir())) == (0, [])
    assert "no schema is stored: on its own demonstration" in err


def test_the_fallback_does_not_store_a_schema_twice(run, tmp_path, monkeypatch):
    domain, _, problem, _ = courier.write(tmp_path)
    (twin := tmp_path / "twin.pddl").write_text(problem.read_text())
    monkeypatch.setattr("ebpd.planning.solver.Solver._candidates", lambda *_: ())
    options = ["--schemata", tmp_path / "s", "--fallback", "--learn"]
    code, _, err = run("plan", domain, problem, twin, *options)
    assert (code, len(list((tmp_path / "s").iterdir()))) == (0, 1)
    assert "the library has the one" in err
