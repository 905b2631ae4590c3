"""Reads a task problem, in EBPD or in plain PDDL."""

from decimal import Decimal

from ebpd import collector
from ebpd.model.atoms import Atom
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.ground import GroundReader, check_domain_name
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.tokens import Source

_TASK_HINT = " (words after the problem's name are task arguments; a name has no spaces)"


@collector.paused()
def read_problem(source: Source, domain: Domain | None) -> Problem:
    """A problem with neither task arguments nor `:static` is plain PDDL."""
    root = parse(source, "problemFile")
    for section in root.unsupported:
        raise formulas.refusal(source, section.start)
    if not root.goals:
        raise source.error(root.stop - 2, "expected a ':goal' section, found none")
    named = check_domain_name(source, root.domains, domain)
    reader = GroundReader(source, domain, root.objects)
    arguments = reader.task_arguments([root.arguments], _TASK_HINT)
    values: dict[Atom, Decimal] = {}
    static = reader.initial_facts(root.statics, values)
    init = reader.initial_facts(root.inits, values)
    goals = reader.goals(root.goals)
    metrics = [reader.metric(node) for node in root.metrics]
    title = source.words[root.arguments.start - 1]
    plain = not arguments and not root.statics
    if plain and domain:
        fluents = domain.fluents
        static = [fact for fact in init if fact[0] not in fluents]
        init = [fact for fact in init if fact[0] in fluents]
    problem = Problem(
        Atom(domain.name if domain else named) if plain else Atom(title, arguments),
        named,
        {},
        frozenset(static),
        frozenset(init),
        frozenset(),
        values,
        title if plain else None,
        source.name,
        metric=metrics[-1] if metrics else None,
    )
    return reader.completed(problem, *goals)
