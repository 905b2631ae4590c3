import re
from pathlib import Path

import authors
import pytest

from ebpd.model.atoms import Atom, KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.distinctions import distinctions
from ebpd.scope.engines import engine as engines
from ebpd.scope.short_names import object_kinds


@pytest.fixture(params=["native", "tvla"])
def engine(request):
    if request.param == "tvla":
        request.getfixturevalue("tvla")
    return request.param


def sets_of(answer):
    return {frozenset(Path(p).name for p in each["problems"]) for each in answer["classes"]}


@pytest.mark.parametrize("disguise", [False, True])
def test_the_authors_rover_problems_fall_into_their_nine_sets(
    shared, run, tmp_path, engine, disguise
):
    home = shared / "data/ebpd/rover"
    for seed, (name, problem) in enumerate(authors.problems(shared, "rover").items()):
        (tmp_path / name).write_text(authors.disguised_text(problem, seed))
    folder = tmp_path if disguise else home / "ebpd"
    answer = run("classify", home, folder, "--engine", engine, "--cross-check", "--json").json
    rows = authors.table(shared, "rover")
    expected = {frozenset(row[0] for row in rows if row[1] == own[1]) for own in rows}
    assert len(expected) == 9
    assert sets_of(answer) == expected
    assert (answer["engine"], answer["cross_checks"]) == (engine, 450)


def test_the_table_gives_sizes_problems_and_differences(run):
    code, out, _ = run("classify", "stacking-blocks", "--engine", "native")
    assert code == 0
    assert out.startswith("12 problems in 4 classes (engine: native)")
    assert "3  table-12, table-30, table-50\n" in out
    assert "  block-red " in out.partition("class  size")[0]
    assert "goals:  ask for on, top\n" in out
    assert "start:  some (on block-blue pallet)\n" in out


def test_a_wrong_engine_exits_4_and_shows_the_case(run, monkeypatch):
    monkeypatch.setattr(engines, "embeds", lambda *_: True)
    code, _, err = run("classify", "rover", "p01", "p02", "--engine", "native", "--cross-check")
    assert code == 4
    assert "p01.ebpd in class 2: the native engine finds an embedding, but Z3 finds none" in err


def test_classes_that_differ_in_one_value_are_told_apart_by_it():
    marks = frozenset([KeyProperty("static", "room", ("?r",))])
    doors = frozenset([KeyProperty("static", "door", ("?r", "?r"))])
    nodes = frozenset(["?r"])
    scopes = [
        Structure(nodes, marks | doors, summaries=nodes),
        Structure(nodes, marks, doors, nodes),
    ]
    kinds = object_kinds([frozenset([("static", "room")])])
    assert distinctions([(Atom("t"), scope) for scope in scopes], kinds) == [
        ("goals: ask for nothing", "static: every (door room room)"),
        ("goals: ask for nothing", "static: not every (door room room)"),
    ]


def test_descriptions_differ_keep_their_order_and_use_the_key(run, shared):
    home = shared / "data/pddl/rovers"
    problems = sorted(home.glob("problems/easy-*"))
    outcome = run("classify", home / "domain.pddl", *problems, "--engine", "native", "--json")
    described = [each["distinctions"] for each in outcome.json["classes"]]
    assert len(set(map(tuple, described))) == len(described) == 4
    for marks in described:
        order = [["goals", "start", "static"].index(mark.split(":")[0]) for mark in marks]
        assert order == sorted(order) and marks[0].startswith("goals: ask for communicated_")
    used = {name for marks in described for name in re.findall(r"waypoint-[\w-]+", str(marks))}
    assert used and used <= outcome.json["key"].keys()
    assert "4 of the 4 classes hold one problem. --coarse" in outcome.err


def test_short_names_are_words_where_those_tell_kinds_apart_and_else_letters():
    def short(*marks):
        names = [frozenset([("type", "cup"), *own]) for own in marks]
        return [object_kinds(names)[name].name for name in names]

    tea, milk, full = ("end", "has-tea"), ("end", "has-milk"), ("init", "has-tea")
    assert short([tea]) == ["cup"]
    assert short([], [tea], [tea, milk]) == ["cup-plain", "cup-tea", "cup-milk-tea"]
    assert short([], [("end", "has-tea")], [full]) == ["cup-plain", "cup-A", "cup-B"]


def test_at_least_one_and_at_most_one_are_exactly_one():
    cup, nothing = frozenset(["?c"]), frozenset()
    marks = frozenset([KeyProperty("type", "cup", ("?c",))])
    scopes = [
        Structure(cup, marks),
        Structure(cup, marks, summaries=cup),
        Structure(nothing, nothing),
    ]
    kinds = object_kinds([frozenset([("type", "cup")])])
    described = distinctions([(Atom("t"), scope) for scope in scopes], kinds)
    assert [own[1:] for own in described] == [
        ("static: exactly one cup",),
        ("static: more than one cup",),
        ("static: no cup",),
    ]
