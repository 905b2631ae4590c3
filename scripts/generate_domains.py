"""Remake the bundled problems, experiences and schemata: python scripts/generate_domains.py"""

from collections.abc import Iterator

from ebpd import bundled, generators, output
from ebpd.learning.learner import learn
from ebpd.model.problem import Experience, Problem
from ebpd.syntax.files import load_domain
from ebpd.syntax.printing.printer import to_text

Files = Iterator[tuple[str, Problem | Experience]]


def _rover() -> Files:
    rover = generators.module("rover")
    for seed in range(1, 51):
        yield f"problems/p{seed:02}", rover.generate(None, seed, None)
    for seed, variant in enumerate(rover.VARIANTS, 101):
        yield f"experiences/{variant}", rover.demonstration(variant, 8, seed)


def _stacking() -> Files:
    stacking = generators.module("stacking-blocks")
    for variant in stacking.VARIANTS:
        for size in (12, 30, 50):
            yield f"problems/{variant}-{size}", stacking.generate(size, size, variant)
        each = 4 if variant == "table" else 10  # the sizes of the paper's experiences
        yield f"experiences/{variant}", stacking.demonstration(variant, each, each)


def _cafe() -> Files:
    cafe = generators.module("cafe")
    for variant in cafe.VARIANTS:
        for tables, seat in ((2, 2), (6, 4)):
            yield f"problems/{variant}-{tables}", cafe.problem(variant, tables, seat)
        yield f"experiences/{variant}", cafe.demonstration(variant)


def files() -> dict[str, str]:
    """The text of each generated file, by its path under domains/."""
    makers = {"rover": _rover, "stacking-blocks": _stacking, "cafe": _cafe}
    texts = {}
    for domain, maker in makers.items():
        loaded = load_domain(domain)
        for name, value in maker():
            texts[f"{domain}/{name}.ebpd"] = to_text(value)
            if isinstance(value, Experience):
                stem = name.removeprefix("experiences/")
                schema = learn(loaded, value, "native", stem).schema
                texts[f"{domain}/schemata/{stem}.ebpd"] = to_text(schema)
    return texts


if __name__ == "__main__":
    for path, text in files().items():
        output.write(bundled.data_folder("domains") / path, text)
