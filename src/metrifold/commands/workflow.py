"""`metrifold run`, `metrifold check` and `metrifold report`."""

import importlib.util
import os
import re
import sys
from argparse import Namespace
from pathlib import Path

from metrifold.bench.judging import gate
from metrifold.bench.judging.reference import accept
from metrifold.bench.model.home import workflow_home
from metrifold.bench.model.settings import read_settings
from metrifold.bench.report.page import PAGE, write_accepted
from metrifold.bench.report.sections import write_text_tables
from metrifold.bench.report.wording import read_wording


def run(words: list[str]) -> int:
    if importlib.util.find_spec("snakemake") is None:
        raise ImportError("`metrifold run` needs the `bench` extra: install metrifold[bench].")
    has_cores = any(re.match(r"--cores|--jobs|-[a-zA-Z]*[cj](\d*|all)$", word) for word in words)
    options = ["--snakefile", str(workflow_home() / "Snakefile"), *([] if has_cores else ["--cores", "all"])]
    os.execv(sys.executable, [sys.executable, "-m", "snakemake", *options, *words])


def check(arguments: Namespace) -> int:
    results = arguments.results or Path("results", arguments.budget)
    reference = arguments.reference or Path("results", "reference", arguments.budget)
    if arguments.update:
        accepted = accept(results, reference, arguments.budget == "paper", arguments.keep_reused)
        if arguments.budget == "paper":
            write_text_tables(reference)
        print(f"Accepted into {reference}: {', '.join(accepted)}.")
        return 0
    if arguments.reference is None and not reference.is_dir():
        reference = workflow_home() / reference
    problems, n_cells = gate.check(results, reference, arguments.budget, arguments.finished)
    print(*problems, f"{n_cells} cells of {reference} compared: {len(problems) or 'no'} problems.", sep="\n")
    return 1 if problems else 0


def report(arguments: Namespace) -> int:
    reference = arguments.reference or workflow_home() / "results/reference/paper"
    write_accepted(arguments.output, reference, read_wording(read_settings(workflow_home())))
    print(f"Report: {arguments.output / PAGE}")
    return 0
