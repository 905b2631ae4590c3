"""The public interface, a line for each name, argument, flag and JSON key.

To record a release's, with TVLA installed and that release on the path:

    python tests/interface.py > tests/fixtures/interface-VERSION.txt
"""

import inspect
import io
import json
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import click

import ebpd
from ebpd import bundled
from ebpd.cli import main

BLOCKS = bundled.data_folder("domains") / "stacking-blocks"
OLD_SCHEMA = Path(__file__).parent / "fixtures/format-1/stacking-blocks.ebpd"
TABLES = ("mapping", "misfits")  # their keys are the input's names


def functions():
    from ebpd.up import SchemaPlanner

    named = {name: getattr(ebpd, name) for name in ebpd.__all__}
    for name, value in {**named, "up.SchemaPlanner": SchemaPlanner}.items():
        if inspect.isclass(value) and issubclass(value, Exception):
            yield from (f"python {name} is a {base.__name__}" for base in value.__mro__[1:-2])
            continue
        parameters = inspect.signature(value).parameters.values()
        for place, each in enumerate(parameters, 1):
            where = "" if each.kind is each.KEYWORD_ONLY else f" in place {place}"
            default = "" if each.default is each.empty else f"={each.default!r}"
            yield f"python {name}({each.name}{default}){where}"
        yield f"python {name} needs {[p.name for p in parameters if p.default is p.empty]}"


def attributes():
    domain, problem = ebpd.load("stacking-blocks"), BLOCKS / "problems/alternating-blue-12.ebpd"
    result = ebpd.plan(domain, problem, OLD_SCHEMA)
    found = ebpd.classify(domain, problem, engine="native")
    listed = {
        "result": (result, "plan schema origin reasons evaluated seconds"),
        "action": (result.plan[0], "name args"),
        "verdict": (ebpd.validate(domain, problem, result.plan), "fault step"),
        "classification": (found, "engine classes"),
        "class": (found.classes[0], "problems distinctions"),
        "schema": (ebpd.match(domain, problem, OLD_SCHEMA, engine="native")[0], "name"),
    }
    for owner, (value, names) in listed.items():
        for name in names.split():
            kinds = (k for k in (str, int, tuple, dict) if isinstance(getattr(value, name), k))
            yield f"python {owner}.{name}: {next(kinds, type(None)).__name__}"


def flags(command=main._cli, path="ebpd-tvla"):
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    yield f"command {path} takes {[each.nargs for each in arguments]}"
    for each in command.params:
        for flag in each.opts if isinstance(each, click.Option) else ():
            takes = "" if each.is_flag else " VALUE" * each.nargs
            yield f"command {path} {flag}{takes}{'...' * each.multiple}"
            yield from (f"command {path} {flag} {c}" for c in getattr(each.type, "choices", ()))
    if isinstance(command, click.Group):
        for name in command.list_commands(None):
            yield from flags(command.get_command(None, name), f"{path} {name}")


def json_keys(folder):
    native = ["--engine", "native"]
    blocks = [
        "stacking-blocks",
        "alternating-blue-12",
        "table-12",
        "--schemata",
        OLD_SCHEMA,
        *native,
    ]
    (broken := folder / "broken.ebpd").write_text("(define (problem")
    yield from _keys_of("classify", *blocks[:3], *native)
    yield from _keys_of("match", *blocks, "--explain")
    yield from _keys_of("plan", *blocks, broken)
    yield from _keys_of("check", *blocks, "--audit", "--members", 8, "-o", folder)
    yield from _keys_of("check", *blocks, "--schemata", "table")


def tvla_json_keys(folder):
    yield from _keys_of("tvla", "status")
    yield from _keys_of(
        "verify", "stacking-blocks", OLD_SCHEMA, "--never", "(holding ?b)", "-o", folder
    )


def _keys_of(command, *arguments):
    out = io.StringIO()
    with redirect_stdout(out), redirect_stderr(io.StringIO()):
        main.run([command, *map(str, arguments), "--json"])
    return _keys(json.loads(out.getvalue()), f"json {command} ")


def _keys(value, path):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, f"{path}[]")
    elif isinstance(value, dict) and not path.endswith(TABLES):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from _keys(item, f"{path}.{key}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        keys = [*json_keys(Path(scratch)), *tvla_json_keys(Path(scratch))]
    print("\n".join(sorted({*functions(), *attributes(), *flags(), *keys})))
