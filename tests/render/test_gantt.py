"""The chart of a plan, and `plan --gantt`."""

import re
from decimal import Decimal
from xml.etree import ElementTree

import pytest

import ebpd
from ebpd import bundled
from ebpd.model.atoms import Atom
from ebpd.model.timed import TimedPlan
from ebpd.render.actors import actors
from ebpd.render.gantt import gantt

SHOP = bundled.data_folder("domains") / "machine-shop"
PROBLEM = SHOP / "problems" / "p004.pddl"


@pytest.fixture(scope="module")
def shop():
    return ebpd.load(SHOP / "domain.pddl").concrete


def move(robot):
    return Atom("move", (robot, "here", "there"))


def timed(*steps):
    return TimedPlan.of((Decimal(start), each, Decimal(length)) for start, each, length in steps)


def rows(svg):
    """By name: the busy share, and the shapes."""
    groups = ElementTree.fromstring(svg).findall("{*}g")
    return {name.text: (busy.text, shapes) for _, name, busy, *shapes in groups}


def bars(shapes):
    boxes = [each for each in shapes if each.tag.endswith("rect")]
    return [tuple(float(each.get(key)) for key in ("x", "y", "width")) for each in boxes]


def test_an_action_belongs_to_its_robot_or_else_to_its_machine(shop):
    plan = [Atom("load", ("r", "p", "m", "cell")), *(Atom("cut", ("m", p)) for p in "pq")]
    assert actors(shop, plan) == ["r", "m", "m"]


def test_bars_are_to_scale_and_those_that_overlap_get_a_lane_each(shop):
    drawn = rows(gantt(shop, timed((0, move("r10"), 4), (2, move("r10"), 4), (4, move("r2"), 4))))
    assert [(name, busy) for name, (busy, _) in drawn.items()] == [("r2", "50%"), ("r10", "75%")]
    assert bars(drawn["r2"][1]) == [(400, 0, 400)]
    assert bars(drawn["r10"][1]) == [(0, 0, 400), (200, 22, 400)]


def test_a_long_plan_is_a_small_file_that_shows_when_each_robot_works(shop):
    early = [(n, move("early"), 1) for n in range(10_000)]
    svg = gantt(shop, timed(*early, *((2 * n + 1, move("halting"), 1) for n in range(10_000))))
    assert len(svg) < 20_000
    busy, (outline,) = rows(svg)["early"]
    assert (busy, outline.get("d")) == ("50%", "M0 22V0h400V22h400V22z")
    heights = re.findall(r"V([\d.]+)h", rows(svg)["halting"][1][0].get("d"))
    assert list(map(float, heights)) == pytest.approx([11] * len(heights), abs=0.2)


def test_of_too_many_robots_those_that_do_least_share_a_row(shop):
    drawn = rows(gantt(shop, timed(*((0, move(f"r{n}"), 1) for n in [*range(200), 199]))))
    assert (len(drawn), list(drawn)[-2:]) == (50, ["r199", "151 others"])


def test_odd_plans_are_drawn_too(shop):
    assert rows(gantt(shop, timed())) == rows(gantt(shop, ())) == {}
    assert bars(rows(gantt(shop, timed((0, move("<r&d>"), 0))))["<r&d>"][1]) == [(0, 0, 2)]
    assert bars(rows(gantt(shop, (move("a"), move("b"))))["b"][1]) == [(400, 0, 400)]


@pytest.fixture(scope="module")
def plan(run, tmp_path_factory):
    folder, domain = tmp_path_factory.mktemp("schemata"), SHOP / "domain.pddl"
    demo = ["--demo", SHOP / "demo.pddl", SHOP / "demo.plan"]
    assert run("learn", domain, *demo, "-o", folder, "--engine", "native").code == 0
    return lambda *given: run("plan", domain, *given, "--schemata", folder, "--parallel")


def test_the_command_draws_the_plan_that_it_prints(plan, tmp_path):
    done = plan(PROBLEM, "--gantt", tmp_path / "chart.svg")
    svg = (tmp_path / "chart.svg").read_text()
    assert (done.code, list(rows(svg))) == (0, ["mill1", "mill2", "robot1", "robot2"])
    printed = re.findall(r"(?m)^\S+: (\(.*\))", done.out)
    assert sorted(re.findall(r"<title>(\(.*?\))", svg)) == sorted(printed)


def test_a_chart_replaces_no_input_and_no_plan(plan, tmp_path):
    (problem := tmp_path / "p.pddl").write_text(PROBLEM.read_text())
    (chart := tmp_path / "chart.svg").symlink_to(problem)
    for options in (
        ["--gantt", chart],
        ["--gantt", tmp_path / "a.svg", "-o", tmp_path / "a.svg"],
        ["--gantt", tmp_path / "a.png"],
        [PROBLEM, "--gantt", tmp_path / "a.svg"],
    ):
        done = plan(problem, *options)
        assert (done.code, done.out) == (2, "")
    assert (problem.read_text(), {*tmp_path.iterdir()}) == (PROBLEM.read_text(), {problem, chart})


def test_with_no_plan_the_old_chart_stays(plan, tmp_path):
    (problem := tmp_path / "p.pddl").write_text(re.sub(r"\(vacant \w+\)", "", PROBLEM.read_text()))
    (chart := tmp_path / "chart.svg").write_text("old")
    assert (plan(problem, "--gantt", chart).code, chart.read_text()) == (1, "old")


def test_a_chart_that_cannot_be_written_does_not_cost_the_plan(plan, tmp_path):
    (tmp_path / "file").touch()
    done = plan(PROBLEM, "--gantt", tmp_path / "file" / "chart.svg")
    assert done.code != 0 and "cannot write" in done.err and "(cut " in done.out
