"""Printing a value and reading it again gives an equal value."""

import pytest

from ebpd import bundled
from ebpd.syntax import files
from ebpd.syntax.printing.printer import plan_text, to_text


def assert_round_trip(path, domain):
    value = files.read(path, domain)
    text = plan_text(value) if isinstance(value, tuple) else to_text(value)
    assert files.parse(text, path.name, domain) == value, path


def ebpd_files(folder):
    return [*folder.rglob("*.ebpd"), *folder.rglob("*.ebpd.txt")]


@pytest.mark.parametrize(
    ("name", "number"), [("cafe", 9), ("rover", 71), ("satellite", 27), ("stacking-blocks", 71)]
)
def test_every_file_of_the_authors(shared, name, number):
    folder = shared / "data/ebpd" / name
    domain = files.load_domain(folder)
    paths = ebpd_files(folder)
    assert len(paths) == number
    for path in paths:
        assert_round_trip(path, domain)
        assert_round_trip(path, None)


@pytest.mark.parametrize("name", ["ferry", "gripper", "miconic", "spanner"])
def test_the_competitions_domains_and_demonstrations(shared, name):
    folder = shared / "data/pddl" / name
    domain = files.load_domain(folder / "domain.pddl")
    for path in [folder / "domain.pddl", *(folder / "demos").iterdir()]:
        assert_round_trip(path, domain)


@pytest.mark.parametrize("name", bundled.names())
def test_every_bundled_file(name):
    domain = files.load_domain(name)
    paths = ebpd_files(domain.location)
    assert len(paths) > 3
    for path in paths:
        assert_round_trip(path, domain)
