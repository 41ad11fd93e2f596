# Written by `--config budget=search`. Scores are validation means.
format: 2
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
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      mnist:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.852326
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0, denoise: 0, weighted: false}
          score: 0.79747
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.869159
      pbmc:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0, denoise: 0.5, weighted: false}
          score: 0.784465
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.738231
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: false}
          score: 0.784117
      coil20:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.869842
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.743192
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.862558
      mnist_t10k:
        homogeneity:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.611096
        ari:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 0.75, denoise: 0, weighted: false}
          score: 0.458464
        ami:
          setting: {n_pca: 40, n_neighbors: 5, t: knee, squared: true, harnack: 1, denoise: 0, weighted: true}
          score: 0.619284
  diffusion_maps:
    grid:
      n_neighbors: [5, 15]
      t: [1, 5, 10, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 88ae8af77b54
    winners:
      mnist:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.668547
        ari:
          setting: {n_neighbors: 5, t: 1}
          score: 0.539279
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.719311
      pbmc:
        homogeneity:
          setting: {n_neighbors: 15, t: 1}
          score: 0.363637
        ari:
          setting: {n_neighbors: 5, t: 1}
          score: 0.192492
        ami:
          setting: {n_neighbors: 15, t: 1}
          score: 0.355932
      coil20:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.131991
        ari:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0233719
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.21909
      mnist_t10k:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.473521
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.322089
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.479889
  diffusion_full:
    grid:
      n_neighbors: [5, 15]
      t: [1, 5, 10, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 88ae8af77b54
    winners:
      mnist:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.729705
        ari:
          setting: {n_neighbors: 5, t: 1}
          score: 0.578169
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.762564
      pbmc:
        homogeneity:
          setting: {n_neighbors: 15, t: 1}
          score: 0.561801
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.359197
        ami:
          setting: {n_neighbors: 15, t: 1}
          score: 0.543168
      coil20:
        homogeneity:
          setting: {n_neighbors: 15, t: 1}
          score: 0.607218
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.368394
        ami:
          setting: {n_neighbors: 15, t: 1}
          score: 0.612497
      mnist_t10k:
        homogeneity:
          setting: {n_neighbors: 5, t: 1}
          score: 0.51036
        ari:
          setting: {n_neighbors: 15, t: 1}
          score: 0.347127
        ami:
          setting: {n_neighbors: 5, t: 1}
          score: 0.512572
  phate:
    grid:
      knn: 10
      t: auto
      converged: true
      n_pca: [50, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 6a38bd5e2f65
    winners:
      mnist:
        homogeneity:
          setting: {knn: 10, t: auto, converged: true, n_pca: 100}
          score: 0.771783
        ari:
          setting: {knn: 10, t: auto, converged: true, n_pca: 100}
          score: 0.683282
        ami:
          setting: {knn: 10, t: auto, converged: true, n_pca: 100}
          score: 0.774953
      pbmc:
        homogeneity:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.821362
        ari:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.8305
        ami:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.800409
      coil20:
        homogeneity:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.727874
        ari:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.494699
        ami:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.710342
      mnist_t10k:
        homogeneity:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.590543
        ari:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.453577
        ami:
          setting: {knn: 10, t: auto, converged: true, n_pca: 50}
          score: 0.587193
  umap:
    grid:
      n_neighbors: [5, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      mnist:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.896502
        ari:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.849208
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.906471
      pbmc:
        homogeneity:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.141718
        ari:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0680319
        ami:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.114363
      coil20:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.832916
        ari:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.67686
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.827779
      mnist_t10k:
        homogeneity:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.658927
        ari:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.534862
        ami:
          setting: {n_neighbors: 5, min_dist: 0.1}
          score: 0.655859
  tsne:
    grid:
      perplexity: [10, 30, 100]
      exact: true
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: b48ad92fa125
    winners:
      mnist:
        homogeneity:
          setting: {perplexity: 10, exact: true}
          score: 0.912088
        ari:
          setting: {perplexity: 10, exact: true}
          score: 0.880128
        ami:
          setting: {perplexity: 10, exact: true}
          score: 0.910927
      pbmc:
        homogeneity:
          setting: {perplexity: 100, exact: true}
          score: 0.588667
        ari:
          setting: {perplexity: 100, exact: true}
          score: 0.459346
        ami:
          setting: {perplexity: 100, exact: true}
          score: 0.524346
      coil20:
        homogeneity:
          setting: {perplexity: 10, exact: true}
          score: 0.848407
        ari:
          setting: {perplexity: 10, exact: true}
          score: 0.727793
        ami:
          setting: {perplexity: 10, exact: true}
          score: 0.833617
      mnist_t10k:
        homogeneity:
          setting: {perplexity: 10, exact: true}
          score: 0.645015
        ari:
          setting: {perplexity: 10, exact: true}
          score: 0.52207
        ami:
          setting: {perplexity: 10, exact: true}
          score: 0.641053
  isomap:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42, 43, 44, 45, 46]
    commit: 824c7b967a74
    winners:
      mnist:
        homogeneity:
          setting: {n_neighbors: 5}
          score: 0.665057
        ari:
          setting: {n_neighbors: 5}
          score: 0.539471
        ami:
          setting: {n_neighbors: 5}
          score: 0.660701
      pbmc:
        homogeneity:
          setting: {n_neighbors: 15}
          score: 0.356413
        ari:
          setting: {n_neighbors: 15}
          score: 0.247104
        ami:
          setting: {n_neighbors: 15}
          score: 0.355106
      coil20:
        homogeneity:
          setting: {n_neighbors: 10}
          score: 0.690494
        ari:
          setting: {n_neighbors: 10}
          score: 0.483728
        ami:
          setting: {n_neighbors: 10}
          score: 0.665575
      mnist_t10k:
        homogeneity:
          setting: {n_neighbors: 5}
          score: 0.415849
        ari:
          setting: {n_neighbors: 5}
          score: 0.247338
        ami:
          setting: {n_neighbors: 5}
          score: 0.410291
