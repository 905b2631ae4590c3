"""However a file is saved, and wherever, the results are the same."""

import codecs
import re
import unicodedata

import pytest
from input_samples import SAMPLES, Folder

from ebpd.model.atoms import Atom

SAVINGS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16 le": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16 be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 le, no mark": lambda text: text.encode("utf-16-le"),
    "utf-16 be, no mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "latin-1": lambda text: text.encode("latin-1"),
    "windows-1252": lambda text: f"; “quoted” … €\n{text}".encode("cp1252"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "notepad": lambda text: text.replace("\n", "\r\n").rstrip().encode("utf-16"),
    "no final newline": lambda text: text.rstrip().encode(),
    "upper case": lambda text: text.upper().encode(),
    "title case": lambda text: text.title().encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "non-breaking spaces in latin-1": lambda text: text.replace(" ", "\xa0").encode("latin-1"),
    "a word processor's dashes": lambda text: text.replace(" - ", " \u2013 ").encode(),
    "those dashes in windows-1252": lambda text: text.replace(" - ", " \u2013 ").encode("cp1252"),
    "terminal colours": lambda text: re.sub(r"\w+", "\x1b[1;32m\\g<0>\x1b[0m", text).encode(),
    "one line": lambda text: re.sub(r";.*|\n", " ", text).encode(),
    "tight": lambda text: re.sub(r" *([()]) *", r"\1", text).encode(),
    "loose": lambda text: re.sub(r"[()]", r"  \g<0>  ", text).replace("\n", " \n\n").encode(),
    "a long header": lambda text: ("; (define (domain other)\n" * 500 + text).encode(),
}


def results(folder, run):
    return [
        folder.domain(),
        *map(folder.read, SAMPLES),
        folder.validate(run),
        folder.match(run),
        run("scope", folder / "domain", folder / "experience", "--engine", "native"),
    ]


@pytest.mark.parametrize("saving", SAVINGS)
def test_saving_every_kind_of_file_again_changes_no_result(tmp_path, run, saving):
    folder = Folder(tmp_path)
    for name in ("problem", "experience", "plan"):
        folder.change(name, "town", "orléans")
    clean = results(folder, run)
    assert [outcome.code for outcome in clean[-3:]] == [0, 0, 0]
    for name in SAMPLES:
        (folder / name).write_bytes(SAVINGS[saving]((folder / name).read_text("utf-8")))
    assert results(folder, run) == clean
    assert folder.read("problem").task == Atom("deliver", ("orléans",))


@pytest.mark.parametrize("saving", ["crlf", "cr", "notepad", "utf-8 with a mark", "tabs"])
def test_an_error_keeps_its_place(tmp_path, run, saving):
    folder = Folder(tmp_path)
    text = SAMPLES["problem"].replace("(at v hub)", "(at v hob)")
    (folder / "problem").write_bytes(SAVINGS[saving](text))
    assert folder.validate(run).err.startswith(f"error: {folder / 'problem'}:6:16: unknown object")


@pytest.mark.parametrize("name", ["my files", "p1(22)", "données é", "a[1] {b} & 'c' $d; %e"])
def test_paths_with_spaces_parentheses_and_accents(tmp_path, run, name):
    folder = Folder(tmp_path / name)
    assert folder.validate(run).code == folder.match(run).code == 0
    problem = (folder / "problem").rename(folder / f"{name}.ebpd")
    result = run("classify", folder / "domain", folder.path, "--engine", "native", "--json")
    assert result.json["classes"][0]["problems"] == [str(problem)]
    target = folder / f"{name}.tvs"
    assert run("scope", folder / "domain", problem, "--engine", "native", "-o", target).code == 0
    assert "%n" in target.read_text("utf-8")
