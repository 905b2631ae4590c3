"""Drawings, read back from the layout that Graphviz makes of them."""

import itertools
import json
import random
import shutil
import sys
from xml.etree import ElementTree

import pytest

from ebpd.errors import InternalError, MissingComponentError, TimeLimitError
from ebpd.model.atoms import END, END_NOT, INIT, STATIC, Atom, KeyProperty, Literal
from ebpd.model.guarantee import Precedence
from ebpd.model.schema import CLEARING, Loop, Schema, Step
from ebpd.model.structure import Structure
from ebpd.render import graphviz, schemata
from ebpd.render.markup import COLOURS
from ebpd.render.structures import draw

needs_graphviz = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")

AWKWARD = [
    'a"b',
    "<b>x</b>",
    "a&b",
    "&lt;",
    "&#65;",
    "x\\N",
    "end\\",
    "a->b",
    "{a|b}",
    "é'☃",
    "node",
]


def fact(tag, name, *args):
    return KeyProperty(tag, name, args)


def structure(definite=(), maybe=(), summaries=()):
    nodes = {node for each in (*definite, *maybe) for node in each.args}
    return Structure(*map(frozenset, (nodes | set(summaries), definite, maybe, summaries)))


def texts(dot):
    picture = ElementTree.fromstring(graphviz.render(dot, "svg"))
    return [element.text for element in picture.iterfind(".//{*}text")]


def lines(item):
    return [step["text"] for step in item.get("_ldraw_", ()) if step["op"] == "T"]


def read_back(dot):
    """The structure that a reader of the picture would write down."""
    layout = json.loads(graphviz.render(dot, "json"))
    items, edges = layout["objects"], layout.get("edges", [])
    nodes = {item["_gvid"]: lines(item)[0] for item in items if item["shape"] == "ellipse"}
    found = {False: set(), True: set()}

    def add(rows, args, dashed=False):
        for row in rows:
            tag, name = row.replace("end: not", f"{END_NOT}:").removesuffix(" (½)").split(": ")
            found[dashed or row.endswith("(½)")].add(fact(tag, name, *args))

    for edge in edges:
        if edge["tail"] == edge["head"]:
            add(lines(edge), [nodes[edge["tail"]]] * 2, edge["style"] == "dashed")
    for item in items:
        own = item["_gvid"]
        into = [(nodes.get(edge["tail"]), edge) for edge in edges if edge["head"] == own]
        out = [(nodes.get(edge["head"]), edge) for edge in edges if edge["tail"] == own]
        if item["shape"] in ("ellipse", "note"):
            add(lines(item)[1:], [nodes[own]] if own in nodes else [])
        elif item["shape"] == "box":
            places = sorted((int(n), end) for end, e in into + out for n in e["label"].split(","))
            columns = [[end for n, end in places if n == i] for i in range(1, places[-1][0] + 1)]
            for args in itertools.product(*columns):
                add(lines(item), args, item["style"] == "dashed")
        else:
            for (tail, edge), (head, _) in itertools.product(into, out):
                for args in [(tail, head), (head, tail)][: 1 + (edge["dir"] == "back")]:
                    add(lines(item), args, edge["style"] == "dashed")
    doubles = {nodes[item["_gvid"]] for item in items if item.get("peripheries") == "2"}
    return Structure(*map(frozenset, (nodes.values(), found[False], found[True], doubles)))


@needs_graphviz
@pytest.mark.parametrize("seed", range(12))
def test_a_drawing_shows_exactly_the_structure(seed):
    rng = random.Random(seed)
    nodes = ["?a", "?b", "?c", "?d"]
    facts = [
        fact(rng.choice([STATIC, INIT, END, END_NOT]), f"p{arity}", *rng.choices(nodes, k=arity))
        for arity in rng.choices([0, 1, 2, 3, 4], [1, 3, 16, 2, 1], k=30)
    ]
    maybe = set(facts[:12])
    drawn = structure(set(facts) - maybe, maybe, rng.sample(nodes, 2))
    assert read_back(draw(drawn)) == drawn


@needs_graphviz
@pytest.mark.parametrize("arity", [2, 3])
def test_a_crowded_predicate_is_drawn_with_few_labels(arity):
    every = [fact(STATIC, "road", *args) for args in itertools.product("abcd", repeat=arity)]
    for facts, labels in ((every, 1), (every[:-2], arity + 1)):
        drawing = draw(structure(maybe=facts))
        assert read_back(drawing) == structure(maybe=facts)
        assert texts(drawing).count("static: road") <= labels


@needs_graphviz
def test_each_temporal_symbol_has_its_own_colour():
    facts = [fact(tag, "on", "?a", "?b") for tag in (STATIC, INIT, END)]
    layout = json.loads(graphviz.render(draw(structure(facts)), "json"))
    colours = {edge["color"] for edge in layout["edges"]}
    assert colours == {COLOURS[STATIC], COLOURS[INIT], COLOURS[END]}
    assert len(colours) == 3


@needs_graphviz
def test_the_caption_has_the_title_and_a_legend():
    shown = "\n".join(texts(draw(structure([fact(INIT, "p", "?a", "?a", "?a")]), "My title")))
    for part in ("My title", "init: at the start", "double border", "dashed", "numbered arguments"):
        assert part in shown


