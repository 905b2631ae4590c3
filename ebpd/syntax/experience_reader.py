"""Reads experiences and plans."""

from collections.abc import Iterator, Mapping
from itertools import chain

from ebpd.model.atoms import INIT, STATIC, Atom, KeyProperty, Plan
from ebpd.model.domain import Domain
from ebpd.model.inference import infer_types
from ebpd.model.problem import Experience, Problem
from ebpd.syntax import collector, formulas
from ebpd.syntax.ground import Vocabulary, check_domain_name
from ebpd.syntax.parser import parse
from ebpd.syntax.tokens import Node, Source


class Places(Mapping[int, str]):
    """The place of each step of a plan, worked out when asked for."""

    def __init__(self, source: Source, nodes: list[Node]) -> None:
        self._source = source
        self._tokens: list[int] = [node.start for node in nodes]

    def __getitem__(self, step: int) -> str:
        if not 0 <= step < len(self):
            raise KeyError(step)
        return self._source.place(self._tokens[step])

    def __iter__(self) -> Iterator[int]:
        return iter(range(len(self)))

    def __len__(self) -> int:
        return len(self._tokens)


@collector.paused()
def read_plan(source: Source) -> tuple[Plan, Places]:
    steps = parse(source, "planFile").steps
    plan = [
        formulas.atom(source, step.call)
        if step.call
        else Atom(source.word(step.title), tuple(chain(*map(source.terms, step.arguments))))
        for step in steps
    ]
    return tuple(plan), Places(source, steps)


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
def read_experience(source: Source, domain: Domain | None) -> Experience:
    root = parse(source, "experienceFile")
    name = task_name(source, root)
    for task in root.tasks:
        if task.stray is not None:
            source.warn(task.stray, "one ')' too many before ':plan'; the plan is read anyway")
    if not sections(root, "plans"):
        raise source.error(root.stop - 2, "expected a ':plan' section, found none")
    named = check_domain_name(source, root.domains, domain)
    vocabulary = Vocabulary(source, domain, sections(root, "objects"), sections(root, "parameters"))
    facts = []
    for node in chain(*(section.parts for section in sections(root, "properties"))):
        tag, *stated = formulas.key_property(source, node)
        facts.append(KeyProperty(tag, *vocabulary.fact(Atom._make(stated), node.start)))
    steps = [node for section in sections(root, "plans") for node in section.parts]
    plan = tuple(vocabulary.ground(formulas.atom(source, node), node.start) for node in steps)
    problem = Problem(
        Atom(name, vocabulary.task_arguments),
        named,
        infer_types(domain, vocabulary.objects, (fact.literal.atom for fact in facts), plan),
        frozenset(fact.literal.atom for fact in facts if fact.tag == STATIC),
        frozenset(fact.literal.atom for fact in facts if fact.tag == INIT),
        frozenset(fact.literal for fact in facts if fact.tag not in (STATIC, INIT)),
        source=source.name,
    )
    episode = " ".join(source.terms(root.episode)) if root.episode else ""
    return Experience(problem, plan, episode, Places(source, steps))
