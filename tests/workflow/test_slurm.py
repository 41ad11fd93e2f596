"""The `ci` budget through a real one-node Slurm on loopback. Run it with `make test-slurm`, as root."""

import os
import re
import shutil
import socket
import subprocess
import time
from pathlib import Path

import pytest

from metrifold.bench.judging import gate

pytestmark = pytest.mark.skipif(not os.environ.get("METRIFOLD_TEST_SLURM"), reason="run by `make test-slurm`")

SETTINGS = """
ClusterName=test
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
SlurmdParameters=config_overrides
MinJobAge=7200
GresTypes=gpu
NodeName={host} NodeAddr=127.0.0.1 CPUs=8 RealMemory=200000 Gres=gpu:a100:1 Features=zen,roomy
PartitionName=cpu Nodes=ALL Default=YES
PartitionName=cards Nodes=ALL
"""
RULE = """
mine = UserMethod("mine", yields="embedding", gpu=True)
rule mine:
    input: calls=mine.calls
    output: mine.output
    threads: 2
    resources: **mine.resources
    shell: "tail -n +2 {input.calls} | while read -r input output rest; do cut -d, -f1-3 $input > $output; done"
"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


@pytest.fixture
def slurm(tmp_path_factory, monkeypatch):
    assert shutil.which("slurmctld") and shutil.which("munged"), "Install Debian's slurm-wlm and munge."
    assert os.geteuid() == 0, "slurmd must run as root."
    folder = tmp_path_factory.mktemp("slurm")
    host, ports = socket.gethostname().split(".")[0], [free_port(), free_port()]
    (folder / "slurm.conf").write_text(SETTINGS.format(host=host, ports=ports, folder=folder))
    (folder / "gres.conf").write_text("Name=gpu Type=a100 File=/dev/null\n")  # declared, not real
    (folder / "munge.key").write_bytes(os.urandom(128))
    monkeypatch.setenv("SLURM_CONF", str(folder / "slurm.conf"))
    # The executor plugin clears SLURM_* variables, so each client gets a wrapper that sets this one again.
    (folder / "bin").mkdir()
    for client in ("sbatch", "srun", "squeue", "scontrol", "sinfo", "scancel", "sacct", "sacctmgr"):
        wrapper = folder / "bin" / client
        record = f'echo "$@" >> {folder}/submissions\n' if client == "sbatch" else ""
        wrapper.write_text(
            f'#!/bin/sh\n{record}SLURM_CONF={folder}/slurm.conf exec {shutil.which(client)} "$@"\n'
        )
        wrapper.chmod(0o755)
    (folder / "bin/sacctmgr").write_text("#!/bin/sh\necho lab\n")  # stands for the database of accounts
    monkeypatch.setenv("PATH", str(folder / "bin"), prepend=os.pathsep)
    munge = [f"--{kind}-file={folder}/munge.{kind}" for kind in ("key", "pid", "seed", "log")]
    commands = [
        ["munged", "--foreground", "--force", f"--socket={folder}/munge.socket", *munge],
        ["slurmctld", "-D"],
        ["slurmd", "-D"],
    ]
    with (folder / "daemons.log").open("w") as log:
        daemons = [subprocess.Popen(command, stdout=log, stderr=log) for command in commands]
    try:
        for _ in range(60):
            if "idle\n" in subprocess.run(["sinfo", "-h", "-o", "%T"], capture_output=True, text=True).stdout:
                break
            time.sleep(1)
        else:
            pytest.fail((folder / "daemons.log").read_text())
        yield
    finally:
        subprocess.run(["scancel", "--me"])
        for daemon in reversed(daemons):
            daemon.terminate()
            daemon.wait(60)


def submissions():
    """Each sbatch command line. Without an accounting database, Slurm's own records leave out the QOS."""
    lines = Path(os.environ["SLURM_CONF"]).with_name("submissions").read_text().splitlines()
    return [line for line in lines if "--job-name" in line]


