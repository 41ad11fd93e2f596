# Written by `--config budget=search`. Scores are validation means.
format: 1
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
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 89.5615
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15}
          score: 81.3942
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.05}
          score: 91.4414
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.05}
          score: 99.378
      squirrel forest=unprotected:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 99.4481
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
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.05}
          score: 69.1025
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 64.7506
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.05}
          score: 91.375
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 77.2506
      squirrel forest=unprotected:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 77.552
  nerd:
    grid:
      joint: true
      walk_length: [3, 5]
      learning_rate: [0.025, 0.05]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.025}
          score: 69.1881
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.05}
          score: 68.7534
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 3, learning_rate: 0.05}
          score: 94.4219
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.025}
          score: 98.0327
      squirrel forest=unprotected:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.05}
          score: 56.5746
  digcn:
    grid:
      teleport: [0.05, 0.2]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {teleport: 0.05, learning_rate: 0.01}
          score: 84.7746
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {teleport: 0.05, learning_rate: 0.01}
          score: 77.3217
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 73.4812
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.04}
          score: 96.5086
  magnet:
    grid:
      q: [0.1, 0.25]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.01}
          score: 87.5563
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.01}
          score: 82.5929
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.01}
          score: 76.0552
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.04}
          score: 97.7344
  digae:
    grid:
      alpha: [0.4, 0.6]
      beta: [0.0, 0.2]
      learning_rate: 0.02
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.0, learning_rate: 0.02}
          score: 85.4108
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.2, learning_rate: 0.02}
          score: 77.6731
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.0, learning_rate: 0.02}
          score: 90.09
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.2, learning_rate: 0.02}
          score: 97.42
  odin:
    grid:
      decoder: [dot, regression]
      learning_rate: [0.01, 0.03]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.03}
          score: 85.5508
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.01}
          score: 79.8722
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.03}
          score: 85.2853
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.01}
          score: 98.8434
      squirrel forest=unprotected:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.03}
          score: 98.547
  duplex:
    grid:
      connection_weight: [0.1, 0.3]
      learning_rate: [0.01, 0.02]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 1eb59946afee
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.02}
          score: 83.2945
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.02}
          score: 78.2159
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 88.3826
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.01}
          score: 97.7496
  path_counts:
    grid:
      power: [0, 0.25, 0.375, 0.5]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: eb945daa80e0
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 70.5899
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {power: 0}
          score: 68.804
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {power: 0.375}
          score: 87.0215
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {power: 0.375}
          score: 99.4084
      squirrel forest=unprotected:
        mean/auc_percent:
          setting: {power: 0.375}
          score: 99.6152
  pagerank:
    grid:
      damping: [0.3, 0.5, 0.85, 1]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: eb945daa80e0
    winners:
      cora forest=unprotected:
        mean/auc_percent:
          setting: {damping: 1}
          score: 86.0709
      citeseer forest=unprotected:
        mean/auc_percent:
          setting: {damping: 1}
          score: 76.1263
      gr-qc forest=unprotected:
        mean/auc_percent:
          setting: {damping: 0.3}
          score: 92.3396
      chameleon forest=unprotected:
        mean/auc_percent:
          setting: {damping: 0.85}
          score: 99.1622
      squirrel forest=unprotected:
        mean/auc_percent:
          setting: {damping: 0.5}
          score: 99.1387
