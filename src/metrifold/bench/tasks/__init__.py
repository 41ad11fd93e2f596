"""What a study asks of a method: the samples it gets and the scores it earns."""
