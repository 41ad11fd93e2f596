"""Learning on digraphs: splits, models, rankings and baselines. Training needs torch."""
