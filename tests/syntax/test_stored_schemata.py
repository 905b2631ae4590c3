"""Schemata as each released format stored them. These fixtures are never regenerated."""

import re
from pathlib import Path

import pytest

from ebpd.model.schema import FORMAT_VERSION
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

STORED = sorted((Path(__file__).parents[1] / "fixtures").glob("format-*/*.ebpd"))


def test_every_format_version_has_fixtures():
    versions = {f"format-{number}" for number in range(1, FORMAT_VERSION + 1)}
    assert {path.parent.name for path in STORED} == versions


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_stored_schema_opens_whole_and_plans(run, path):
    """Its domain is a bundled one, or is in a folder of its name with a problem."""

    def facts(text):
        text = re.sub(";.*", "", text)  # the comments only put the conditions into words
        return sorted(re.findall(r"\((?!:format)[^()]*\)", " ".join(text.split())))

    home = path.with_suffix("")
    inputs = [home / "domain.pddl", home / "problem.pddl"] if home.is_dir() else [path.stem]
    schema = files.read_schema(path, files.load_domain(inputs[0]))
    assert facts(to_text(schema)) == facts(path.read_text())
    outcome = run("plan", *inputs, "--schemata", path, "--json")
    results = outcome.json["results"]
    assert "void" not in outcome.err
    fitting = [result for result in results if "no schema's" not in str(result["reasons"])]
    assert fitting
    assert all(result["solved"] for result in fitting)
