"""One activity schema from several, with each routine once.

Routines that share a loop in any of the schemata share one in the result, and what came earlier in
any of them still comes earlier. Where the schemata disagree on that, the routines share a loop.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from itertools import count, pairwise, product
from operator import and_
from typing import NamedTuple

from ebpd.errors import InputError
from ebpd.model.atoms import Atom, KeyProperty, fresh, is_variable, shape
from ebpd.model.hierarchy import Hierarchy, PlanningDomain, Rule
from ebpd.model.schema import CLOSING, LEG, PURPOSE, Loop, Schema, Step, routines_in
from ebpd.model.structure import Structure
from ebpd.scope.key_properties import task_in
from ebpd.scope.library import hierarchy_of, task_of
from ebpd.semantics.intent import with_purposes
from ebpd.syntax.printing.schema_printer import demonstration_section

Routine = tuple[Step, ...]


class _Form(NamedTuple):
    """A routine without its features, over variables that are numbered as they occur in it."""

    role: str
    goal: tuple[KeyProperty, ...]
    heads: tuple[Atom, ...]
    guards: tuple[tuple[KeyProperty, ...], ...]

    def covers(self, other: "_Form") -> bool:
        """Whether it does all that the other does: that one is its end, and asks no less."""
        skipped = len(self.heads) - len(other.heads)
        return (
            (self.role == other.role or (self.role, other.role) == (LEG, PURPOSE))
            and (self.goal, self.heads[max(skipped, 0) :]) == (other.goal, other.heads)
            and all({*a} <= {*b} for a, b in zip(self.guards[skipped:], other.guards, strict=True))
        )


class _Block(NamedTuple):
    forms: tuple[_Form, ...]
    repeats: bool


def merge(
    domain: PlanningDomain, schemata: Sequence[Schema], scope: Structure | None, name: str
) -> Schema:
    """The result does not depend on the order of the schemata, and has no guarantee."""
    first = schemata[0]
    for other in schemata:
        if task_of(other) != task_of(first):
            raise InputError(
                f"{first.name} and {other.name} cannot be merged, as they are for different "
                f"tasks: {first.task} and {other.task}"
            )
    hierarchy = _hierarchy(hierarchy_of(each, domain) for each in schemata)
    shown: dict[_Form, list[Routine]] = {}
    outlines = {_outline(domain, each, hierarchy, shown) for each in schemata} - {()} or {()}
    blocks, *others = ordered = sorted(outlines, key=lambda own: (-_size(own), own))

    task = task_in(scope, first.task.name) if scope else min(each.task for each in schemata)
    taken = {*task.args, *(scope.nodes if scope else ())}
    plan: list[Step | Loop] = []
    for forms, repeats in _combined(ordered) if others else blocks:
        steps = [step for form in forms for step in _named(shown[form], task, taken)]
        plan += [Loop(tuple(steps))] if repeats else steps
    problems = {demonstration_section(p): p for each in schemata for p in each.demonstrations}
    return Schema(
        task,
        scope,
        tuple(plan),
        first.domain,
        hierarchy,
        reduce(and_, (each.invariants for each in schemata)),
        name,
        exclusions=reduce(and_, (each.exclusions for each in schemata)),
        order=tuple(sorted({rule for each in schemata for rule in each.order})),
        demonstrations=tuple(problems[text] for text in sorted(problems)),
    )


def _size(blocks: tuple[_Block, ...]) -> int:
    return sum(len(block.forms) for block in blocks)


def _hierarchy(hierarchies: Iterable[Hierarchy]) -> Hierarchy:
    """An operator that any of them leaves to refinement is left to it."""
    first, *others = sorted(set(hierarchies), key=lambda h: repr((h.operators, h.predicates)))
    rules: dict[object, Rule] = {}
    for rule in (rule for each in (first, *others) for rule in each.operators):
        if shape(rule.concrete) not in rules or rule.abstract is None:
            rules[shape(rule.concrete)] = rule
    return replace(first, operators=tuple(rules.values())) if others else first


def _outline(
    domain: PlanningDomain, schema: Schema, merged: Hierarchy, shown: dict[_Form, list[Routine]]
) -> tuple[_Block, ...]:
    """The schema's blocks, less the steps that are now left to refinement. Adds to `shown`."""
    own = hierarchy_of(schema, domain)
    left = {rule.concrete.name for rule in merged.operators if rule.abstract is None}
    left -= {rule.concrete.name for rule in own.operators if rule.abstract is None}
    plan = with_purposes(schema, domain.concrete, own).plan
    runs: list[tuple[list[Step], bool]] = []
    for item in plan:
        if isinstance(item, Loop):
            runs.append((list(item.body), True))
        elif runs and not runs[-1][1]:
            runs[-1][0].append(item)
        else:
            runs.append(([item], False))
    blocks = []
    for steps, repeats in runs:
        forms = []
        for routine in routines_in(steps):
            if kept := tuple(step for step in routine if step.head.name not in left):
                forms.append(_form(kept := _numbered(kept, schema.task)))
                shown.setdefault(forms[-1], []).append(kept)
        groups = [tuple(forms)] if repeats else zip(forms)
        blocks += [_Block(group, repeats) for group in groups if group]
    return tuple(blocks)


