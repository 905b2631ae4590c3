"""`prove`: a guarantee for each schema, or the reason why there is none."""

from collections.abc import Sequence
from pathlib import Path

import click

from ebpd import output
from ebpd.cli import console, exits, lookup, options, waiting
from ebpd.cli.proof_report import proof_lines
from ebpd.errors import TimeLimitError, count, listing, warn
from ebpd.learning.storage import checked_text
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.proving.prover import Proof
from ebpd.query.effort import Deadline
from ebpd.syntax.printing.guarantee_sentences import wrapped
from ebpd.syntax.printing.printer import to_text


@click.command("prove", epilog="Example: ebpd-tvla prove stacking-blocks table -o proved")
@options.domain_argument
@click.argument("paths", metavar="[SCHEMA]...", nargs=-1, type=options.PATH)
@options.out_dir_option(
    "The folder for the proved schemata and counterexamples. An earlier result is replaced.",
    required=True,
)
@click.option(
    "--certificate",
    metavar="DIR",
    type=options.FOLDER,
    help="Write each obligation as SMT-LIB, in a folder for each schema.",
)
@click.option("--formulas", is_flag=True, help="Print each condition in PDDL too.")
@options.timeout_option("Seconds for each schema; exit 5 if they run out.")
@options.json_option
def command(
    domain: PlanningDomain,
    paths: tuple[Path, ...],
    folder: Path,
    certificate: Path | None,
    formulas: bool,
    timeout: float | None,
    as_json: bool,
) -> None:
    """Find conditions under which each SCHEMA reaches the goal at any size, and prove it with Z3.

    Exits 1 if some schema has no proof.
    """
    schemata = lookup.read_schemata(domain, paths)
    inputs = [*(Path(schema.source) for schema in schemata), *domain.files]
    output.refuse_inputs((_file(folder, schema, ".ebpd") for schema in schemata), inputs)
    entries, code = [], 0
    for schema in schemata:
        try:
            proof = waiting.proof_of(domain, schema, Deadline(timeout))
            code = max(code, 0 if proof else exits.NO)
        except TimeLimitError as error:
            proof, code = Proof(schema, str(error)), exits.TIME_LIMIT
        written = _write(proof, domain, folder, inputs)
        if proof and certificate:
            _certify(proof, _file(certificate, schema, ""), inputs)
        entries.append(_entry(proof, written))
        if not as_json:
            click.echo(_text(proof, written, formulas))
    if as_json:
        console.print_json({"results": entries})
    if code:
        raise SystemExit(code)


def _file(folder: Path, schema: Schema, ending: str) -> Path:
    return folder / (output.file_name(schema.name) + ending)


def _write(
    proof: Proof, domain: PlanningDomain, folder: Path, inputs: Sequence[Path]
) -> Path | None:
    """The schema with its guarantee, or else the counterexample if there is one."""
    if proof:
        path, text = _file(folder, proof.schema, ".ebpd"), checked_text(proof.schema, domain)
    elif example := proof.counterexample:
        ending = "-counterexample" + (".pddl" if example.pddl_name else ".ebpd")
        path, text = _file(folder, proof.schema, ending), to_text(example)
    else:
        return None
    output.write(path, text, inputs)
    return path


def _certify(proof: Proof, folder: Path, inputs: Sequence[Path]) -> None:
    for name, text in proof.certificates.items():
        output.write(folder / name, text, inputs)
    written = {folder / name for name in proof.certificates}
    if others := sorted(path.name for path in set(folder.glob("*.smt2")) - written):
        warn(str(folder), f"these files are no part of this proof: {listing(others)}")


def _entry(proof: Proof, written: Path | None) -> dict[str, object]:
    return {
        "schema": proof.schema.name,
        "proved": bool(proof),
        "file": str(written) if proof else None,
        "conditions": [each._asdict() for each in proof.conditions],
        "obligations": len(proof.certificates),
        "notes": list(proof.notes),
        "left_out": proof.left_out or None,
        "reason": proof.reason or None,
        "failed": proof.failed or None,
        "counterexample": str(written) if written and not proof else None,
    }


def _text(proof: Proof, written: Path | None, formulas: bool) -> str:
    if not proof:
        example = [f"  counterexample: {written}"] if written else []
        return "\n".join([f"{proof.schema.name}: no proof", *wrapped(proof.reason, "  "), *example])
    checked = count(len(proof.certificates), "obligation")
    return "\n".join(proof_lines(proof, f"{written}: proved ({checked})", formulas))
