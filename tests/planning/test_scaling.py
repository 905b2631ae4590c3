"""Planning is linear in the work that it counts: facts examined and states evaluated."""

import courier
import pytest

import ebpd
from ebpd import bundled, generators
from ebpd.planning import planner
from ebpd.syntax.printer import to_text


@pytest.fixture
def work(monkeypatch, tmp_path):
    efforts, real = [], planner.Effort
    monkeypatch.setattr(planner, "Effort", lambda *a: efforts.append(real(*a)) or efforts[-1])

    def measure(domain, text, schemata):
        (path := tmp_path / "problem").write_text(text)
        assert ebpd.plan(domain, path, schemata)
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
