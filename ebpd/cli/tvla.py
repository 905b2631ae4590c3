"""`ebpd-tvla tvla`: install TVLA, and say whether it can be used."""

import sys

import click

from ebpd.cli.console import note, print_json
from ebpd.cli.options import json_option
from ebpd.errors import InputError, MissingComponentError, bridge_errors
from tvla_bridge import locate, pinned
from tvla_bridge.errors import MissingError


@click.group("tvla", epilog="Example: ebpd-tvla tvla install")
def command() -> None:
    """Install the TVLA engine, or show whether it is ready."""


@command.command(epilog="Example: ebpd-tvla tvla install --from ~/src/tvla --accept-license")
@click.option(
    "--from",
    "source",
    metavar="DIR|URL",
    help="A copy of TVLA's repository. By default, the pinned commit is downloaded.",
)
@click.option("--accept-license", is_flag=True, help="Accept TVLA's terms without being asked.")
def install(source: str | None, accept_license: bool) -> None:
    """Put TVLA's prebuilt files in your data folder.

    TVLA is for academic use only. Every file is checked against its pinned checksum.
    """
    from tvla_bridge.install import install as install_files

    note(pinned.terms())
    if not accept_license and not (sys.stdin and sys.stdin.isatty()):
        raise InputError("nothing was installed: to accept TVLA's terms, add --accept-license")
    accepted = accept_license or click.confirm("Do you accept TVLA's terms?", err=True)
    with bridge_errors():
        folder = install_files(source, terms_accepted=accepted)
    click.echo(f"Installed TVLA {pinned.release().version} in {folder}")
    try:
        if (home := locate.require().tvla.home) != folder:
            note(f"TVLA_HOME takes precedence: unset it, or {home} will be used instead.")
    except MissingError as error:
        note(f"It cannot be used yet: {error}")


@command.command(epilog="Example: ebpd-tvla tvla status")
@json_option
def status(as_json: bool) -> None:
    """Show where TVLA and Java are, and try them. Exits 3 if either is unusable."""
    from tvla_bridge import session

    found: dict[str, str | None] = {"tvla": None, "java": None}
    lines, faults = [], []
    try:
        tvla = locate.find_tvla()
        build = f"version {pinned.release().version}" if tvla.pinned else "not the pinned build"
        found["tvla"] = str(tvla.home)
        lines.append(f"TVLA: {tvla.home} ({build}; from {tvla.origin})")
    except MissingError as error:
        faults.append(str(error))
    try:
        java = locate.find_java()
        found["java"] = str(java.executable)
        version = java.version or "unknown"
        lines.append(f"Java: {java.executable} (version {version}; from {java.origin})")
    except MissingError as error:
        faults.append(str(error))
    if not faults:
        try:
            with bridge_errors():
                session.blur([])
            lines.append("Ready: TVLA starts and reads its input.")
        except MissingComponentError as error:
            faults.append(str(error))
    if as_json:
        print_json({"ready": not faults, **found, "faults": faults})
    elif lines:
        click.echo("\n".join(lines))
    if faults:
        raise MissingComponentError("\n".join(faults))
