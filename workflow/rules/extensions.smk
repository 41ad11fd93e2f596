# Data sets come first, so that a user's methods join their studies too.
extensions.add_datasets(plan)
extensions.add_estimators(plan)

for rule_file in sorted(
    {path.resolve() for root in (HOME, Path()) for path in root.glob("workflow/methods/*.smk")}
):

    include: rule_file


extensions.check_only(plan)
