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
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.977153
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.979935
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.173217
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.905617
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.906805
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.173219
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.762251
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.757594
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.17322
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.967401
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.968525
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.378534
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.947864
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.943509
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.378536
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.788039
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.770247
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.378536
  heat_phate:
    grid:
      n_neighbors: [10, 15]
      t: [0.1, 1, 10, 50, knee]
      order: [15, 30]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.898613
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.892833
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.173216
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.87596
        spearman_2d:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.878774
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.17322
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.774845
        spearman_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.764592
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.173219
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.839396
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.774578
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.378533
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.924172
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.923317
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.378535
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.796452
        spearman_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.776138
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.378536
  rand_geo:
    grid:
      n_neighbors: [10, 15]
      t: [10, 20, 50, 100]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.887102
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.859719
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.17322
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.821865
        spearman_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.810466
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.173219
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.635994
        spearman_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.616031
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.17322
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.705249
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.650205
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.378538
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.904712
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.888499
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.378536
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.673519
        spearman_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.645628
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.378537
  diffusion_maps:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.884742
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.895529
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.173219
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.851529
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.856938
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.173221
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.743771
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.747196
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.134709
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.173221
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.799934
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.786477
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.378534
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.717933
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.726856
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.378539
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.662525
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.604726
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.275512
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.378539
  diffusion_full:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.873469
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.865816
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.133953
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.172175
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.830278
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.835607
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.133995
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.172274
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.720989
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.723537
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.134008
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.172418
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.912388
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.903731
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.274742
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.377588
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.883522
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.868705
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.274765
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.377643
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.768726
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.759165
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.274796
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.377503
  phate:
    grid:
      knn: 10
      t: [1, 5, 10, 20, auto]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: auto}
          score: 0.654388
        spearman_2d:
          setting: {knn: 10, t: auto}
          score: 0.597235
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.173222
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {knn: 10, t: 20}
          score: 0.853973
        spearman_2d:
          setting: {knn: 10, t: 20}
          score: 0.855484
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.134706
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.173218
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {knn: 10, t: auto}
          score: 0.779474
        spearman_2d:
          setting: {knn: 10, t: auto}
          score: 0.768825
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.134707
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.173217
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: auto}
          score: 0.503205
        spearman_2d:
          setting: {knn: 10, t: auto}
          score: 0.426349
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.275511
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.378541
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {knn: 10, t: 10}
          score: 0.757342
        spearman_2d:
          setting: {knn: 10, t: 20}
          score: 0.674653
        norm_fro_n2_2d:
          setting: {knn: 10, t: 10}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {knn: 10, t: 10}
          score: 0.378536
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {knn: 10, t: 10}
          score: 0.783795
        spearman_2d:
          setting: {knn: 10, t: 10}
          score: 0.767903
        norm_fro_n2_2d:
          setting: {knn: 10, t: 10}
          score: 0.275509
        norm_inf_n2_2d:
          setting: {knn: 10, t: 10}
          score: 0.378534
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.965757
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.970351
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.173216
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.881995
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.876255
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.173218
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.687154
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.667863
        norm_fro_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.134708
        norm_inf_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.173219
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.968602
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.969662
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.378534
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.929809
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.927401
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.378536
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.755015
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.726296
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.27551
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.378536
  tsne:
    grid:
      perplexity: [10, 30, 100]
      scikit_learn: true
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.873679
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.841336
        norm_fro_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.107306
        norm_inf_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.138344
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.898339
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.895972
        norm_fro_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.106808
        norm_inf_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.14069
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.794699
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.793577
        norm_fro_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.107912
        norm_inf_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.144981
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.834097
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.805157
        norm_fro_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.246845
        norm_inf_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.339777
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.856813
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.836552
        norm_fro_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.248897
        norm_inf_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.347134
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.872604
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.856333
        norm_fro_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.249899
        norm_inf_n2_2d:
          setting: {perplexity: 10, scikit_learn: true}
          score: 0.34801
  umap:
    grid:
      n_neighbors: [10, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.5}
          score: 0.808282
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.5}
          score: 0.793243
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.126935
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.163102
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.905019
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.903256
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.129994
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.168024
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.795723
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.79213
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.131908
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.169854
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.839844
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.80982
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.26749
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.368083
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.905771
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.898212
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.268157
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.369584
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.877229
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.867398
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.272193
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.374388
