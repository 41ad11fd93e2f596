from pathlib import Path

from metrifold._collector import collect_seldom
from metrifold.bench.model.settings import check_settings, read_settings
from metrifold.bench.planning import snakemake_internals
from metrifold.bench.planning.jobs import JOB, by_wildcards, run_stage

collect_seldom()

# Not `workflow.basedir`, which in a module is the folder of the workflow that uses it.
HOME = Path(str(workflow.current_basedir)).parents[1]
ENVIRONMENT = str(HOME / "envs/metrifold.yaml")

OVERRIDES = snakemake_internals.given_settings(workflow, config)
config.update(read_settings(HOME, OVERRIDES))
check_settings(config, HOME)


def jobs_environment(wildcards):
    """Built-in rules run in Snakemake's own Python. An environment only adds the programs that commands call."""
    return config["conda"] and str(Path(config["conda"]).resolve())


wildcard_constraints:
    study=r"[\w-]+",
    method=r"[\w-]+",
    dataset=r"[\w-]+",
    name=r"[\w-]+",
    role="validation|test",