@needs_graphviz
def test_an_empty_structure_says_so():
    assert texts(draw(structure(), legend=False)) == ["no objects"]


@needs_graphviz
def test_names_stay_text_in_a_scope():
    facts = [fact(INIT, name, *[name] * arity) for name in AWKWARD for arity in range(4)]
    shown = texts(draw(structure(facts), title='<i>"t"</i> \\G &amp;'))
    assert '<i>"t"</i> \\G &amp;' in shown
    for name in AWKWARD:
        assert (shown.count(name), shown.count(f"init: {name}")) == (1, 4)


@needs_graphviz
def test_unprintable_and_endless_names_are_drawn():
    shown = texts(draw(structure([fact(INIT, "p", "x" * 50_000)]), "a\nb\x00\udcff"))
    assert "a\ufffdb\ufffd\ufffd" in shown
    assert "x" * 200 + "…" in shown


@needs_graphviz
def test_a_loops_routines_stand_side_by_side():
    purpose = frozenset([fact(END, "on", "?x", "?y"), fact(STATIC, "red", "?x")])
    serving = [Step(Atom(name, ("?x",)), purpose=purpose) for name in ("pick", "stack")]
    clearing = Step(
        Atom("wipe", ("?z",)), purpose=frozenset([fact(END, "dry", "?z")]), role=CLEARING
    )
    rule = Precedence(Literal(Atom("on", ("?a", "?b"))), Literal(Atom("on", ("?c", "?a"))))
    plan = (Step(Atom("start")), Loop((*serving, clearing)), Loop(()))
    dot = schemata.draw(Schema(Atom("build", ("?p",)), None, plan, order=(rule,)))
    layout = json.loads(graphviz.render(dot, "json"))
    nodes = {item["_gvid"]: item for item in layout["objects"] if "pos" in item}
    shown = {item["name"]: lines(item) for item in nodes.values() if item["shape"] != "point"}
    assert shown["loop1_0_0"] == ["for the goal", "(on ?x ?y)", "(pick ?x)", "static: (red ?x)"]
    assert shown["loop1_0_1"] == ["(stack ?x)", "static: (red ?x)"]
    assert shown["loop1_1_0"][0].startswith("clears the way")
    assert "".join(shown["order"][1:]) == "(on ?a ?b) before (on ?c ?a)"
    arrows = {(nodes[e["tail"]]["name"], nodes[e["head"]]["name"]) for e in layout["edges"]}
    assert {head for tail, head in arrows if tail == "loop1_fork"} == {
        "loop1_0_0",
        "loop1_1_0",
        "loop1_join",
    }
    assert {head for tail, head in arrows if tail == "loop1_0_1"} == {"loop1_join"}


@needs_graphviz
def test_many_clearing_routines_stand_in_rows_below_the_loop_and_trends_are_in_words():
    def step(name, goal, **role):
        return Step(Atom(name, ("?x",)), purpose=frozenset([fact(END, goal, "?x")]), **role)

    chores = [step(f"wipe{n}", f"dry{n}", role=CLEARING) for n in range(6)]
    plan = (Loop((step("pour", "more/litres"), *chores)), Step(Atom("leave")))
    layout = json.loads(graphviz.render(schemata.draw(Schema(Atom("t"), None, plan)), "json"))
    boxes = {item["name"]: item for item in layout["objects"] if item.get("shape") == "box"}
    heights = [
        float(boxes[name]["pos"].split(",")[1])
        for name in ("loop0_0_0", "aside0_0_0", "aside0_2_0", "aside0_3_0", "step1")
    ]
    assert heights[0] > heights[1] == heights[2] > heights[3] > heights[4]
    assert lines(boxes["loop0_0_0"]) == ["as often as needed, to raise", "(litres ?x)", "(pour ?x)"]


@needs_graphviz
def test_names_stay_text_in_a_schema():
    steps = tuple(Step(Atom(name, (name,))) for name in AWKWARD)
    shown = texts(schemata.draw(Schema(Atom("<t>"), None, (Loop(steps),))))
    assert {"task (<t>)", *(f"({name} {name})" for name in AWKWARD)} <= set(shown)


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-ins for dot are shell scripts")
@pytest.mark.parametrize(
    ("script", "error", "message"),
    [
        (None, MissingComponentError, "apt install graphviz"),
        ("#!/no/such/shell", MissingComponentError, "cannot be run"),
        ("#!/bin/sh\necho out of memory >&2; exit 1", InternalError, "status 1: out of memory"),
        ("#!/bin/sh\nwhile :; do :; done", TimeLimitError, "did not lay the drawing out"),
    ],
)
def test_a_missing_or_failing_graphviz_is_named(tmp_path, monkeypatch, script, error, message):
    if script:
        (tmp_path / "dot").write_text(script + "\n")
        (tmp_path / "dot").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    if error is TimeLimitError:
        monkeypatch.setattr(graphviz, "TIME_LIMIT", 0.1)
    with pytest.raises(error, match=message):
        graphviz.render("digraph {}", "svg")
