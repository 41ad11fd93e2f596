"""Neighbours, affinities, Laplacians and shortest paths."""
