"""Planning is linear in the work that it counts: facts examined and states evaluated."""

import subprocess
import sys
from pathlib import Path

import courier
import pytest

import benchmarks
import ebpd
from benchmarks.generators import GENERATORS, lamps_plan
from ebpd import bundled, generators
from ebpd.planning import planner
from ebpd.planning.refining import refinement
from ebpd.syntax.printing.printer import to_text


@pytest.fixture
def work(monkeypatch, tmp_path):
    efforts, real = [], planner.Effort
    monkeypatch.setattr(planner, "Effort", lambda *a: efforts.append(real(*a)) or efforts[-1])

    def measure(domain, text, schemata):
        (path := tmp_path / "problem").write_text(text)
        assert ebpd.plan(domain, path, schemata, outside_scope=True)
        return efforts[-1].spent + efforts[-1].states

    return measure


@pytest.mark.parametrize(
    ("name", "variant"),
    [("stacking-blocks", "table"), ("stacking-blocks", "alternating-red"), ("rover", "images")],
)
def test_ten_times_the_size_is_about_ten_times_the_work(work, name, variant):
    schemata = bundled.data_folder("domains") / name / "schemata"
    texts = [to_text(generators.generate(name, size, 1, variant)) for size in (200, 2000)]
    small, large = (work(ebpd.load(name), text, schemata) for text in texts)
    assert large <= 12 * small


def test_a_long_journey_is_not_searched_again_at_each_town(work, tmp_path):
    courier.write(tmp_path)
    domain = ebpd.load(tmp_path / "domain.pddl")
    schema = ebpd.learn(domain, tmp_path / "demo.pddl", tmp_path / "demo.plan", engine="native")
    small, large = (work(domain, courier.problem([(n - 1, 0)], n), schema) for n in (200, 2000))
    assert large <= 15 * small


def competition(shared, name):
    folder = shared / "data/pddl" / name
    domain = ebpd.load(folder / "domain.pddl")
    demonstration = folder / "demos/demo.pddl", folder / "demos/demo.plan"
    return domain, ebpd.learn(domain, *demonstration, engine="native")


@pytest.mark.parametrize(("name", "size"), [("gripper", 500), ("transport", 200)])
def test_work_stays_linear_where_failures_are_costly_and_fleets_grow(work, shared, name, size):
    domain, schema = competition(shared, name)
    small, large = (work(domain, GENERATORS[name](n), schema) for n in (size, 10 * size))
    assert large <= 12 * small


def test_both_hands_are_filled_on_every_trip_however_many_balls_wait(shared, tmp_path):
    domain, schema = competition(shared, "gripper")
    (path := tmp_path / "problem").write_text(GENERATORS["gripper"](4000))
    assert len(ebpd.plan(domain, path, schema).plan) == 3 * 4000 - 1


def test_a_step_that_joins_interchangeable_objects_routes_only_those_it_takes(work, tmp_path):
    domain = ebpd.load(Path(benchmarks.__file__).with_name("lamps.pddl"))
    (tmp_path / "demo.pddl").write_text(GENERATORS["lamps"](2))
    (tmp_path / "demo.plan").write_text(lamps_plan(2))
    schema = ebpd.learn(domain, tmp_path / "demo.pddl", tmp_path / "demo.plan", engine="native")
    small, large = (work(domain, GENERATORS["lamps"](n), schema) for n in (20, 200))
    assert large <= 12 * small


@pytest.mark.parametrize("name", ["lift", "doors"])
def test_a_journey_to_one_room_does_not_search_the_whole_building(work, shared, monkeypatch, name):
    home = shared / "everyday" / name
    domain = ebpd.load(home / "domain.pddl")
    schema = ebpd.learn(domain, home / "demo.pddl", home / "demo.plan", engine="native")
    text = subprocess.check_output([sys.executable, home / "make.py", "400", "2"], text=True)
    straight = work(domain, text, schema)
    monkeypatch.setattr(refinement, "_FEW_OBJECTS", 10**6)
    assert 2 * straight < work(domain, text, schema)
