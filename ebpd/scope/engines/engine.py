"""The one interface of the engines, and the native engine."""

from collections.abc import Sequence
from functools import cache
from typing import Protocol

from ebpd.model.structure import Structure
from ebpd.scope.canonical import blur
from ebpd.scope.embedding import embeds
from ebpd.scope.names import NONE_IGNORED, Ignored

Pair = tuple[Structure, Structure]


class Engine(Protocol):
    """Calls take batches, because TVLA pays for each vocabulary that it loads."""

    name: str

    def abstract(
        self, structures: Sequence[Structure], ignored: Ignored = NONE_IGNORED
    ) -> list[Structure]:
        """The canonical abstraction of each 2-valued structure, with standard node names."""

    def embeds(self, pairs: Sequence[Pair]) -> list[bool]:
        """For each 2-valued structure and scope, whether the first embeds in the second."""

    def subsumed(self, pairs: Sequence[Pair]) -> list[bool]:
        """For each two scopes, whether the first embeds in the second."""


class NativeEngine:
    name = "native"

    def abstract(
        self, structures: Sequence[Structure], ignored: Ignored = NONE_IGNORED
    ) -> list[Structure]:
        return [blur(structure, ignored) for structure in structures]

    def embeds(self, pairs: Sequence[Pair]) -> list[bool]:
        blurred = cache(blur)
        return [embeds(blurred(structure), scope) for structure, scope in pairs]

    def subsumed(self, pairs: Sequence[Pair]) -> list[bool]:
        return [embeds(inner, outer) for inner, outer in pairs]
