"""The limits on input, and damaged files: a value or a located error, and nothing else."""

import gc
import random
import re
import tracemalloc
from pathlib import Path

import pytest
from input_samples import SAMPLES, Folder

from ebpd.errors import InputError
from ebpd.model.atoms import Atom
from ebpd.syntax import files
from ebpd.syntax.printing.printer import plan_text, to_text
from ebpd.syntax.reading import text, tokens

EXTRAS = [*tokens.FIXED, "?x", "7", "0.5", "()", "(not", ":what", "\x00", "é", "nil", "object", "#"]


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


def test_a_problem_of_100_000_blocks_loads(tmp_path):
    blocks = range(100_000)
    objects = " ".join(f"b{n}" for n in blocks)
    static = "\n".join(f"(block b{n}) (red b{n})" for n in blocks)
    init = "\n".join(f"(ontable b{n} t)" for n in blocks)
    goal = "\n".join(f"(on b{n} b{n - 1})" for n in blocks[1:])
    (tmp_path / "p").write_text(
        f"(define (problem stack t) (:objects t {objects})"
        f"(:static {static}) (:init {init}) (:goal (and {goal})))"
    )
    problem = files.read_problem(tmp_path / "p", files.load_domain("stacking-blocks"))
    assert (len(problem.objects), problem.size) == (100_001, 399_999)
    assert Atom("ontable", ("b99999", "t")) in problem.init


def test_the_cycle_collector_runs_again_after_a_failed_read():
    with pytest.raises(InputError):
        files.parse("(define (problem p) (:init", "f")
    assert gc.isenabled()


def test_a_larger_file_is_refused_unread(folder, run):
    with (folder / "problem").open("ab") as stream:
        stream.truncate(16 * text.MAX_BYTES)
    tracemalloc.start()
    try:
        result = folder.validate(run)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert result.code == 2
    assert f"{folder / 'problem'}: the file is larger than the limit of 64 MiB" in result.err
    assert peak < 1.2 * text.MAX_BYTES


@pytest.mark.skipif(not Path("/dev/zero").exists(), reason="there is no /dev/zero")
def test_an_endless_file_is_refused():
    with pytest.raises(InputError, match="larger than the limit"):
        files.read_plan("/dev/zero")


@pytest.mark.parametrize("piece", ["() ", "-"])
def test_too_many_tokens_are_refused_before_they_are_all_held(monkeypatch, piece):
    monkeypatch.setattr(tokens, "MAX_TOKENS", 1000)
    content = piece * 2_000_000 + "x"
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=r"f:1:1[05]01: .* limit of 1,000 names and paren"):
            files.parse(content, "f")
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 3 * len(content)


def nested(depth):
    return "(define (problem p)\n(:goal " + "(and " * (depth - 3) + "(p)" + ")" * (depth - 1)


def test_nesting_up_to_the_limit_is_read():
    assert len(files.parse(nested(tokens.MAX_NESTING), "f").goal) == 1


@pytest.mark.parametrize("depth", [tokens.MAX_NESTING + 1, 1_000_000])
def test_deeper_nesting_is_refused_where_it_starts(depth):
    with pytest.raises(InputError, match="f:2:498: parentheses nest deeper than the limit of 100"):
        files.parse(nested(depth), "f")


def test_parentheses_in_comments_do_not_nest():
    assert files.parse("; " + "(" * 1000 + "\n(go)", "f") == (Atom("go"),)


@pytest.mark.parametrize("length", [tokens.MAX_NAME + 1, 1_000_000])
def test_a_longer_name_is_refused(length):
    assert files.parse(f"({'a' * tokens.MAX_NAME})", "f") == (Atom("a" * tokens.MAX_NAME),)
    with pytest.raises(InputError, match="f:1:5: a name is longer than the limit of 1,000"):
        files.parse(f"(go {'a' * length})", "f")


def test_an_endless_run_of_accents_is_a_long_name():
    with pytest.raises(InputError, match="a name is longer"):
        files.parse("(a" + "\u0301\u0316" * 100_000 + ")", "f")


def test_a_newer_format_is_refused_by_name_whatever_its_syntax(folder, run):
    folder.change("schema", "(:format 1)", "(:format 4) (:novelty [a, b])")
    result = folder.match(run)
    assert result.code == 2
    assert result.err == (
        f"error: {folder / 'schema'}:3:12: the schema has format version 4, and this release "
        "reads versions up to 3; upgrade ebpd-tvla\n"
    )


def mutate(original, rng):
    """The text with a few tokens, or whole groups in parentheses, dropped, added or exchanged."""
    words = tokens.Source(original, "").words
    for _ in range(rng.choice([1, 1, 2, 4])):
        start = rng.randrange(len(words))
        stop, depth = start + 1, words[start] == "(" and rng.random() < 0.8
        while depth and stop < len(words):
            depth += {"(": 1, ")": -1}.get(words[stop], 0)
            stop += 1
        part, other = words[start:stop], [rng.choice(rng.choice([words, EXTRAS]))]
        wrapped = ["(", *other, *part, ")"]
        words[start:stop] = rng.choice([[], part * 2, other, other + part, wrapped, part[1:-1]])
        words = words or ["("]
    return " ".join(words)


def outcome(content, domain):
    try:
        return files.parse(content, "f", domain)
    except InputError as error:
        assert re.match(r"f:\d+:\d+: \w*.", str(error)), content
        assert "expected ," not in str(error), content
        return None


@pytest.mark.parametrize("name", SAMPLES)
def test_a_mutated_file_gives_a_located_error_or_a_value_that_prints(folder, name):
    rng, domain, values = random.Random(name), folder.domain(), 0
    for _ in range(400):
        content = mutate(SAMPLES[name], rng)
        if (value := outcome(content, domain)) is not None:
            values += 1
            printed = plan_text(value) if isinstance(value, tuple) else to_text(value)
            assert files.parse(printed, "f", domain) == value, content
    assert 10 < values < 390


@pytest.mark.parametrize("name", SAMPLES)
def test_a_file_cut_short_is_never_taken_for_whole(folder, name):
    domain, whole = folder.domain(), SAMPLES[name].rstrip()
    for length in range(whole.index("(") + 1, len(whole), 3):
        unbalanced = whole[:length].count("(") > whole[:length].count(")")
        assert (outcome(whole[:length], domain) is None) == unbalanced


@pytest.mark.parametrize("name", SAMPLES)
def test_damaged_bytes_never_fault_a_command(folder, run, name):
    rng, codes = random.Random(name), set()
    for _ in range(12):
        data = bytearray(SAMPLES[name].encode(rng.choice(["utf-8", "utf-16"])))
        for _ in range(rng.choice([1, 3, 30])):
            data[rng.randrange(len(data))] = rng.randrange(256)
        (folder / name).write_bytes(data)
        file = folder / (name if name in ("experience", "schema") else "problem")
        codes.add(run("scope", folder / "domain", file, "--engine", "native").code)
        codes.add(folder.validate(run).code)
    assert {2} <= codes <= {0, 1, 2}
