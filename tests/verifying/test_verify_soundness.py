"""No formula that holds in some state of a real plan is ever proved."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from random import Random

import pytest
from random_hierarchies import random_domain, random_errand, random_schema, random_walk

from ebpd import generators
from ebpd.learning.invariants import invariants_of
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Experience
from ebpd.planning.planner import follow
from ebpd.scope.embedding import embeds
from ebpd.scope.exclusions import exclusions_of
from ebpd.scope.key_properties import structure_of
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.verifying.actions import AbstractDomain
from ebpd.verifying.assumptions import read_assumption
from ebpd.verifying.properties import first_state, read_formula
from ebpd.verifying.tvp_program import Inquiry
from ebpd.verifying.verification import verify

CASES = Path(__file__).parents[1] / "cases"


def states_of(domain, problem, plan):
    """The abstract facts before the plan and after each of its actions."""
    execution, states = Execution(domain.concrete, problem), []
    for action in (None, *plan):
        if action:
            operator, fault = execution.examine(action)
            assert not fault
            execution.apply(operator, action)
        states.append({domain.hierarchy.parent_fact(Atom(*f)) for f in execution.state} - {None})
    return states


def true_formulas(rng, problem, states, number):
    """Conjunctions about a fact that has just changed, and about its objects in that state."""
    ever = sorted(set().union(*states))
    changes = [(after, fact) for old, after in pairwise(states) for fact in sorted(old ^ after)]
    for state, fact in rng.choices(changes, k=number) if changes else ():
        atoms = [fact]
        for _ in range(rng.randint(0, 3)):
            objects = {name for atom in atoms for name in atom.args}
            near = [atom for atom in ever if objects.issuperset(atom.args[:1] or objects)]
            atom = rng.choice(near + [a for a in ever if objects & set(a.args)] or ever)
            if atom.args and rng.random() < 0.3:
                old = rng.choice(atom.args)
                alike = [o for o, kind in problem.objects.items() if kind == problem.objects[old]]
                atom = atom.bind({old: rng.choice(sorted(alike))})
            atoms.append(atom)
        literals = [Literal(atom, atom in state) for atom in atoms]
        objects = list(dict.fromkeys(name for atom in atoms for name in atom.args))
        if len(objects) > 1 and rng.random() < 0.5:
            literals.append(Literal(Atom("=", tuple(rng.sample(objects, 2))), positive=False))
        variables = {name: f"?x{number}" for number, name in enumerate(objects)}
        yield f"(and {' '.join(str(literal.bind(variables)) for literal in literals)})"


def assert_none_is_proved(domain, schema, formulas, **assumed):
    """Gives how many of them TVLA could rule out at the start."""
    findings = verify(domain, schema, Inquiry(formulas, **assumed), search=0).findings
    assert [str(finding.formula) for finding in findings if not finding.counterexample] == []
    return sum(finding.counterexample.step != 0 for finding in findings)


@pytest.mark.parametrize(
    ("name", "stem", "size"),
    [
        ("stacking-blocks", "table", 8),
        ("stacking-blocks", "reversed", 6),
        ("rover", "soil-and-rock", 6),
        ("cafe", "one-mug", 3),
    ],
)
def test_the_planners_own_plans(tvla, name, stem, size):
    domain, rng = files.load_domain(name), Random(5)
    schema = files.read_schema(domain.location / "schemata" / f"{stem}.ebpd", domain)
    problems = [generators.generate(name, size, seed) for seed in range(1, 25)]
    members = [p for p in problems if embeds(structure_of(p, domain.hierarchy), schema.scope)]
    formulas = []
    for problem in members[:2]:
        plan = follow(domain.concrete, domain.hierarchy, problem, schema).plan
        formulas += true_formulas(rng, problem, states_of(domain, problem, plan), 8)
    assert len(set(formulas)) >= 6
    assert_none_is_proved(domain, schema, formulas)


def short_formulas(states):
    """Each fact that has just become true, alone and with each other that shares an object."""
    for before, after in pairwise(states):
        for fact in sorted(after - before):
            near = [each for each in sorted(after) if {*each.args} & {*fact.args} or not each.args]
            for atoms in ({fact: 0, other: 0} for other in near):
                objects = dict.fromkeys(name for atom in atoms for name in atom.args)
                variables = {name: f"?x{number}" for number, name in enumerate(objects)}
                yield f"(and {' '.join(str(atom.bind(variables)) for atom in atoms)})"


def rare_formulas(rng, domain, problem, plans):
    """Of the formulas that hold on the way, the short ones that are seen least, and some others."""
    runs = [states_of(domain, problem, plan) for plan in plans]
    seen = Counter(text for states in runs for text in short_formulas(states))
    others = [text for states in runs[:3] for text in true_formulas(rng, problem, states, 4)]
    return list(dict.fromkeys(sorted(seen, key=seen.get)[:40] + others))


def check_walks(seed):
    """Odd seeds have an abstract domain."""
    rng = Random(seed)
    domain, problem = random_domain(rng, with_abstract=seed % 2)
    schema = random_schema(rng, domain, problem)
    walks = [random_walk(rng, domain, problem, schema) for _ in range(20)]
    formulas = rare_formulas(rng, domain, problem, walks)
    return assert_none_is_proved(domain, schema, formulas) if formulas else 0


def check_assumptions(seed):
    """The assumptions are true at the start. Those that a later state breaks are the risky ones."""
    rng = Random(seed)
    domain, problem = random_domain(rng, with_abstract=seed % 2)
    schema, structure = random_schema(rng, domain, problem), structure_of(problem, domain.hierarchy)
    exclusions = exclusions_of(structure, schema.scope)
    schema = replace(schema, invariants=invariants_of(structure), exclusions=exclusions)
    walks = [random_walk(rng, domain, problem, schema) for _ in range(20)]
    formulas = rare_formulas(rng, domain, problem, walks)
    abstract, start = AbstractDomain(domain, schema), first_state(structure)
    assumable = [text for text in formulas if read_formula(text, abstract).is_anchored]
    unmet = [text for text in assumable if read_assumption(text, abstract).breach(start) is None]
    assumed = {"well_formed": seed % 3 > 0, "assume_never": rng.sample(unmet, min(len(unmet), 4))}
    formulas = rng.sample(formulas, min(len(formulas), 12)) + assumed["assume_never"]
    return assert_none_is_proved(domain, schema, formulas, **assumed) if formulas else 0


def check_learned_schema(seed):
    """A walk is the demonstration, and the planner solves it and its parts."""
    rng = Random(seed)
    domain, start = random_domain(rng, with_abstract=seed % 2)
    walk = random_walk(rng, domain, start, random_schema(rng, domain, start))
    states = states_of(replace(domain, hierarchy=Hierarchy()), start, walk)
    problem = replace(start, goal=frozenset(map(Literal, states[-1] - states[0])))
    if not problem.goal:
        return 0
    schema = learn(domain, Experience(problem, walk), "native", "walk").schema
    domain = replace(domain, hierarchy=schema.hierarchy)
    parts = [replace(problem, goal=problem.goal - {goal}) for goal in sorted(problem.goal)]
    members = [
        each
        for each in (problem, *parts)
        if embeds(structure_of(each, domain.hierarchy), schema.scope)
    ]
    plans = [follow(domain.concrete, domain.hierarchy, each, schema).plan for each in members]
    formulas = rare_formulas(rng, domain, problem, filter(None, plans))
    return assert_none_is_proved(domain, schema, formulas) if formulas else 0


def check_errands(seed):
    """The planner binds a step that has a purpose and guards."""
    rng, checked = Random(seed), 0
    domain, start = random_domain(rng, with_abstract=seed % 2)
    schema = random_schema(rng, domain, start)
    firsts = {action for _ in range(3) for action in random_walk(rng, domain, start, schema)[:1]}
    for errand in filter(None, (random_errand(rng, domain, start, a) for a in sorted(firsts))):
        problem, schema = errand
        if plan := follow(domain.concrete, domain.hierarchy, problem, schema).plan:
            formulas = rare_formulas(rng, domain, problem, [plan])
            checked += assert_none_is_proved(domain, schema, formulas) if formulas else 0
    return checked


@pytest.mark.parametrize(
    ("check", "seeds"),
    [
        (check_walks, [0, 1, 2, 3, 5, 13, 16, 27]),
        (check_assumptions, [0, 1, 2, 5, 10, 13, 27, 29, 73]),
        (check_errands, [1, 6, 17, 27, 37, 45]),
        (check_learned_schema, [3, 4, 5, 8, 11, 17]),
    ],
)
def test_random_domains_under_hierarchies_of_every_shape(tvla, check, seeds):
    assert sum(map(check, seeds)) >= 15


def test_two_added_facts_that_share_a_parent(tvla):
    domain = files.load_domain(CASES / "two-hands" / "d")
    experience = files.read_experience(CASES / "two-hands" / "demo.ebpd", domain)
    schema = learn(domain, experience, "native", "demo").schema
    assert assert_none_is_proved(domain, schema, ["(and (holding ?b) (shelved ?b))"])


def test_a_parent_that_repeats_an_argument(run, tvla, tmp_path, monkeypatch):
    """The step's sponge is no dish, so `soak` cannot stand for it, in a plan or in the proof."""
    monkeypatch.chdir(CASES / "repeated-parent-arg")
    assert run("learn", "d", "--demo", "demo.pddl", "demo.plan", "-o", tmp_path).code == 0
    planned = run("plan", "d", "p.pddl", "--schemata", tmp_path)
    assert planned.code == 1 and "soak" not in planned.out
    assert run("verify", "d", tmp_path, "--never", "(soaked ?d)").code == 0
