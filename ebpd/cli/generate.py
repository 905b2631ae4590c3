"""`generate`: problems of a bundled domain."""

from pathlib import Path

import click

from ebpd import generators, output
from ebpd.cli import options
from ebpd.syntax.printing.printer import to_text


@click.command(
    "generate", epilog="Example: ebpd-tvla generate stacking-blocks --size 100 --count 4 -o big"
)
@click.argument("name")
@click.option("--size", type=int, help="Blocks, image goals or tables. [default: by the seed]")
@click.option("--count", type=click.IntRange(min=1), default=1, help="How many problems to make.")
@click.option("--seed", type=click.IntRange(min=0), default=1, help="The first problem's seed.")
@click.option("--variant", help="The class of problems. [default: each in turn]")
@options.out_dir_option(
    "The folder to add the problems to. [default: one problem on standard output]"
)
def command(
    name: str, size: int | None, count: int, seed: int, variant: str | None, folder: Path | None
) -> None:
    """Generate problems of a bundled domain.

    NAME is rover, stacking-blocks or cafe. The same options always give the same problems.
    """
    if folder is None and count > 1:
        raise click.UsageError("a file holds one problem, so --count needs a folder: add -o DIR")
    for number in range(seed, seed + count):
        problem = generators.generate(name, size, number, variant)
        if folder is None:
            click.echo(to_text(problem), nl=False)
        else:
            path = folder / f"p{number:02}-{problem.source}.ebpd"
            click.echo(output.add(path, to_text(problem)))
