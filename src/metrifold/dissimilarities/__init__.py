"""Ways to measure how far apart two points of a data set are."""
