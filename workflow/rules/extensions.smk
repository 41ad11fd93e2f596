# Users' rule files are read first, since their methods are part of the plan.
from metrifold.bench.planning import snakemake_internals, user_method
from metrifold.bench.planning.ordering import Ordering
from metrifold.bench.planning.plan import Plan


class UserMethod(user_method.UserMethod):
    extensions = user_method.Extensions(
        paths, requests, config["timeout"], config["keep_dissimilarities"], lambda: plan
    )


for rule_file in sorted(
    {path.resolve() for root in (HOME, Path()) for path in root.glob("workflow/methods/*.smk")}
):

    include: rule_file


# A rule file shares this namespace, and may have used any of these names for something of its own.
extensions = UserMethod.extensions
paths = extensions.paths
requests = extensions.requests

plan = Plan(config, HOME, extensions.methods())
ordering = Ordering(plan.benchmark.tables.values(), requests.costs)
snakemake_internals.make_output_folders(workflow, paths.work("answers/"))


def wants_gpu(wildcards):
    return plan.benchmark.methods[wildcards.method].gpu
