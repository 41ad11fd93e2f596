# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  finsler_mlp:
    grid:
      space: randers
      encoder: mlp
      reverse_weight: 0
      batch_size: 15000
      learning_rate: [0.05, 0.001, 0.005, 0.01, 0.1, 0.2, 0.3, 0.5]
      n_layers: [1, 2, 3]
      width: [64, 128]
      dropout: [0, 0.1, 0.2]
    trials: 4
    select_by: map
    seeds: [100]
    commit: 5645d828db16
    winners:
      cora dim=2:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.172085
      cora dim=5:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.45849
      cora dim=10:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.608428
      cora dim=50:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.617139
      citeseer dim=2:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.378389
      citeseer dim=5:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.637594
      citeseer dim=10:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.676686
      citeseer dim=50:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.684624
      gr-qc-oriented dim=10:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.683026
  euclidean_mlp:
    grid:
      space: euclidean
      encoder: mlp
      reverse_weight: 0
      batch_size: 15000
      learning_rate: [0.05, 0.001, 0.005, 0.01, 0.1, 0.2, 0.3, 0.5]
      n_layers: [1, 2, 3]
      width: [64, 128]
      dropout: [0, 0.1, 0.2]
    trials: 4
    select_by: map
    seeds: [100]
    commit: 5645d828db16
    winners:
      cora dim=2:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.166495
      cora dim=5:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.427974
      cora dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.498538
      cora dim=50:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.51983
      citeseer dim=2:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.404082
      citeseer dim=5:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.572574
      citeseer dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.597332
      citeseer dim=50:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.592434
      gr-qc-oriented dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.594715
