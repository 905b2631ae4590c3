"""A word of our own formats is an ordinary name wherever a user may write one."""

import re
from itertools import product
from pathlib import Path

import pytest

from ebpd.model import atoms, domain, guarantee, schema
from ebpd.syntax import files
from ebpd.syntax.printing.schema_printer import schema_text

LEXER = (Path(__file__).parents[2] / "grammars" / "EbpdLexer.g4").read_text()
TOKENS = set(re.findall(r"'(:?[a-z][a-z_-]+)'", LEXER))
# The words that the readers, and not the lexer, give a meaning.
READ = {"nil", "reach"} | {
    value
    for module in (atoms, domain, guarantee, schema)
    for name, value in vars(module).items()
    if name.isupper() and isinstance(value, str) and re.fullmatch(r"[a-z][a-z-]+", value)
}
WORDS = sorted({word.lstrip(":") for word in TOKENS} | READ)

NAMES = {
    "operator": "board",
    "dropped": "sail",
    "type": "car",
    "predicate": "parked",
    "static": "licensed",
    "nullary": "vacant",
    "object": "quay",
    "task": "cross",
}
FILES = {
    "d.pddl": """(define (domain ferry) (:types {type} place)
  (:predicates ({predicate} ?c - {type} ?p - place) ({static} ?c - {type}) ({nullary})
    (moored ?p - place) (aboard ?c - {type}))
  (:action {dropped} :parameters (?a ?b - place) :precondition (moored ?a)
    :effect (and (not (moored ?a)) (moored ?b)))
  (:action {operator} :parameters (?c - {type} ?p - place)
    :precondition (and ({static} ?c) ({predicate} ?c ?p) (moored ?p) ({nullary}))
    :effect (and (aboard ?c) (not ({predicate} ?c ?p)) (not ({nullary}))))
  (:action debark :parameters (?c - {type} ?p - place) :precondition (and (aboard ?c) (moored ?p))
    :effect (and (not (aboard ?c)) ({predicate} ?c ?p) ({nullary}))))""",
    "p.pddl": """(define (problem {task} {object}) (:domain ferry)
  (:objects c1 c2 - {type} pier {object} - place) (:static ({static} c1) ({static} c2))
  (:init ({nullary}) (moored pier) ({predicate} c1 pier) ({predicate} c2 pier))
  (:goal (and ({predicate} c1 {object}) ({predicate} c2 {object}))))""",
    "p.plan": """({operator} c1 pier)\n({dropped} pier {object})\n(debark c1 {object})
({dropped} {object} pier)\n({operator} c2 pier)\n({dropped} pier {object})\n(debark c2 {object})""",
}
# PDDL could not tell these facts from formulas.
REFUSED = {
    *product(("predicate", "static", "nullary"), ("and", "not", "increase")),
    ("nullary", "or"),
}


def written(folder, names):
    for name, text in FILES.items():
        (folder / name).write_text(text.format(**NAMES | names))
    return [folder / name for name in FILES]


def follow(run, folder, names):
    """Learn, prove, store, and use what was stored."""
    domain, problem, plan = written(folder, names)
    native, home = ("--engine", "native"), folder / "s"

    def done(*arguments):
        outcome = run(*arguments)
        assert outcome.code == 0, (names, arguments[0], outcome)
        assert "warning" not in outcome.err, (names, arguments[0], outcome)
        return outcome.out

    done("learn", domain, "--demo", problem, plan, "-o", home, "--prove", *native)
    (stored,) = home.iterdir()
    read = files.read_schema(stored, files.load_domain(domain))
    assert read.guarantee
    assert schema_text(read) in stored.read_text()
    (loop,) = read.plan
    assert [step.head.name for step in loop.body] == [(NAMES | names)["operator"], "debark"]
    done("plan", domain, problem, "--schemata", home, "-o", folder / "found")
    assert done("validate", domain, problem, folder / "found") == "valid: 7 steps\n"
    done("scope", domain, stored, *native)
    done("check", domain, problem, "--schemata", home, *native)
    done("export", domain, stored, "-o", folder / "tvla")


@pytest.mark.parametrize("turn", range(len(WORDS)))
def test_each_word_in_each_place(run, tmp_path, turn):
    """All places are filled at once, each with another word, and the words move on by turns."""
    names = {place: WORDS[(turn + 11 * i) % len(WORDS)] for i, place in enumerate(NAMES)}
    assert len(set(names.values())) == len(names)
    follow(run, tmp_path, dict(names.items() - REFUSED - {("type", "object")}))


@pytest.mark.parametrize("word", WORDS)
def test_a_plan_may_open_with_each_word(run, tmp_path, word):
    assert run("validate", *written(tmp_path, {"operator": word})).out == "valid: 7 steps\n"


@pytest.mark.parametrize("word", WORDS)
def test_a_hierarchy_keeps_each_word(word):
    rules = f"({word} ?x ?y) : ({word} ?x) ({word}) : ({word}) (other ?x) : (nil)"
    text = f"(define (abstraction-hierarchies) (:operator-abstraction {rules}))"
    kept = [rule.abstract for rule in files.parse(text, "hierarchies").operators]
    assert kept == [atoms.Atom(word, ("?x",)), atoms.Atom(word), None]


@pytest.mark.parametrize(("place", "word"), sorted(REFUSED))
def test_a_connective_is_refused_as_a_predicate(run, tmp_path, place, word):
    assert run("validate", *written(tmp_path, {place: word})).code == 2


def test_an_empty_or_is_false_and_a_demonstration_that_needs_it_is_refused(run, tmp_path):
    domain, problem, plan = written(tmp_path, {})
    domain.write_text(domain.read_text().replace("(and (licensed ?c)", "(and (or)"))
    outcome = run("learn", domain, "--demo", problem, plan, "-o", tmp_path, "--engine", "native")
    assert outcome.code == 2
    assert "step 1, (board c1 pier), is inapplicable" in outcome.err
