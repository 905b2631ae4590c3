"""Finding a guarantee for a schema, and proving a stored one again."""

from dataclasses import dataclass, field, replace

from ebpd.errors import listing
from ebpd.guarantees.coherence import incoherences
from ebpd.guarantees.conditions import breaches
from ebpd.guarantees.fingerprint import fingerprint
from ebpd.guarantees.obligations import KEEPS, RUNS, Obligation, Question, obligations
from ebpd.model.guarantee import ALLOTTED, REACHABLE, Guarantee
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.numeric import terms_compared
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.proving.checker import Checker, Failure
from ebpd.proving.counterexample import counterexample
from ebpd.proving.drafts import Draft
from ebpd.proving.material import RefusalError
from ebpd.proving.search import Search, UnprovedError
from ebpd.query.effort import Deadline
from ebpd.scope.library import hierarchy_of
from ebpd.semantics.travel import roads_of
from ebpd.syntax.printing.guarantee_printer import Statement, statements

LEAVES_OUT = "leaves out its own demonstration"


@dataclass(frozen=True)
class Proof:
    """True if `schema` has a guarantee that is proved. Otherwise `reason` says why not.

    `failed` is the obligation that Z3 did not prove, if it came to that, and `counterexample` a
    problem on which it fails. `certificates` are the proved obligations in SMT-LIB, by file name.
    `notes` say what the schema can do that the guarantee does not cover, and `left_out` which
    condition a demonstration of the schema fails, if one does.
    """

    schema: Schema
    reason: str = ""
    failed: str = ""
    counterexample: Problem | None = None
    certificates: dict[str, str] = field(default_factory=dict, repr=False, compare=False)
    notes: tuple[str, ...] = ()
    left_out: str = ""

    def __bool__(self) -> bool:
        return not self.reason

    @property
    def conditions(self) -> list[Statement]:
        return statements(self.schema.guarantee) if self and self.schema.guarantee else []

    def __str__(self) -> str:
        numbered = [f"{n}. {each.sentence}" for n, each in enumerate(self.conditions, 1)]
        warning = [f"It {LEAVES_OUT}."] if self.left_out else []
        return self.reason or "\n".join([*warning, *numbered])


def prove(domain: PlanningDomain, schema: Schema, deadline: Deadline | None = None) -> Proof:
    """The widest guarantee that is found, whatever guarantee the schema had."""
    schema, deadline = replace(schema, guarantee=None), deadline or Deadline()
    proof = _searched(domain, schema, deadline, one_way=False)
    if (
        proof.left_out
        and proof.schema.guarantee
        and roads_of(domain.concrete, proof.schema.guarantee)
    ):
        other = _searched(domain, schema, deadline, one_way=True)
        return other if other and not other.left_out else proof
    return proof


def _searched(domain: PlanningDomain, schema: Schema, deadline: Deadline, one_way: bool) -> Proof:
    """What the search finds is proved afresh, so that nothing in it is trusted."""
    concrete = domain.concrete
    try:
        search = Search(concrete, hierarchy_of(schema, domain), schema, deadline)
        guarantee, notes = search.guarantee(one_way)
    except RefusalError as refusal:
        return Proof(schema, str(refusal))
    except UnprovedError as error:
        cause, advice = _cause(error.failure.obligation, error.drafts)
        return _refuted(domain, schema, error.failure, deadline, cause, f"; {advice}")
    if not (proof := prove_again(domain, replace(schema, guarantee=guarantee), deadline)):
        return replace(proof, schema=schema)
    shown = [replace(p, task=p.task._replace(name=schema.task.name)) for p in schema.demonstrations]
    failed = (why for p in shown for why in breaches(concrete, proof.schema, p, deadline, True))
    return replace(proof, notes=notes, left_out=next(failed, ""))


def prove_again(domain: PlanningDomain, schema: Schema, deadline: Deadline | None = None) -> Proof:
    """Whether the stored guarantee holds of this domain and these steps, fingerprint aside."""
    guarantee, deadline = schema.guarantee, deadline or Deadline()
    if guarantee is None:
        return Proof(schema, "it has no guarantee")
    for fault in incoherences(domain.concrete, hierarchy_of(schema, domain), schema, guarantee):
        return Proof(schema, fault)
    for part in guarantee.parts:
        for failure in Checker(domain.concrete, deadline).failures(part):
            return _refuted(domain, schema, failure, deadline)
    return _proved(domain, schema, guarantee)


def _proved(domain: PlanningDomain, schema: Schema, guarantee: Guarantee) -> Proof:
    concrete = domain.concrete
    digest = fingerprint(concrete, hierarchy_of(schema, domain), schema, guarantee)
    asked = [(part, each) for part in guarantee.parts for each in obligations(concrete, part)]
    certificates = {
        f"{number:03}-{each.kind}.smt2": Question(concrete, part, each).text()
        for number, (part, each) in enumerate(asked, 1)
    }
    schema = replace(schema, guarantee=replace(guarantee, fingerprint=digest))
    return Proof(schema, certificates=certificates)


def _refuted(
    domain: PlanningDomain,
    schema: Schema,
    failure: Failure,
    deadline: Deadline,
    cause: str = "",
    advice: str = "",
) -> Proof:
    guarantee, obligation, answer = failure
    question = Question(domain.concrete, guarantee, obligation)
    exact = question.script.is_exact
    example = counterexample(domain.concrete, schema.task, question, deadline) if exact else None
    false = example or (exact and answer.refuted)
    verdict = "it is not so that" if false else "Z3 cannot prove that"
    reason = f"{cause}; hence {verdict}" if cause else verdict
    return Proof(schema, f"{reason} {obligation}{advice}", str(obligation), example)


def _cause(obligation: Obligation, drafts: list[Draft]) -> tuple[str, str]:
    """The likely cause of a failure, where the method shows one, and what the user can do."""
    claims = [claim for each in drafts for claim in each.method.needs.claims]
    owned = {claim.atom.args[-1] for claim in claims if claim.tag == ALLOTTED}
    travelled = {claim.atom.name for claim in claims if claim.tag == REACHABLE}
    for draft in (each for each in drafts if each.method == obligation.method):
        goal, steps = draft.method.goal, listing(dict.fromkeys(s.name for s in draft.method.steps))
        if obligation.kind in (RUNS, KEEPS):
            if shared := [fact for fact in draft.shared if owned.isdisjoint(fact.atom.args)]:
                cause = f"the routine uses up {listing(shared)}, and no step gives that back"
                return cause, f"show a demonstration that gets it back after each goal like {goal}"
            for term in (
                t for claim in draft.method.needs.claims for t in terms_compared(claim.atom)
            ):
                advice = "show a demonstration that gives it back after each goal, or sets it anew"
                return f"the routine depends on the amount {term}", advice
            for fact, _ in draft.spends:
                own = len(fact.args) > 1 and fact.args[0] in goal.atom.args
                if fact.name in travelled and not own:
                    cause = f"a step leaves {fact}, and the proof loses track of its reach"
                    return cause, "show a demonstration in which only travel changes that"
        return (
            "",
            f"show a demonstration in which {steps or 'travel'} leaves other goals alone",
        )
    return "", "show a demonstration that meets one goal at a time, from start to end"
