"""Choosing the literals by which a formula is to hold: a disjunct, a witness, a derivation."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from math import inf
from typing import NamedTuple

from ebpd.branching.views import FormulaView, is_static
from ebpd.model.atoms import Literal
from ebpd.model.formula import And, Exists, ForAll, Formula, Or, conjunction, conjuncts
from ebpd.semantics.state import Binding, GroundState

_TRUE_WITNESSES = 16  # how many of those that hold already are compared
_MOST_WITNESSES = 100_000  # that are kept for one `exists`
_STEP = 1 / 1024  # what a step of a derivation costs, so that none is circular
_TO_UNDERIVE = 4  # what it costs to make a derived fact false: more than a literal does


class Support(NamedTuple):
    cost: float
    literals: tuple[Literal, ...] = ()


NO_SUPPORT = Support(inf)


@dataclass
class _Witnesses:
    """Those that static facts allow. A search starts where the last ended, and stops at one that
    is as cheap as the last's, so that many goals of one form take linear time in all."""

    bindings: deque[Binding]
    cheapest: float = -1


class Supporter:
    """`price` says what it takes to have a fluent literal. Witnesses are first sought in `hints`.

    A `forall` is supported at its counterexamples in `state`.
    """

    def __init__(
        self,
        state: GroundState,
        hints: GroundState,
        views: Mapping[str, FormulaView],
        price: Callable[[Literal], float],
    ) -> None:
        self._state, self._hints, self._views, self._price = state, hints, views, price
        self._witnesses: dict[Exists, _Witnesses] = {}
        self._derivations: dict[Literal, Support] = {}
        self._readers: dict[Literal, dict[Literal, None]] = {}
        self._hopeless: set[Literal] = set()
        self._waiting: deque[Literal] = deque()
        self._deriving: Literal | None = None

    def literals(self, formula: Formula) -> list[Literal] | None:
        """The basic literals that make a ground formula true, if any can."""
        cost, found = self.cheapest(formula)
        seen = dict.fromkeys(found)
        for literal in (queue := list(seen)):
            if view := self._views.get(literal.atom.name):
                own = self._derivations.get(literal) or self.cheapest(view.of(literal))
                if own.cost == inf and literal not in self._hopeless:
                    self._hopeless.add(literal)
                    return self.literals(formula)
                cost += own.cost
                queue += [each for each in dict.fromkeys(own.literals) if each not in seen]
                seen |= dict.fromkeys(own.literals)
        return None if cost == inf else [e for e in seen if e.atom.name not in self._views]

    def cheapest(self, formula: Formula) -> Support:
        """Its literals may be of views."""
        state = self._state
        if is_static(state.domain, formula):
            return Support(0) if state.holds(formula, {}) else NO_SUPPORT
        if isinstance(formula, Literal):
            return Support(self._cost(formula), (formula,))
        if isinstance(formula, Or):
            return min(map(self.cheapest, formula.parts), default=NO_SUPPORT)
        if isinstance(formula, And):
            return self._all(formula.parts)
        if isinstance(formula, ForAll):
            found = state.solutions(formula.parameters, formula.body.negated(), {})
            return self._all(map(formula.body.bind, _ordered(found)))
        assert isinstance(formula, Exists)
        return min(self._by_witness(formula), default=NO_SUPPORT)

    def _all(self, parts: Iterable[Formula]) -> Support:
        total, literals = 0.0, list[Literal]()
        for cost, own in map(self.cheapest, parts):
            if (total := total + cost) == inf:
                return NO_SUPPORT
            literals += own
        return Support(total, tuple(literals))

    def _by_witness(self, formula: Exists) -> Iterator[Support]:
        state, parameters, body = self._state, formula.parameters, formula.body
        for binding in _ordered(self._hints.solutions(parameters, body, {}))[:_TRUE_WITNESSES]:
            yield (support := self.cheapest(body.bind(binding)))
            if support.cost == 0:
                return
        premise = conjunction(part for part in conjuncts(body) if is_static(state.domain, part))
        if (key := Exists(parameters, premise)) not in self._witnesses:
            found = islice(state.solutions(parameters, premise, {}), _MOST_WITNESSES)
            self._witnesses[key] = _Witnesses(deque(_ordered(found)))
        witnesses, least = self._witnesses[key], inf
        for _ in range(len(witnesses.bindings)):
            yield (support := self.cheapest(body.bind(witnesses.bindings[0])))
            witnesses.bindings.rotate(-1)
            if (least := min(least, support.cost)) <= witnesses.cheapest and not self._deriving:
                return
        witnesses.cheapest = least if least < inf else -1

    def _cost(self, literal: Literal) -> float:
        name = literal.atom.name
        if name not in self._views:
            return self._price(literal)
        if literal in self._hopeless:
            return inf
        if name not in self._state.domain.rests_on.get(name, ()):
            return self.cheapest(self._views[name].of(literal)).cost
        if not literal.positive:
            return 0 if self._state.holds(literal, {}) else _TO_UNDERIVE
        if literal not in self._derivations:
            self._derivations[literal], self._readers[literal] = NO_SUPPORT, {}
            self._waiting.append(literal)
        if self._deriving:
            self._readers[literal][self._deriving] = None
        else:
            self._derive()
        return self._derivations[literal].cost

    def _derive(self) -> None:
        """Whenever a recursive fact gets cheaper, those that read it are tried again."""
        while self._waiting:
            self._deriving = literal = self._waiting.popleft()
            cost, own = self.cheapest(self._views[literal.atom.name].of(literal))
            if cost + _STEP < self._derivations[literal].cost:
                self._derivations[literal] = Support(cost + _STEP, own)
                self._waiting += self._readers[literal]
        self._deriving = None


def _ordered(bindings: Iterable[Binding]) -> list[Binding]:
    return sorted(bindings, key=lambda binding: sorted(binding.items()))
