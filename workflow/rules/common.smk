from pathlib import Path

from metrifold.bench.model.settings import check_settings, settings_files
from metrifold.bench.planning.jobs import JOB, by_wildcards, run_stage

HOME = Path(workflow.basedir)
ENVIRONMENT = str(HOME / "envs/metrifold.yaml")

for settings_file in settings_files(HOME):

    configfile: settings_file


# `--config flag=true` arrives as text.
for flag in ("force_heavy", "keep_dissimilarities"):
    config[flag] = {"true": True, "false": False}.get(config[flag], config[flag])
check_settings(config, HOME)


wildcard_constraints:
    study=r"[\w-]+",
    method=r"[\w-]+",
    dataset=r"[\w-]+",
    name=r"[\w-]+",
    role="validation|test",
