"""The stored formats: cells, claims, samples, outputs, winners, costs, provenance and fingerprints."""
