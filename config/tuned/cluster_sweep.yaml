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
    seeds: [42, 43, 44]
    commit: 2488d034ad1e
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.861912
        ari:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.74832
        ami:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.804771
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.747758
        ari:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.61485
        ami:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.695009
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.881303
        ari:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.759395
        ami:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.816866
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.846613
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.722932
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.786639
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 10, t: knee, squared: false, harnack: 1}
          score: 0.689625
        ari:
          setting: {n_pca: 40, n_neighbors: 10, t: knee, squared: false, harnack: 1}
          score: 0.492132
        ami:
          setting: {n_pca: 40, n_neighbors: 10, t: knee, squared: false, harnack: 1}
          score: 0.658556
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.861959
        ari:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.740397
        ami:
          setting: {n_pca: 40, n_neighbors: 15, t: knee, squared: false, harnack: 1}
          score: 0.799131
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.819736
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.688714
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.758921
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.640293
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.479966
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.626332
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 0.75}
          score: 0.698322
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 0.75}
          score: 0.65359
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 0.75}
          score: 0.70101
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.501637
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.419812
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 1}
          score: 0.511984
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 0.75}
          score: 0.898124
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 0.75}
          score: 0.937883
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: false, harnack: 0.75}
          score: 0.898453
  umap:
    grid:
      n_neighbors: [5, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: 2488d034ad1e
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.856514
        ari:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.743969
        ami:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.791537
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.754992
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.566118
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.699345
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.857181
        ari:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.709177
        ami:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.793475
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 0.810247
        ari:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.666844
        ami:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 0.749307
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.813577
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.653838
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.751805
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.843609
        ari:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.710086
        ami:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.777582
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.802827
        ari:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.648868
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.74175
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.773582
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.620604
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.715653
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.703717
        ari:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.627451
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.713154
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.52138
        ari:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.490807
        ami:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.523207
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.738598
        ari:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.804895
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.74019
  tsne:
    grid:
      perplexity: [10, 30, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: 2488d034ad1e
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.791528
        ari:
          setting: {perplexity: 100}
          score: 0.641293
        ami:
          setting: {perplexity: 100}
          score: 0.73006
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.797386
        ari:
          setting: {perplexity: 100}
          score: 0.638378
        ami:
          setting: {perplexity: 100}
          score: 0.736777
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.793816
        ari:
          setting: {perplexity: 100}
          score: 0.634327
        ami:
          setting: {perplexity: 100}
          score: 0.73448
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {perplexity: 30}
          score: 0.842134
        ari:
          setting: {perplexity: 30}
          score: 0.717583
        ami:
          setting: {perplexity: 30}
          score: 0.774915
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.823495
        ari:
          setting: {perplexity: 100}
          score: 0.701386
        ami:
          setting: {perplexity: 100}
          score: 0.76286
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.822039
        ari:
          setting: {perplexity: 100}
          score: 0.692215
        ami:
          setting: {perplexity: 100}
          score: 0.758063
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {perplexity: 30}
          score: 0.780495
        ari:
          setting: {perplexity: 30}
          score: 0.60885
        ami:
          setting: {perplexity: 30}
          score: 0.718749
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {perplexity: 10}
          score: 0.780747
        ari:
          setting: {perplexity: 10}
          score: 0.667909
        ami:
          setting: {perplexity: 10}
          score: 0.721571
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {perplexity: 10}
          score: 0.715113
        ari:
          setting: {perplexity: 10}
          score: 0.665815
        ami:
          setting: {perplexity: 10}
          score: 0.718999
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.48947
        ari:
          setting: {perplexity: 100}
          score: 0.472976
        ami:
          setting: {perplexity: 100}
          score: 0.489459
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.704016
        ari:
          setting: {perplexity: 100}
          score: 0.760265
        ami:
          setting: {perplexity: 100}
          score: 0.708201
