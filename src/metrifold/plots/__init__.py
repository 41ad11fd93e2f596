"""Pictures of embeddings that a person can read. See docs/plots.md."""

from metrifold.plots.embedding import plot_embedding

__all__ = ["plot_embedding"]
