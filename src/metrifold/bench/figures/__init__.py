"""Drawing code, kept apart so that restyling a figure reruns no experiment."""
