"""The bridge: names stay text, TVS is written and read, and TVLA's failures are errors."""

import random
import re

import pytest

from ebpd.model.atoms import KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.canonical import blur
from ebpd.scope.engines.tvla_encoding import to_tvs
from tvla_bridge import names, tvp, tvs, tvs_reader
from tvla_bridge.analysis import analyse
from tvla_bridge.errors import BridgeError, FormatError, SizeLimitError

ODD_NAMES = [
    *("a-b", "a_b", "a.b", "a$2e$b", "A-b", "1", "", "é", "😀", "_", "-"),
    *("sm", "inac", "foreach", "unique", "E", "__LINE__", "x__FILE__", "a.__LINE__"),
    *("#define x", "\n#include <x>", "/*", "*/", "//", '"', "\\", "??/", "%%", "}", "@x"),
]


def test_any_name_is_an_identifier_and_comes_back():
    rng = random.Random(1)
    mixed = ["".join(rng.choices(ODD_NAMES, k=3)) for _ in range(500)]
    for name in ODD_NAMES + mixed:
        identifier = names.encode("init", name)
        assert re.fullmatch(r"[A-Za-z][A-Za-z0-9_$.]*", identifier)
        assert names.decode(identifier) == ("init", name)
        assert not re.search(r'["\\#@*\n]|//', names.plain(name))


def test_odd_names_pass_through_tvla_as_predicates_and_objects(tvla):
    facts = {KeyProperty("static", name, (name,)) for name in ODD_NAMES}
    facts |= {KeyProperty("init", name, (name, "a-b", name)) for name in ODD_NAMES}
    structure = Structure(frozenset(ODD_NAMES), frozenset(facts))
    assert tvla.abstract([structure]) == [blur(structure)]
    (read,) = tvs_reader.read(to_tvs(structure))
    assert (len(read.nodes), len(read.true)) == (len(ODD_NAMES), len(facts))


def test_odd_names_stay_inside_comments_and_titles(tvla):
    declarations = [tvp.noted(tvp.predicate(f"p{i}", 1), name) for i, name in enumerate(ODD_NAMES)]
    actions = [tvp.action(f"A{i}", name) for i, name in enumerate(ODD_NAMES)]
    edges = [tvp.edge(f"n{i}", f"A{i}", f"n{i + 1}") for i in range(len(ODD_NAMES))]
    last = f"n{len(ODD_NAMES)}"
    facts = frozenset(tvs.Fact(f"p{i}", ("a",)) for i in range(len(ODD_NAMES)))
    program = tvp.program(declarations, actions, edges, [last])
    result = analyse(program, tvs.write(tvs.Structure(frozenset("a"), facts)), 100)
    assert {f.predicate for f in result.smallest(last).true} == {f.predicate for f in facts}


def test_a_structure_is_written_and_read_back():
    facts = [tvs.Fact(f"p{n}", ("a", "b", "a")[:n]) for n in range(4)]
    unknown = frozenset([tvs.Fact("q"), tvs.Fact("p2", ("b", "b"))])
    structure = tvs.Structure(frozenset("ab"), frozenset(facts), unknown, frozenset("b"))
    assert tvs_reader.read(tvs.write(structure) * 2) == [structure] * 2


@pytest.mark.parametrize(
    ("text", "message"),
    [("%n = {a}\n%p = { p = {b} }", "x.tvs:2:13: node 'b'"), ("%n = {a\n%p", "x.tvs:2:1: ")],
)
def test_a_fault_in_a_tvs_text_has_its_place(text, message):
    with pytest.raises(FormatError, match=message):
        tvs_reader.read(text, "x.tvs")


def test_a_quantifier_binds_a_variable_that_only_inner_conjuncts_use():
    conjuncts = [("r(x, y)", "xy"), ("q(z)", "z")]
    assert tvp.exists("xy", conjuncts) == "q(z) & (E(x) (E(y) r(x, y)))"


@pytest.mark.parametrize(
    ("body", "cause"),
    [("%p nowhere(v)", "nowhere"), ("&", "Syntax error"), ("{ p(v1) = 1 }", "was breached")],
)
def test_an_analysis_that_tvla_cuts_short_is_an_error(tvla, body, cause):
    action = f"%action Act() {{ {body} }}"
    declarations = [tvp.predicate("p", 1, ["unique"]), tvp.predicate("q", 1)]
    program = tvp.program(declarations, [action], [tvp.edge("first", "Act", "last")])
    with pytest.raises(BridgeError, match=f"TVLA failed.*{cause}"):
        analyse(program, "%n = {a, b} %p = { q = {a} }", 100)


def test_an_analysis_that_passes_its_size_limit_gives_no_result(tvla):
    edges = [tvp.edge(f"n{i}", "Act", f"n{i + 1}") for i in range(10)]
    texts = tvp.program([tvp.predicate("p", 1)], [tvp.action("Act")], edges), "%n = {a} %p = {}"
    assert analyse(*texts, 100, most=12).count("n10") == 1
    with pytest.raises(SizeLimitError):
        analyse(*texts, 100, most=9)
