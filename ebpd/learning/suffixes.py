"""A suffix array, and the common prefix of any two suffixes in constant time."""

from collections.abc import Sequence


def suffix_array(symbols: Sequence[int]) -> list[int]:
    """The starts of the suffixes in sorted order, by prefix doubling."""
    size = len(symbols)
    order, ranks, span = list(range(size)), list(symbols), 1
    while True:
        keys = list(zip(ranks, ranks[span:] + [-1] * span, strict=False))
        order.sort(key=keys.__getitem__)
        numbers = {key: rank for rank, key in enumerate(dict.fromkeys(keys[i] for i in order))}
        if len(numbers) == size:
            return order
        ranks, span = [numbers[key] for key in keys], 2 * span


class Prefixes:
    """`symbols` are not negative."""

    def __init__(self, symbols: Sequence[int]) -> None:
        size = self._size = len(symbols)
        order = suffix_array(symbols)
        self._ranks = sorted(range(size), key=order.__getitem__)
        common, length = [0] * size, 0  # Kasai's method: each suffix against the one before it
        for start, rank in enumerate(self._ranks):
            other = order[rank - 1] if rank else size
            while (
                max(start, other) + length < size
                and symbols[start + length] == symbols[other + length]
            ):
                length += 1
            common[rank] = length if rank else 0
            length = max(common[rank] - 1, 0)
        self._minima = [common]
        while (span := 1 << len(self._minima) - 1) < size:
            self._minima.append(list(map(min, self._minima[-1], self._minima[-1][span:])))

    def lcp(self, one: int, other: int) -> int:
        """The length of the longest common prefix of two different suffixes."""
        if max(one, other) >= self._size:
            return 0
        low, high = sorted((self._ranks[one], self._ranks[other]))
        level = (high - low).bit_length() - 1
        return min(self._minima[level][low + 1], self._minima[level][high + 1 - (1 << level)])

    def nlcp(self, one: int, other: int) -> int:
        """The paper's non-overlapping longest common prefix."""
        return min(self.lcp(one, other), abs(one - other))

    def is_cnlcp(self, one: int, other: int) -> bool:
        """The paper's contiguous NLCP: the second copy starts where the first ends."""
        return self.nlcp(one, other) == abs(one - other)
