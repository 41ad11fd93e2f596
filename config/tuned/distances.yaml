# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  heatgeo:
    grid:
      n_neighbors: [10, 15]
      t: [0.1, 1, 10, 50, knee]
      harnack: [0, 0.25, 0.5, 0.75, 1, 1.5]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.650808
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.652242
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.0101054
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.012029
      tree dim=10;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.855814
        spearman:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.84599
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.108382
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.150038
  heat_phate:
    grid:
      n_neighbors: [10, 15]
      t: [0.1, 1, 10, 50, knee]
      order: [15, 30]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.545873
        spearman:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.563112
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0119979
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0157295
      tree dim=10;noise=5.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.814027
        spearman:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.80437
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1, order: 15}
          score: 0.0466005
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1, order: 15}
          score: 0.088876
  rand_geo:
    grid:
      n_neighbors: [10, 15]
      t: [10, 20, 50, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.480975
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.583733
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 10}
          score: 0.0102064
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 10}
          score: 0.0136869
      tree dim=10;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 20}
          score: 0.836406
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.837897
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.101886
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.14251
  diffusion_maps:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 88ae8af77b54
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.370859
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.420235
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0184755
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.025915
      tree dim=10;noise=5.0:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.700637
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.715753
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.121915
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.165511
  diffusion_full:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 88ae8af77b54
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.555406
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.522172
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0110035
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0162156
      tree dim=10;noise=5.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.811424
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.813831
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.112258
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.155158
  phate:
    grid:
      knn: 10
      t: [1, 5, 10, 20, auto]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll dim=3;noise=1.0:
        pearson:
          setting: {knn: 10, t: 5}
          score: 0.458105
        spearman:
          setting: {knn: 10, t: 10}
          score: 0.398634
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0236127
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0282553
      tree dim=10;noise=5.0:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.816032
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.807202
        norm_fro_n2:
          setting: {knn: 10, t: 5}
          score: 0.0599236
        norm_inf_n2:
          setting: {knn: 10, t: 5}
          score: 0.101982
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
