# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  heatgeo:
    grid:
      n_pca: 40
      n_neighbors: [5, 10, 15]
      t: knee
      squared: false
      harnack: [0, 0.25, 0.5, 0.75, 1]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 456d4ca20226
    winners:
      swiss_roll_clustered dim=3;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.867358
        ari:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.745099
        ami:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.801767
      tree dim=10;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 0}
          score: 0.820417
        ari:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 0}
          score: 0.781748
        ami:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 0}
          score: 0.822847
  diffusion_maps:
    grid:
      n_neighbors: [5, 15]
      t: [1, 5, 10, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 88ae8af77b54
    winners:
      swiss_roll_clustered dim=3;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.684553
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.521637
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.655415
      tree dim=10;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, t: 1}
          score: 0.61214
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.487537
        ami:
          setting: {n_neighbors: 15, t: 1}
          score: 0.638343
  diffusion_full:
    grid:
      n_neighbors: [5, 15]
      t: [1, 5, 10, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 88ae8af77b54
    winners:
      swiss_roll_clustered dim=3;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.773147
        ari:
          setting: {n_neighbors: 5, t: 1}
          score: 0.592413
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.720681
      tree dim=10;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, t: 1}
          score: 0.683595
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.558575
        ami:
          setting: {n_neighbors: 15, t: 1}
          score: 0.699682
  umap:
    grid:
      n_neighbors: [5, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll_clustered dim=3;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.822153
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.665807
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.756567
      tree dim=10;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.728951
        ari:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.652065
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.734816
  tsne:
    grid:
      perplexity: [10, 30, 100]
      exact: true
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: b48ad92fa125
    winners:
      swiss_roll_clustered dim=3;noise=0.1:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.850539
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.7123
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.781485
      tree dim=10;noise=1.0:
        homogeneity:
          setting: {perplexity: 100, exact: true}
          score: 0.753901
        ari:
          setting: {perplexity: 100, exact: true}
          score: 0.677422
        ami:
          setting: {perplexity: 100, exact: true}
          score: 0.760519
  isomap:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      swiss_roll_clustered dim=3;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 15}
          score: 0.653043
        ari:
          setting: {n_neighbors: 5}
          score: 0.491716
        ami:
          setting: {n_neighbors: 10}
          score: 0.642353
      tree dim=10;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 5}
          score: 0.614639
        ari:
          setting: {n_neighbors: 15}
          score: 0.469172
        ami:
          setting: {n_neighbors: 5}
          score: 0.633437
