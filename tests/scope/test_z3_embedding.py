"""Z3's verdicts, held to a search through every function from objects to nodes."""

import random
from collections import Counter
from itertools import product

from ebpd.model.atoms import KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.canonical import blur
from ebpd.scope.engines import z3_embedding
from ebpd.scope.engines.z3_embedding import decide

ARITIES = {"n": 0, "u": 1, "v": 1, "b": 2, "t": 3}


def tuples(nodes):
    return [
        KeyProperty("init", name, args)
        for name, arity in ARITIES.items()
        for args in product(sorted(nodes), repeat=arity)
    ]


def is_embedding(structure, scope, mapping):
    sizes = Counter(mapping.values())
    return (
        sizes.keys() == scope.nodes
        and all(size == 1 or node in scope.summaries for node, size in sizes.items())
        and all(mapping[name] in scope.summaries for name in structure.summaries)
        and all(
            scope.value(fact.bind(mapping)) in ("1/2", structure.value(fact))
            for fact in tuples(structure.nodes)
        )
    )


def random_pair(rng):
    """A scope, whose nodes may be alike, and a member of it that may have one fact flipped."""
    nodes = [f"?n{i}" for i in range(rng.randint(0, 3))]
    values = {fact: rng.choice("001?") for fact in tuples(nodes)}
    scope = Structure(
        frozenset(nodes),
        frozenset(fact for fact, value in values.items() if value == "1"),
        frozenset(fact for fact, value in values.items() if value == "?"),
        frozenset(node for node in nodes if rng.random() < 0.7),
    )
    homes = nodes + rng.choices(nodes, k=rng.randint(0, 2)) if nodes else []
    rng.shuffle(homes)
    home = {f"o{i}": node for i, node in enumerate(homes)}
    facts = {f for f in tuples(home) if values[f.bind(home)] in rng.choice(["1", "1?"])}
    odd = {rng.choice(tuples(home))}
    flipped, unknown = rng.choice([(set(), set()), (odd, set()), (set(), odd)])
    summaries = frozenset(name for name in home if rng.random() < 0.1)
    definite = frozenset((facts ^ flipped) - unknown)
    return Structure(frozenset(home), definite, frozenset(unknown), summaries), scope


def test_agrees_with_exhaustive_search(monkeypatch):
    monkeypatch.setattr(z3_embedding, "_SHORT_SPAN", 2)
    rng, answers = random.Random(1), Counter()
    for _ in range(200):
        structure, scope = random_pair(rng)
        names = sorted(structure.nodes)
        expected = any(
            is_embedding(structure, scope, dict(zip(names, nodes, strict=True)))
            for nodes in product(sorted(scope.nodes), repeat=len(names))
        )
        verdict = decide(structure, scope, likely=rng.random() < 0.5)
        assert verdict.embeds == expected
        assert is_embedding(structure, scope, verdict.mapping) if expected else verdict.core
        answers[expected] += 1
    assert min(answers[True], answers[False]) > 40


def on_table(names):
    facts = {KeyProperty("init", "on", (name, "t")) for name in names}
    facts |= {KeyProperty("static", "block", (name,)) for name in names}
    return Structure(frozenset([*names, "t"]), frozenset(facts))


def test_the_core_names_the_fact_that_does_not_fit():
    problem = on_table(["a", "b"])
    odd = Structure(problem.nodes, problem.definite | {KeyProperty("init", "on", ("a", "b"))})
    core = decide(odd, blur(problem)).core
    assert any(line.startswith("(init (on a b)) holds, and the scope allows") for line in core)
    assert len(core) <= 3


def test_a_node_that_is_no_summary_takes_one_object():
    verdict = decide(on_table(["a", "b"]), blur(on_table(["a"])))
    assert "?block is no summary, so it takes one object at most" in verdict.core


def test_an_empty_universe_on_either_side():
    empty = Structure(frozenset(), frozenset())
    assert decide(on_table([]), empty).core == ("the scope has no node to take t",)
    assert not decide(empty, blur(on_table(["a"]))).embeds


def test_thousands_of_objects_with_names_that_look_like_smt_lib():
    names = [f'|) (assert false) "{i}' for i in range(2000)]
    verdict = decide(on_table(names), blur(on_table(["a", "b"])))
    assert {verdict.mapping[name] for name in names} == {"?block"}
