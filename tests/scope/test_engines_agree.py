"""The native engine, the real TVLA and Z3 give the same answers."""

import json
import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

from ebpd import generators
from ebpd.model.atoms import KeyProperty
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.structure import Structure
from ebpd.scope.embedding import ambiguity
from ebpd.scope.engines.engine import NativeEngine
from ebpd.scope.engines.tvla_engine import is_quick
from ebpd.scope.engines.z3_embedding import decide
from ebpd.scope.key_properties import structure_of
from ebpd.syntax import files

NATIVE = NativeEngine()
ARITIES = {"flag": 0, "a-b": 1, "a_b": 1, "link": 2, "between": 3}


def tuples(nodes, name):
    return [
        KeyProperty("init", name, args) for args in product(sorted(nodes), repeat=ARITIES[name])
    ]


def random_structure(rng):
    """Objects of a few kinds. On a tuple of kinds a predicate holds never, always or at times."""
    kinds = {f"o{i}": rng.randrange(3) for i in range(rng.randint(0, 6))}
    odds = {}
    facts = {
        fact
        for name, arity in ARITIES.items()
        for fact in tuples(kinds, name)
        if rng.random()
        < odds.setdefault(
            (name, *map(kinds.get, fact.args)), rng.choice([0, 1] if arity < 2 else [0, 0, 0.5, 1])
        )
    }
    return Structure(frozenset(kinds), frozenset(facts))


def near_misses(rng, structure, scope):
    """Pairs that differ from an embedding by one fact, one object or one value of the scope."""
    for name, arity in ARITIES.items():
        if structure.nodes or not arity:
            flipped = structure.definite ^ {rng.choice(tuples(structure.nodes, name))}
            yield f"arity {arity}", replace(structure, definite=flipped), scope
            fact = {rng.choice(tuples(scope.nodes, name))}
            looser = replace(scope, definite=scope.definite - fact, maybe=scope.maybe | fact)
            if not ambiguity(looser):
                yield "looser", structure, looser
    if structure.nodes:
        one = rng.choice(sorted(structure.nodes))
        rest = frozenset(fact for fact in structure.definite if one not in fact.args)
        yield "fewer", Structure(structure.nodes - {one}, rest), scope
        twin = {
            fact._replace(args=args)
            for fact in structure.definite
            for args in product(*[[n, "twin"] if n == one else [n] for n in fact.args])
        }
        yield "more", Structure(structure.nodes | {"twin"}, frozenset(twin)), scope
    if scope.maybe:
        fact = {rng.choice(sorted(scope.maybe))}
        yield "tighter", structure, replace(scope, maybe=scope.maybe - fact)
        certain = replace(scope, definite=scope.definite | fact, maybe=scope.maybe - fact)
        yield "tighter", structure, certain


@pytest.fixture(scope="module")
def cases():
    rng = random.Random(2)
    structures = [random_structure(rng) for _ in range(25)]
    own = [("own", *pair) for pair in zip(structures, NATIVE.abstract(structures), strict=True)]
    return own + [miss for _, *pair in own for miss in near_misses(rng, *pair)]


def test_native_and_z3_agree_on_embeddings_and_near_misses(cases):
    answers = NATIVE.embeds([case[1:] for case in cases])
    assert answers == [decide(*case[1:]).embeds for case in cases]
    seen = Counter((case[0], answer) for case, answer in zip(cases, answers, strict=True))
    assert not seen["own", False] and not seen["looser", False] and not seen["tighter", True]
    assert all(seen[f"arity {arity}", False] >= 10 for arity in range(4))
    assert all(seen[kind, answer] for kind in ("arity 3", "fewer", "more") for answer in (0, 1))


def test_tvla_agrees_on_abstractions_embeddings_and_near_misses(cases, tvla):
    structures = [structure for kind, structure, _ in cases if kind in ("own", "arity 3", "more")]
    assert tvla.abstract(structures) == NATIVE.abstract(structures)
    pairs = [case[1:] for case in cases]
    assert tvla.embeds(pairs) == NATIVE.embeds(pairs)


def generated(name, hierarchy=None):
    hierarchy = hierarchy or files.load_domain(name).hierarchy
    return [structure_of(generators.generate(name, 6, seed), hierarchy) for seed in (1, 2, 3)]


def test_several_domains_go_through_one_jvm_from_several_threads(tvla):
    batches = [generated(name) for name in ("rover", "stacking-blocks", "cafe", "rover")]
    batches.append(generated("rover", Hierarchy()))
    assert any(len(fact.args) == 3 for each in batches[-1] for fact in each.definite)
    with ThreadPoolExecutor(3) as pool:
        answers = list(pool.map(tvla.abstract, batches))
    assert answers == [NATIVE.abstract(batch) for batch in batches]


def test_a_vocabulary_leaves_nothing_behind_for_the_next_of_its_size(tvla):
    for name, arity in (("p", 2), ("q", 2), ("q", 1), ("r", 1), ("r", 0), ("p", 2)):
        fact = KeyProperty("init", name, ("a", "b")[:arity])
        structures = [Structure(frozenset("ab"), frozenset([fact]))]
        assert tvla.abstract(structures) == NATIVE.abstract(structures)


def test_one_name_with_several_arities_and_an_empty_batch(tvla):
    facts = frozenset(KeyProperty("init", "p", ("a", "b", "a", "b")[:n]) for n in range(5))
    structures = [Structure(frozenset("abc"), facts)]
    assert tvla.abstract(structures) == NATIVE.abstract(structures)
    assert tvla.abstract([]) == tvla.embeds([]) == []


def restored(plain):
    def facts(lines):
        return frozenset(KeyProperty(t, n, tuple(args)) for t, n, *args in map(str.split, lines))

    return Structure(
        frozenset(plain["nodes"]),
        facts(plain["definite"]),
        facts(plain["maybe"]),
        frozenset(plain["summaries"]),
    )


@pytest.mark.parametrize("name", ["native", "tvla"])
def test_recorded_answers_of_tvla(name, request):
    engine = request.getfixturevalue("tvla") if name == "tvla" else NATIVE
    recorded = json.loads((Path(__file__).parents[1] / "fixtures" / "tvla.json").read_text())[
        "cases"
    ]
    inputs = [restored(case["input"]) for case in recorded]
    scopes = [restored(case["abstraction"]) for case in recorded]
    assert engine.abstract(inputs) == scopes
    expected = [number in case["embeds_in"] for case in recorded for number in range(len(scopes))]
    assert engine.embeds(list(product(inputs, scopes))) == expected
    assert len(inputs) < sum(expected) < len(expected)


def test_auto_leaves_tvla_for_one_large_problem_or_for_very_many():
    hierarchy = files.load_domain("stacking-blocks").hierarchy
    small, large = (
        structure_of(generators.generate("stacking-blocks", size), hierarchy) for size in (400, 600)
    )
    assert is_quick([small]) and is_quick([])
    assert not is_quick([large]) and not is_quick([small] * 3)


def test_the_authors_rover_problems_are_quick(shared):
    folder = shared / "data" / "ebpd" / "rover"
    domain = files.load_domain(folder)
    problems = [
        files.read_problem(p, domain) for p in files.find([folder / "ebpd"], files.Kind.PROBLEM)
    ]
    assert len(problems) == 50
    assert is_quick(structure_of(problem, domain.hierarchy) for problem in problems)
