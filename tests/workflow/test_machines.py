"""Runs on machines that change under them: a host that comes back, a new GPU, another locale."""

import hashlib
import json
import os
import re
import subprocess
import sys

import yaml


def test_a_failed_download_waits_for_fetch_and_planning_asks_no_host(project, server):
    server.body = ("samples,x1,x2\n" + "".join(f"{row % 3},{row},{row % 7}\n" for row in range(40))).encode()
    project.environment = dict(os.environ)
    catalogue = project.use_own_source() / "src/metrifold/datasets/catalogue.yaml"
    entries = yaml.safe_load(catalogue.read_text(encoding="utf-8"))
    entries["emt"]["sources"][0]["files"][0] |= {
        "url": server.url,
        "sha256": hashlib.sha256(server.body).hexdigest(),
    }
    catalogue.write_text(yaml.safe_dump(entries))
    project.study |= {"cases": [{"dataset": "emt"}], "metrics": ["seconds"]}

    server.faults = [403] * 10
    project.run()
    assert "HTTP 403" in project.cells()["emt", "euclidean"].note
    server.faults, asked = [], len(server.requests)
    assert not project.rules_to_run() and len(server.requests) == asked
    subprocess.run([sys.executable, "-m", "metrifold", "fetch", "emt"], env=project.environment, check=True)
    project.run()
    assert project.cells()["emt", "euclidean"].verdict == "new"


def test_a_cell_skipped_for_want_of_a_gpu_reruns_once_there_is_one(project):
    cases = [
        {"dataset": "ranked_digraph", "size": 60},
        {"dataset": "ranked_digraph", "name": "large", "size": 70, "needs_gpu": ["digcn"]},
    ]
    project.study |= {"task": "links", "cases": cases, "options": {"n_steps": 2}, "test_seeds": [2]}
    project.study |= {"metrics": ["existence/auc_percent"], "methods": {"digcn": {}, "degrees": {}}}
    project.config["budget"] = "quick"
    project.environment["CUDA_VISIBLE_DEVICES"] = ""
    project.run()
    assert "without a GPU" in project.cells("quick")["large", "digcn"].note
    assert json.loads((project.folder / "results/quick/tables/toy_1.json").read_text())["devices"] == ["cpu"]
    assert not project.pending()

    project.write("bin/nvidia-smi", "#!/bin/sh\necho 'NVIDIA A100, 580.1, 40960 MiB'\n")
    (project.folder / "bin/nvidia-smi").chmod(0o755)
    project.environment["PATH"] = f"{project.folder / 'bin'}{os.pathsep}{os.environ['PATH']}"
    del project.environment["CUDA_VISIBLE_DEVICES"]
    assert project.pending() == {("links", "digcn"), ("scores", "digcn")}
    assert re.search(r"Provided resources: gpu=\D*1\b", project.run())


def test_output_is_utf8_in_any_locale(tmp_path):
    names = ["Ωμέγα", "東京", "Zürich", "Łódź"]
    rows = "".join(f"{name},{index},{index**2}\n" for index, name in enumerate(names))
    (tmp_path / "places.csv").write_text("name,x,y\n" + rows, encoding="utf-8")
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONIOENCODING": "ascii"}
    command = [sys.executable, "-m", "metrifold", "embed", tmp_path / "places.csv", "--method", "spacemds"]
    done = subprocess.run(command, capture_output=True, env=os.environ | ascii_only)
    assert [line.split(",")[0] for line in done.stdout.decode().splitlines()[1:]] == names, done.stderr
