"""Holding an engine's verdict to Z3's."""

from ebpd.errors import InternalError, listing
from ebpd.model.structure import Structure


def confirm(structure: Structure, scope: Structure, claim: bool, engine: str, case: str) -> None:
    """Raise unless Z3 agrees with `claim`, the engine's verdict on the embedding."""
    from ebpd.scope.engines.z3_embedding import decide

    verdict = decide(structure, scope, claim)
    if verdict.embeds != claim:
        pairs = [f"{name} -> {node}" for name, node in sorted((verdict.mapping or {}).items())]
        raise InternalError(
            f"{case}: the {engine} engine finds {'an' if claim else 'no'} embedding, but Z3 finds "
            + (f"one: {listing(pairs, 40)}" if verdict.embeds else "none: ")
            + "; ".join(verdict.core)
        )
