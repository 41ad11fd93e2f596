"""Geometries that points live in or are embedded into."""
