"""What a study asks of a method: the samples that it gets, and what a metric may know of its output."""
