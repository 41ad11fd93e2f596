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
      cora:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15}
          score: 95.2643
      citeseer:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 97.9003
      gr-qc:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 99.4363
      chameleon:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 99.7147
      squirrel:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 99.5549
      ranked_digraph:
        mean/auc_percent:
          setting: {space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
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
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15}
          score: 76.1737
      citeseer:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 77.6708
      gr-qc:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 99.4641
      chameleon:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 78.0632
      squirrel:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 2, learning_rate: 0.15}
          score: 77.7015
      ranked_digraph:
        mean/auc_percent:
          setting: {space: euclidean, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: 4, learning_rate: 0.15}
          score: 76.8261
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
      cora:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.025}
          score: 74.8372
      citeseer:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.05}
          score: 77.9143
      gr-qc:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.05}
          score: 97.7061
      chameleon:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.025}
          score: 98.3194
      squirrel:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.025}
          score: 57.7799
      ranked_digraph:
        mean/auc_percent:
          setting: {joint: true, walk_length: 5, learning_rate: 0.025}
          score: 84.6622
  digcn:
    grid:
      teleport: [0.05, 0.2]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 86.8662
      citeseer:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 89.4349
      gr-qc:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.01}
          score: 86.316
      chameleon:
        mean/auc_percent:
          setting: {teleport: 0.2, learning_rate: 0.04}
          score: 96.9348
      ranked_digraph:
        mean/auc_percent:
          setting: {teleport: 0.05, learning_rate: 0.04}
          score: 55.7842
  magnet:
    grid:
      q: [0.1, 0.25]
      learning_rate: [0.01, 0.04]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.01}
          score: 88.7089
      citeseer:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.01}
          score: 91.457
      gr-qc:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.04}
          score: 87.5668
      chameleon:
        mean/auc_percent:
          setting: {q: 0.25, learning_rate: 0.04}
          score: 97.8381
      ranked_digraph:
        mean/auc_percent:
          setting: {q: 0.1, learning_rate: 0.04}
          score: 54.0166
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
      cora:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.0, learning_rate: 0.02}
          score: 88.3942
      citeseer:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.0, learning_rate: 0.02}
          score: 91.7557
      gr-qc:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.0, learning_rate: 0.02}
          score: 93.2494
      chameleon:
        mean/auc_percent:
          setting: {alpha: 0.6, beta: 0.2, learning_rate: 0.02}
          score: 97.6197
      ranked_digraph:
        mean/auc_percent:
          setting: {alpha: 0.4, beta: 0.0, learning_rate: 0.02}
          score: 88.1744
  odin:
    grid:
      decoder: [dot, regression]
      learning_rate: [0.01, 0.03]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.03}
          score: 86.9874
      citeseer:
        mean/auc_percent:
          setting: {decoder: regression, learning_rate: 0.03}
          score: 89.7121
      gr-qc:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.03}
          score: 93.0573
      chameleon:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.03}
          score: 99.1247
      squirrel:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.03}
          score: 98.6703
      ranked_digraph:
        mean/auc_percent:
          setting: {decoder: dot, learning_rate: 0.01}
          score: 73.7426
  duplex:
    grid:
      connection_weight: [0.1, 0.3]
      learning_rate: [0.01, 0.02]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: 1eb59946afee
    winners:
      cora:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 86.1942
      citeseer:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.01}
          score: 91.066
      gr-qc:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.01}
          score: 95.7592
      chameleon:
        mean/auc_percent:
          setting: {connection_weight: 0.3, learning_rate: 0.01}
          score: 97.7519
      ranked_digraph:
        mean/auc_percent:
          setting: {connection_weight: 0.1, learning_rate: 0.01}
          score: 70.7733
  path_counts:
    grid:
      power: [0, 0.25, 0.375, 0.5]
    trials: null
    select_by: mean/auc_percent
    seeds: [100]
    commit: eb945daa80e0
    winners:
      cora:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 76.6214
      citeseer:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 80.8259
      gr-qc:
        mean/auc_percent:
          setting: {power: 0.25}
          score: 93.1658
      chameleon:
        mean/auc_percent:
          setting: {power: 0.375}
          score: 99.6823
      squirrel:
        mean/auc_percent:
          setting: {power: 0.375}
          score: 99.6781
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
    commit: eb945daa80e0
    winners:
      cora:
        mean/auc_percent:
          setting: {damping: 1}
          score: 93.3145
      citeseer:
        mean/auc_percent:
          setting: {damping: 1}
          score: 94.161
      gr-qc:
        mean/auc_percent:
          setting: {damping: 0.3}
          score: 99.4485
      chameleon:
        mean/auc_percent:
          setting: {damping: 0.85}
          score: 99.562
      squirrel:
        mean/auc_percent:
          setting: {damping: 0.85}
          score: 99.1855
      ranked_digraph:
        mean/auc_percent:
          setting: {damping: 1}
          score: 79.8968
