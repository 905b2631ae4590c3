"""The entry point: it finds the command, and turns warnings and errors into text and exit codes."""

import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

import click

from ebpd import alarm
from ebpd.cli.exits import BAD_INPUT, BROKEN_PIPE, INTERRUPTED, code_for
from ebpd.errors import EbpdWarning, as_own, unknown

_COMMANDS = "classify scope teach learn prove match plan validate export verify check generate tvla"


class _Commands(click.Group):
    """Imports a command only to run it, which keeps start-up short."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS.split()

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"ebpd.cli.{cmd_name}").command
        summary = (command.help or "").partition("\n\n")[0]
        command.short_help = " ".join(summary.split())  # or click would cut it at the margin
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in self.list_commands(ctx) and not ctx.resilient_parsing:
            ctx.fail(unknown("command", args[0], self.list_commands(ctx)))
        return super().resolve_command(ctx, args)


@click.group(
    "ebpd-tvla",
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="Example: ebpd-tvla classify rover",
)
@click.version_option(package_name="ebpd-tvla")
def _cli() -> None:
    """Learn a plan with loops, and its scope, from one demonstration; then plan at any size.

    DOMAIN is a bundled name (rover, stacking-blocks, cafe), a domain file or a folder.
    """


def _say(message: str) -> None:
    with suppress(OSError):
        click.echo(message, err=True)


def _give_up() -> NoReturn:
    with suppress(OSError):
        os.write(2, b"interrupted\n")  # the main thread may hold the lock of sys.stderr
    os._exit(INTERRUPTED)


def run(arguments: Sequence[str]) -> int:
    """Run one command line, and give its exit code. An interrupt is left to the caller."""
    seen = set()

    def show(message: Warning | str, *_: object, **__: object) -> None:
        if isinstance(message, EbpdWarning) and message.cause not in seen:
            seen.add(message.cause)
            _say(f"warning: {message}")

    with warnings.catch_warnings():
        warnings.simplefilter("always", EbpdWarning)
        warnings.showwarning = show
        try:
            with _cli.make_context("ebpd-tvla", list(arguments)) as context:
                _cli.invoke(context)
            sys.stdout.flush()
        except click.exceptions.Exit as stop:
            return stop.exit_code
        except SystemExit as stop:
            return int(stop.code or 0)
        except click.ClickException as error:
            error.show()
            return BAD_INPUT
        except click.Abort:  # at a prompt
            raise KeyboardInterrupt from None
        except BrokenPipeError:
            return BROKEN_PIPE
        except OSError as error:
            _say(f"error: {error.filename or 'standard output'}: {error.strerror or error}")
            return BAD_INPUT
        except Exception as raised:
            fault = as_own(raised)
            _say(f"error: {fault}")
            return code_for(fault)
    return 0


def main() -> NoReturn:
    # Problems are millions of small tuples with no cycles, which the collector would rescan.
    gc.set_threshold(1_000_000, 50, 100)
    if isinstance(sys.stdout, io.TextIOWrapper):  # a file name that is no UTF-8 keeps its bytes
        sys.stdout.reconfigure(encoding="utf-8", errors="surrogateescape")
    try:
        code = alarm.until_stopped(lambda: run(sys.argv[1:]), _give_up)
    except KeyboardInterrupt:
        _say("interrupted")
        code = INTERRUPTED
    try:
        sys.stdout.flush()
    except (OSError, AttributeError):  # keep Python from reporting it again on the way out
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    gc.freeze()
    sys.exit(code)
