"""The search for a guarantee: its crossings, then each stage, then the problem's own goals."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from ebpd.guarantees.coherence import incoherences
from ebpd.guarantees.deciding import is_possible
from ebpd.guarantees.obligations import APPLIES, CROSSES, KEEPS, RUNS, Obligation, Question
from ebpd.model.atoms import Atom, Literal, Parameter
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Clause, Guarantee, ProvedMethod
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Schema
from ebpd.proving.checker import Checker, Failure
from ebpd.proving.crossings import crossings, narrowed
from ebpd.proving.drafting import Repertoire
from ebpd.proving.drafts import Draft, declared, widest
from ebpd.proving.evidence import Evidence
from ebpd.proving.journeys import Travel
from ebpd.proving.material import Material, RefusalError
from ebpd.proving.naming import Namer
from ebpd.proving.needs import Needs
from ebpd.proving.spares import spare_clauses, stronger_clauses
from ebpd.proving.staging import Stager
from ebpd.query.effort import Deadline
from ebpd.semantics.travel import changed_by
from ebpd.syntax.printing.guarantee_sentences import laid_out

_MOST_LINES = 36  # no method is added that would make the conditions longer to read
_MOST_QUESTIONS = 600  # nor after Z3 has been asked this often
_Item = TypeVar("_Item")
_Standing = list[Literal] | None  # see `Needs`


class UnprovedError(Exception):
    """The first proposal for a stage fails an obligation, and the others did no better."""

    def __init__(self, failure: Failure, drafts: list[Draft]) -> None:
        self.failure, self.drafts = failure, drafts


class Search:
    def __init__(
        self, domain: Domain, hierarchy: Hierarchy, schema: Schema, deadline: Deadline
    ) -> None:
        self._domain, self._hierarchy, self._schema = domain, hierarchy, schema
        self._deadline, self._checker = deadline, Checker(domain, deadline)
        self._material = Material(domain, hierarchy, schema)
        self._namer, self._evidence = Namer(domain, schema.task.args), self._material.evidence
        self._stager = Stager(self._material, self._crossings(), self._stage)

    def guarantee(self, one_way: bool = False) -> tuple[Guarantee, tuple[str, ...]]:
        """With notes on what it does not cover. Raises RefusalError or UnprovedError."""
        repertoire, evidence = self._stager.rest(one_way), self._evidence
        shown = [each.literal for each in evidence.goals if each.name in self._domain.fluents]
        held = [goal for goal in shown if evidence.only_stayed(goal)]
        standing = [_general(goal) for goal in (*self._stager.standing, *held)]
        self._refuse_unserved(self._proposal(repertoire, [], standing))
        guarantee = replace(self._proved(repertoire, standing), stages=tuple(self._stager.stages))
        return guarantee, tuple(self._stager.drafter().notes())

    def _crossings(self) -> list[ProvedMethod]:
        """The most that leave one another's ways open."""
        found = crossings(self._material, Travel(self._material).names)
        task = tuple(map(Parameter, dict.fromkeys(self._schema.task.args)))
        while found:
            travel = Travel(self._material, found)
            alone = [Guarantee(task, travel=travel.names, crossings=(each,)) for each in found]
            failed = [g.crossings[0] for g in alone if self._is_incoherent(g) or self._is_hollow(g)]
            whole = Guarantee(task, travel=travel.names, crossings=tuple(found))
            failed = (
                failed
                or [
                    each.obligation.method
                    for each in self._checker.failures(whole)
                    if each.obligation.method
                ][:1]
            )
            if not failed:
                break
            found = [narrowed(each, found) if each in failed else each for each in found]
            found = [each for each in found if each not in failed]
        return found

    def _stage(self, repertoire: Repertoire, optional: bool) -> Guarantee | None:
        """An optional stage must not narrow the guarantee, so it gets no spare clause."""
        if not optional:
            return self._proved(repertoire, None)
        guarantee = self._proposal(repertoire, [], None)
        failed = self._is_incoherent(guarantee) or any(self._checker.failures(guarantee))
        return None if failed or self._is_hollow(guarantee) else guarantee

    def _proved(self, shown: Repertoire, standing: _Standing) -> Guarantee:
        """Prove the routines as they were shown. Then add each other method that costs nothing."""
        first: UnprovedError | None = None
        for repertoire, stronger in _attempts(shown, self._evidence):
            guarantee, spares = self._with_spares(repertoire, standing, stronger)
            guarantee, failure = self._houdini(guarantee, spares)
            if not failure:
                guarantee = self._widened(guarantee, spares)
                if hollow := self._is_hollow(guarantee):
                    raise RefusalError(
                        f"the conditions that the proof needs rule out {hollow}; "
                        "show a demonstration that meets one goal at a time, from start to end"
                    )
                return self._extended(guarantee, repertoire, standing, spares)
            first = first or UnprovedError(failure, repertoire.main)
        assert first
        raise first

    def _proposal(
        self, repertoire: Repertoire, extra: list[Draft], standing: _Standing
    ) -> Guarantee:
        """A guarantee with no spare clauses yet. Its shortest methods are tried first."""
        task, drafts = self._schema.task.args, [*repertoire.main, *extra]
        needs = Needs(self._namer, self._evidence, repertoire.main, extra, standing)
        return Guarantee(
            declared(self._domain, dict.fromkeys(task), _task_types(drafts, task)),
            needs.clauses,
            tuple(
                each for each in needs.lasting if each not in changed_by(repertoire.travel.crossed)
            ),
            needs.order,
            repertoire.travel.names,
            tuple(sorted((each.method for each in drafts), key=lambda each: len(each.actions))),
            crossings=repertoire.travel.crossings,
            one_way=repertoire.one_way,
            refills=repertoire.travel.refills,
        )

    def _with_spares(
        self, repertoire: Repertoire, standing: _Standing, stronger: bool
    ) -> tuple[Guarantee, list[Clause]]:
        guarantee = self._proposal(repertoire, [], standing)
        spares = stronger_clauses(self._namer, repertoire.main, guarantee.order) if stronger else []
        spares += spare_clauses(self._namer, self._evidence, repertoire.main, guarantee.forms)
        guarantee = replace(guarantee, clauses=(*guarantee.clauses, *spares[::-1]))
        for fault in incoherences(self._domain, self._hierarchy, self._schema, guarantee):
            raise RefusalError(f"{fault}; the schema can still be used with no guarantee")
        return guarantee, spares

    def _houdini(
        self, guarantee: Guarantee, spares: list[Clause]
    ) -> tuple[Guarantee, Failure | None]:
        """Drop the spare clauses that some method does not keep, until all are kept."""
        while failure := next(self._checker.failures(guarantee), None):
            kind, _, clause = failure.obligation
            if kind != KEEPS or clause not in spares:
                break
            guarantee = _without(guarantee, clause)
        return guarantee, failure

    def _widened(self, guarantee: Guarantee, spares: list[Clause]) -> Guarantee:
        """Drop the spare clauses that the proof does without: all at once, or each half in turn."""
        batches = [[clause for clause in spares if clause in guarantee.clauses]]
        failed: set[Guarantee] = set()  # to refute takes Z3 far longer than to prove
        while batches:
            wider = _without(guarantee, *(batch := batches.pop()))
            hopeless = any(set(wider.clauses) <= set(each.clauses) for each in failed)
            if hopeless or any(self._checker.failures(wider)):
                failed.add(wider)
                batches += _halves(batch)
            else:
                guarantee = wider
        return guarantee

    def _extended(
        self,
        guarantee: Guarantee,
        repertoire: Repertoire,
        standing: _Standing,
        spares: list[Clause],
    ) -> Guarantee:
        """Add all the extra methods at once if that can be proved, or else each half in turn."""
        needed, extra = [each for each in guarantee.clauses if each in spares], list[Draft]()
        batches = [repertoire.extra]
        while batches and self._checker.asked < _MOST_QUESTIONS:
            batch = batches.pop()
            known = [*guarantee.methods, *(draft.method for draft in batch)]
            kept = set(widest(known, self._domain)) - set(guarantee.methods)
            if not (new := list({d.method: d for d in batch if d.method in kept}.values())):
                continue
            wider = self._proposal(repertoire, [*extra, *new], standing)
            wider = replace(wider, clauses=(*wider.clauses, *needed))
            if self._is_better(wider, guarantee) and not self._is_hollow(
                wider, [d.method for d in new]
            ):
                guarantee, extra = wider, [*extra, *new]
            else:
                batches += _halves(batch)
        return guarantee

    def _is_better(self, new: Guarantee, old: Guarantee) -> bool:
        """It differs only by more options for its goals, is short to read, and is proved."""
        same = (new.parameters, new.forms) == (old.parameters, old.forms)
        short = len(laid_out(replace(new, stages=tuple(self._stager.stages)))) <= _MOST_LINES
        return (
            same
            and short
            and not (self._is_incoherent(new) or any(self._checker.failures(new, hasty=True)))
        )

    def _is_incoherent(self, guarantee: Guarantee) -> bool:
        return any(incoherences(self._domain, self._hierarchy, self._schema, guarantee))

    def _is_hollow(self, guarantee: Guarantee, methods: Sequence[ProvedMethod] = ()) -> str:
        """The goal of some obligation for whose hypotheses Z3 finds no model, if there is one.

        A method's obligations all have the hypotheses of its first. Given `methods`, it asks only
        of those, and in haste.
        """
        asked = [Obligation(RUNS, method) for method in methods or guarantee.methods]
        if not methods:
            asked += [Obligation(CROSSES, crossing) for crossing in guarantee.crossings]
            asked += [
                Obligation(APPLIES, None, c) for c in guarantee.clauses if c.goal and c.options
            ]
        for each in asked:
            if not is_possible(
                Question(self._domain, guarantee, each), self._deadline, bool(methods)
            ):
                goal = each.method.goal if each.method else each.clause and each.clause.goal
                return f"every goal {goal}"
        return ""

    def _refuse_unserved(self, guarantee: Guarantee) -> None:
        """A guarantee has to cover the kinds of goal that the demonstration had."""
        if not guarantee.methods:
            raise RefusalError(
                "no step of the schema serves a goal; learn it from a problem whose goals are facts"
            )
        parent = self._hierarchy.parent_fact
        served = {
            (p.name, goal.positive) for goal, _ in guarantee.forms if (p := parent(goal.atom))
        }
        for goal in (fact.literal for fact in self._evidence.goals):
            name = goal.atom.name
            lasts = (
                goal.positive
                and name in guarantee.lasting
                and not self._evidence.never_held(goal.atom)
            )
            if (name, goal.positive) not in served and not lasts:
                if name not in self._domain.predicates_named and not self._hierarchy.predicates:
                    raise self._material.not_of_facts()
                raise RefusalError(
                    f"no routine serves goals like {goal}, which the demonstration had; show one "
                    "in which such a goal is met by steps of its own, and merge it"
                )


