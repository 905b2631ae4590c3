"""Reads an activity schema."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from ebpd.errors import InputError, unknown
from ebpd.model.atoms import (
    END,
    END_NOT,
    INIT,
    OBJECT,
    STATIC,
    TASK,
    TYPE,
    Atom,
    KeyProperty,
    is_variable,
)
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Precedence
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import (
    ACYCLIC,
    BEFORE,
    FORMAT_VERSION,
    FUNCTIONAL,
    INJECTIVE,
    NEVER_BOTH,
    PURPOSE,
    Invariant,
    Loop,
    Schema,
    Step,
)
from ebpd.model.structure import Structure
from ebpd.semantics.inference import infer_types
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.experience_reader import sections, task_name
from ebpd.syntax.reading.ground import check_domain_name
from ebpd.syntax.reading.guarantee_reader import read_demonstration, read_guarantee
from ebpd.syntax.reading.hierarchy_reader import hierarchy_in, operator_signatures
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.tokens import Node, Source


class ForeignSchemaError(InputError):
    """A schema names another domain, and uses operators that this one lacks."""


def read_schema(source: Source, domain: PlanningDomain | None) -> Schema:
    _check_version(source)
    root = parse(source, "schemaFile")
    name = task_name(source, root)
    if not sections(root, "plans"):
        raise source.error(root.stop - 2, "expected an ':abstract-plan' section, found none")
    parameters = formulas.typed_list(source, sections(root, "parameters"), None)
    objects = formulas.typed_list(source, sections(root, "objects"), None)
    task = Atom(name, tuple(entry.name for entry in parameters))
    concrete = domain.concrete if domain else None
    scope = _scope(
        source,
        sections(root, "scopes"),
        task,
        formulas.declarations(source, parameters + objects),
        concrete if root.version is None else None,
    )
    items = [item for section in sections(root, "plans") for item in section.parts]
    named = next((source.words[node.start + 1] for node in root.domains), "")
    schema = Schema(
        task,
        scope,
        tuple(
            Loop(tuple(_step(source, node) for node in _steps([item])))
            if item.body
            else _step(source, item)
            for item in items
        ),
        named,
        hierarchy_in(source, root.hierarchies, None, named) if root.hierarchies else None,
        frozenset(_invariant(source, node) for node in root.invariants if not node.pair),
        exclusions=frozenset(_exclusion(source, node) for node in root.invariants if node.pair),
        order=tuple(_precedence(source, node) for node in root.precedences),
        guarantee=read_guarantee(source, root.guarantees),
        demonstrations=tuple(
            read_demonstration(source, n, name, named) for n in root.demonstrations
        ),
    )
    if domain:
        _check_steps(source, schema, list(_steps(items)), domain)
        check_domain_name(source, root.domains, concrete)
    return replace(schema, source=source.name)


def _check_version(source: Source) -> None:
    """Before parsing, because a later format may have a later syntax."""
    if ":format" in source.words[:-1]:
        token = source.words.index(":format") + 1
        version = source.words[token]
        if version not in map(str, range(1, FORMAT_VERSION + 1)):
            message = (
                f"the schema has format version {version}, and this release reads versions up to "
                f"{FORMAT_VERSION}; upgrade ebpd-tvla"
            )
            raise source.error(token, message)


def _steps(items: list[Node]) -> Iterator[Node]:
    """The steps of items. A loop in a loop adds nothing, as iterations may overlap."""
    for item in items:
        yield from _steps(item.body.parts) if item.body else [item]


def _step(source: Source, node: Node) -> Step:
    features = node.features.parts.parts if node.features else ()
    purpose = node.purpose.parts if node.purpose else ()
    step = Step(
        formulas.atom(source, node.head),
        frozenset(formulas.key_property(source, part) for part in features),
        frozenset(formulas.key_property(source, part) for part in purpose),
        source.words[node.purpose.start - 1][1:] if node.purpose else PURPOSE,
    )
    if step.role != PURPOSE and step.goal is None:
        raise source.error(node.purpose.start - 1, f":{step.role} needs an 'end' fact")
    return step


def _precedence(source: Source, node: Node) -> Precedence:
    if (kind := source.words[node.start + 1]) != BEFORE:
        raise source.error(node.start + 1, unknown("rule of order", kind, [BEFORE]))
    nodes = [node.earlier, node.later, *node.given]
    earlier, later, *given = (formulas.key_property(source, each) for each in nodes)
    if {earlier.tag, later.tag} - {END, END_NOT} or any(fact.tag != STATIC for fact in given):
        raise source.error(node.start, f"{kind} takes two end facts, and then static facts")
    return Precedence(earlier.literal, later.literal, tuple(fact.literal.atom for fact in given))


def _scope(
    source: Source, nodes: list[Node], task: Atom, types: dict[str, str], domain: Domain | None
) -> Structure | None:
    """With `domain`, the types that are not written are inferred."""
    if not nodes:
        return None
    definite = {formulas.key_property(source, n) for scope in nodes for n in scope.definite}
    maybe = {formulas.key_property(source, n) for scope in nodes for n in scope.indefinite}
    summaries = {source.words[token] for scope in nodes for token in scope.summaries}
    for node in chain(*(scope.indefinite for scope in nodes)):
        if (fact := formulas.key_property(source, node)) in definite:
            raise source.error(node.start, f"{fact} is stated both as definite and as maybe")
    universe = {*summaries, *task.args, *(term for fact in definite | maybe for term in fact.args)}
    declared = {node: types.get(node, "") for node in universe}
    inferred = infer_types(domain, declared, [fact.literal.atom for fact in definite | maybe])
    definite |= {KeyProperty(TYPE, kind, (n,)) for n, kind in inferred.items() if kind != OBJECT}
    definite |= {KeyProperty(TASK, str(i), (node,)) for i, node in enumerate(task.args, 1)}
    return Structure(*map(frozenset, (universe, definite, maybe, summaries)))  # type: ignore[arg-type]


def _invariant(source: Source, node: Node) -> Invariant:
    _, kind, _, tag, name, _, _ = source.terms(node)
    if kind not in (kinds := (FUNCTIONAL, INJECTIVE, ACYCLIC)):
        raise source.error(node.start + 1, unknown("invariant", kind, kinds))
    return Invariant(kind, formulas.TAGS[tag], name)


def _exclusion(source: Source, node: Node) -> tuple[KeyProperty, KeyProperty]:
    if (kind := source.words[node.start + 1]) != NEVER_BOTH:
        raise source.error(node.start + 1, unknown("invariant of two facts", kind, [NEVER_BOTH]))
    first, second = facts = [formulas.key_property(source, each) for each in node.pair]
    if not all(fact.tag in (INIT, STATIC) and all(map(is_variable, fact.args)) for fact in facts):
        raise source.error(node.start, f"{kind} takes two init or static facts over variables")
    return first, second


def _check_steps(source: Source, schema: Schema, nodes: list[Node], domain: PlanningDomain) -> None:
    arities: dict[str, set[int]] = {}
    named = [step.head.name for step in schema.steps]
    for name, parameters in operator_signatures(domain.concrete, named):
        own = Atom(name, tuple(each.name for each in parameters))
        head = (schema.hierarchy or domain.hierarchy).parent_action(own) or own
        arities.setdefault(head.name, set()).add(len(head.args))
    for step, node in zip(schema.steps, nodes, strict=True):
        if fault := formulas.misuse(step.head, arities, "abstract operator"):
            if schema.domain in ("", domain.concrete.name):
                raise source.error(node.start, fault)
            place = source.place(node.start)
            raise ForeignSchemaError(f"{place}: the schema is for '{schema.domain}': {fault}")
