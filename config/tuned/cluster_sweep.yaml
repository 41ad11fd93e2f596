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
      exact: true
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: b48ad92fa125
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.797393
        ari:
          setting: {perplexity: 100, exact: true}
          score: 0.638008
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.737126
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {perplexity: 100, exact: true}
          score: 0.802917
        ari:
          setting: {perplexity: 100, exact: true}
          score: 0.648993
        ami:
          setting: {perplexity: 100, exact: true}
          score: 0.741868
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.830471
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.684279
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.765095
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.848609
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.721582
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.782351
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.818643
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.687202
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.755301
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.853229
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.700889
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.787946
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.825211
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.663538
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.761752
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {perplexity: 100, exact: true}
          score: 0.758696
        ari:
          setting: {perplexity: 10, exact: true}
          score: 0.626842
        ami:
          setting: {perplexity: 100, exact: true}
          score: 0.702397
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.713745
        ari:
          setting: {perplexity: 10, exact: true}
          score: 0.656574
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.719094
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {perplexity: 30, exact: true}
          score: 0.480087
        ari:
          setting: {perplexity: 30, exact: true}
          score: 0.458103
        ami:
          setting: {perplexity: 30, exact: true}
          score: 0.480108
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {perplexity: 100, exact: true}
          score: 0.728579
        ari:
          setting: {perplexity: 100, exact: true}
          score: 0.77223
        ami:
          setting: {perplexity: 100, exact: true}
          score: 0.732831
