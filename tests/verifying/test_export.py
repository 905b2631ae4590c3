"""Stock TVLA, with its own properties and command line, runs what `export` writes."""

import re
import subprocess

import pytest

from ebpd import bundled, generators
from ebpd.model.hierarchy import Hierarchy
from ebpd.scope.canonical import blur
from ebpd.scope.engines.tvla_encoding import Vocabulary
from ebpd.scope.engines.tvla_wide import with_tuple_nodes, without_tuple_nodes
from ebpd.scope.key_properties import structure_of
from ebpd.scope.names import with_standard_names
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from tvla_bridge import locate, tvs_reader


def stock(stem):
    """What TVLA prints, and the text of the structures that it leaves."""
    tvla, java = locate.require()
    command = [
        java.executable,
        f"-Dtvla.home={tvla.home}",
        "-jar",
        tvla.jars[0],
        stem.name,
        stem.name,
    ]
    command += ["-tvs", "result.out", "-dot", "result.dt"]
    done = subprocess.run(command, cwd=stem.parent, capture_output=True, text=True, check=True)
    log = done.stdout + done.stderr
    assert "All tasks completed" in log and "has stopped" not in log
    return log, (stem.parent / "result.out").read_text()


def assert_tvla_abstracts(stem, structure):
    (answer,) = tvs_reader.read(stock(stem)[1])
    decoded = Vocabulary.of([with_tuple_nodes(structure)]).decode(answer)
    assert with_standard_names(without_tuple_nodes(decoded)) == blur(structure)


@pytest.mark.parametrize("name", bundled.names())
def test_every_bundled_file_is_exported_and_tvla_abstracts_an_experience(run, tvla, tmp_path, name):
    domain = files.load_domain(name)
    folders = [domain.location / folder for folder in ("experiences", "problems", "schemata")]
    outcome = run("export", name, *folders, "-o", tmp_path)
    sources = [path for folder in folders for path in folder.glob("*.ebpd")]
    assert outcome.code == 0 and len(list(tmp_path.iterdir())) == 2 * len(sources)
    first = min(folders[0].glob("*.ebpd"))
    problem = files.read_experience(first, domain).problem
    assert_tvla_abstracts(tmp_path / first.stem, structure_of(problem, domain.hierarchy))


def test_ternary_facts_are_exported_exactly_and_explained(run, tvla, tmp_path):
    problem = generators.generate("rover", 5, 4)
    (tmp_path / "p (é).ebpd").write_text(to_text(problem))
    domain = bundled.domain_folder("rover") / "domain.ebpd"
    assert run("export", domain, tmp_path / "p (é).ebpd", "-o", tmp_path).code == 0
    assert "(can_traverse v1... v2)), where v1 is a tuple" in (tmp_path / "p_(é).tvp").read_text()
    assert_tvla_abstracts(tmp_path / "p_(é)", structure_of(problem, Hierarchy()))


def test_a_schema_is_an_analysis_that_reports_what_it_cannot_prove(run, tvla, tmp_path):
    formulas = ["--never=(and (holding ?b) (ontable ?b ?t))", "--never=(holding ?b)"]
    assert run("export", "stacking-blocks", "table", *formulas, "-o", tmp_path).code == 0
    program = (tmp_path / "table.tvp").read_text()
    assert "// formula2: (holding ?b)" in program and "// step 1, (pick " in program
    log, result = stock(tmp_path / "table")
    reached = re.findall(r"%location (\w+) = \{\s*%n", result)
    assert "formula2_step1" in reached and not [name for name in reached if "formula1" in name]
    assert re.search(r"Total number of messages *: [1-9]", log)


def test_odd_names_stay_text_in_an_analysis(run, tvla, tmp_path):
    (tmp_path / "d.pddl").write_text(
        "(define (domain d) (:predicates (sm ?x) (a-b ?x) (a_b ?x) (été ?x))"
        "(:action foreach :parameters (?v1) :precondition (and (sm ?v1) (a-b ?v1))"
        ":effect (and (not (a-b ?v1)) (a_b ?v1) (été ?v1))))"
    )
    (tmp_path / "#a'b.ebpd").write_text(
        "(define (activity-schema d) (:scope (summary ?é) (static (sm ?é)) (init (a-b ?é))"
        "(end (a_b ?é))) (:abstract-plan (loop (foreach ?__line__))))"
    )
    assert run("export", tmp_path / "d.pddl", tmp_path / "#a'b.ebpd", "-o", tmp_path).code == 0
    log, result = stock(tmp_path / "_a_b")
    assert "now_a.b" in result and "now_a_b" in result
    assert re.search(r"Total number of messages *: 0", log)


def test_a_schema_with_no_scope_is_refused_and_nothing_is_written(run, tmp_path):
    schema = tmp_path / "bare.ebpd"
    schema.write_text("(define (activity-schema stack) (:abstract-plan (pick ?x ?t)))")
    outcome = run("export", "stacking-blocks", "table", schema, "-o", tmp_path / "out")
    assert outcome.code == 2 and "bare.ebpd: the schema has no scope" in outcome.err
    assert not (tmp_path / "out").exists()


def test_an_input_is_never_written_over(run, tmp_path):
    text = to_text(generators.generate("rover", 5, 1))
    (tmp_path / "p.ebpd").write_text(text)
    (tmp_path / "p.tvs").symlink_to(tmp_path / "p.ebpd")
    outcome = run("export", "rover", tmp_path / "p.ebpd", "-o", tmp_path)
    assert outcome.code == 2 and (tmp_path / "p.ebpd").read_text() == text
    assert not (tmp_path / "p.tvp").exists()


def test_export_needs_no_tvla_and_formulas_need_a_schema(run, tmp_path, monkeypatch):
    monkeypatch.setenv("TVLA_HOME", str(tmp_path))
    assert run("export", "rover", "p01", "soil", "-o", tmp_path).code == 0
    outcome = run("export", "rover", "p01", "--never", "(available ?r)", "-o", tmp_path)
    assert outcome.code == 2 and "no file is a schema" in outcome.err
