"""scikit-learn classes that join a dissimilarity, a space and a solver."""
