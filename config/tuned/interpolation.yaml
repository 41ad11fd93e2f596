# Written by `--config budget=search`. Scores are validation means.
format: 1
methods:
  heatgeo:
    grid:
      n_neighbors: [5, 10]
      t: knee
      kernel: chebyshev
      laplacian: normalized
      harnack: [0, 0.1, 0.5, 1, 1.5]
      squared: [false, true]
    trials: null
    select_by: emd
    seeds: [42]
    commit: fc199f234458
    winners:
      eb:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 1.5, squared: true}
          score: 0.599119
      emt:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 1.5, squared: true}
          score: 0.233541
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 1.5, squared: true}
          score: 0.548197
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0, squared: false}
          score: 1.24776
      guo_qpcr:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 1.5, squared: true}
          score: 0.964153
      drifting_cloud:
        emd:
          setting: {n_neighbors: 5, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 1, squared: true}
          score: 0.46344
  diffusion_maps:
    grid:
      n_neighbors: [5, 15]
      t: 1
    trials: null
    select_by: emd
    seeds: [42]
    commit: fc199f234458
    winners:
      eb:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 0.897575
      emt:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 0.930075
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 1.0612
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 15, t: 1}
          score: 2.57703
      guo_qpcr:
        emd:
          setting: {n_neighbors: 15, t: 1}
          score: 1.1015
      drifting_cloud:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 1.42001
  diffusion_full:
    grid:
      n_neighbors: [5, 15]
      t: 1
    trials: null
    select_by: emd
    seeds: [42]
    commit: fc199f234458
    winners:
      eb:
        emd:
          setting: {n_neighbors: 15, t: 1}
          score: 1.03582
      emt:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 1.25395
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 1.44787
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 5, t: 1}
          score: 2.77862
      guo_qpcr:
        emd:
          setting: {n_neighbors: 15, t: 1}
          score: 1.80568
      drifting_cloud:
        emd:
          setting: {n_neighbors: 15, t: 1}
          score: 2.00789
  umap:
    grid:
      n_neighbors: [5, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: emd
    seeds: [42]
    commit: fc199f234458
    winners:
      eb:
        emd:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.974426
      emt:
        emd:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 1.03889
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 1.03868
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 5, min_dist: 0.5}
          score: 1.81534
      guo_qpcr:
        emd:
          setting: {n_neighbors: 5, min_dist: 0.99}
          score: 1.38505
      drifting_cloud:
        emd:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.681763
  tsne:
    grid:
      perplexity: [10, 30, 100]
    trials: null
    select_by: emd
    seeds: [42]
    commit: fc199f234458
    winners:
      eb:
        emd:
          setting: {perplexity: 100}
          score: 1.01213
      emt:
        emd:
          setting: {perplexity: 100}
          score: 1.10348
      hesc_blood_flow:
        emd:
          setting: {perplexity: 100}
          score: 1.23036
      hesc_endoderm:
        emd:
          setting: {perplexity: 10}
          score: 1.53179
      guo_qpcr:
        emd:
          setting: {perplexity: 100}
          score: 1.25445
      drifting_cloud:
        emd:
          setting: {perplexity: 100}
          score: 0.93261
  isomap:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: emd
    seeds: [42]
    commit: fc199f234458
    winners:
      eb:
        emd:
          setting: {n_neighbors: 15}
          score: 0.986873
      emt:
        emd:
          setting: {n_neighbors: 15}
          score: 1.02457
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 10}
          score: 1.2805
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 15}
          score: 1.79033
      guo_qpcr:
        emd:
          setting: {n_neighbors: 10}
          score: 1.27841
      drifting_cloud:
        emd:
          setting: {n_neighbors: 10}
          score: 1.17896
  heatgeo_uncollapsed:
    grid:
      n_neighbors: [5, 10]
      t: knee
      kernel: chebyshev
      laplacian: normalized
      harnack: [0, 0.1, 0.5, 1]
      squared: false
    trials: null
    select_by: emd
    seeds: [42]
    commit: 644c106c1b2e
    winners:
      eb:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.1, squared: false}
          score: 0.974392
      emt:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0, squared: false}
          score: 1.07184
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.1, squared: false}
          score: 1.35331
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0, squared: false}
          score: 1.25088
      guo_qpcr:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.5, squared: false}
          score: 1.13656
      drifting_cloud:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.5, squared: false}
          score: 0.956597