def _numbered(routine: Routine, task: Atom) -> Routine:
    """Numbered from the goal and then from the last step back, so that its ends keep theirs."""
    goal = routine[0].goal
    terms = [*(goal.args if goal else ()), *(t for s in reversed(routine) for t in s.head.args)]
    terms += [t for s in routine for f in sorted(s.purpose) + sorted(s.features) for t in f.args]
    own = [t for t in dict.fromkeys(terms) if is_variable(t) and t not in task.args]
    names = {term: f"?{number}" for number, term in enumerate(own)}
    names |= {term: f"?task.{number}" for number, term in enumerate(task.args)}
    return tuple(step.bind(names) for step in routine)


def _form(routine: Routine) -> _Form:
    goal, heads = routine[0].goal, tuple(step.head for step in routine)
    guards = tuple(tuple(step.guards) for step in routine)
    return _Form(routine[0].role, (goal,) if goal else (), heads, guards)


def _combined(outlines: list[tuple[_Block, ...]]) -> list[_Block]:
    """Each routine as early as the routines that came before it allow."""
    forms = list(dict.fromkeys(f for blocks in outlines for block in blocks for f in block.forms))
    widest = [f for f in forms if not any(other != f and other.covers(f) for other in forms)]
    standing = {form: next(each for each in widest if each.covers(form)) for form in forms}
    later: dict[_Form, set[_Form]] = {form: {form} for form in widest}
    for blocks in outlines:
        together = [(block, block) for block in blocks]
        for one, other in (*together, *pairwise(blocks)):
            for a, b in product(one.forms, other.forms):
                later[standing[a]].add(standing[b])
    for closing in (form for form in widest if form.role == CLOSING):
        for form in widest:
            later[form].add(closing)
    for middle, form in product(widest, widest):
        if middle in later[form]:
            later[form] |= later[middle]
    looped = {standing[f] for own in outlines for b in own if b.repeats for f in b.forms}
    result: list[_Block] = []
    while widest:
        now = [f for f in widest if all(o in later[f] for o in widest if f in later[o])]
        widest = [form for form in widest if form not in now]
        once = [form for form in now if not form.goal and form not in looped]
        result += [_Block((form,), False) for form in once]
        if repeated := tuple(form for form in now if form not in once):
            result.append(_Block(repeated, True))
    return result


def _named(instances: list[Routine], task: Atom, taken: set[str]) -> list[Step]:
    """The steps, over new variables, with the features that all the instances have."""
    steps = [
        replace(own[0], features=reduce(and_, (step.features for step in own)))
        for own in zip(*instances, strict=True)
    ]
    names = {f"?task.{number}": term for number, term in enumerate(task.args)}
    terms = {t for s in steps for f in (s.head, *s.purpose, *s.features) for t in f.args}
    unused = (name for number in count(1) if (name := f"?x{number}") not in taken)
    for term in sorted(filter(is_variable, terms - names.keys())):
        names[term] = fresh(next(unused), taken)
    return [step.bind(names) for step in steps]
