import contextlib
import os
import sys
import time

import psutil

# Counts its calls, and waits at the third for as long as the file "hold" exists.
SLOW = """UserMethod("slow", yields="dissimilarity", grid={"power": [1, 2]}, files=["minkowski.awk"],
    command="echo {seed} >> calls; while [ -e hold -a $(wc -l < calls) = 3 ]; do sleep 0.1; done; "
    "awk -v p={power} -f {files} {input} > {output}")
"""


def test_a_killed_run_resumes_and_matches_an_unbroken_one_on_other_cores(project, root):
    project.write("workflow/methods/slow.smk", SLOW)
    project.write("workflow/methods/minkowski.awk", (root / "examples/methods/minkowski.awk").read_text())
    project.write("hold", "")
    project.study["cases"].append({"dataset": "tree"})
    calls, process = project.folder / "calls", project.start("run", "toy", "--cores", "2")
    deadline = time.monotonic() + 300
    while not (calls.exists() and len(calls.read_text().split()) == 3):
        assert process.poll() is None and time.monotonic() < deadline
        time.sleep(0.1)
    for each in [process, *psutil.Process(process.pid).children(recursive=True)]:
        with contextlib.suppress(psutil.NoSuchProcess):
            each.kill()
    process.communicate()
    (project.folder / "hold").unlink()
    assert not project.cells()

    assert "--unlock" in project.run(succeeds=False)
    project.run("--unlock")
    project.run("--cores", "2")
    assert calls.read_text().split().count("1") == 5  # the first case's two trials were not repeated
    resumed = project.cells()

    project.run("--cores", "1", "--config", "budget=quick")
    assert {key: cell.mean for key, cell in project.cells("quick").items()} == {
        key: cell.mean for key, cell in resumed.items()
    }
    assert "Nothing to be done" in project.run()  # the other budget disturbed nothing


def test_a_full_disk_leaves_nothing_that_passes_as_finished(project):
    # A limit on file size makes writes fail as a full disk does, here within the first n×n matrix.
    project.study["size"] = 250
    project.write(
        "site/sitecustomize.py",
        "import resource, sys\nif 'dissimilarities' in sys.orig_argv:\n"
        "    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))\n",
    )
    unlimited = dict(project.environment)
    project.environment["PYTHONPATH"] = os.pathsep.join([str(project.folder / "site"), *sys.path])
    assert "dissimilarities/toy/euclidean.log" in project.run(succeeds=False)
    assert not (project.folder / "results/ci/work/dissimilarities/toy/euclidean").exists()
    assert not project.cells()
    project.environment = unlimited
    project.run()
    assert project.cells()["swiss_roll", "euclidean"].n == 2


def test_a_corrupt_cached_file_is_named(project):
    project.write("cache/cells/emt/emt.csv", "samples,x1\n0,1\n")
    project.environment["METRIFOLD_CACHE"] = str(project.folder / "cache")
    project.study["cases"] = [{"dataset": "emt"}]
    assert "emt.csv is corrupt" in project.run(succeeds=False)
