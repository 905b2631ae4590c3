"""Reads a task problem, in EBPD or in plain PDDL."""

from decimal import Decimal
from itertools import chain

from ebpd.model.atoms import EQUALITY, Atom, Literal
from ebpd.model.domain import TOTAL_COST, Domain
from ebpd.model.inference import infer_types
from ebpd.model.problem import Problem
from ebpd.syntax import collector, formulas
from ebpd.syntax._generated.EbpdParser import EbpdParser
from ebpd.syntax.ground import Vocabulary, check_domain_name
from ebpd.syntax.parser import parse
from ebpd.syntax.tokens import Node, Source

_METRICS = [("minimize", "(", name, ")") for name in (TOTAL_COST, "total-time")]


@collector.paused()
def read_problem(source: Source, domain: Domain | None) -> Problem:
    """A problem with neither task arguments nor `:static` is plain PDDL."""
    root = parse(source, "problemFile")
    for section in root.unsupported:
        raise formulas.refusal(source, section.start)
    for metric in root.metrics:
        if source.terms(metric)[1:] not in _METRICS:
            message = "numeric fluents are not supported: the one metric is (total-cost)"
            raise source.error(metric.start, message)
    if not root.goals:
        raise source.error(root.stop - 2, "expected a ':goal' section, found none")
    named = check_domain_name(source, root.domains, domain)
    vocabulary = Vocabulary(source, domain, root.objects, [root.arguments])
    values: dict[Atom, Decimal] = {}
    static = _initial_facts(source, vocabulary, root.statics, values)
    init = _initial_facts(source, vocabulary, root.inits, values)
    goal = []
    for node in formulas.leaves(source, chain(*(section.parts for section in root.goals))):
        wanted, positive = formulas.literal(source, node)
        goal.append(Literal(vocabulary.fact(wanted, node.start), positive))
    title = source.words[root.arguments.start - 1]
    plain = not vocabulary.task_arguments and not root.statics
    if plain and domain:
        static = frozenset(fact for fact in init if fact.name not in domain.fluents)
        init -= static
    facts = chain(static, init, (literal.atom for literal in goal))
    return Problem(
        Atom(domain.name if domain else named) if plain else Atom(title, vocabulary.task_arguments),
        named,
        infer_types(domain, vocabulary.objects, facts),
        static,
        init,
        frozenset(goal),
        values,
        title if plain else None,
        source.name,
    )


def _initial_facts(
    source: Source, vocabulary: Vocabulary, sections: list[Node], values: dict[Atom, Decimal]
) -> frozenset[Atom]:
    true, false = set(), []
    for node in formulas.leaves(source, chain(*(section.parts for section in sections))):
        if source.words[node.start + 1] == EQUALITY:
            number = node.stop - 2
            if (
                len(node.operands) != 1
                or (node.operands[0].start, node.operands[0].stop) != (node.start + 2, number)
                or source.types[number] != EbpdParser.NUMBER
            ):
                raise source.error(node.start, "expected (= (function ...) number)")
            term = vocabulary.ground(formulas.term_of(source, node.operands[0]), node.start)
            values[term] = Decimal(source.words[number])
            continue
        stated, positive = formulas.literal(source, node)
        stated = vocabulary.fact(stated, node.start)
        if positive:
            true.add(stated)
        else:
            false.append((stated, node.start))
    for stated, token in false:
        if stated in true:
            raise source.error(token, f"{stated} is stated to be both true and false")
    return frozenset(true)
