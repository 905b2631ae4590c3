"""The benchmark's machinery, at tiny sizes. No test here depends on a time."""

import sys

import pytest
from click.testing import CliRunner

import ebpd
from benchmarks import __main__ as command
from benchmarks import generators, peers, rewriting, subjects
from benchmarks.bench import Bench
from benchmarks.processes import MeasurementError, timed
from benchmarks.report import Report, verdicts, with_figures


def invoke(*arguments):
    return CliRunner().invoke(command.main, [str(argument) for argument in arguments])


def test_a_process_is_measured_stopped_or_blamed(tmp_path):
    def run(code, limit=60):
        return timed([sys.executable, "-c", code], tmp_path, limit)

    large = run("print(len(b'x' * 200 * 2**20))").expect()
    assert large.out == "209715200\n" and 200 < large.megabytes < 260
    assert run("while True: pass", limit=0.1).code is None
    with pytest.raises(MeasurementError, match="exit code 1: no luck"):
        run("raise SystemExit('no luck')").expect()


def test_a_failure_is_reported_and_its_cause_stays_out_of_the_manual():
    report = Report()
    with report.trying("towers"):
        raise KeyError("/some/path")
    report.at_most("slow", 2.0, 1)
    report.at_least("fast", 50.0, 40)
    said = verdicts([report])
    assert "1 of 2 targets" in said and "| slow | 2.00 | ≤ 1 | **no** |" in said
    assert "- towers: KeyError('/some/path')" in said
    assert report.figures() == "No figure for: towers.\n"


def test_writing_replaces_one_section_and_a_failing_one_keeps_its_figures(tmp_path, monkeypatch):
    def works(_, report):
        report.table("Caption.", "what", "s").add("this", 1234.5)
        report.at_most("some claim", 1, 2)

    before = with_figures(command.PAGE.read_text(), "scaling", "old scaling\n")
    (page := tmp_path / "page.md").write_text(with_figures(before, "paper", "old paper\n"))
    monkeypatch.setattr(command, "PAGE", page)
    monkeypatch.setitem(command.SECTIONS, "scaling", lambda *_: 1 / 0)
    monkeypatch.setitem(command.SECTIONS, "paper", works)
    done = invoke("scaling", "paper", "--write")
    assert done.exit_code == 1 and "ZeroDivisionError" in done.stdout
    text = page.read_text()
    assert "old scaling" in text and "old paper" not in text
    assert "| this | 1,234 |" in text and "some claim" not in text


@pytest.mark.parametrize("section", sorted(command.SECTIONS.keys() - {"comparison"}))
def test_the_page_has_a_place_for_each_section(section):
    assert "NEW" in with_figures(command.PAGE.read_text(), section, "NEW\n")


@pytest.mark.parametrize("options", [["--write", "--quick"], ["comparison"], ["--against", "/"]])
def test_options_that_cannot_work_are_refused(options):
    assert invoke(*options).exit_code == 2


def test_a_quick_run_draws_and_compares(tmp_path):
    pytest.importorskip("pymimir")
    options = ["--quick", "--only", "table", "--against", command.ROOT]
    done = invoke("scaling", "comparison", *options, "--plot", tmp_path / "plot.png")
    assert "| stacking, table, 34 blocks |" in done.stdout
    assert "plans longer than the other's | 0 | ≤ 0 | yes |" in done.stdout
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_a_quick_run_measures_fleets(shared):
    pytest.importorskip("kairos", reason="kairos-planner is not installed")
    options = ["--quick", "--only", "patrol", "--only", "shop", "--data", shared / "data"]
    done = invoke("fleets", *options)
    assert done.exit_code == 0, done.stdout
    assert "accepted by Kairos's validator | 1 | ≥ 1 | yes |" in done.stdout
    for target in ("makespan / Kairos's", "8 agents / 1: makespan", "makespan / bound"):
        assert target in done.stdout


def test_kairos_gives_a_verdict_either_way(tmp_path):
    pytest.importorskip("kairos", reason="kairos-planner is not installed")
    bench, home = Bench(tmp_path, tmp_path), command.ROOT / "domains" / "machine-shop"
    given = bench, subjects.demonstrated(bench, home), home / "demo.pddl"
    hasty = bench.file("plan", (home / "demo.plan").read_text().replace("60.005", "50.005"))
    assert peers.kairos_accepts(*given, home / "demo.plan")
    assert not peers.kairos_accepts(*given, hasty)


@pytest.mark.parametrize("peer", peers.PEERS)
@pytest.mark.parametrize("name", ["blocksworld", "logistics"])
def test_each_peer_reads_the_competitions_files(shared, tmp_path, peer, name):
    pytest.importorskip("pymimir")
    bench = Bench(tmp_path, shared / "data")
    subject = subjects.competition(bench, name)
    assert peers.attempt(bench, peer, subject, subject.problems[0], 60).plan


@pytest.mark.parametrize(
    ("kind", "name"),
    [("towers", "blocksworld"), *((name, name) for name in ("transport", "floortile", "gripper"))],
)
def test_generated_problems_have_plans(shared, tmp_path, kind, name):
    bench = Bench(tmp_path, shared / "data")
    problem = bench.file("p.pddl", generators.GENERATORS[kind](4))
    assert peers.attempt(bench, peers.LAMA, subjects.competition(bench, name), problem, 60).plan


def test_a_disguise_changes_every_name_and_nothing_else(tmp_path):
    domain = ebpd.load(subjects.lamps(Bench(tmp_path, tmp_path)).domain)
    plain = ebpd.parse(domain, generators.lamps(3))
    hidden = ebpd.parse(domain, rewriting.disguised(generators.lamps(3)))
    assert plain.objects.keys().isdisjoint(hidden.objects)

    def roles(problem):
        facts = problem.static | problem.init | {goal.atom for goal in problem.goal}
        return sorted(
            (kind, sorted((fact.name, fact.args.index(x)) for fact in facts if x in fact.args))
            for x, kind in problem.objects.items()
        )

    assert roles(plain) == roles(hidden)
