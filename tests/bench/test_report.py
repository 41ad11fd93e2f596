"""The report in a real browser."""

import os
import shutil

import pytest

from metrifold.bench.contracts import Findings, Measurement
from metrifold.bench.judging.tables import Rules
from metrifold.bench.model.metric import Standard, Tolerance
from metrifold.bench.model.paper import FigureOptions
from metrifold.bench.model.symbol import Symbol
from metrifold.bench.records.claims import ClaimRow, write_claims
from metrifold.bench.records.findings import write_pictures
from metrifold.bench.stages import collect, figures, report_page, table

NAME = "</td><script>document.title='run'</script>"


@pytest.fixture
def page(tmp_path, rng):
    published = tmp_path / "published.csv"
    published.write_text("paper,table,dataset,setting,method,metric,mean,std\np,1,d,,a,emd,10,\n")
    values = {"a": 10.0, NAME: 9.0, "c": 100.0}
    given = tuple(Measurement("1", "d", "", name, "emd", [value]) for name, value in values.items())
    rules = Rules("p", "1", "paper", {"emd": Standard(False, Tolerance(0.01))})
    csv, *others = (tmp_path / f"tables/p_1.{suffix}" for suffix in ("csv", "md", "tex", "json"))
    table.run(table.Job(rules, "T", ("metric",), (), {}, (), given), [], published, None, csv, *others)

    findings = Findings()
    findings.panel("cloud", "", "points", rng.normal(size=(50, 3)), rng.normal(size=50))
    write_pictures(tmp_path / "pictures.npz", findings)
    drawing = figures.Job(
        "p", Symbol("metrifold.bench.figures.panels", "draw"), {"cloud": FigureOptions("C", "c")}
    )
    figures.run(drawing, tmp_path / "pictures.npz", tmp_path / "figures")

    write_claims(tmp_path / "c.csv", [ClaimRow("p", "It works", "m", 1.0, "yes")])
    joined = [tmp_path / "scores.csv", tmp_path / "claims.csv"]
    collect.run([csv], [tmp_path / "c.csv"], *joined)
    job = report_page.Job("paper", {"p": "Paper"})
    report_page.run(job, *joined, [csv], [tmp_path / "figures"], tmp_path / "report/index.html")
    return shutil.move(tmp_path / "report", tmp_path / "elsewhere") / "index.html"


def started_browser(profile):
    """The first that starts. On GitHub's runners `chromium` is on the path, but can't start its sandbox."""
    binaries = list(filter(None, map(shutil.which, ("chromium", "google-chrome", "chromium-browser"))))
    if not (binaries and shutil.which("chromedriver")):
        pytest.skip("needs chromium or google-chrome, and chromedriver, on the PATH")
    from selenium import webdriver
    from selenium.common import WebDriverException

    flags = "headless disable-gpu disable-quic no-first-run"
    flags += " disable-background-networking disable-component-update disable-sync"
    faults = []
    for index, binary in enumerate(binaries):
        options = webdriver.ChromeOptions()
        options.binary_location = binary
        as_root = ["no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
        for flag in [*flags.split(), f"user-data-dir={profile}{index}", *as_root]:
            options.add_argument(f"--{flag}")
        try:
            return webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))
        except WebDriverException as error:
            faults.append(f"{binary}: {error.msg}")
    pytest.fail("No browser starts.\n" + "\n".join(faults))


@pytest.fixture
def browser(tmp_path):
    with started_browser(tmp_path / "profile") as driver:
        yield driver


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs a chromium to stand for google-chrome")
def test_a_browser_that_cannot_start_is_passed_over(tmp_path, monkeypatch):
    for name, body in (("chromium", "exit 1"), ("google-chrome", f'exec {shutil.which("chromium")} "$@"')):
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    with started_browser(tmp_path / "profile") as driver:
        assert driver.execute_script("return 6 * 7") == 42


def test_the_report_works_offline_sorts_rotates_and_keeps_names_as_text(page, browser):
    def texts(selector):
        return [each.text for each in browser.find_elements("css selector", selector)]

    browser.get(page.as_uri())
    assert browser.title == "Metrifold: what reproduces?"
    assert texts("#overview td") == ["1 of 1", "–", "1 of 1", *"–––––", "2"]
    assert "published 10.000: reproduced" in texts("#p_1 td")[0]
    heading = browser.find_elements("css selector", "#p_1 button")[-1]
    for expected in ([NAME, "a", "c"], ["c", "a", NAME]):
        heading.click()
        assert texts("#p_1 tbody th:nth-child(2)") == expected

    browser.find_element("css selector", "figure summary").click()
    canvas = browser.find_element("css selector", "canvas")
    before = browser.execute_script("return arguments[0].toDataURL()", canvas)
    canvas.send_keys("\ue014")  # the right arrow
    assert browser.execute_script("return arguments[0].toDataURL()", canvas) != before

    links = [
        each.get_dom_attribute("href") or each.get_dom_attribute("src")
        for each in browser.find_elements("css selector", "[href], [src]")
    ]
    assert all(link.startswith("#") or (page.parent / link).is_file() for link in links)
    assert not browser.get_log("browser")
