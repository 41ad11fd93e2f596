"""Learning on digraphs: splits, models and baselines. Needs torch."""
