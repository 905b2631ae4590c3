import csv
import html
import json
import os
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest

from ebpd.errors import TimeLimitError
from ebpd.model.atoms import INIT, Atom, KeyProperty
from ebpd.model.structure import Structure
from ebpd.render import graphviz
from ebpd.render.report import report
from ebpd.scope.classes import Classification, ProblemClass

BROWSER = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), ""
)
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1280,2000",
    *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0),
]
# Appended to a copy of the page, it writes down what the browser laid out.
PROBE = """<script>
const all = (root, selector) => [...root.querySelectorAll(selector)];
const box = element => element.getBoundingClientRect();
const touch = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
                     && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
document.body.textContent = JSON.stringify({
  overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  bars: all(document, ".bar").map(bar => box(bar).width),
  classes: all(document, "section").map(section => {
    const labels = all(section, "svg text").map(box);
    return {
      problems: all(section, ".problems li").map(item => item.innerText),
      labels: labels.length,
      smallest: Math.min(...labels.map(label => label.height)),
      overlaps: labels.filter(a => labels.some(b => a !== b && touch(a, b))).length,
    };
  }),
});
</script>"""

needs_graphviz = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.attributes, self.texts = [], [], []
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        self.texts.append(data)


def classification(name="lit", problems=(("a/p1.ebpd", "a/p2.ebpd", "a/p3.ebpd"), ("a/p4.ebpd",))):
    scope = Structure(frozenset([name]), frozenset([KeyProperty(INIT, name, (name,))]))
    classes = [
        ProblemClass(number, Atom(name), scope, members, (f"goals: {name} {number}",))
        for number, members in enumerate(problems, 1)
    ]
    return Classification("native", tuple(classes), cross_checks=8, key={name: f"{name}!"})


@needs_graphviz
def test_the_page_has_every_part_and_needs_no_other_file():
    page = Page(report(classification(), "lamps"))
    wanted = ["lamps: 4 problems in 2 classes", "native", "75%", "25%", "lit 2", "p4", "init: lit"]
    assert set(wanted) <= set(page.texts)
    assert "Z3 agrees on all 8 embeddings" in "".join(page.texts)
    assert page.tags.count("svg") == 2
    assert not {"script", "link", "img"} & set(page.tags)
    links = [value for name, value in page.attributes if name.endswith(("href", "src"))]
    assert links == ["#class-1", "#class-2"]
    assert [value for name, value in page.attributes if name == "id"] == ["class-1", "class-2"]


@needs_graphviz
@pytest.mark.parametrize(
    "name", ["<script>x</script>", '"><img>', "&amp;", "-->{title}", "<title>"]
)
def test_names_stay_text(name):
    plain = Page(report(classification("x", [["x"], ["a/x"]]), "x"))
    page = Page(report(classification(name, [[name], [f"a/{name}"]]), name))
    assert page.tags == plain.tags
    assert [key for key, _ in page.attributes] == [key for key, _ in plain.attributes]
    assert {name, f"({name})", f"init: {name}", f"{name} 1", f"a/{name}", f"{name}!"} <= set(
        page.texts
    )


def test_a_file_name_that_is_not_utf8_can_be_written():
    assert "p\ufffd".encode() in report(classification(problems=[["p\udce9"]]), "t").encode()


def test_without_graphviz_all_the_rest_is_given(run, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    target = tmp_path / "classes.html"
    result = run("classify", "stacking-blocks", "--engine", "native", "--report", target)
    assert result.code == 0
    assert "apt install graphviz" in result.err
    page = Page(target.read_text("utf-8"))
    assert "svg" not in page.tags
    assert page.attributes.count(("open", None)) == page.tags.count("section") == 4
    assert "apt install graphviz" in "".join(page.texts)
    assert "(summary ?block-red" in "".join(page.texts)


def test_a_drawing_that_takes_too_long_is_given_as_text(monkeypatch):
    def give_up(*_):
        raise TimeLimitError("too slow")

    monkeypatch.setattr(graphviz, "render", give_up)
    page = Page(report(classification(), "t"))
    assert page.texts.count("too slow") == page.attributes.count(("open", None)) == 2


def browse(page, *options):
    profile = f"--user-data-dir={page.with_suffix('.profile')}"
    command = [BROWSER, *FLAGS, profile, *options, "--dump-dom", page.as_uri()]
    return subprocess.run(command, capture_output=True, check=True, timeout=120).stdout.decode()


@needs_graphviz
@pytest.mark.skipif(not BROWSER, reason="no Chromium or Chrome is on PATH")
def test_the_rover_report_is_legible_in_a_browser(run, shared, tmp_path):
    rover, page = shared / "data/ebpd/rover", tmp_path / "rover (50 problèmes).html"
    assert run("classify", rover, rover / "ebpd", "--engine", "native", "--report", page).code == 0
    shown = Page(browse(page, f"--screenshot={tmp_path / 'report.png'}"))
    assert "rover: 50 problems in 9 classes" in shown.texts
    assert shown.tags.count("svg") == 9
    assert (tmp_path / "report.png").read_bytes().startswith(b"\x89PNG")

    probed = tmp_path / "probed.html"
    source = re.sub(r"<meta http-equiv[^>]*>", "", page.read_text("utf-8"))
    probed.write_text(source.replace("</body>", PROBE + "</body>"), "utf-8")
    layout = json.loads(html.unescape(re.search(r"<body>(.*)</body>", browse(probed), re.S)[1]))
    sets = {}
    with (rover / "classes.tsv").open() as table:
        for problem, number, *_ in list(csv.reader(table, delimiter="\t"))[1:]:
            sets.setdefault(number, set()).add(re.search(r"p\d+", problem)[0])
    classes = layout["classes"]
    assert {frozenset(each["problems"]) for each in classes} == set(map(frozenset, sets.values()))
    assert layout["overflow"] == 0
    for each, bar in zip(classes, layout["bars"], strict=True):
        assert bar / layout["bars"][0] == pytest.approx(len(each["problems"]) / 7, abs=0.01)
        assert each["labels"] > 20
        assert each["smallest"] >= 11
        assert each["overlaps"] == 0
