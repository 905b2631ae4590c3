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
STORED = Path(__file__).parent / "fixtures/format-2"
TABLES = ("mapping", "misfits", "unmet", "breaks", ".key")  # their keys are the input's names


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
    fitting = ebpd.match(domain, problem, OLD_SCHEMA, engine="native")
    report = ebpd.check(domain, OLD_SCHEMA, problem, engine="native")
    scope = ebpd.scope(domain, OLD_SCHEMA, engine="native")
    yield from _kinds(
        result=(result, "plan schema origin guaranteed reasons evaluated seconds"),
        action=(result.plan[0], "name args"),
        verdict=(ebpd.validate(domain, problem, result.plan), "fault step"),
        invalid=(ebpd.validate(domain, problem, result.plan[1:]), "fault step"),
        classification=(found, "engine classes key"),
        schema=(fitting[0], "name"),
        match=(fitting, "reasons guaranteed unmet"),
        export=(ebpd.export(domain, OLD_SCHEMA), "tvp tvs"),
        report=(report, "scopes pairs cases audits"),
        **{"class": (found.classes[0], "problems distinctions")},
    )
    for form in ("dot", "tvs", "ebpd"):
        yield f"python scope.as_format({form!r}): {type(scope.as_format(form)).__name__}"

    domain, problem, schema = _stored("lamps")
    proof = ebpd.prove(domain, schema)
    lit = [("lit", "a"), ("lit", "b")]
    done = ebpd.execute(domain, problem, schema, act=lambda _: lit.pop(0), observe=lambda: lit)
    tyres, _, unprovable = _stored("tyres")
    yield from _kinds(
        proof=(proof, "schema conditions"),
        condition=(proof.conditions[0], "sentence formula"),
        refusal=(ebpd.prove(tyres, unprovable), "reason counterexample"),
        execution=(done, "actions replans reasons"),
        timed=(ebpd.plan(*_stored("workshop")).plan, "starts durations makespan"),
    )


def tvla_attributes():
    domain, _, schema = _stored("lamps")
    verification = ebpd.verify(domain, schema, never="(lit ?l)")
    (finding,) = verification.findings
    yield from _kinds(
        verification=(verification, "assumptions findings"),
        finding=(finding, "formula proved hint refutation"),
        refutation=(finding.refutation, "problem plan"),
    )


def _stored(name):
    domain, problem, schema = _files(name)
    return ebpd.load(domain), problem, schema


def _files(name):
    return STORED / name / "domain.pddl", STORED / name / "problem.pddl", STORED / f"{name}.ebpd"


def _kinds(**listed):
    """An attribute of a type of our own, like one that is None, is listed as NoneType."""
    for owner, (value, names) in listed.items():
        for name in names.split():
            kinds = (
                k for k in (str, int, tuple, list, dict) if isinstance(getattr(value, name), k)
            )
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
    yield from _keys_of("classify", *blocks[:3], *native, "--coarse")
    for name in ("lamps", "tyres"):
        domain, problem, schema = _files(name)
        yield from _keys_of("prove", domain, schema, "-o", folder / name)
        yield from _keys_of("match", domain, problem, "--schemata", schema, *native, "--explain")
    domain, problem, schema = _files("workshop")
    yield from _keys_of("plan", domain, problem, "--schemata", schema, *native)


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
    print("\n".join(sorted({*functions(), *attributes(), *tvla_attributes(), *flags(), *keys})))
