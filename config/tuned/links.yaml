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
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15, n_steps: 120}
          score: 95.2291
      citeseer:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15, n_steps: 120}
          score: 97.8842
      gr-qc:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 99.4363
      gr-qc-oriented:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 97.1833
      chameleon:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 99.6198
      ranked_digraph:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 82.1959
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
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 75.9855
      citeseer:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15, n_steps: 120}
          score: 77.6356
      gr-qc:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.05, n_steps: 120}
          score: 99.4048
      gr-qc-oriented:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 77.5422
      chameleon:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15, n_steps: 120}
          score: 77.4188
      ranked_digraph:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15, n_steps: 120}
          score: 76.8261
  nerd:
    grid:
      joint: true
      walk_length: [3, 5]
      n_steps: [60, 240]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, n_steps: 240}
          score: 84.6451
      citeseer:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, n_steps: 60}
          score: 89.1838
      gr-qc:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, n_steps: 240}
          score: 98.1798
      gr-qc-oriented:
        mean/auc_percent:
          setting: {joint: true, walk_length: 3, n_steps: 240}
          score: 86.2082
      chameleon:
        mean/auc_percent:
          setting: {joint: true, walk_length: 3, n_steps: 60}
          score: 99.1334
      ranked_digraph:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, n_steps: 60}
          score: 76.9719
  digcn:
    grid:
      teleport: [0.05, 0.2]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 87.4458
      citeseer:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 88.7612
      gr-qc:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 86.8443
      gr-qc-oriented:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.04}
          score: 88.4014
      chameleon:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.04}
          score: 97.0803
      ranked_digraph:
        mean/auc_percent:
          setting: {teleport: 0.05, learning_rate: 0.01}
          score: 55.3727
  magnet:
    grid:
      q: [0.1, 0.25]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.01}
          score: 89.2006
      citeseer:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.04}
          score: 90.9334
      gr-qc:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.04}
          score: 87.372
      gr-qc-oriented:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.01}
          score: 89.2763
      chameleon:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.04}
          score: 97.9875
      ranked_digraph:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.04}
          score: 53.658
  digae:
    grid:
      alpha: [0.4, 0.6]
      beta: [0.0, 0.2]
      learning_rate: 0.02
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.2, learning_rate: 0.02}
          score: 88.4776
      citeseer:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.2, learning_rate: 0.02}
          score: 91.5166
      gr-qc:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.0, learning_rate: 0.02}
          score: 94.4545
      gr-qc-oriented:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.2, learning_rate: 0.02}
          score: 89.8937
      chameleon:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.0, learning_rate: 0.02}
          score: 98.0229
      ranked_digraph:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.0, learning_rate: 0.02}
          score: 89.8834
  odin:
    grid:
      decoder: [dot, regression]
      learning_rate: [0.01, 0.03]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.01}
          score: 87.8398
      citeseer:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.01}
          score: 90.4156
      gr-qc:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.01}
          score: 94.7121
      gr-qc-oriented:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.03}
          score: 89.4137
      chameleon:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.01}
          score: 99.1653
      ranked_digraph:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.01}
          score: 72.9052
  duplex:
    grid:
      connection_weight: [0.1, 0.3]
      learning_rate: [0.01, 0.02]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 87.4046
      citeseer:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 92.6374
      gr-qc:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.01}
          score: 97.3919
      gr-qc-oriented:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 91.1381
      chameleon:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 98.1575
      ranked_digraph:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.01}
          score: 72.2136
  path_counts:
    grid:
      power: [0, 0.25, 0.375, 0.5]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 75.8977
      citeseer:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 80.5313
      gr-qc:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 93.1658
      gr-qc-oriented:
        mean/auc_percent:
          setting: {power: 0.375}
          score: 84.7797
      chameleon:
        mean/auc_percent:
          setting: {power: 0.5}
          score: 99.7551
      ranked_digraph:
        mean/auc_percent:
          setting: {power: 0}
          score: 75.0543
  pagerank:
    grid:
      damping: [0.3, 0.5, 0.85, 1]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: a735944ac262
    winners:
      cora:
        mean/auc_percent:
          setting: {damping: 1}
          score: 93.1302
      citeseer:
        mean/auc_percent:
          setting: {damping: 1}
          score: 94.0938
      gr-qc:
        mean/auc_percent:
          setting: {damping: 0.3}
          score: 99.4485
      gr-qc-oriented:
        mean/auc_percent:
          setting: {damping: 1}
          score: 93.2202
      chameleon:
        mean/auc_percent:
          setting: {damping: 0.85}
          score: 99.6108
      ranked_digraph:
        mean/auc_percent:
          setting: {damping: 1}
          score: 79.8968
