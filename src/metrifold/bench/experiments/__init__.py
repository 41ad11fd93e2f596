"""Experiments that turn a paper's pictures into measurements and claims."""
