"""`teach`: demonstrate a problem step by step, and learn from it."""

import shlex
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from ebpd import output
from ebpd.cli import console, exits, lookup, options
from ebpd.cli.instructions import Interpreter
from ebpd.cli.keeping import Addition, keep, merged
from ebpd.errors import InputError, count
from ebpd.learning.learner import learn
from ebpd.model.hierarchy import PlanningDomain
from ebpd.query.effort import Deadline
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from ebpd.teaching.session import RefusedError, Session

_PROOF_SECONDS = 60


@click.command("teach", epilog="Example: ebpd-tvla teach domain.pddl small.pddl -o schemata")
@options.domain_argument
@click.argument("problem", type=options.PATH)
@options.out_dir_option(
    "The folder of schemata to use and add to. No file in it is replaced.", required=True
)
@click.option(
    "--resume", metavar="PLAN", type=options.PATH, help="Take the steps in this file first."
)
@options.timeout_option(f"Seconds for the proof. [default: {_PROOF_SECONDS}]")
@options.engine_option()
def command(
    domain: PlanningDomain,
    problem: Path,
    folder: Path,
    resume: Path | None,
    timeout: float | None,
    engine: str,
) -> None:
    """Demonstrate a problem step by step, at a prompt or through a pipe, and learn from it.

    When the goal holds, the experience is recorded, its schema is merged with the folder's for
    that task, and a proof is tried. Leaving before that keeps the steps in a file, and exits 1.
    """
    path = lookup.single(domain, problem, files.Kind.PROBLEM)
    session, name = Session(domain, files.read_problem(path, domain)), files.stem(path)
    if not session.open_goals():
        raise InputError(f"{path}: the goal holds from the start, so there is nothing to teach")
    if engine == "tvla":
        choose_engine(engine, ())  # if it is missing, say so before any step is typed
    library = Library(domain, files.read_schemata([folder], domain, may_be_empty=True))
    if resume:
        _resume(session, resume)
    folder.mkdir(parents=True, exist_ok=True)
    try:
        _converse(Interpreter(session, library))
    finally:
        if session.open_goals():
            _leave(session, folder / f"{output.file_name(name)}-unfinished.plan")
    if session.open_goals():
        raise SystemExit(exits.NO)
    record = folder / "experiences" / f"{output.file_name(name)}.ebpd"
    record = output.add(record, to_text(session.experience))
    click.echo(f"the goal holds after {count(len(session.steps), 'step')}, recorded in {record}")
    with console.working(name, "learning"):
        own = Addition(learn(domain, session.experience, engine, name), (session.problem,))
        (addition,) = merged(domain, [own], folder, engine)
    keep(domain, addition, folder, Deadline(timeout or _PROOF_SECONDS))


def _resume(session: Session, plan: Path) -> None:
    for number, step in enumerate(files.read_plan(plan, session.domain), 1):
        try:
            session.take([step])
        except RefusedError as error:
            raise InputError(f"{plan}: step {number} cannot be taken: {error}") from None
    click.echo(f"took {count(len(session.steps), 'step')} from {plan}")


def _converse(interpreter: Interpreter) -> None:
    """Obey line after line, until the goal holds, the lines end or one says to quit."""
    if interpreter.is_over:
        return
    is_typed = bool(sys.stdin) and sys.stdin.isatty() and sys.stdout.isatty()
    lines: Iterable[str]
    if is_typed:
        from ebpd.cli.prompt import typed_lines

        click.echo("Type an action. Tab offers those that can be taken, and :help the commands.")
        lines = typed_lines(interpreter)
    else:
        click.echo(interpreter.goals())
        piped = sys.stdin.buffer if sys.stdin else ()
        lines = (line.decode("utf-8-sig", "replace") for line in piped)
    for number, line in enumerate(lines, 1):
        try:
            for answer in interpreter.obey(line):
                click.echo(answer)
        except RefusedError as error:
            console.note(f"refused: {error}" if is_typed else f"line {number} refused: {error}")
        if interpreter.is_over:
            return


def _leave(session: Session, draft: Path) -> None:
    """Keep the steps so far, and say how to go on from them."""
    said = f"left with {count(len(session.open_goals()), 'goal')} open"
    if steps := session.steps:
        draft = output.add(draft, "".join(f"{step}\n" for step in steps))
        said += (
            f" after {count(len(steps), 'step')}; to go on, add --resume {shlex.quote(str(draft))}"
        )
    console.note(said)
