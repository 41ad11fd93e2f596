# Users' rule files are read first, since their methods are part of the plan.
from metrifold.bench.planning import snakemake_internals, user_method
from metrifold.bench.planning.plan import Plan


class UserMethod(user_method.UserMethod):
    extensions = user_method.Extensions(config, HOME, lambda: plan)


for rule_file in sorted(
    {path.resolve() for root in (HOME, Path()) for path in root.glob("workflow/methods/*.smk")}
):

    include: rule_file


extensions = UserMethod.extensions
plan = Plan(config, HOME, extensions.methods(), lambda: snakemake_internals.on_cluster(workflow))
snakemake_internals.make_output_folders(workflow, plan.paths.work("answers/"))
