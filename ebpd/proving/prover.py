"""Finding a guarantee for a schema, and proving a stored one again."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ebpd.model.fingerprint import fingerprint
from ebpd.model.guarantee import Clause, Guarantee
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.proving.candidates import Proposer
from ebpd.proving.coherence import incoherences
from ebpd.proving.counterexample import counterexample
from ebpd.proving.deciding import Answer, decide
from ebpd.proving.drafts import Draft, declared
from ebpd.proving.evidence import Evidence
from ebpd.proving.methods import Drafter, RefusalError, Repertoire
from ebpd.proving.obligations import KEEPS, Obligation, Question, obligations
from ebpd.query.effort import Deadline
from ebpd.scope.library import hierarchy_of
from ebpd.syntax.guarantee_printer import Statement, statements


@dataclass(frozen=True)
class Proof:
    """True if `schema` has a guarantee that is proved. Otherwise `reason` says why not.

    `failed` is the obligation that Z3 did not prove, if it came to that, and `counterexample` a
    problem on which it fails. `certificates` are the proved obligations in SMT-LIB, by file name.
    `unused` says which parts of the schema the guarantee does without, and so does not cover.
    """

    schema: Schema
    reason: str = ""
    failed: str = ""
    counterexample: Problem | None = None
    certificates: dict[str, str] = field(default_factory=dict, repr=False, compare=False)
    unused: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return not self.reason

    @property
    def conditions(self) -> list[Statement]:
        return statements(self.schema.guarantee) if self and self.schema.guarantee else []

    def __str__(self) -> str:
        numbered = [f"{n}. {each.sentence}" for n, each in enumerate(self.conditions, 1)]
        return self.reason or "\n".join(numbered)


def prove(domain: PlanningDomain, schema: Schema, deadline: Deadline | None = None) -> Proof:
    """The widest guarantee that is found, whatever guarantee the schema had."""
    prover = _Prover(domain, replace(schema, guarantee=None), deadline or Deadline())
    try:
        return prover.search()
    except RefusalError as refusal:
        return Proof(prover.schema, str(refusal))


def prove_again(domain: PlanningDomain, schema: Schema, deadline: Deadline | None = None) -> Proof:
    """Whether the stored guarantee holds of this domain and these steps, fingerprint aside."""
    if schema.guarantee is None:
        return Proof(schema, "it has no guarantee")
    prover = _Prover(domain, schema, deadline or Deadline())
    try:
        prover.refuse_incoherent(schema.guarantee)
    except RefusalError as refusal:
        return Proof(schema, str(refusal))
    failure = next(prover.failures(schema.guarantee), None)
    return (
        prover.refuted(schema.guarantee, *failure) if failure else prover.proved(schema.guarantee)
    )


class _Prover:
    def __init__(self, domain: PlanningDomain, schema: Schema, deadline: Deadline) -> None:
        self.schema, self._deadline = schema, deadline
        self._domain, self._hierarchy = domain.concrete, hierarchy_of(schema, domain)
        self._evidence = Evidence(schema, self._hierarchy)
        # The obligations that are proved of the guarantee at hand, and from which of its clauses.
        self._used: dict[Obligation, frozenset[Clause]] = {}

    def search(self) -> Proof:
        """Prove the routines as they were shown. Then add each other method that costs nothing."""
        repertoire = Drafter(self._domain, self._hierarchy, self.schema).repertoire()
        guarantee, spares = self._proposal(repertoire, [])
        self._refuse_unserved(guarantee)
        self.refuse_incoherent(guarantee)
        guarantee, failure = self._inductive(guarantee, spares)
        if failure:
            return self.refuted(guarantee, *failure, _scarcity(failure[0], repertoire.main))
        guarantee = self._widened(guarantee, spares)
        needed = [clause for clause in guarantee.clauses if clause in spares]
        extra: list[Draft] = []
        for draft in repertoire.extra:
            wider, _ = self._proposal(repertoire, [*extra, draft])
            wider = replace(wider, clauses=(*(c for c in wider.clauses if c.goal), *needed))
            self._used = {}
            if self._is_wider(wider, guarantee) and not any(self.failures(wider)):
                guarantee, extra = wider, [*extra, draft]
        return replace(self.proved(guarantee), unused=repertoire.unused)

    def _proposal(
        self, repertoire: Repertoire, extra: list[Draft]
    ) -> tuple[Guarantee, list[Clause]]:
        """A guarantee to try, and those of its clauses that may be dropped."""
        task, drafts = self.schema.task.args, [*repertoire.main, *extra]
        proposer = Proposer(self._domain, task, self._evidence, repertoire.main)
        needs, spares = proposer.needs(extra), proposer.spares()
        guarantee = Guarantee(
            declared(self._domain, task, _task_types(drafts, task)),
            (*needs, *spares[::-1]),
            proposer.lasting(drafts),
            tuple(proposer.order),
            tuple(dict.fromkeys(road.operator.name for road in repertoire.roads)),
            tuple(sorted((each.method for each in drafts), key=lambda each: len(each.actions))),
        )
        return guarantee, spares

    def _is_wider(self, new: Guarantee, old: Guarantee) -> bool:
        """It is coherent, and differs only by more options for its goals."""
        same = (new.parameters, new.forms) == (old.parameters, old.forms)
        return same and not any(incoherences(self._domain, self._hierarchy, self.schema, new))

    def _refuse_unserved(self, guarantee: Guarantee) -> None:
        """A guarantee has to cover the kinds of goal that the demonstration had."""
        forms = [goal for goal, _ in guarantee.forms]
        if not forms:
            raise RefusalError("no step of the schema serves a goal")
        parent = self._hierarchy.parent_fact
        served = {(each.name, goal.positive) for goal in forms if (each := parent(goal.atom))}
        for goal in (fact.literal for fact in self._evidence.goals):
            name = goal.atom.name
            lasts = (
                goal.positive
                and name in guarantee.lasting
                and not self._evidence.never_held(goal.atom)
            )
            if (name, goal.positive) not in served and not lasts:
                raise RefusalError(
                    f"no routine serves goals like {goal}, which the demonstration had"
                )

    def refuse_incoherent(self, guarantee: Guarantee) -> None:
        for fault in incoherences(self._domain, self._hierarchy, self.schema, guarantee):
            raise RefusalError(fault)

    def failures(self, guarantee: Guarantee) -> Iterator[tuple[Obligation, Answer]]:
        """A proof stands for as long as the clauses that it used do."""
        for obligation in obligations(self._domain, guarantee):
            if not (obligation in self._used and self._used[obligation] <= set(guarantee.clauses)):
                question = Question(self._domain, guarantee, obligation)
                answer = decide(question, guarantee, self._deadline)
                if answer.proved:
                    self._used[obligation] = answer.used
                else:
                    yield obligation, answer

    def _inductive(
        self, guarantee: Guarantee, spares: list[Clause]
    ) -> tuple[Guarantee, tuple[Obligation, Answer] | None]:
        """Houdini: drop the spare clauses that some method does not keep, until all are kept."""
        while failure := next(self.failures(guarantee), None):
            if failure[0].kind != KEEPS or failure[0].clause not in spares:
                break
            guarantee = _without(guarantee, failure[0].clause)
        return guarantee, failure

    def _widened(self, guarantee: Guarantee, spares: list[Clause]) -> Guarantee:
        """Drop each spare clause that the proof does without."""
        for clause in spares:
            wider = _without(guarantee, clause)
            if not any(self.failures(wider)):
                guarantee = wider
        return guarantee

    def proved(self, guarantee: Guarantee) -> Proof:
        digest = fingerprint(self._domain, self._hierarchy, self.schema, guarantee)
        certificates = {
            f"{number:03}-{each.kind}.smt2": Question(self._domain, guarantee, each).text()
            for number, each in enumerate(obligations(self._domain, guarantee), 1)
        }
        schema = replace(self.schema, guarantee=replace(guarantee, fingerprint=digest))
        return Proof(schema, certificates=certificates)

    def refuted(
        self, guarantee: Guarantee, obligation: Obligation, answer: Answer, cause: str = ""
    ) -> Proof:
        question = Question(self._domain, guarantee, obligation)
        example = counterexample(self._domain, self.schema.task, question, self._deadline)
        verdict = "it is not so that" if answer.refuted or example else "Z3 cannot decide whether"
        reason = f"{cause}; hence {verdict}" if cause else verdict
        return Proof(self.schema, f"{reason} {obligation}", str(obligation), example)


def _without(guarantee: Guarantee, clause: Clause | None) -> Guarantee:
    return replace(guarantee, clauses=tuple(each for each in guarantee.clauses if each != clause))


def _task_types(drafts: list[Draft], task: tuple[str, ...]) -> dict[str, frozenset[str]]:
    found = {name: [d.types[name] for d in drafts if name in d.types] for name in task}
    return {name: frozenset.intersection(*own) for name, own in found.items() if own}


def _scarcity(obligation: Obligation, drafts: list[Draft]) -> str:
    """The likely cause of a failure: the method uses up what other goals may need as well."""
    for draft in drafts:
        if obligation.kind == KEEPS and draft.method == obligation.method:
            own = set(draft.method.goal.atom.args)
            if shared := [str(fact) for fact in draft.spends if own.isdisjoint(fact.atom.args)]:
                return (
                    f"each goal uses up {', '.join(shared)}, and to say that there are enough "
                    "takes counting, which the conditions cannot do"
                )
    return ""
