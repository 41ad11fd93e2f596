# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  finsler_mlp:
    grid:
      space: randers
      encoder: mlp
      reverse_weight: 1
      batch_size: 15000
      learning_rate: [0.05, 0.001, 0.005, 0.01, 0.1, 0.2, 0.3, 0.5]
      n_layers: [1, 2, 3]
      width: [64, 128]
      dropout: [0, 0.1, 0.2]
      n_steps: 400
    trials: 4
    select_by: mean/auc_percent
    seeds: [100]
    commit: 3fd5ed008485
    winners:
      cora:
        mean/auc_percent:
          setting: {space: randers, encoder: mlp, reverse_weight: 1, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0, n_steps: 400}
          score: 92.7043
      citeseer:
        mean/auc_percent:
          setting: {space: randers, encoder: mlp, reverse_weight: 1, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0, n_steps: 400}
          score: 96.3264
      gr-qc:
        mean/auc_percent:
          setting: {space: randers, encoder: mlp, reverse_weight: 1, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0, n_steps: 400}
          score: 99.2606
      gr-qc-oriented:
        mean/auc_percent:
          setting: {space: randers, encoder: mlp, reverse_weight: 1, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0, n_steps: 400}
          score: 94.963
      chameleon:
        mean/auc_percent:
          setting: {space: randers, encoder: mlp, reverse_weight: 1, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0, n_steps: 400}
          score: 99.0837
