"""From generalized segments to the steps and loops of a schema."""

from collections import Counter
from dataclasses import replace

from ebpd.learning.features import Features
from ebpd.learning.generalization import Lifted
from ebpd.learning.loops import fold
from ebpd.learning.segments import OPENING
from ebpd.model.atoms import STATIC, TYPE, Atom, KeyProperty, is_variable
from ebpd.model.schema import Loop, Step
from ebpd.model.structure import Structure
from ebpd.scope.names import CanonicalName, canonical_names

Signature = tuple[tuple[str, KeyProperty], tuple[CanonicalName, ...], tuple[Atom, ...]]


class Assembler:
    """`task` maps the schema's parameters to the experience's objects."""

    def __init__(self, structure: Structure, task: dict[str, str], taken: frozenset[str]) -> None:
        names = canonical_names(structure)
        self._kinds = {
            name: frozenset(trait for trait in traits if trait[0] in (STATIC, TYPE))
            for name, traits in names.items()
        }
        self._popularity = Counter(trait for traits in self._kinds.values() for trait in traits)
        self._features = Features(structure)
        self._task, self._taken = task, set(taken)
        self._numbers: Counter[str] = Counter()

    def plan(self, segments: list[Lifted]) -> tuple[Step | Loop, ...]:
        signatures = [self._signature(segment) for segment in segments]
        distinct = list(dict.fromkeys(signatures))
        # A routine that is the end of another is that one, with its first steps already done.
        longest: dict[Signature, int] = {}
        for number in sorted(range(len(distinct)), key=lambda n: -len(distinct[n][2])):
            goal, kinds, heads = distinct[number]
            for start in range(len(heads)):
                longest.setdefault((goal, kinds, heads[start:]), number)
        symbols = [longest[signature] for signature in signatures]
        # A goal between two objects of one kind, such as blue on blue, can follow itself.
        repeatable = [len(kinds) > 1 and len(set(kinds)) == 1 for _, kinds, _ in signatures]
        items: list[Step | Loop] = []
        for part in fold(symbols, [not each.source.chained for each in segments], repeatable):
            instances: dict[int, list[Lifted]] = {}
            for position in part.positions:
                instances.setdefault(symbols[position], []).append(segments[position])
            steps = [step for own in instances.values() for step in self._routine(own)]
            items += [Loop(tuple(steps))] if part.is_loop else steps
        return tuple(items)

    def _kind(self, name: str) -> CanonicalName:
        return self._kinds.get(name, frozenset())

    def _signature(self, segment: Lifted) -> Signature:
        terms = segment.goal.args if segment.source.by_kind else ()
        kinds = tuple(self._kind(segment.objects[term]) for term in terms)
        return (segment.source.role, segment.goal), kinds, segment.heads

    def _routine(self, instances: list[Lifted]) -> list[Step]:
        """The steps that stand for all the instances, each of which is an end of the longest."""
        model = max(instances, key=lambda segment: len(segment.heads))
        names = self._names(model, instances)
        kinds = {
            KeyProperty(tag, name, (term,))
            for term in model.goal.args
            for tag, name in self._kind(model.objects[term])
            if tag == STATIC and model.source.by_kind
        }
        steps = []
        for back, head in zip(range(len(model.heads), 0, -1), model.heads, strict=True):
            having = [segment for segment in instances if len(segment.heads) >= back]
            statics = set.intersection(*(segment.statics[-back] for segment in having))
            bindings = [
                {names[t]: each.objects[t] for t in head.args} | self._task for each in having
            ]
            features = self._features.of(head.bind(names), tuple(self._task), list(bindings))
            purpose = frozenset(fact.bind(names) for fact in {model.goal, *kinds, *statics})
            step = Step(head.bind(names), features)
            role = model.source.role
            steps.append(step if role == OPENING else replace(step, purpose=purpose, role=role))
        return steps

    def _names(self, model: Lifted, instances: list[Lifted]) -> dict[str, str]:
        """A task parameter where the object was always that argument, or else a new variable."""
        parameters = {name: parameter for parameter, name in self._task.items()}
        names = {}
        for term in dict.fromkeys(
            [*(t for head in model.heads for t in head.args), *model.objects]
        ):
            name = model.objects[term]
            showing = [s for s in instances if len(s.heads) == len(model.heads) or _shows(s, term)]
            if not is_variable(term):
                names[term] = term
            elif name in parameters and all(each.objects.get(term) == name for each in showing):
                names[term] = parameters[name]
            else:
                names[term] = self._fresh(name)
        return names

    def _fresh(self, name: str) -> str:
        traits = sorted(self._kind(name), key=lambda t: (t[0] != TYPE, -self._popularity[t], t))
        base = traits[0][1] if traits else "object"
        while True:
            self._numbers[base] += 1
            if (variable := f"?{base}{self._numbers[base]}") not in self._taken:
                self._taken.add(variable)
                return variable


def _shows(segment: Lifted, term: str) -> bool:
    return term in segment.goal.args or any(term in head.args for head in segment.heads)
