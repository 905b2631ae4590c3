"""Finding a guarantee for a schema, and proving a stored one again."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ebpd.errors import listing
from ebpd.guarantees.coherence import incoherences
from ebpd.guarantees.deciding import Decision, decide
from ebpd.guarantees.fingerprint import fingerprint
from ebpd.guarantees.obligations import KEEPS, RUNS, Obligation, Question, obligations
from ebpd.model.guarantee import ALLOTTED, REACHABLE, Clause, Guarantee
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.proving.counterexample import counterexample
from ebpd.proving.drafting import Drafter, RefusalError, Repertoire
from ebpd.proving.drafts import Draft, declared
from ebpd.proving.evidence import Evidence
from ebpd.proving.naming import Namer
from ebpd.proving.needs import Needs
from ebpd.proving.spares import spare_clauses
from ebpd.query.effort import Deadline
from ebpd.scope.library import hierarchy_of
from ebpd.syntax.printing.guarantee_printer import Statement, statements


@dataclass(frozen=True)
class Proof:
    """True if `schema` has a guarantee that is proved. Otherwise `reason` says why not.

    `failed` is the obligation that Z3 did not prove, if it came to that, and `counterexample` a
    problem on which it fails. `certificates` are the proved obligations in SMT-LIB, by file name.
    `notes` say what the schema can do that the guarantee does not cover.
    """

    schema: Schema
    reason: str = ""
    failed: str = ""
    counterexample: Problem | None = None
    certificates: dict[str, str] = field(default_factory=dict, repr=False, compare=False)
    notes: tuple[str, ...] = ()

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
        guarantee, spares, failure = self._attempt(repertoire)
        if failure and any(draft.allotting() != draft for draft in repertoire.main):
            main, others = ([draft.allotting() for draft in own] for own in repertoire[:2])
            repertoire = repertoire._replace(main=main, extra=others)
            guarantee, spares, failure = self._attempt(repertoire)
        if failure:
            return self.refuted(guarantee, *failure, _cause(failure[0], repertoire.main))
        guarantee = self._widened(guarantee, spares)
        needed = [clause for clause in guarantee.clauses if clause in spares]
        extra: list[Draft] = []
        for draft in repertoire.extra:
            wider = self._proposal(repertoire, [*extra, draft])
            wider = replace(wider, clauses=(*wider.clauses, *needed))
            self._used = {}
            if self._is_wider(wider, guarantee) and not any(self.failures(wider)):
                guarantee, extra = wider, [*extra, draft]
        return replace(self.proved(guarantee), notes=repertoire.notes)

    def _proposal(self, repertoire: Repertoire, extra: list[Draft]) -> Guarantee:
        """A guarantee with no spare clauses yet. Its shortest methods are tried first."""
        task, drafts = self.schema.task.args, [*repertoire.main, *extra]
        namer = Namer(self._domain, task)
        needs = Needs(namer, self._evidence, repertoire.main, extra)
        return Guarantee(
            declared(self._domain, dict.fromkeys(task), _task_types(drafts, task)),
            needs.clauses,
            needs.lasting,
            needs.order,
            repertoire.travel,
            tuple(sorted((each.method for each in drafts), key=lambda each: len(each.actions))),
        )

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

    def failures(self, guarantee: Guarantee) -> Iterator[tuple[Obligation, Decision]]:
        """A proof stands for as long as the clauses that it used do."""
        for obligation in obligations(self._domain, guarantee):
            if not (obligation in self._used and self._used[obligation] <= set(guarantee.clauses)):
                question = Question(self._domain, guarantee, obligation)
                answer = decide(question, guarantee, self._deadline)
                if answer.proved:
                    self._used[obligation] = answer.used
                else:
                    yield obligation, answer

    def _attempt(
        self, repertoire: Repertoire
    ) -> tuple[Guarantee, list[Clause], tuple[Obligation, Decision] | None]:
        """Houdini: drop the spare clauses that some method does not keep, until all are kept."""
        guarantee, namer = (
            self._proposal(repertoire, []),
            Namer(self._domain, self.schema.task.args),
        )
        spares = spare_clauses(namer, self._evidence, repertoire.main, guarantee.forms)
        guarantee = replace(guarantee, clauses=(*guarantee.clauses, *spares[::-1]))
        self._refuse_unserved(guarantee)
        self.refuse_incoherent(guarantee)
        self._used = {}
        while failure := next(self.failures(guarantee), None):
            if failure[0].kind != KEEPS or failure[0].clause not in spares:
                break
            guarantee = _without(guarantee, failure[0].clause)
        return guarantee, spares, failure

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
        self, guarantee: Guarantee, obligation: Obligation, answer: Decision, cause: str = ""
    ) -> Proof:
        question = Question(self._domain, guarantee, obligation)
        exact = question.script.is_exact
        task = self.schema.task
        example = counterexample(self._domain, task, question, self._deadline) if exact else None
        false = example or (exact and answer.refuted)
        verdict = "it is not so that" if false else "Z3 cannot prove that"
        reason = f"{cause}; hence {verdict}" if cause else verdict
        return Proof(self.schema, f"{reason} {obligation}", str(obligation), example)


def _without(guarantee: Guarantee, clause: Clause | None) -> Guarantee:
    return replace(guarantee, clauses=tuple(each for each in guarantee.clauses if each != clause))


def _task_types(drafts: list[Draft], task: tuple[str, ...]) -> dict[str, frozenset[str]]:
    found = {name: [d.types[name] for d in drafts if name in d.types] for name in task}
    return {name: frozenset.intersection(*own) for name, own in found.items() if own}


def _cause(obligation: Obligation, drafts: list[Draft]) -> str:
    """The likely cause of a failure, where the method shows one."""
    for draft in drafts:
        if obligation.kind in (RUNS, KEEPS) and draft.method == obligation.method:
            claims = [claim for each in drafts for claim in each.method.needs.claims]
            travelled = {claim.atom.name for claim in claims if claim.tag == REACHABLE}
            owned = {claim.atom.args[-1] for claim in claims if claim.tag == ALLOTTED}
            if shared := [fact for fact in draft.shared if owned.isdisjoint(fact.atom.args)]:
                return f"the routine uses up {listing(shared)}, and no step gives that back"
            own = set(draft.method.goal.atom.args)
            for fact, _ in draft.spends:
                if fact.name in travelled and not (len(fact.args) > 1 and fact.args[0] in own):
                    return (
                        f"a step leaves {fact}, and the proof loses track of what is within reach"
                    )
    return ""
