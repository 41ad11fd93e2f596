"""The rivals of Finsler MDS in link prediction. Each is a generator of answers; see `links.evaluation`."""
