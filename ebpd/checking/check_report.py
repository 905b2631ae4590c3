"""The results of the checks and the audit, as text and as data for JSON."""

import shlex
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ebpd.checking.audit import Audit, TrialOutcome
from ebpd.checking.audit_files import Failures
from ebpd.checking.guarantee_checks import GuaranteeCheck
from ebpd.checking.scope_checks import EmbeddingCase, ScopeCheck, ScopePair
from ebpd.checking.scope_relations import ScopeRelation
from ebpd.errors import count, listing
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.engines.z3_embedding import Verdict
from ebpd.scope.explain import reasons
from ebpd.syntax.files import short_names

_MOST_SHOWN, _MOST_LINES = 5, 8  # names in a list, and lines under a total: a summary fits a screen
_HINT = "--details gives every scope, pair and problem, with the evidence."
_Lines = list[tuple[str, bool]]  # each with whether the summary shows it
_NESTED = {
    ScopeRelation.INSIDE: "{} is nested inside {}",
    ScopeRelation.CONTAINS: "{1} is nested inside {0}",
}
_KINDS = {each: "nested" if each in _NESTED else each.value for each in ScopeRelation}


@dataclass(frozen=True)
class CheckReport:
    """True if each scope is well formed with a member, each guarantee holds, and Z3 agrees."""

    scopes: Sequence[ScopeCheck]
    pairs: Sequence[ScopePair]
    engine: str
    problems: Sequence[Problem]
    cases: Sequence[EmbeddingCase]
    audits: Sequence[tuple[Audit, Failures]]
    guarantees: Sequence[GuaranteeCheck] = ()

    def __bool__(self) -> bool:
        faults = [each.fault for each in self.scopes] + [each.fault for each in self.guarantees]
        return not any(faults) and not disagreements(self)

    def __str__(self) -> str:
        return as_text(self)


def as_text(report: CheckReport, details: bool = False) -> str:
    """A summary with the first few notable lines of each check; then, with `details`, them all."""
    summary, sections = [], []
    for title, totals, lines in (
        part(report) for part in (_scopes, _guarantees, _pairs, _embeddings)
    ):
        if lines:
            notable = [text for text, is_notable in lines if is_notable and not details]
            more = [f"and {len(notable) - _MOST_LINES} more"] * (len(notable) > _MOST_LINES)
            summary.append("\n  ".join([f"{title}: {totals}", *notable[:_MOST_LINES], *more]))
            sections.append("\n  ".join([title, *(text for text, _ in lines)]))
    summary += ["\n  ".join(_audit(*each)) for each in report.audits]
    summary += [_draws(each) for each in report.guarantees if each.draws is not None]
    return "\n\n".join(["\n".join(summary), *(sections if details else [_HINT])])


def disagreements(report: CheckReport) -> str:
    """Internal faults, if any: Z3 and the engine differ, or a guaranteed problem gets no plan."""
    wrong = [case for case in report.cases if not case.agrees]
    lines = [
        f"{case.problem.source} in {case.schema.name}: the engine finds "
        + ("an embedding, Z3 none: " if case.claim else "no embedding, Z3 finds one: ")
        + _evidence(case.verdict, 40)
        for case in wrong[:_MOST_SHOWN]
    ]
    title = f"Z3 and the {report.engine} engine disagree on {count(len(wrong), 'pair')}"
    broken = [
        f"{each.schema.name} fails on {count(len(each.failed), 'problem')} that it guarantees: "
        f"{each.failed[0].failure}" + (f"; see {each.saved}" if each.saved else "")
        for each in report.guarantees
        if each.failed
    ]
    return "\n".join(["\n  ".join([title, *lines])] * bool(wrong) + broken)


def _scopes(report: CheckReport) -> tuple[str, str, _Lines]:
    lines = [(f"{each.schema.name}: {_state(each)}", not each.member) for each in report.scopes]
    sound = sum(bool(each.member) for each in report.scopes)
    return "Scopes", f"{sound} of {len(lines)} well formed, with a member", lines


