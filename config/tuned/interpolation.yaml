# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  heatgeo:
    grid:
      n_neighbors: [5, 10]
      t: knee
      kernel: chebyshev
      laplacian: normalized
      recipe:
      - {harnack: 0}
      - {harnack: 0.1}
      - {harnack: 0.5}
      - {harnack: 1}
      - {harnack: 1.5}
      - {harnack: 0, squared: true}
    trials: null
    select_by: emd
    seeds: [42, 43, 44]
    commit: 2cbedd30d1e3
    winners:
      eb:
        emd:
          setting:
            n_neighbors: 10
            t: knee
            kernel: chebyshev
            laplacian: normalized
            recipe: {harnack: 1.5}
          score: 0.597637
      emt:
        emd:
          setting:
            n_neighbors: 10
            t: knee
            kernel: chebyshev
            laplacian: normalized
            recipe: {harnack: 1.5}
          score: 0.123533
      hesc_blood_flow:
        emd:
          setting:
            n_neighbors: 10
            t: knee
            kernel: chebyshev
            laplacian: normalized
            recipe: {harnack: 1.5}
          score: 0.581028
      hesc_endoderm:
        emd:
          setting:
            n_neighbors: 10
            t: knee
            kernel: chebyshev
            laplacian: normalized
            recipe: {harnack: 0}
          score: 1.33747
      guo_qpcr:
        emd:
          setting:
            n_neighbors: 10
            t: knee
            kernel: chebyshev
            laplacian: normalized
            recipe: {harnack: 1.5}
          score: 0.905815
      drifting_cloud:
        emd:
          setting:
            n_neighbors: 5
            t: knee
            kernel: chebyshev
            laplacian: normalized
            recipe: {harnack: 1.5}
          score: 0.443379
  diffusion_maps:
    grid:
      n_neighbors: [5, 10]
      t: [10, 20]
    trials: null
    select_by: emd
    seeds: [42, 43, 44]
    commit: 88ae8af77b54
    winners:
      eb:
        emd:
          setting: {n_neighbors: 5, t: 10}
          score: 0.870521
      emt:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 0.964205
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 1.09693
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 2.63017
      guo_qpcr:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 0.996405
      drifting_cloud:
        emd:
          setting: {n_neighbors: 5, t: 10}
          score: 1.36695
  diffusion_full:
    grid:
      n_neighbors: [5, 10]
      t: [10, 20]
    trials: null
    select_by: emd
    seeds: [42, 43, 44]
    commit: 88ae8af77b54
    winners:
      eb:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 1.0478
      emt:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 1.25169
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 5, t: 10}
          score: 1.39839
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 5, t: 10}
          score: 2.84007
      guo_qpcr:
        emd:
          setting: {n_neighbors: 10, t: 10}
          score: 1.44067
      drifting_cloud:
        emd:
          setting: {n_neighbors: 5, t: 10}
          score: 1.81575
  umap:
    grid:
      n_neighbors: [5, 10]
    trials: null
    select_by: emd
    seeds: [42, 43, 44]
    commit: 2cbedd30d1e3
    winners:
      eb:
        emd:
          setting: {n_neighbors: 10}
          score: 0.983502
      emt:
        emd:
          setting: {n_neighbors: 10}
          score: 1.10841
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 10}
          score: 1.08737
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 10}
          score: 1.93854
      guo_qpcr:
        emd:
          setting: {n_neighbors: 5}
          score: 1.39984
      drifting_cloud:
        emd:
          setting: {n_neighbors: 10}
          score: 0.781372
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
    seeds: [42, 43, 44]
    commit: 2cbedd30d1e3
    winners:
      eb:
        emd:
          setting: {n_neighbors: 10}
          score: 0.999692
      emt:
        emd:
          setting: {n_neighbors: 15}
          score: 1.05225
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 15}
          score: 1.26654
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 15}
          score: 2.01697
      guo_qpcr:
        emd:
          setting: {n_neighbors: 5}
          score: 1.20429
      drifting_cloud:
        emd:
          setting: {n_neighbors: 10}
          score: 1.21474
  heatgeo_uncollapsed:
    grid:
      n_neighbors: [5, 10]
      t: knee
      kernel: chebyshev
      laplacian: normalized
      harnack: [0, 0.1, 0.5, 1]
    trials: null
    select_by: emd
    seeds: [42, 43, 44]
    commit: 2cbedd30d1e3
    winners:
      eb:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.1}
          score: 0.974318
      emt:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.5}
          score: 1.03618
      hesc_blood_flow:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.1}
          score: 1.3018
      hesc_endoderm:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0}
          score: 1.33747
      guo_qpcr:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.1}
          score: 1.07103
      drifting_cloud:
        emd:
          setting: {n_neighbors: 10, t: knee, kernel: chebyshev, laplacian: normalized, harnack: 0.5}
          score: 0.944112
  phate:
    grid:
      knn: [5, 10]
      t: auto
      converged: true
    trials: null
    select_by: emd
    seeds: [42, 43, 44]
    commit: 2cbedd30d1e3
    winners:
      eb:
        emd:
          setting: {knn: 10, t: auto, converged: true}
          score: 1.12169
      emt:
        emd:
          setting: {knn: 10, t: auto, converged: true}
          score: 1.27582
      hesc_blood_flow:
        emd:
          setting: {knn: 10, t: auto, converged: true}
          score: 1.3912
      hesc_endoderm:
        emd:
          setting: {knn: 10, t: auto, converged: true}
          score: 2.43186
      guo_qpcr:
        emd:
          setting: {knn: 10, t: auto, converged: true}
          score: 1.36109
      drifting_cloud:
        emd:
          setting: {knn: 5, t: auto, converged: true}
          score: 1.57319
