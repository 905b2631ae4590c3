import shutil
from xml.etree import ElementTree

import pytest

DOMAIN = """(define (domain lamps) (:predicates (lamp ?l) (lit ?l) (wired ?a ?b))
  (:action light :parameters (?l) :precondition (lamp ?l) :effect (lit ?l)))"""
PROBLEM = """(define (problem light-all hub) (:objects hub a b)
  (:static (lamp a) (lamp b) (wired hub a)) (:goal (and (lit a) (lit b))))"""
EXPERIENCE = """(:task light-all :parameters (mains)
  :key-properties ((static (lamp x)) (static (lamp y)) (static (wired mains y))
                   (end (lit x)) (end (lit y)))
  :plan ((light x) (light y)))"""
SCOPE = """(:parameters ?object)
(:objects
  ?lamp ?object)
(:scope
  (summary ?lamp)
  (static (lamp ?lamp))
  (maybe (static (wired ?object ?lamp)))
  (end (lit ?lamp)))
"""
STEPS = "(:abstract-plan (loop (light ?l)))"

needs_graphviz = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")


@pytest.fixture
def scope(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {
        "domain": DOMAIN,
        "problem": PROBLEM,
        "experience": EXPERIENCE,
        "schema": f"(define (activity-schema light-all) {SCOPE} {STEPS})",
        "unscoped": f"(define (activity-schema light-all) {STEPS})",
    }.items():
        (tmp_path / name).write_text(text)
    return lambda *arguments: run("scope", "--engine", "native", "domain", *arguments)


@pytest.mark.parametrize(
    ("file", "origin"),
    [
        ("problem", "engine: native"),
        ("experience", "engine: native"),
        ("schema", "as stored in the schema"),
    ],
)
def test_each_kind_of_file_has_a_scope(scope, file, origin):
    assert scope(file) == (0, f"; Scope of {file} ({origin})\n{SCOPE}", "")


def test_tvla_gives_the_same_scope(scope, tvla):
    assert scope("problem", "--engine", "tvla").out == f"; Scope of problem (engine: tvla)\n{SCOPE}"


def test_a_bundled_problem_is_found_by_name(run):
    assert "(summary ?objective" in run("scope", "rover", "p01", "--engine", "native").out


@pytest.mark.parametrize(
    ("name", "opening"),
    [
        ("s.ebpd", b"; Scope of problem (engine: native)"),
        ("s.tvs", b"// Scope of problem (engine: native)"),
        ("s.DOT", b"digraph"),
        pytest.param("new (é)/-s.svg", b"<?xml", marks=needs_graphviz),
        pytest.param("s.png", b"\x89PNG", marks=needs_graphviz),
    ],
)
def test_the_format_follows_the_extension(scope, tmp_path, name, opening):
    assert scope("problem", "-o", name) == (0, "", "")
    assert (tmp_path / name).read_bytes().startswith(opening)


def test_the_format_option_wins_over_the_extension(scope, tmp_path):
    assert scope("problem", "--format", "tvs", "-o", "s.svg").code == 0
    assert "1/2" in (tmp_path / "s.svg").read_text()


@needs_graphviz
def test_a_picture_names_its_engine(scope):
    picture = ElementTree.fromstring(scope("problem", "--format", "svg").out)
    assert "Scope of problem (engine: native)" in picture.itertext()


def test_steps_draws_the_plan(scope):
    drawing = scope("unscoped", "--steps").out
    assert "cluster_loop" in drawing
    assert "(light ?l)" in drawing


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["domain"], "domain:1:1: expected a problem, an experience or an activity schema, found"),
        (["absent"], "absent: cannot read"),
        (["unscoped"], "unscoped: the schema has no ':scope'"),
        (["problem", "--steps"], "expected an activity schema, found a problem"),
        (["schema", "--steps", "--format", "tvs"], "--steps makes a drawing"),
        (["problem", "-o", "s.pdf"], "'.pdf' is none of ebpd, tvs, dot, svg, png"),
        (["problem", "-o", "problem"], "this is an input"),
        (["problem", "-o", "domain"], "this is an input"),
    ],
)
def test_bad_usage_changes_nothing(scope, tmp_path, arguments, message):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    result = scope(*arguments)
    assert (result.code, result.out) == (2, "")
    assert message in result.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_only_pictures_need_graphviz(scope, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    result = scope("problem", "-o", "s.svg")
    assert result.code == 3
    assert "graphviz.org/download" in result.err
    assert not (tmp_path / "s.svg").exists()
    assert scope("problem", "--format", "dot").out.startswith("digraph")