def submit(project, *targets, succeeds=True, **site):
    """Run through Slurm, and return its record of each job."""
    project.config["slurm"] = {"gpu_partition": "cards", **site}
    project.environment.pop("METRIFOLD_DEVICE", None)
    # This cluster keeps no accounting database, so the plugin has to ask squeue.
    polling = [
        "--slurm-status-command",
        "squeue",
        "--slurm-init-seconds-before-status-checks",
        "2",
        "--seconds-between-status-checks",
        "2",
    ]
    options = ["--workflow-profile", "slurm", "--jobs", "50", "--retries", "0", *polling]
    options += [] if "account" in site else ["--slurm-no-account"]
    project.call("run", *targets, *options, succeeds=succeeds)
    return subprocess.check_output(["scontrol", "--oneliner", "show", "job"], text=True).splitlines()


def test_a_users_rule_gets_its_gpu_and_the_jobs_that_read_its_outputs_get_none(slurm, project):
    project.write("workflow/methods/mine.smk", RULE)
    project.study |= {"task": "embeddings", "metrics": ["pearson_2d"], "methods": {}}
    records = submit(project, "toy")
    assert project.cells()["swiss_roll", "mine"].mean > 0.1
    with_gpu = [record for record in records if "gpu:a100:1" in record]
    assert len(with_gpu) == 1 < len(records)
    assert all(word in with_gpu[0] for word in ("rule_mine_", "Partition=cards", "CPUs/Task=2"))


@pytest.fixture
def trained(project):
    project.study |= {"task": "links", "cases": [{"dataset": "ranked_digraph"}], "options": {"n_steps": 2}}
    project.study |= {"metrics": ["existence/auc_percent"], "methods": {"digcn": {}, "degrees": {}}}
    project.config["budget"] = "quick"
    return project


def test_the_sites_names_reach_slurm_and_a_gpu_that_torch_cannot_use_fails_its_job(slurm, trained):
    trained.environment["CUDA_VISIBLE_DEVICES"] = ""
    site = {
        "account": "lab",
        "qos": "normal",
        "constraint": "zen",
        "gres": "gpu:a100:1",
        "gpu_constraint": "roomy",
    }
    records = submit(trained, "toy", succeeds=False, **site)
    (with_gpu,) = [record for record in records if "gpu:a100:1" in record]
    for word in (
        "rule_links_",
        "digcn",
        "Partition=cards",
        "Features=roomy",
        "TresPerNode=",
        "JobState=FAILED",
    ):
        assert word in with_gpu
    assert "TimeLimit=04:00:00" in with_gpu  # it has never been measured
    assert all("Account=lab" in record and "Features=zen" in record for record in set(records) - {with_gpu})
    assert all("--qos=normal" in line for line in submissions())
    assert (
        "Slurm granted this job a GPU"
        in (trained.folder / "results/quick/logs/links/toy/digcn.log").read_text()
    )


def test_a_cluster_without_gpus_trains_on_its_cpus(slurm, trained):
    records = submit(trained, "toy", gpus=False)
    assert not any("gpu:a100" in record or "Partition=cards" in record for record in records)
    assert trained.cells("quick")["ranked_digraph", "digcn"].n == 2


def test_slurm_gets_the_right_requests_and_the_local_scores(slurm, project, root):
    project.config = {"budget": "ci"}
    records = submit(project)
    assert gate.check(project.folder / "results/ci", root / "results/reference/ci", "ci")[0] == []

    for record in records:
        assert "JobState=COMPLETED" in record
        assert "gpu:a100" not in record and "Partition=cpu" in record, record  # the gate takes no GPU
        assert re.search(r"TimeLimit=\d\d:\d\d:00", record) and re.search(r"MinMemoryNode=\d+[MG]", record), (
            record
        )
    assert (
        len(records) < len(list((project.folder / "results/ci/logs").rglob("*.log"))) / 2
    )  # small jobs were grouped