def _guarantees(report: CheckReport) -> tuple[str, str, _Lines]:
    lines = _Lines()
    for each in report.guarantees:
        state = each.fault or f"{count(each.obligations, 'obligation')} proved"
        lines.append((f"{each.schema.name}: {state}", bool(each.fault)))
    sound = sum(not each.fault for each in report.guarantees)
    return "Guarantees", f"{sound} of {len(lines)} in force, and proved again", lines


def _draws(check: GuaranteeCheck) -> str:
    sizes = [len(draw.problem.objects) for draw in check.draws or ()]
    if not sizes:
        return f"Audit: no small problem was found that meets the guarantee of {check.schema.name}"
    share = _share(len(sizes) - len(check.failed), len(sizes))
    return (
        f"Audit: {check.schema.name} solves {share} problems drawn from its guarantee\n"
        f"  in the concrete domain, with up to {count(max(sizes), 'object')}"
    )


def _state(check: ScopeCheck) -> str:
    if not check.well_formed:
        return f"ill-formed: {check.fault}"
    if check.fault:
        return f"empty: {check.fault}"
    if check.member is None:
        return "no scope, so it is tried on every problem of its task"
    return f"well formed, and has a member of {count(len(check.member.nodes), 'object')}"


def _pairs(report: CheckReport) -> tuple[str, str, _Lines]:
    kinds = [
        _KINDS[p.comparison.relation] if p.comparison else "not compared" for p in report.pairs
    ]
    totals = ", ".join(f"{number} {kind}" for kind, number in Counter(kinds).most_common())
    if bound := max((p.comparison.bound for p in report.pairs if p.comparison), default=0):
        totals += f" (with up to {bound} objects on a summary node, which decides every size)"
    lines = [
        (line, kind != "disjoint" and not number)
        for pair, kind in zip(report.pairs, kinds, strict=True)
        for number, line in enumerate(_pair(pair))
    ]
    return "Pairs of scopes", totals, lines


def _pair(pair: ScopePair) -> Iterator[str]:
    first, second, found = pair.first, pair.second, pair.comparison
    if found is None:
        yield f"{first.name} and {second.name} are not compared: they keep different predicates"
        return
    phrase = _NESTED.get(found.relation, "{} and {} are {}")
    yield phrase.format(first.name, second.name, found.relation.value)
    if found.common is None:
        demands = f"{second.name} requires {'; '.join(found.core)}, unlike {first.name}"
        yield f"  {demands}" if found.core else f"  {first.name} holds no problem at all"
        return
    yield f"  in both: a member of {count(len(found.common.nodes), 'object')}"
    for witness, own, other in (
        (found.only_first, first, second),
        (found.only_second, second, first),
    ):
        if witness:
            size = count(len(witness.nodes), "object")
            yield f"  only in {own.name}: a member of {size}; {_exclusion(witness, other)}"


def _exclusion(witness: Structure, schema: Schema) -> str:
    problem = Problem(schema.task, schema.domain, {}, frozenset(), frozenset(), frozenset())
    return f"for {schema.name}, {reasons(problem, witness, schema)[0]}"


def _embeddings(report: CheckReport) -> tuple[str, str, _Lines]:
    """A line for each problem. With one problem, the evidence for each verdict too."""
    by_source: dict[str, list[EmbeddingCase]] = {problem.source: [] for problem in report.problems}
    for case in sorted(report.cases, key=lambda case: not case.verdict.embeds):
        by_source[case.problem.source].append(case)
    short, lines, held = short_names(list(by_source)), _Lines(), 0
    for source, cases in by_source.items():
        names = ", ".join(case.schema.name for case in cases if case.verdict.embeds)
        otherwise = "in no scope" if cases else "no well-formed scope is for its task"
        notable, held = not names or len(by_source) <= _MOST_LINES, held + bool(names)
        lines.append((f"{short[source]}: {f'in {names}' if names else otherwise}", notable))
        for case in cases if len(by_source) == 1 else ():
            side = "in" if case.verdict.embeds else "not in"
            evidence = _evidence(case.verdict, _MOST_SHOWN)
            lines.append((f"  {side} {case.schema.name}: {evidence}", True))
    agreed = f"{sum(case.agrees for case in report.cases)} of {count(len(report.cases), 'pair')}"
    totals = f"{held} of {len(by_source)} in a scope; Z3 agrees with the {report.engine} engine"
    return "Problems", f"{totals} on {agreed}", lines


