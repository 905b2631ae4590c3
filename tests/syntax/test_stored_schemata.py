"""Schemata as each released format stored them. These fixtures are never regenerated."""

import re
from pathlib import Path

import pytest

from ebpd.model.schema import FORMAT_VERSION
from ebpd.syntax import files
from ebpd.syntax.printer import to_text

STORED = sorted((Path(__file__).parents[1] / "fixtures").glob("format-*/*.ebpd"))


def test_every_format_version_has_fixtures():
    versions = {f"format-{number}" for number in range(1, FORMAT_VERSION + 1)}
    assert {path.parent.name for path in STORED} == versions


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_stored_schema_opens_whole_and_plans(run, path):
    def facts(text):
        return sorted(re.findall(r"\((?!:format)[^()]*\)", " ".join(text.split())))

    schema = files.read_schema(path, files.load_domain(path.stem))
    assert facts(to_text(schema)) == facts(path.read_text())
    results = run("plan", path.stem, "--schemata", path, "--json").json["results"]
    fitting = [result for result in results if "no schema's" not in str(result["reasons"])]
    assert fitting
    assert all(result["solved"] for result in fitting)
