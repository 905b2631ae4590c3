"""A proof, as the commands print it."""

from textwrap import indent

from ebpd.proving.prover import LEAVES_OUT, Proof
from ebpd.syntax.printing.guarantee_sentences import wrapped


def proof_lines(proof: Proof, verdict: str, formulas: bool = False) -> list[str]:
    """The verdict's line says if the demonstration is left out, and the last ones say why."""
    but = f", but it {LEAVES_OUT}" if proof.left_out else ""
    lines = [f"{verdict}{but}. It solves every problem of which this is true:"]
    for number, (sentence, formula) in enumerate(proof.conditions, 1):
        lines += [*wrapped(sentence, f"{number:3}. "), *[indent(formula, " " * 7)] * formulas]
    notes = [*proof.notes]
    if proof.left_out:
        notes.append(f"The demonstration fails this. {proof.left_out}")
    return [*lines, *(line for note in notes for line in wrapped(note, "  "))]
