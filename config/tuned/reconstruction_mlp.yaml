# Written by `--config budget=search`. Scores are validation means.
format: 1
methods:
  finsler_mlp:
    grid:
      space: randers
      encoder: mlp
      per_source: true
      reverse_weight: 0
      hard_negatives: 10
      anneal: 0.2
      learning_rate: [0.01, 0.001, 0.005, 0.05, 0.1, 0.2, 0.3, 0.5]
      n_layers: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      width: [128, 64, 256, 512]
      dropout: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    trials: 5
    select_by: map
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora dim=10:
        map:
          setting: {space: randers, encoder: mlp, per_source: true, reverse_weight: 0, hard_negatives: 10, anneal: 0.2, learning_rate: 0.01, n_layers: 1, width: 128, dropout: 0}
          score: 0.990491
  euclidean_mlp:
    grid:
      space: euclidean
      encoder: mlp
      per_source: true
      reverse_weight: 0
      hard_negatives: 10
      anneal: 0.2
      learning_rate: [0.01, 0.001, 0.005, 0.05, 0.1, 0.2, 0.3, 0.5]
      n_layers: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      width: [128, 64, 256, 512]
      dropout: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    trials: 5
    select_by: map
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, per_source: true, reverse_weight: 0, hard_negatives: 10, anneal: 0.2, learning_rate: 0.01, n_layers: 1, width: 128, dropout: 0}
          score: 0.912237
