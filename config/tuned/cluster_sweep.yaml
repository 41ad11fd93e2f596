# Written by `--config budget=search`. Scores are validation means.
format: 1
methods:
  heatgeo:
    grid:
      n_pca: 40
      n_neighbors: 5
      t: knee
      squared: true
      harnack: [0, 0.25, 0.5, 0.75, 1]
      denoise: [0, 0.5]
      weighted: [false, true]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.75, denoise: 0.5, weighted: false}
          score: 0.780225
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.75, denoise: 0.5, weighted: false}
          score: 0.651695
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.75, denoise: 0.5, weighted: false}
          score: 0.722098
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.640677
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.43535
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.593471
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.794185
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.640409
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.728392
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0, denoise: 0, weighted: false}
          score: 0.809233
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.5, denoise: 0, weighted: false}
          score: 0.768449
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.25, denoise: 0, weighted: false}
          score: 0.764642
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.737377
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.528227
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.69022
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.796875
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.666016
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.740773
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.912596
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.8254
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.849874
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.25, denoise: 0.5, weighted: true}
          score: 0.649257
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.508537
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.641421
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.669749
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.5, denoise: 0, weighted: false}
          score: 0.574349
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.684379
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.526395
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.41709
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.566407
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.25, denoise: 0, weighted: true}
          score: 0.942632
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.25, denoise: 0, weighted: true}
          score: 0.972182
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.25, denoise: 0, weighted: true}
          score: 0.942645
  umap:
    grid:
      n_neighbors: [5, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.84196
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.718632
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.778122
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.703012
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.499275
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.651312
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.808233
        ari:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.683749
        ami:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.74153
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.792534
        ari:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.642802
        ami:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.7274
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.822183
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.677269
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.757889
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.784068
        ari:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.637818
        ami:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.72181
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.769142
        ari:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.581494
        ami:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 0.710025
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.750788
        ari:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 0.584248
        ami:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.695153
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.693421
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.581611
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.70667
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.568548
        ari:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.496846
        ami:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.575942
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 0.906455
        ari:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 0.952552
        ami:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 0.906426
  tsne:
    grid:
      perplexity: [10, 30, 100]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll_clustered dim=3;noise=0.5:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.756448
        ari:
          setting: {perplexity: 100}
          score: 0.575067
        ami:
          setting: {perplexity: 100}
          score: 0.695329
      swiss_roll_clustered dim=3;noise=1.0:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.806399
        ari:
          setting: {perplexity: 100}
          score: 0.641121
        ami:
          setting: {perplexity: 100}
          score: 0.744023
      swiss_roll_clustered dim=10;noise=0.1:
        homogeneity:
          setting: {perplexity: 30}
          score: 0.838537
        ari:
          setting: {perplexity: 30}
          score: 0.699233
        ami:
          setting: {perplexity: 30}
          score: 0.770184
      swiss_roll_clustered dim=10;noise=0.5:
        homogeneity:
          setting: {perplexity: 30}
          score: 0.852057
        ari:
          setting: {perplexity: 30}
          score: 0.73053
        ami:
          setting: {perplexity: 30}
          score: 0.784611
      swiss_roll_clustered dim=10;noise=1.0:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.824364
        ari:
          setting: {perplexity: 100}
          score: 0.695481
        ami:
          setting: {perplexity: 100}
          score: 0.761295
      swiss_roll_clustered dim=50;noise=0.1:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.775213
        ari:
          setting: {perplexity: 100}
          score: 0.611039
        ami:
          setting: {perplexity: 100}
          score: 0.711818
      swiss_roll_clustered dim=50;noise=0.5:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.780407
        ari:
          setting: {perplexity: 30}
          score: 0.605709
        ami:
          setting: {perplexity: 100}
          score: 0.722366
      swiss_roll_clustered dim=50;noise=1.0:
        homogeneity:
          setting: {perplexity: 10}
          score: 0.765143
        ari:
          setting: {perplexity: 10}
          score: 0.651042
        ami:
          setting: {perplexity: 10}
          score: 0.705677
      tree dim=10;noise=5.0:
        homogeneity:
          setting: {perplexity: 30}
          score: 0.695979
        ari:
          setting: {perplexity: 30}
          score: 0.584505
        ami:
          setting: {perplexity: 30}
          score: 0.705997
      tree dim=10;noise=10.0:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.50587
        ari:
          setting: {perplexity: 100}
          score: 0.474823
        ami:
          setting: {perplexity: 100}
          score: 0.506569
      swiss_roll_two_clusters dim=3;noise=0.1:
        homogeneity:
          setting: {perplexity: 100}
          score: 0.646041
        ari:
          setting: {perplexity: 100}
          score: 0.683776
        ami:
          setting: {perplexity: 100}
          score: 0.653
