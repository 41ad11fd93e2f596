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
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.970243
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.971753
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.170609
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.882056
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.871534
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.17061
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.717614
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.703511
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.170611
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.962759
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.962184
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.271503
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, harnack: 1.5}
          score: 0.377572
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1.5}
          score: 0.942093
        spearman_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1.5}
          score: 0.940488
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1.5}
          score: 0.271503
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1.5}
          score: 0.377573
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.837639
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.833331
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.377575
  heat_phate:
    grid:
      n_neighbors: [10, 15]
      t: [0.1, 1, 10, 50, knee]
      order: [15, 30]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.87942
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.848974
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.170608
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.863057
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.855172
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.17061
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1, order: 30}
          score: 0.716624
        spearman_2d:
          setting: {n_neighbors: 15, t: 1, order: 30}
          score: 0.702302
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 30}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 30}
          score: 0.170611
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.833094
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.761361
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.377571
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.934287
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.926191
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.271503
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.377573
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.84519
        spearman_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.83279
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.377575
  rand_geo:
    grid:
      n_neighbors: [10, 15]
      t: [10, 20, 50, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.867836
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.840044
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.170612
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.789076
        spearman_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.767222
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.170611
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.58784
        spearman_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.569882
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.125249
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.170612
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.75709
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.688994
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.377575
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.89177
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.876681
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.271503
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.377574
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.711413
        spearman_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.689796
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.377576
  diffusion_maps:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: 88ae8af77b54
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.827482
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.825782
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.17061
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.792715
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.795303
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.125249
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.17061
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.668079
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.65179
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.125249
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.170611
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.778587
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.768458
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.377572
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.760075
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.756215
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.377575
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.634073
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.633944
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.271505
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.377578
  diffusion_full:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: 88ae8af77b54
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.88151
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.878434
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.124492
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.169605
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.825435
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.816669
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.124504
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.169625
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.699518
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.686313
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.124548
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.169784
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.901247
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.890589
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.270738
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.376648
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.868933
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.865403
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.270766
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.376775
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 10}
          score: 0.794197
        spearman_2d:
          setting: {n_neighbors: 15, t: 10}
          score: 0.787998
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.270777
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.376728
  phate:
    grid:
      knn: 10
      t: [1, 5, 10, 20, auto]
      converged: true
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.617668
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.534019
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.125249
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.170615
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.859006
        spearman_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.851966
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.17061
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.719996
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.704499
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.170611
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.461584
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.362511
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.271505
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.377579
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.813122
        spearman_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.740747
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.377574
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {knn: 10, t: 10, converged: true}
          score: 0.841981
        spearman_2d:
          setting: {knn: 10, t: 10, converged: true}
          score: 0.831187
        norm_fro_n2_2d:
          setting: {knn: 10, t: 10, converged: true}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {knn: 10, t: 10, converged: true}
          score: 0.377575
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.965092
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.966214
        norm_fro_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.170609
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.841233
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.825569
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.17061
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.619428
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.601449
        norm_fro_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.125248
        norm_inf_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.170611
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.96356
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.962878
        norm_fro_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.271503
        norm_inf_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.377572
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.929718
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.925084
        norm_fro_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.271503
        norm_inf_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.377573
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.773132
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.755101
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.271504
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.377576
  tsne:
    grid:
      perplexity: [10, 30, 100]
      exact: true
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: b48ad92fa125
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.894066
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.864797
        norm_fro_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.0931349
        norm_inf_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.129706
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.883966
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.872038
        norm_fro_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.0944675
        norm_inf_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.139972
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.709457
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.697204
        norm_fro_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.0964574
        norm_inf_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.143735
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.886765
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.863224
        norm_fro_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.237472
        norm_inf_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.334845
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.908139
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.891239
        norm_fro_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.241281
        norm_inf_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.344841
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.862066
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.843068
        norm_fro_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.242458
        norm_inf_n2_2d:
          setting: {perplexity: 10, exact: true}
          score: 0.346093
  umap:
    grid:
      n_neighbors: [10, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.802377
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.770627
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.117442
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.160605
      tree dim=10;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.873207
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.860366
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.120934
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.165678
      tree dim=10;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.722217
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.708928
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.122702
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.167767
      tree dim=30;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.804662
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.779219
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.263281
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.366947
      tree dim=30;noise=5.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.870405
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.853957
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.26465
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.368926
      tree dim=30;noise=10.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.869767
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.855292
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.268397
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.374011
