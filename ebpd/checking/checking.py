"""`check` as one function: every check of a set of schemata, and the audit."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ebpd.checking import audit as auditing
from ebpd.checking.audit_files import Failures, write_draw, write_failures
from ebpd.checking.check_report import CheckReport
from ebpd.checking.guarantee_checks import check_guarantee, draws_from
from ebpd.checking.scope_checks import check_embeddings, check_scope, compare_scopes
from ebpd.errors import InputError, warn
from ebpd.model.atoms import fresh
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.output import file_name


def check(
    domain: PlanningDomain,
    schemata: Sequence[Schema],
    problems: Sequence[Problem] = (),
    engine: str = "auto",
    *,
    audit: bool = False,
    members: int = auditing.MEMBERS,
    seed: int = 0,
    save_in: Path | None = None,
) -> CheckReport:
    """Have Z3 examine each scope, pair of scopes and guarantee, and the engine's verdicts.

    With `audit`, each schema is followed on `members` problems that are drawn from its scope,
    and on as many from its guarantee. The smallest failures go to the folder `save_in`, if any.
    """
    if members < 1:
        raise InputError(f"an audit needs at least one member, not {members}")
    scopes = tuple(map(check_scope, schemata))
    chosen, cases = check_embeddings(domain, schemata, problems, engine)
    pairs = tuple(compare_scopes(domain, schemata))
    sources = [each.source for each in problems] + [each.source for each in schemata]
    inputs = [*domain.files, *map(Path, sources)]
    audits, guarantees = [], []
    stems: set[str] = set()
    for schema, scope in zip(schemata, scopes, strict=True):
        stem = fresh(file_name(schema.name), stems)
        result = _audited(domain, schema, members, seed) if audit and scope.member else None
        if result is not None:
            files = write_failures(result, save_in, stem, inputs) if save_in else Failures(None, {})
            audits.append((result, files))
        if schema.guarantee:
            found = check_guarantee(domain, schema)
            if audit and not found.fault:
                found = replace(found, draws=draws_from(domain, schema, members, seed))
            if save_in and found.failed:
                found = replace(found, saved=write_draw(found.failed[0], save_in, stem, inputs))
            guarantees.append(found)
    return CheckReport(
        scopes, pairs, chosen.name, tuple(problems), tuple(cases), tuple(audits), tuple(guarantees)
    )


def _audited(
    domain: PlanningDomain, schema: Schema, members: int, seed: int
) -> auditing.Audit | None:
    """A guarantee can be audited in domains where a scope cannot."""
    try:
        return auditing.audit(domain, schema, members, seed)
    except InputError as error:
        if not schema.guarantee:
            raise
        warn(schema.source, f"only its guarantee is audited: {error}")
        return None
