format: 1
methods:
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.385013
        spearman:
          setting: {n_neighbors: 5}
          score: 0.45782
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0116797
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.0160812
      tree dim=10;noise=5.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.805842
        spearman:
          setting: {n_neighbors: 5}
          score: 0.791341
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0809775
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.12176
