"""The page on file formats says what the readers do."""

import re
from pathlib import Path

from ebpd.syntax.reading import text, tokens

PAGE = (Path(__file__).parents[2] / "docs/formats.md").read_text("utf-8")


def test_the_examples_work_together(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = ["domain", "hierarchies", "problem", "experience", "schema", "plan"]
    for name, example in zip(names, re.findall(r"```lisp\n(.*?)```", PAGE, re.S), strict=True):
        Path(name).write_text(example)
    assert run("validate", ".", "problem", "plan") == (0, "valid: 7 steps\n", "")
    matched = run("match", ".", "problem", "--schemata", "schema", "--engine", "native")
    assert (matched.code, matched.err) == (0, "")
    assert "(summary ?parcel)" in run("scope", ".", "experience", "--engine", "native").out


def test_the_stated_limits_are_the_real_ones():
    limits = re.findall(r"^\| [^|]+ \| ([\d,]+)", PAGE.split("## Limits")[1], re.M)
    real = [text.MAX_BYTES >> 20, tokens.MAX_TOKENS, tokens.MAX_NAME, tokens.MAX_NESTING]
    assert limits == [f"{limit:,}" for limit in real]
