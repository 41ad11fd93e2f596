# Users' rule files are read first, since their methods are part of the plan.
from metrifold.bench.model.home import rule_files
from metrifold.bench.planning import user_method
from metrifold.bench.planning.gpus import local_card_count
from metrifold.bench.planning.plan import Plan


class UserMethod(user_method.UserMethod):
    extensions = user_method.Extensions(config, HOME, lambda: plan)


for rule_file in rule_files(HOME):

    include: rule_file


extensions = UserMethod.extensions
plan = Plan(config, HOME, extensions.methods(), lambda: snakemake_internals.on_cluster(workflow))
snakemake_internals.ration_cards(workflow, local_card_count())
snakemake_internals.watch_users_rules(workflow, plan.paths.work("answers/"), config["timeout"])
