# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  finsler_learned:
    grid:
      space: randers
      alpha: 0.8
      reverse_weight: 1
      degree_prior: 0.3
      batch_size: 50000
      radius: 8
      temperature: [2, 4]
      learning_rate: [0.05, 0.15]
      n_steps: 120
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.05, n_steps: 120}
          score: 89.3179
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15, n_steps: 120}
          score: 81.3317
  euclidean_learned:
    grid:
      space: euclidean
      alpha: 0.8
      reverse_weight: 1
      degree_prior: 0.3
      batch_size: 50000
      radius: 8
      temperature: [2, 4]
      learning_rate: [0.05, 0.15]
      n_steps: 120
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 69.0884
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 64.8504
  nerd:
    grid:
      joint: true
      walk_length: [3, 5]
      n_steps: [60, 240]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, n_steps: 60}
          score: 83.4332
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, n_steps: 60}
          score: 73.8421
  digcn:
    grid:
      teleport: [0.05, 0.2]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 85.2258
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {teleport: 0.05, learning_rate: 0.01}
          score: 77.2125
  magnet:
    grid:
      q: [0.1, 0.25]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.01}
          score: 87.6438
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.01}
          score: 82.5268
  digae:
    grid:
      alpha: [0.4, 0.6]
      beta: [0.0, 0.2]
      learning_rate: 0.02
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.2, learning_rate: 0.02}
          score: 84.718
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.0, learning_rate: 0.02}
          score: 76.5638
  odin:
    grid:
      decoder: [dot, regression]
      learning_rate: [0.01, 0.03]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.03}
          score: 86.1098
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.01}
          score: 80.4083
  duplex:
    grid:
      connection_weight: [0.1, 0.3]
      learning_rate: [0.01, 0.02]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 85.5681
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.02}
          score: 79.3985
  path_counts:
    grid:
      power: [0, 0.25, 0.375, 0.5]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 70.7293
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {power: 0}
          score: 68.8915
  pagerank:
    grid:
      damping: [0.3, 0.5, 0.85, 1]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 64f0ee5ebc04
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {damping: 1}
          score: 86.0089
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {damping: 1}
          score: 76.1108