def _attempts(shown: Repertoire, evidence: Evidence) -> Iterator[tuple[Repertoire, bool]]:
    """As it is, and with what it uses up set aside for each goal.

    Then both again with stronger clauses, and without goals of travel unless they were shown.
    """

    def is_asked(draft: Draft) -> bool:
        return not draft.method.only_travels or evidence.was_goal(draft.method.goal)

    fewer = shown._replace(main=[*filter(is_asked, shown.main)])
    for repertoire, stronger in ((shown, False), (fewer, True)):
        yield repertoire, stronger
        main, extra = ([draft.allotting() for draft in own] for own in repertoire[:2])
        if main != repertoire.main:
            yield repertoire._replace(main=main, extra=extra), stronger


def _general(goal: Literal) -> Literal:
    name, args = goal.atom
    return Literal(Atom(name, tuple(f"?x:{n}" for n in range(len(args)))), goal.positive)


def _halves(items: list[_Item]) -> list[list[_Item]]:
    """The first comes last, as they go on a stack."""
    return [items[len(items) // 2 :], items[: len(items) // 2]] if len(items) > 1 else []


def _without(guarantee: Guarantee, *clauses: Clause | None) -> Guarantee:
    return replace(guarantee, clauses=tuple(c for c in guarantee.clauses if c not in clauses))


def _task_types(drafts: list[Draft], task: tuple[str, ...]) -> dict[str, frozenset[str]]:
    found = {name: [d.types[name] for d in drafts if name in d.types] for name in task}
    return {name: frozenset.intersection(*own) for name, own in found.items() if own}
