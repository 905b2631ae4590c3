"""Reads experiences."""

from decimal import Decimal
from itertools import chain

from ebpd import collector
from ebpd.model.atoms import INIT, STATIC, Atom, Literal
from ebpd.model.domain import Domain
from ebpd.model.problem import Experience, Problem
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.ground import GroundReader, check_domain_name
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.plan_reader import plan_of, steps_in
from ebpd.syntax.reading.tokens import Node, Source


def task_name(source: Source, root: Node) -> str:
    """The name of the one task of an experience or a schema."""
    if len(root.tasks) > 1:
        raise source.error(root.tasks[1].start, "expected one task in a file, found a second")
    title = root.tasks[0].title if root.tasks else root.title
    if title is None:
        raise source.error(root.start, "expected a task's name, found none")
    return source.word(title)


def sections(root: Node, label: str) -> list[Node]:
    """The sections of one kind, whether they are flat or nested in the task."""
    return [node for owner in (root, *root.tasks) for node in getattr(owner, label)]


@collector.paused()
def read_experiences(source: Source, domain: Domain | None) -> list[Experience]:
    return [_experience(source, n, domain) for n in parse(source, "experienceFile").experiences]


@collector.paused()
def read_experience(source: Source, domain: Domain | None) -> Experience:
    """The one experience of a file."""
    first, *others = parse(source, "experienceFile").experiences
    if others:
        message = "expected one experience, found a second; only 'learn' takes several in a file"
        raise source.error(others[0].start, message)
    return _experience(source, first, domain)


def _experience(source: Source, root: Node, domain: Domain | None) -> Experience:
    name = task_name(source, root)
    for task in root.tasks:
        if task.stray is not None:
            source.warn(task.stray, "one ')' too many before ':plan'; the plan is read anyway")
    if not sections(root, "plans"):
        raise source.error(root.stop - 2, "expected a ':plan' section, found none")
    named = check_domain_name(source, root.domains, domain)
    reader = GroundReader(source, domain, sections(root, "objects"))
    task = Atom(name, reader.task_arguments(sections(root, "parameters")))
    values: dict[Atom, Decimal] = {}
    facts = {STATIC: reader.initial_facts(root.values, values), INIT: []}
    goal_facts, goals = reader.goals(root.goals)
    for node in chain(*(section.parts for section in sections(root, "properties"))):
        stated = formulas.key_property(source, node)
        used, positive = stated.literal
        if stated.tag in facts:
            facts[stated.tag].append(reader.initial_fact(used, node.start))
        else:
            goals.append(Literal(reader.fact(used, node.start), positive))
    steps = [
        step._replace(action=reader.ground(step.action, step.token))
        for section in sections(root, "plans")
        for step in steps_in(source, section)
    ]
    plan, places = plan_of(source, steps)
    static, init = map(frozenset, facts.values())
    problem = Problem(task, named, {}, static, init, frozenset(), values, source=source.name)
    episode = " ".join(source.terms(root.episode)) if root.episode else ""
    return Experience(reader.completed(problem, goal_facts, goals, plan), plan, episode, places)
