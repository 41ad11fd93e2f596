"""Generated data, the catalogue of real data, and readers for users' files."""
