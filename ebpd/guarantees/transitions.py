"""What an action and a trip need, and the state that they leave, in SMT-LIB."""

from collections.abc import Iterator

from ebpd.guarantees.smt import (
    ONWARD,
    VALUE,
    Encoder,
    State,
    equal,
    every,
    general,
    quantified,
    some,
)
from ebpd.model.atoms import Atom, Literal, Parameter, Shape, shape
from ebpd.model.domain import ConditionalEffect, Operator
from ebpd.model.formula import TRUE
from ebpd.model.guarantee import DEFINED, HOLDS, REACHABLE, Case, Claim, Trip
from ebpd.model.numeric import ASSIGN, SIGNS, Update
from ebpd.semantics.travel import Road, gates_to, marks_at, operator_of, requirements


def onward(road: Road, first: Atom, second: Atom) -> Claim:
    """On the first fact's mover's route, the second's place comes no earlier than its own."""
    return Claim(ONWARD, Atom(first.name, (*first.args, second.args[road.place])))


class Unrolling:
    """Steps taken from the start. `needed` is what each asks of the state before it."""

    def __init__(self, script: Encoder, one_way: bool = False) -> None:
        self._script, self._one_way = script, one_way
        self.state: State = {}
        self.needed: list[str] = []

    def take(self, step: Atom | Trip) -> None:
        after = self._trip(step.fact) if isinstance(step, Trip) else self._action(step)
        self.state = {**self.state, **after}

    def _now(self, fact: Atom, tag: str = HOLDS) -> str:
        return self._script.claim(Claim(tag, fact), self.state)

    def _action(self, action: Atom) -> State:
        """Deletes apply first. Conditions and amounts are all read in the state before."""
        script, operator = self._script, operator_of(self._script.domain, action)
        binding = dict(zip(operator.variables, action.args, strict=True))
        updates = [update.bind(binding) for update in operator.updates]
        read = [*(u.amount for u in updates), *(u.term for u in updates if u.kind != ASSIGN)]
        own = Case(operator.parameters, requirements(operator)).bind(binding)
        self.needed += [script.case(own, self.state), script.defined(read, self.state)]
        self.needed += [script.formula(f.bind(binding), self.state) for f in operator.formulas]
        script.note(f"After {action}.")
        effects = list(_effects(operator, binding))
        after: State = {}
        for predicate in dict.fromkeys(shape(literal.atom) for _, literal in effects):
            fact = general(predicate)
            alike = [(rule, each) for rule, each in effects if shape(each.atom) == predicate]
            added = [self._hits(rule, atom, fact) for rule, (atom, sign) in alike if sign]
            lost = [self._hits(rule, atom, fact) for rule, (atom, sign) in alike if not sign]
            stays = every([self._now(fact), *(f"(not {each})" for each in lost)])
            after = {**after, **script.define(HOLDS, fact, some([*added, stays]))}
            for road in script.roads.get(predicate, ())[:1]:
                after = {**after, **self._reach(road, alike, after)}
        for function in dict.fromkeys(shape(update.term) for update in updates):
            after = {**after, **self._updated(function, updates)}
        return after

    def _hits(self, rule: ConditionalEffect, atom: Atom, fact: Atom) -> str:
        """The rule fires, and its effect on `atom` is one on the fact."""
        script, names = self._script, tuple(name for name, _ in rule.parameters)
        fires = [script.typed(rule.parameters), script.formula(rule.condition, self.state)]
        return quantified("exists", names, every([equal(fact.args, atom.args), *fires]))

    def _reach(
        self, road: Road, effects: list[tuple[ConditionalEffect, Literal]], after: State
    ) -> State:
        """What is within reach of a mover that an action moves is unknown.

        But one that was in one place, and gets to another within reach, stays in its region.
        """
        script, fact = self._script, general(shape(road.here))
        mover, one, other = road.mover(fact.args), "?:one", "?:other"

        def at(place: str) -> Atom:
            return Atom(fact.name, road.placed(mover, place))

        moved = some(self._hits(r, a, at(a.args[road.place])) for r, (a, _) in effects)
        both = (Claim(HOLDS, at(one)), Claim(HOLDS, at(other)), Claim.same(one, other, False))
        twice = script.exists(Case((Parameter(one), Parameter(other)), both), self.state)
        arrives = some(
            every([equal(mover, road.mover(atom.args)), self._now(atom, REACHABLE)])
            for rule, (atom, positive) in effects
            if positive and rule == _ALWAYS and not self._one_way
        )
        before, lone = self._now(fact, REACHABLE), f"(not {twice})"
        same = "false" if arrives == "false" else every([before, arrives, lone])
        now = some([script.claim(Claim(HOLDS, fact), after), same, script.unknown(HOLDS, fact)])
        return script.define(REACHABLE, fact, f"(ite {moved} {now} {before})")

    def _updated(self, function: Shape, updates: list[Update]) -> State:
        """Several updates of one function are all increases or decreases, and add up."""
        script, own = self._script, general(function)
        value, defined = script.amount(own, self.state), [self._now(own, DEFINED)]
        for kind, term, amount in (u for u in updates if shape(u.term) == function):
            by, same = script.amount(amount, self.state), equal(own.args, term.args)
            new = by if kind == ASSIGN else f"({SIGNS[kind]} {value} {by})"
            value, defined = f"(ite {same} {new} {value})", [*defined, same]
        return {**script.define(VALUE, own, value), **script.define(DEFINED, own, some(defined))}

    def _trip(self, end: Atom) -> State:
        """Unless the mover is there, it leaves a place where it was, and arrives."""
        script, roads, fact = self._script, self._script.roads[shape(end)], general(shape(end))
        road, there = roads[0], self._now(end)
        wanted = Case((), (Claim(REACHABLE, end), *gates_to(roads, end)))
        self.needed.append(script.case(wanted, self.state))
        script.constants([place := f"?:left{script.note(f'After travel to {end}.')}"])
        start = Atom(end.name, road.placed(road.mover(end.args), place))
        was = script.case(Case((Parameter(place),), (Claim(HOLDS, start),)), self.state)
        leaves = f"(=> {self._now(end, REACHABLE)} {was})"
        script.note("A mover that has a place within reach is somewhere.", leaves)
        stays = every([self._now(fact), some([there, f"(not {equal(fact.args, start.args)})"])])
        after = script.define(HOLDS, fact, some([equal(fact.args, end.args), stays]))
        if self._one_way:
            ours = equal(road.mover(fact.args), road.mover(end.args))
            ahead = some([f"(not {ours})", script.claim(onward(road, end, fact))])
            reach = [
                script.claim(Claim(HOLDS, fact), after),
                every([self._now(fact, REACHABLE), ahead]),
            ]
            after = {
                **after,
                **script.define(REACHABLE, fact, some([*reach, script.unknown(HOLDS, fact)])),
            }
        return {**after, **self._marked(roads, end), **self._crossed(roads)}

    def _marked(self, roads: list[Road], end: Atom) -> State:
        """Any marks may be added on the way, and those of the arrival are."""
        script, after = self._script, dict[tuple[str, Shape], str]()
        for mark in map(general, dict.fromkeys(shape(m) for road in roads for m in road.marks)):
            sure = [
                equal(mark.args, m.args) for m in marks_at(roads, end) if shape(m) == shape(mark)
            ]
            arrival = every([some(sure), f"(not {self._now(end)})"])
            body = some([self._now(mark), arrival, script.unknown(HOLDS, mark)])
            after |= script.define(HOLDS, mark, body)
        return after

    def _crossed(self, roads: list[Road]) -> State:
        """Nothing is known of what else the crossings change, or of a battery's level."""
        script, after = self._script, dict[tuple[str, Shape], str]()
        used = [operator_of(script.domain, step) for road in roads for step in road.steps]
        changed = [(HOLDS, shape(atom)) for each in used for atom, _ in each.possible_effects]
        used += [road.operator for road in roads]
        for update in (update for each in used for update in each.updates):
            changed += [(VALUE, shape(update.term)), (DEFINED, shape(update.term))]
        for tag, own in dict.fromkeys(changed):
            if (tag, own) != (HOLDS, shape(roads[0].here)):
                after |= script.define(tag, general(own), script.unknown(tag, general(own)))
        return after


_ALWAYS = ConditionalEffect((), TRUE, ())


def _effects(
    operator: Operator, binding: dict[str, str]
) -> Iterator[tuple[ConditionalEffect, Literal]]:
    """Each effect of an action, with the rule that it is under."""
    yield from ((_ALWAYS, effect.bind(binding)) for effect in operator.effect)
    for parameters, condition, effects, _ in operator.conditional:
        names = binding | {name: f"{name}:each" for name, _ in parameters}
        own = tuple(each._replace(name=names[each.name]) for each in parameters)
        rule = ConditionalEffect(own, condition.bind(names), ())
        yield from ((rule, effect.bind(names)) for effect in effects)
