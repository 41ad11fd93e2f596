"""The docs' examples run, their numbers are the reference's, and their links lead somewhere."""

import re
import runpy
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = {
    page.name: page
    for page in [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]
}


def pages_with(text):
    return pytest.mark.parametrize("name", [name for name, page in PAGES.items() if text in page.read_text()])


@pages_with("```python")
def test_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for code in re.findall(r"```python\n(.*?)```", PAGES[name].read_text(), re.S):
        exec(code, {})


@pages_with("<!-- generated")
def test_numbers_are_current(name):
    text = PAGES[name].read_text()
    assert runpy.run_path(str(ROOT / "docs/generate.py"))["refreshed"](text) == text, (
        "run python docs/generate.py"
    )


@pages_with("](")
def test_links(name):
    links = re.findall(r"\]\(([^)#]+)", PAGES[name].read_text())
    assert [link for link in links if not (PAGES[name].parent / link).exists()] == []
