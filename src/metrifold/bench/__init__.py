"""The benchmark: studies, experiments, tables, verdicts, figures and the report."""
