"""The real workflow, in a scratch folder, on a study small enough to run in seconds."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from metrifold.bench.records.cells import read_cells

ROOT = Path(__file__).resolve().parents[2]


class Project:
    """A user's folder. Its metrifold.yaml adds the paper "toy", with the table toy_1."""

    def __init__(self, folder):
        self.folder, self.environment = folder, dict(os.environ)
        self.study = {
            "task": "distances",
            "validation_seeds": [1],
            "test_seeds": [2, 3],
            "size": 80,
            "cases": [{"dataset": "swiss_roll", "noise": 0.1}],
            "metrics": ["pearson"],
            "methods": {"euclidean": {}},
            "budgets": {"ci": {}},
        }
        toy = {
            "title": "Toy",
            "studies": {"toy": self.study},
            "tables": {"1": {"title": "Toy", "studies": ["toy"]}},
        }
        self.config = {"budget": "ci", "papers": {"toy": toy}}

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def use_own_source(self):
        """Run a copy of the checkout, which the test may edit."""
        copy = self.folder / "checkout"
        for name in ("src", "config", "workflow", "envs", "profiles"):
            shutil.copytree(ROOT / name, copy / name)
        shutil.copy(ROOT / "Snakefile", copy)
        self.environment["PYTHONPATH"] = str(copy / "src")
        return copy

    def start(self, *words):
        self.write("metrifold.yaml", yaml.safe_dump(self.config, sort_keys=False))
        command = [sys.executable, "-m", "metrifold", *words]
        options = {
            "stdout": subprocess.PIPE,
            "stderr": subprocess.STDOUT,
            "text": True,
            "start_new_session": True,
        }
        return subprocess.Popen(command, cwd=self.folder, env=self.environment, **options)

    def call(self, *words, succeeds=True):
        process = self.start(*words)
        said = process.communicate(timeout=1500)[0]
        assert (process.returncode == 0) == succeeds, said
        return said

    def run(self, *words, succeeds=True):
        return self.call("run", "toy", *words, succeeds=succeeds)

    def pending(self):
        """The (stage, method) of each job that a run would start."""
        return set(re.findall(r"output: results/\w+/work/(\w+)/toy/(\w+)", self.run("--dry-run")))

    def rules_to_run(self):
        """The name of each rule that a run would start."""
        return set(re.findall(r"^(?:local)?rule (\w+):", self.run("--dry-run"), re.M))

    def edit(self, path, old, new):
        text = (self.folder / path).read_text()
        assert old in text
        (self.folder / path).write_text(text.replace(old, new))

    def cells(self, budget="ci", table="toy_1"):
        return {
            (cell.dataset, cell.method): cell
            for cell in read_cells(self.folder / f"results/{budget}/tables/{table}.csv")
        }


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "a folder"
    folder.mkdir()
    return Project(folder)


@pytest.fixture
def root():
    return ROOT
