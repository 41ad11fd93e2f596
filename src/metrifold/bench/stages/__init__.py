"""One module a rule, with the rule's name. Each has a `run` of a frozen job and the rule's named files."""

STOPPED = "The job stopped: "  # begins the line of a log that the run repeats at its end
