from pathlib import Path

import authors
import pytest

from ebpd.model.atoms import Atom, KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.distinctions import distinctions
from ebpd.scope.engines import engine as engines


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
    assert "no init on fact" in out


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
    assert distinctions([(Atom("t"), scope) for scope in scopes]) == [
        ("every static door(object[room], object[room])",),
        ("not every static door(object[room], object[room])",),
    ]
