"""`metrifold run` and `metrifold check`."""

import importlib.util
import os
import re
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.judging import gate
from metrifold.bench.judging.reference import accept
from metrifold.bench.model.home import workflow_home
from metrifold.bench.records.cells import read_cells
from metrifold.bench.records.findings import TableInfo
from metrifold.bench.records.store import read_record
from metrifold.bench.report.render import latex, markdown


def run(words: list[str]) -> int:
    if importlib.util.find_spec("snakemake") is None:
        raise ImportError("`metrifold run` needs the `bench` extra: install metrifold[bench].")
    has_cores = any(re.match(r"--cores|--jobs|-[a-zA-Z]*[cj](\d*|all)$", word) for word in words)
    options = ["--snakefile", str(workflow_home() / "Snakefile"), *([] if has_cores else ["--cores", "all"])]
    os.execv(sys.executable, [sys.executable, "-m", "snakemake", *options, *words])


def _rewrite_pages(results: Path, reference: Path) -> None:
    """Without the marks of reuse, since those cells are the reference's own."""
    for path in results.glob("tables/[!.]*.csv"):
        table = read_record(path.with_suffix(".json"), TableInfo)
        cells = [replace(cell, reused=False) for cell in read_cells(path)]
        for suffix, render in ((".md", markdown), (".tex", latex)):
            write_text(reference / "tables" / path.with_suffix(suffix).name, render(table, cells))


def check(arguments: Namespace) -> int:
    results = arguments.results or Path("results", arguments.budget)
    reference = arguments.reference or Path("results", "reference", arguments.budget)
    if arguments.update:
        accepted = accept(results, reference, arguments.budget == "paper", arguments.keep_reused)
        if arguments.keep_reused and arguments.budget == "paper":
            _rewrite_pages(results, reference)
        print(f"Accepted into {reference}: {', '.join(accepted)}.")
        return 0
    if arguments.reference is None and not reference.is_dir():
        reference = workflow_home() / reference
    problems, n_cells = gate.check(results, reference, arguments.budget, arguments.finished)
    print(*problems, f"{n_cells} cells of {reference} compared: {len(problems) or 'no'} problems.", sep="\n")
    return 1 if problems else 0
