"""A schema, its scope and its hierarchies as text."""

from collections.abc import Iterable

from ebpd.model.atoms import INIT, OBJECT, STATIC, TASK, TYPE, KeyProperty
from ebpd.model.guarantee import Precedence
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.numeric import plain_number
from ebpd.model.problem import Problem
from ebpd.model.schema import BEFORE, FORMAT_VERSION, NEVER_BOTH, Loop, Schema, Step
from ebpd.model.structure import Structure
from ebpd.syntax.printing.guarantee_printer import guarantee_sections
from ebpd.syntax.printing.layout import block, declared, define, domain_line, filled, line


def hierarchy_sections(hierarchy: Hierarchy) -> list[str]:
    def lines(rules: tuple[Rule, ...]) -> list[str]:
        return [f"{concrete} : {abstract or '()'}" for concrete, abstract in rules]

    return [
        block(":predicate-abstraction", lines(hierarchy.predicates)),
        block(":operator-abstraction", lines(hierarchy.operators)),
    ]


def _in_order(facts: Iterable[KeyProperty]) -> list[KeyProperty]:
    """`static`, then `init`, then `end`."""
    order = {STATIC: 0, INIT: 1}
    return sorted(facts, key=lambda fact: (order.get(fact.tag, 2), len(fact.args), fact))


def scope_sections(scope: Structure, parameters: Iterable[str]) -> list[str]:
    types = dict.fromkeys(scope.nodes, OBJECT)
    types |= {fact.args[0]: fact.name for fact in scope.definite if fact.tag == TYPE}
    facts = _in_order(f for f in scope.definite | scope.maybe if f.tag not in (TYPE, TASK))
    lines = [f"(summary {node})" for node in sorted(scope.summaries)]
    lines += [f"(maybe {fact})" if fact in scope.maybe else str(fact) for fact in facts]
    return [
        line(":parameters", parameters),
        block(":objects", declared(types)),
        block(":scope", lines),
    ]


def _item(item: Step | Loop) -> str:
    if isinstance(item, Loop):
        return block("loop", map(_item, item.body))
    lines = [f"(!{str(item.head)[1:]}"]
    if item.features:
        lines.append("(" + "\n   ".join(filled(_in_order(item.features))) + ")")
    if item.purpose:
        facts = sorted(item.purpose, key=lambda fact: (fact != item.goal, len(fact.args), fact))
        start = f"(:{item.role} "
        lines.append(start + f"\n  {' ' * len(start)}".join(filled(facts)) + ")")
    return "\n  ".join(lines)


def _precedence(rule: Precedence) -> str:
    goals = map(KeyProperty.of_goal, (rule.earlier, rule.later))
    return line(BEFORE, [*goals, *(KeyProperty(STATIC, *atom) for atom in rule.given)])


def demonstration_section(problem: Problem) -> str:
    goals = [*sorted(problem.goal), *problem.goal_formulas]
    values = [f"(= {term} {plain_number(value)})" for term, value in sorted(problem.values.items())]
    parts = {
        ":objects": declared(problem.objects),
        ":parameters": filled(problem.task.args),
        ":init": filled([*sorted(problem.init), *values]),
        ":goal": filled(goals),
    }
    return block(":demonstration", (block(keyword, own) for keyword, own in parts.items()))


def schema_text(schema: Schema) -> str:
    parts = [f"(:format {FORMAT_VERSION})", *domain_line(schema.domain)]
    if schema.scope is None:
        parts.append(line(":parameters", schema.task.args))
    else:
        parts += scope_sections(schema.scope, schema.task.args)
    parts.append(block(":abstract-plan", map(_item, schema.plan)))
    if schema.order:
        parts.append(block(":order", map(_precedence, schema.order)))
    kept = [f"({kind} ({tag} {name}))" for kind, tag, name in sorted(schema.invariants)]
    if kept := kept + [f"({NEVER_BOTH} {a} {b})" for a, b in sorted(schema.exclusions)]:
        parts.append(block(":invariants", filled(kept)))
    if schema.hierarchy is not None:
        parts += hierarchy_sections(schema.hierarchy)
    parts += map(demonstration_section, schema.demonstrations)
    parts += guarantee_sections(schema.guarantee)
    return define(f"activity-schema {schema.task.name}", parts)
