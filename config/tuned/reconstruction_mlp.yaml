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
    commit: 40776256fdb9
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
      gr-qc dim=2:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.289226
      gr-qc dim=5:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.570266
      gr-qc dim=10:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.74153
      gr-qc dim=50:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.745848
      chameleon dim=2:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.16618
      chameleon dim=5:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.272696
      chameleon dim=10:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.344982
      chameleon dim=50:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.338249
      squirrel dim=2:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.0951066
      squirrel dim=5:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.199425
      squirrel dim=10:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.285643
      squirrel dim=50:
        map:
          setting: {space: randers, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.219277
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
    commit: 40776256fdb9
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
      gr-qc dim=2:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.298411
      gr-qc dim=5:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.619393
      gr-qc dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.736285
      gr-qc dim=50:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.735899
      chameleon dim=2:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.1, n_layers: 1, width: 64, dropout: 0.1}
          score: 0.165864
      chameleon dim=5:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.265173
      chameleon dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.29985
      chameleon dim=50:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.280509
      squirrel dim=2:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.0847734
      squirrel dim=5:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.186944
      squirrel dim=10:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.214856
      squirrel dim=50:
        map:
          setting: {space: euclidean, encoder: mlp, reverse_weight: 0, batch_size: 15000, learning_rate: 0.05, n_layers: 1, width: 64, dropout: 0}
          score: 0.154023