def _evidence(verdict: Verdict, most: int) -> str:
    """The objects that fall on each node, or the core."""
    takes: dict[str, list[str]] = {}
    for name, node in sorted((verdict.mapping or {}).items()):
        takes.setdefault(node, []).append(name)
    parts = [f"{node} takes {listing(names, most)}" for node, names in sorted(takes.items())]
    return "; ".join(parts or verdict.core)


def _audit(audit: Audit, failures: Failures) -> Iterator[str]:
    solved, missed, undecided, unsolvable = (len(audit.having(each)) for each in TrialOutcome)
    name, again = audit.view.schema.name, len(audit.trials) - audit.drawn
    yield f"Audit: {name} solves {_share(solved, solved + missed)} members that have a plan"
    yield f"in the abstract view, with up to {audit.bound} objects on a summary node"
    if audit.view.durative:
        yield "counting only plans that take one durative action at a time"
    if unsolvable:
        yield (
            f"{unsolvable} of {audit.drawn} drawn have no plan at all; "
            f"{again} of those were tried again with a goal that can be reached"
        )
    if undecided:
        yield f"it also fails on {undecided} that may or may not have a plan"
    for path, trial in failures.files.items():
        yield f"{path}: {count(len(trial.problem.objects), 'object')}; {trial.reason}"
    if failures.view:
        words = ["ebpd-tvla", "plan", failures.view, next(iter(failures.files))]
        yield f"to run one again: {shlex.join(map(str, words))}"


def _share(part: int, whole: int) -> str:
    return f"{part} of {whole}" + (f" ({100 * part // whole}%)" if whole else "")


def as_data(report: CheckReport) -> dict[str, object]:
    return {
        "engine": report.engine,
        "scopes": [
            {
                "schema": each.schema.name,
                "well_formed": each.well_formed,
                "member": _structure(each.member),
                "fault": each.fault,
                "bound": each.bound,
            }
            for each in report.scopes
        ],
        "relations": [_pair_data(pair) for pair in report.pairs],
        "embeddings": [
            {
                "problem": case.problem.source,
                "schema": case.schema.name,
                "z3": case.verdict.embeds,
                "engine": case.claim,
                "mapping": case.verdict.mapping,
                "core": case.verdict.core,
            }
            for case in report.cases
        ],
        "audits": [_audit_data(audit, failures) for audit, failures in report.audits],
        "guarantees": [
            {
                "schema": each.schema.name,
                "void": each.void,
                "proved": each.proved,
                "obligations": each.obligations,
                "fault": each.fault,
                "drawn": None if each.draws is None else len(each.draws),
                "solved": None if each.draws is None else len(each.draws) - len(each.failed),
            }
            for each in report.guarantees
        ],
    }


def _structure(structure: Structure | None) -> object:
    return structure and {
        "objects": sorted(structure.nodes),
        "facts": [str(fact) for fact in sorted(structure.definite)],
    }


def _pair_data(pair: ScopePair) -> dict[str, object]:
    names = {"first": pair.first.name, "second": pair.second.name}
    if (found := pair.comparison) is None:
        return {**names, "relation": None}
    return {
        **names,
        "relation": found.relation.value,
        "bound": found.bound,
        "common": _structure(found.common),
        "only_first": _structure(found.only_first),
        "only_second": _structure(found.only_second),
        "core": found.core,
    }


def _audit_data(audit: Audit, failures: Failures) -> dict[str, object]:
    return {
        "schema": audit.view.schema.name,
        "bound": audit.bound,
        "drawn": audit.drawn,
        "members": len(audit.trials),
        **{outcome.value: len(audit.having(outcome)) for outcome in TrialOutcome},
        "view": failures.view and str(failures.view),
        "failures": [
            {"problem": str(path), "outcome": trial.outcome.value, "reason": trial.reason}
            for path, trial in failures.files.items()
        ],
    }
