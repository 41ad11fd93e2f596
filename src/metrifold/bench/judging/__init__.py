"""Verdicts, the regression gate, and accepting a run as the reference."""
