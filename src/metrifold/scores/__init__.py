"""Quality measures, as pure functions of arrays."""
