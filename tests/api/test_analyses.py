"""`scope`, `match`, `export`, `verify` and `check` as functions give what the commands give."""

import inspect
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import ebpd

BLOCKS = ebpd.load("stacking-blocks")
NATIVE = ["--engine", "native"]


def parsed(folder, name):
    return ebpd.parse(BLOCKS, (BLOCKS.location / folder / f"{name}.ebpd").read_text())


def test_scope_is_the_commands(run):
    printed = run("scope", "stacking-blocks", "table-12", *NATIVE).out
    assert str(ebpd.scope(BLOCKS, "table-12", engine="native")) == printed
    values = [parsed(f, "table") for f in ("schemata", "experiences")]
    found = [
        ebpd.scope(BLOCKS, v, engine="native") for v in (*values, parsed("problems", "table-12"))
    ]
    assert len({str(each).partition("\n")[2] for each in found}) == 1


@pytest.mark.parametrize(
    "first", ["from ebpd import scope", "import ebpd.scope.library; scope = ebpd.scope"]
)
def test_scope_is_a_function_whatever_was_imported_first(first):
    call = "scope(ebpd.load('cafe'), 'one-mug')"
    program = f"import ebpd; {first}; assert {call} == ebpd.{call}"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
    assert list(inspect.signature(ebpd.scope).parameters) == ["domain", "source", "engine"]


def test_a_notebook_shows_pictures(monkeypatch):
    if not shutil.which("dot"):
        pytest.skip("Graphviz is not installed")
    schema = parsed("schemata", "table")
    for value, word in ((schema, "stack"), (ebpd.scope(BLOCKS, schema), "ontable")):
        picture = ElementTree.fromstring(value._repr_svg_())
        assert picture.tag.endswith("svg")
        assert word in "".join(picture.itertext())
    monkeypatch.setenv("PATH", "")
    assert schema._repr_svg_() is None


def test_match_gives_the_reasons_for_a_miss(run):
    (said,) = run("match", "stacking-blocks", "table-12", "--explain", "--json", *NATIVE).json[
        "results"
    ]
    found = ebpd.match(BLOCKS, "table-12", BLOCKS.location / "schemata", engine="native")
    assert [schema.name for schema in found] == said["schemata"] == ["table"]
    assert found.reasons == said["misfits"]
    assert len(found.reasons) == 3


def test_schemata_of_one_name_each_have_their_reasons():
    schemata = [parsed("schemata", name) for name in ("reversed", "alternating-red")]
    found = ebpd.match(BLOCKS, "table-12", schemata, engine="native")
    assert (found, len(found.reasons)) == ([], 2)


def test_export_writes_the_commands_files(run, tmp_path):
    run("export", "stacking-blocks", "table", "--never", "(holding ?b)", "-o", tmp_path / "a")
    texts = ebpd.export(BLOCKS, "table", never="(holding ?b)", save_in=tmp_path / "b")
    for folder in "ab":
        assert (tmp_path / folder / "table.tvp").read_text(encoding="utf-8") == texts.tvp
        assert (tmp_path / folder / "table.tvs").read_text(encoding="utf-8") == texts.tvs
    with pytest.raises(ebpd.InputError, match="expected a schema"):
        ebpd.export(BLOCKS, parsed("problems", "table-12"), never="(holding ?b)")


def test_verify_proves_what_is_so_and_no_more(tvla):
    never = ["(and (holding ?b) (ontable ?b ?t))", "(holding ?b)"]
    result = ebpd.verify(BLOCKS, parsed("schemata", "table"), never=never)
    assert [finding.proved for finding in result.findings] == [True, False]
    assert not result


def test_check_takes_values_and_writes_nothing_unasked(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    schemata, problem = ["table", parsed("schemata", "reversed")], parsed("problems", "table-12")
    report = ebpd.check(BLOCKS, schemata, problem, engine="native", audit=True, members=3)
    assert report
    assert {c.schema.name for c in report.cases if c.verdict.embeds} == {"table"}
    assert (len(report.scopes), len(report.pairs), len(report.audits)) == (2, 1, 2)
    assert not list(tmp_path.iterdir())
