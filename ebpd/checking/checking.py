"""`check` as one function: every check of a set of schemata, and the audit."""

from collections.abc import Sequence
from pathlib import Path

from ebpd.checking import audit as auditing
from ebpd.checking.audit_files import Failures, write_failures
from ebpd.checking.check_report import CheckReport
from ebpd.checking.scope_checks import check_embeddings, check_scope, compare_scopes
from ebpd.errors import InputError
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
    """Have Z3 examine each scope, each pair of scopes, and the engine's verdict on each problem.

    With `audit`, each schema is followed on `members` problems that are drawn from its scope,
    and its smallest failures are written to the folder `save_in`, if there is one.
    """
    if members < 1:
        raise InputError(f"an audit needs at least one member, not {members}")
    scopes = tuple(map(check_scope, schemata))
    chosen, cases = check_embeddings(domain, schemata, problems, engine)
    pairs = tuple(compare_scopes(domain, schemata))
    sources = [each.source for each in problems] + [each.source for each in schemata]
    inputs = [*domain.files, *map(Path, sources)]
    audits = []
    stems: set[str] = set()
    for schema in [each.schema for each in scopes if audit and each.member]:
        result = auditing.audit(domain, schema, members, seed)
        stem = fresh(file_name(schema.name), stems)
        failures = write_failures(result, save_in, stem, inputs) if save_in else Failures(None, {})
        audits.append((result, failures))
    return CheckReport(scopes, pairs, chosen.name, tuple(problems), tuple(cases), tuple(audits))
