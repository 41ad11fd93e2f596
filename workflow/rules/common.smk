import shlex
import sys
from pathlib import Path

from snakemake.utils import validate

from metrifold.bench import costs, extensions
from metrifold.bench.ordering import Ordering
from metrifold.bench.paper_jobs import PaperJobs
from metrifold.bench.plan import Plan
from metrifold.bench.study_jobs import StudyJobs, job

HOME = Path(workflow.basedir)
SHIPPED = ("config", "methods", "heatgeo", "finsler", "isumap", "riesne", "hilbert", "leaderboard")
settings_files = [HOME / "config" / f"{name}.yaml" for name in SHIPPED]
settings_files.append(HOME / "workflow/profiles/slurm/site.yaml")
settings_files.extend([Path("config/config.yaml"), Path("metrifold.yaml")])

for settings_file in dict.fromkeys(path.resolve() for path in settings_files if path.is_file()):

    configfile: settings_file


# `--config flag=true` arrives as text.
for flag in ("force_heavy", "keep_dissimilarities"):
    config[flag] = {"true": True, "false": False}.get(config[flag], config[flag])
validate(config, HOME / "workflow/schemas/config.schema.yaml", set_default=False)

plan = Plan(config)
studies = StudyJobs(plan, HOME)
papers = PaperJobs(studies)

COSTS = costs.read_costs(HOME / "results/reference" / plan.budget / "costs.csv")
ORDERING = Ordering(plan, COSTS)
ENVIRONMENT = str(HOME / "envs/metrifold.yaml")
JOB = (
    shlex.quote(sys.executable)
    + " -m metrifold.bench.job {params.spec:q} {output:q} --inputs {input:q} > {log:q} 2>&1"
)


wildcard_constraints:
    study=r"[\w-]+",
    method=r"[\w-]+",
    dataset=r"[\w-]+",
    name=r"[\w-]+",


def in_results(*parts):
    return Path(papers.results, *parts).as_posix()


def in_work(*parts):
    return Path(papers.work, *parts).as_posix()


def measured(key):
    """Memory and time for a cluster, from the accepted run of the job whose benchmark file is `key`."""
    return {
        "mem_mb": lambda wildcards, attempt: costs.megabytes(COSTS, key.format(**wildcards), attempt),
        "runtime": lambda wildcards, attempt: costs.minutes(COSTS, key.format(**wildcards), attempt),
    }


def cheap_tables_first(key):
    return lambda wildcards: ORDERING.priority(key.format(**wildcards))


def method_resources(key):
    """As `measured`, plus one GPU if the method is tagged as wanting one."""

    def if_gpu(value):
        return lambda wildcards: value if plan.methods[wildcards.method].get("gpu") else None

    site = config["slurm"]

    def partition(wildcards):
        return if_gpu(site["gpu_partition"])(wildcards) or site["partition"]

    return {
        **measured(key),
        "gpu": if_gpu(1),
        "gpu_model": if_gpu(site["gpu_model"]),
        "slurm_partition": partition,
    }


def method_output(pattern, is_large):
    return temp(directory(pattern)) if is_large and not config["keep_dissimilarities"] else directory(pattern)


def stage_inputs(stage):
    return lambda wildcards: studies.method_inputs(
        stage or wildcards.stage, wildcards.study, wildcards.method
    )


def stage_spec(stage):
    return lambda wildcards: studies.method(stage or wildcards.stage, wildcards.study, wildcards.method)


class UserMethod:
    """What a rule in workflow/methods/ is made of. One rule serves the search and the test runs."""

    with_own_rule = set()

    def __init__(self, name, *, yields, command, grid=None, takes=None, files=(), format="csv", gpu=False):
        beside = Path(workflow.current_basedir.get_path_or_uri(secret_free=True))
        self.yields, self.key = yields, extensions.add_command(
            plan,
            name,
            yields=yields,
            command=command,
            grid=grid or {},
            takes=takes,
            files=[beside / file for file in files],
            format=format,
            gpu=gpu,
        )
        self.input, self.spec = stage_inputs(None), stage_spec(None)
        self.log = in_results("logs/{stage}/{study}/{method}.log")
        self.benchmark = in_results("benchmarks/{stage}/{study}/{method}.tsv")
        self.resources = method_resources("{stage}/{study}/{method}")

    @property
    def output(self):
        self.with_own_rule.add(self.key)
        pattern = in_work("{stage,trials|dissimilarities|embeddings|links}/{study}", "{method,%s}" % self.key)
        return method_output(pattern, self.yields == "dissimilarity")


def lift_default_rate_limit():
    """Under a limit, each finished job leaves a timer that wakes the scheduler every second for the rest of the run.

    A few hundred of them take a third of a core. Local jobs need no limit, and no flag lifts the default one.
    """
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if workflow.local_exec and limiter and (limiter.max_jobs, limiter.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None
