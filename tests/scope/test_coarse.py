"""`classify --coarse` and `--keep`."""

import random
import re
from pathlib import Path

import authors
import pytest

import ebpd
from ebpd.model.atoms import KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope import classes
from ebpd.scope.canonical import blur
from ebpd.scope.coarse import join
from ebpd.scope.embedding import embeds

CUPS = """(define (domain cups)
  (:predicates (cup ?c) (shelf ?s) (chipped ?c) (dirty ?c) (clean ?c) (on ?c ?s) (raining))
  (:action wash :parameters (?c) :precondition (cup ?c) :effect (and (clean ?c) (not (dirty ?c))))
  (:action put :parameters (?c ?s) :precondition (and (cup ?c) (shelf ?s)) :effect (on ?c ?s)))"""
PROBLEMS = {
    "one": ("(cup a) (dirty a)", "(clean a)"),
    "many": ("(cup a) (cup b) (dirty a) (dirty b)", "(clean a) (clean b)"),
    "chipped": ("(cup a) (cup b) (dirty a) (dirty b) (chipped b)", "(clean a) (clean b)"),
    "shelved": ("(cup a) (dirty a) (on a s)", "(clean a)"),
    "wet": ("(cup a) (dirty a) (raining)", "(clean a)"),
    "spare": ("(cup a) (cup b) (dirty a)", "(clean a)"),
    "put": ("(cup a) (dirty a)", "(clean a) (on a s)"),
}
ALIKE = {"one", "many", "chipped", "shelved", "wet"}


@pytest.fixture(params=["native", "tvla"])
def engine(request):
    if request.param == "tvla":
        request.getfixturevalue("tvla")
    return request.param


@pytest.fixture
def cups(tmp_path):
    (tmp_path / "domain.pddl").write_text(CUPS)
    (folder := tmp_path / "problems").mkdir()
    for name, (init, goal) in PROBLEMS.items():
        (folder / f"{name}.pddl").write_text(
            f"(define (problem p) (:domain cups) (:objects a b s)"
            f"(:init (shelf s) {init}) (:goal (and {goal})))"
        )
    return tmp_path / "domain.pddl", folder


def groups(result):
    return {frozenset(Path(p).stem for p in each.problems) for each in result.classes}


@pytest.mark.parametrize(
    ("keep", "apart"), [((), ""), ("chipped", "chipped"), ("ON", "shelved"), (["raining"], "wet")]
)
def test_only_kinds_goals_and_what_is_kept_tell_problems_apart(cups, engine, keep, apart):
    domain = ebpd.load(cups[0])
    result = ebpd.classify(domain, cups[1], engine=engine, coarse=True, keep=keep, cross_check=True)
    expected = [ALIKE - {apart}, {"spare"}, {"put"}, *([{apart}] if apart else [])]
    assert groups(result) == set(map(frozenset, expected))
    assert len({each.distinctions for each in result.classes}) == len(expected)


def test_a_scope_is_the_join_of_its_members(cups):
    scope = (
        ebpd.classify(ebpd.load(cups[0]), cups[1], engine="native", coarse=True).classes[0].scope
    )
    values = {fact.name: scope.value(fact) for fact in scope.definite | scope.maybe}
    assert {name for name in values if values[name] == "1"} == {"cup", "shelf", "dirty", "clean"}
    assert {name for name in values if values[name] == "1/2"} == {"chipped", "on", "raining"}
    assert scope.summaries == scope.nodes == {"?cup", "?shelf"}


def test_the_cross_check_finds_a_member_outside_its_class(cups, run, monkeypatch):
    monkeypatch.setattr(classes, "join", lambda abstractions: join(abstractions[:1]))
    code, _, err = run("classify", *cups, "--coarse", "--cross-check", "--engine", "native")
    assert code == 4 and "in class 1" in err


def test_the_engines_blur_alike_under_any_abstraction_predicates(tvla):
    rng, names = random.Random(13), ["a", "b", "c", "d", "e"]
    structures = [
        Structure(
            frozenset(names),
            frozenset(
                KeyProperty("init", f"p{rng.randrange(3)}", tuple(rng.choices(names, k=arity)))
                for arity in rng.choices([0, 1, 1, 1, 2, 3], k=16)
            ),
        )
        for _ in range(40)
    ]
    ignored = frozenset([("init", "p0"), ("init", "p1")])
    blurred = [blur(each, ignored) for each in structures]
    assert tvla.abstract(structures, ignored) == blurred
    assert all(map(embeds, structures, blurred))
    assert sum(any(len(f.args) == 1 for f in each.maybe) for each in blurred) > 20


def test_the_bundled_rover_problems_have_few_classes_on_both_engines(tvla):
    domain = ebpd.load("rover")
    native, real = (
        ebpd.classify(domain, domain.location / "problems", engine=engine, coarse=True)
        for engine in ("native", "tvla")
    )
    assert native.classes == real.classes
    assert len(native.classes) == 8


def test_the_competitions_rover_problems_have_few_classes(run, shared):
    home = shared / "data/pddl/rovers"
    outcome = run("classify", home / "domain.pddl", home / "problems", "--coarse", "--json")
    assert [each["size"] for each in outcome.json["classes"]] == [5, 2, 1, 1, 1]
    assert "--coarse" not in outcome.err


def test_names_and_the_order_of_facts_do_not_matter(shared, tmp_path):
    home = shared / "data/ebpd/rover"
    for seed, (name, problem) in enumerate(authors.problems(shared, "rover").items()):
        (tmp_path / name).write_text(authors.disguised_text(problem, seed))
    plain, disguised = (
        ebpd.classify(ebpd.load(home), folder, engine="native", coarse=True)
        for folder in (home / "ebpd", tmp_path)
    )
    assert groups(plain) == groups(disguised)
    assert {each.scope for each in plain.classes} == {each.scope for each in disguised.classes}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--keep", "visible"], "--keep needs --coarse"),
        (["--coarse", "--keep", "visibel"], "unknown predicate 'visibel'; did you mean 'visible'?"),
        (["--coarse", "--keep", "can_traverse"], "the predicate hierarchy drops 'can_traverse'"),
    ],
)
def test_what_cannot_be_kept_is_refused(run, options, message):
    code, out, err = run("classify", "rover", "p01", *options)
    assert (code, out) == (2, "") and message in err


def test_the_example_in_the_manual_is_what_is_printed(run):
    page = (Path(__file__).parents[2] / "docs/classes.md").read_text("utf-8")
    command, shown = re.findall(r"^```(?:sh|text)\n(.*?)^```", page, re.M | re.S)
    assert run(*command.split()[1:]).out == shown
