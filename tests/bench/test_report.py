"""The report in a real browser."""

import os
import shutil

import numpy as np
import pytest

from metrifold.bench.cells import write_claims
from metrifold.bench.findings import write_figures
from metrifold.bench.report.build import write_report
from metrifold.bench.summary import collect
from metrifold.bench.tables import write_table

NAME = "</td><script>document.title='run'</script>"


@pytest.fixture
def page(tmp_path, rng):
    table, figures, claims = tmp_path / "tables/p_1.csv", tmp_path / "figures/f", tmp_path / "claims/c.csv"
    (tmp_path / "published.csv").write_text(
        "paper,table,dataset,setting,method,metric,mean,std\np,1,d,,a,emd,10,\n"
    )
    given = [
        {"dataset": "d", "setting": "", "method": name, "metric": "emd", "values": [value]}
        for name, value in (("a", 10.0), (NAME, 9.0), ("c", 100.0))
    ]
    spec = (
        dict.fromkeys(["notes", "remarks", "controls"], ())
        | dict.fromkeys(["reuse", "relative_to"])
        | {"where": {}, "labels": {}}
    )
    spec |= {
        "paper": "p",
        "table": "1",
        "title": "T",
        "budget": "paper",
        "full_size": True,
        "columns": ["metric"],
    }
    write_table(spec | {"given": given, "published": tmp_path / "published.csv"}, [], table)
    np.savez(tmp_path / "arrays.npz", **{"panel|cloud||points": rng.normal(size=(50, 4))})
    drawing = {
        "draw": "metrifold.bench.figures.panels:draw",
        "paper": "p",
        "figures": {"cloud": {"caption": "C", "colour": "c"}},
    }
    write_figures(drawing, [tmp_path / "arrays.npz"], figures)
    write_claims(claims, [{"paper": "p", "claim": "It works", "measure": "m", "value": 1.0, "holds": "yes"}])
    collect({}, [table, claims], tmp_path / "scores.csv")
    write_report(
        {"budget": "paper", "titles": {"p": "Paper"}},
        [tmp_path / "scores.csv", table, figures],
        tmp_path / "report/index.html",
    )
    return shutil.move(tmp_path / "report", tmp_path / "elsewhere") / "index.html"


@pytest.fixture
def browser(tmp_path):
    if not (shutil.which("chromium") and shutil.which("chromedriver")):
        pytest.skip("needs chromium and chromedriver on the PATH")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    flags = "headless disable-gpu disable-quic no-first-run"
    flags += " disable-background-networking disable-component-update disable-sync"
    for flag in [*flags.split(), f"user-data-dir={tmp_path}/profile", *["no-sandbox"] * (os.geteuid() == 0)]:
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as driver:
        yield driver


def test_the_report_works_offline_sorts_rotates_and_keeps_names_as_text(page, browser):
    def texts(selector):
        return [each.text for each in browser.find_elements("css selector", selector)]

    browser.get(page.as_uri())
    assert browser.title == "Metrifold: what reproduces?"
    assert texts("#overview td") == ["1", *"––––––", "2", "1 of 1"]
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
