"""Optimisers that place points in a space."""
