"""The two demonstrations of `fridge`, merged: in any order, with themselves, by either engine."""

import pytest

import ebpd


@pytest.fixture
def home(shared):
    return shared / "everyday/fridge"


def merged(home, *demos, engine="native"):
    domain, known = ebpd.load(home / "domain.pddl"), ()
    for demo in demos:
        shown = home / f"{demo}.pddl", home / f"{demo}.plan"
        known = ebpd.learn(domain, *shown, engine=engine, merge_with=known)
    return known


def solved(home, schemata):
    domain = ebpd.load(home / "domain.pddl")
    return {
        path.name: bool(ebpd.plan(domain, path, schemata, outside_scope=True, timeout=60))
        for path in home.glob("problems/*")
    }


@pytest.mark.parametrize("demos", [("demo", "demo2"), ("demo2", "demo"), ("demo", "demo2", "demo")])
def test_merged_in_any_order_they_solve_every_problem(home, demos):
    schema = merged(home, *demos)
    assert set(solved(home, schema).values()) == {True}
    assert schema.scope == merged(home, "demo", "demo2").scope


@pytest.mark.parametrize("demo", ["demo", "demo2"])
def test_a_demonstration_merged_with_itself_solves_the_same(home, demo):
    once, twice = merged(home, demo), merged(home, demo, demo)
    assert len(twice.steps) == len(once.steps) and twice.scope == once.scope
    assert solved(home, twice) == solved(home, once)


def test_the_command_merges_at_once_or_into_a_folder_and_replaces_no_file(home, run, tmp_path):
    first, second = (("--demo", home / f"{d}.pddl", home / f"{d}.plan") for d in ("demo", "demo2"))

    def learn(folder, *demos):
        options = "--merge", "--engine", "native", "-o", tmp_path / folder
        done = run("learn", home / "domain.pddl", *demos, *options)
        assert done.code == 0
        return done.out

    learn("both", *first, *second)
    learn("each", *second)
    before = (tmp_path / "each/demo2.ebpd").read_bytes()
    assert "supersedes" in learn("each", *first)
    assert (tmp_path / "each/demo2.ebpd").read_bytes() == before
    assert "nothing new" in learn("each", *first)
    assert len(list(tmp_path.glob("each/*"))) == 2
    for folder in ("both", "each"):
        assert set(solved(home, tmp_path / folder / "fridge-merged.ebpd").values()) == {True}


@pytest.mark.usefixtures("tvla")
def test_both_engines_give_one_scope_that_holds_each_demonstration(home):
    schema, domain = merged(home, "demo", "demo2", engine="tvla"), ebpd.load(home / "domain.pddl")
    assert schema.scope and schema.scope == merged(home, "demo", "demo2").scope
    for engine in ("native", "tvla"):
        for demo in ("demo", "demo2"):
            assert ebpd.match(domain, home / f"{demo}.pddl", schema, engine=engine)
