"""Reads a task problem, in EBPD or in plain PDDL."""

from decimal import Decimal

from ebpd import collector
from ebpd.model.atoms import Atom
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.ground import GroundReader, check_domain_name
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.tokens import Node, Source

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
    for metric in root.metrics:
        _check_metric(source, metric, domain)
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
    )
    return reader.completed(problem, *goals)


def _check_metric(source: Source, metric: Node, domain: Domain | None) -> None:
    match [word for word in source.terms(metric)[1:] if word not in ("(", ")")]:
        case ["minimize", name] if not domain or name in (domain.cost_name, "total-time"):
            return
    what = "a metric other than the least cost or total-time"
    raise formulas.unsupported(source, metric.start, "numeric fluents", what)
