import shlex
import sys
from pathlib import Path

from metrifold.bench.plan import Plan
from metrifold.bench.study_jobs import StudyJobs

HOME = Path(workflow.basedir)

for name in ("config", "methods", "heatgeo"):

    configfile: HOME / "config" / f"{name}.yaml"


plan = Plan(config)
studies = StudyJobs(plan, HOME)

RESULTS = f"results/{plan.budget}"
WORK = studies.work
ENVIRONMENT = str(HOME / "envs" / "metrifold.yaml")
PYTHON = shlex.quote(sys.executable)
JOB = PYTHON + " -m metrifold.bench.job {params.spec:q} {output[0]:q} {input:q} > {log:q} 2>&1"


wildcard_constraints:
    study=r"[\w-]+",
    method=r"[\w-]+",
    dataset=r"[\w-]+",
