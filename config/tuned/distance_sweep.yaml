# Written by `--config budget=search`. Scores are validation means.
format: 1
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
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.994883
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.997431
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00143011
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00287059
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.995409
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.997013
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00240433
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.00420388
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.99436
        spearman:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.996485
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00151284
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00271687
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.996859
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.997305
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.00543288
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.00708654
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.708374
        spearman:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.697301
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.0106247
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.0124838
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.994923
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.997335
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00142223
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0029391
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 10, harnack: 0.75}
          score: 0.996936
        spearman:
          setting: {n_neighbors: 10, t: 10, harnack: 0.75}
          score: 0.99752
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.00770177
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.25}
          score: 0.00957408
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.443031
        spearman:
          setting: {n_neighbors: 15, t: 1, harnack: 0.75}
          score: 0.48757
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.0108747
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.0126588
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.985284
        spearman:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.987537
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.111964
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.145115
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, harnack: 0.75}
          score: 0.777233
        spearman:
          setting: {n_neighbors: 15, t: 1, harnack: 0.25}
          score: 0.775342
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.121326
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.157887
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 0.75}
          score: 0.996185
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.998953
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.249758
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.348071
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.973496
        spearman:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.979423
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.261345
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.362403
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.87889
        spearman:
          setting: {n_neighbors: 15, t: 1, harnack: 0.25}
          score: 0.875853
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.261855
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.362931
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
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.993418
        spearman:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.998227
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0771133
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.100663
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.99369
        spearman:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.997795
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.063
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0816879
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: knee, order: 15}
          score: 0.992687
        spearman:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.998049
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0778964
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.100389
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.99497
        spearman:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.997714
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0399454
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0523617
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.613598
        spearman:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.614408
        norm_fro_n2:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.010535
        norm_inf_n2:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.0135975
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.993284
        spearman:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.998224
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0784413
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.101739
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.995934
        spearman:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.997082
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.015746
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0200293
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 1, order: 15}
          score: 0.340333
        spearman:
          setting: {n_neighbors: 10, t: 1, order: 15}
          score: 0.39441
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.0115842
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.0139262
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.941824
        spearman:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.941341
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.026969
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.0394568
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.78189
        spearman:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.772873
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 15}
          score: 0.0467071
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.0765917
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.934605
        spearman:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.895751
        norm_fro_n2:
          setting: {n_neighbors: 15, t: knee, order: 15}
          score: 0.0610219
        norm_inf_n2:
          setting: {n_neighbors: 15, t: knee, order: 30}
          score: 0.0837245
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.926127
        spearman:
          setting: {n_neighbors: 15, t: knee, order: 15}
          score: 0.915973
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 0.1, order: 15}
          score: 0.076363
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 0.1, order: 30}
          score: 0.102765
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.816986
        spearman:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.790972
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.159744
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.267169
  rand_geo:
    grid:
      n_neighbors: [10, 15]
      t: [10, 20, 50, 100]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.960048
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.994794
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00925871
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0114895
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.972475
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.995898
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00892429
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0110412
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.959117
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.994542
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00924374
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0114768
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.984091
        spearman:
          setting: {n_neighbors: 10, t: 100}
          score: 0.996107
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00840197
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0101727
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 100}
          score: 0.563797
        spearman:
          setting: {n_neighbors: 10, t: 100}
          score: 0.648764
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0101908
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50}
          score: 0.0126142
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.959891
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.994674
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00922066
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0114579
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 100}
          score: 0.985572
        spearman:
          setting: {n_neighbors: 10, t: 50}
          score: 0.995477
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.00755924
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.00805088
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 20}
          score: 0.375306
        spearman:
          setting: {n_neighbors: 10, t: 20}
          score: 0.498349
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0105514
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50}
          score: 0.0123635
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.907727
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.965759
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0961485
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.128575
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 10}
          score: 0.754359
        spearman:
          setting: {n_neighbors: 10, t: 20}
          score: 0.770567
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.115766
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.151717
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.841274
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.936085
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.234774
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.332388
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 20}
          score: 0.9618
        spearman:
          setting: {n_neighbors: 10, t: 50}
          score: 0.9736
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.252361
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.351225
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 10, t: 10}
          score: 0.860728
        spearman:
          setting: {n_neighbors: 10, t: 10}
          score: 0.867143
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.255928
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.356323
  diffusion_maps:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.984887
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.989294
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0185666
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0260522
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.9819
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.986602
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260518
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.986843
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.990304
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0185666
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260519
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.982817
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.986505
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260514
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.550435
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.516436
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0185693
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260461
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.985574
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.989399
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260519
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.982549
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.986277
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260513
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.275638
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.370736
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0185714
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260579
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.884742
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.895529
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.134708
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.173219
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.743771
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.747196
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.134709
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.173221
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.799934
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.786477
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.275511
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 1}
          score: 0.378534
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.717933
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.726856
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.275511
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.378539
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.662525
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.604726
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.275512
        norm_inf_n2:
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
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.503632
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.540871
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0110194
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0163537
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.523335
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.514658
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0110649
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0165708
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.499255
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.521302
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0110456
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0161877
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.580945
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.540674
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0111741
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0168626
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.640218
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.592869
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0111973
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0169562
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.496245
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.494333
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0110731
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0164338
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.666992
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.650685
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.011304
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0172593
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 20}
          score: 0.583229
        spearman:
          setting: {n_neighbors: 5, t: 20}
          score: 0.527364
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0113628
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0172798
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.429749
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.348292
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.124969
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.162498
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 10, t: 20}
          score: 0.755764
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.751958
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.125134
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.163134
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.427262
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.445785
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.265595
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.367299
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.843732
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.901282
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.265833
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.36903
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 10}
          score: 0.895324
        spearman:
          setting: {n_neighbors: 15, t: 10}
          score: 0.907896
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.265916
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.368968
  phate:
    grid:
      knn: 10
      t: [1, 5, 10, 20, auto]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.631663
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.586086
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0221902
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0262756
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.654761
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.621205
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0232199
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0279733
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.630862
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.58785
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0224019
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0264226
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.728245
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.724432
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0258442
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0344319
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {knn: 10, t: 5}
          score: 0.464097
        spearman:
          setting: {knn: 10, t: 5}
          score: 0.408116
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0273871
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0397262
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.633294
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.593218
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0233277
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0273225
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.818062
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.825575
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0321977
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0472581
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.346335
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.398375
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0360394
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0569501
      tree dim=10;noise=1.0:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.698048
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.508116
        norm_fro_n2:
          setting: {knn: 10, t: auto}
          score: 0.0672082
        norm_inf_n2:
          setting: {knn: 10, t: auto}
          score: 0.0972585
      tree dim=10;noise=10.0:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.784102
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.77386
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0883646
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.122507
      tree dim=30;noise=1.0:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.586454
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.201022
        norm_fro_n2:
          setting: {knn: 10, t: auto}
          score: 0.211914
        norm_inf_n2:
          setting: {knn: 10, t: auto}
          score: 0.312436
      tree dim=30;noise=5.0:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.910154
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.867387
        norm_fro_n2:
          setting: {knn: 10, t: 10}
          score: 0.194852
        norm_inf_n2:
          setting: {knn: 10, t: 20}
          score: 0.286679
      tree dim=30;noise=10.0:
        pearson:
          setting: {knn: 10, t: 5}
          score: 0.809263
        spearman:
          setting: {knn: 10, t: 10}
          score: 0.787038
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.211488
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.309682
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999951
        spearman:
          setting: {n_neighbors: 15}
          score: 0.999916
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.000365105
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00059738
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999198
        spearman:
          setting: {n_neighbors: 15}
          score: 0.998675
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.000652402
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00132311
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999878
        spearman:
          setting: {n_neighbors: 15}
          score: 0.999846
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.00129521
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00171409
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999026
        spearman:
          setting: {n_neighbors: 15}
          score: 0.998458
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.00618353
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00900714
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.430281
        spearman:
          setting: {n_neighbors: 5}
          score: 0.496393
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0104174
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.0157588
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999189
        spearman:
          setting: {n_neighbors: 15}
          score: 0.999295
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.00587423
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00748728
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 10}
          score: 0.998368
        spearman:
          setting: {n_neighbors: 10}
          score: 0.997444
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.0188685
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.0254441
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.349242
        spearman:
          setting: {n_neighbors: 5}
          score: 0.426549
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.0123987
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.0149176
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.975591
        spearman:
          setting: {n_neighbors: 5}
          score: 0.977694
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.016038
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.0337385
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 10}
          score: 0.683454
        spearman:
          setting: {n_neighbors: 10}
          score: 0.674067
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0861195
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.122916
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.998137
        spearman:
          setting: {n_neighbors: 15}
          score: 0.998193
        norm_fro_n2:
          setting: {n_neighbors: 10}
          score: 0.0091782
        norm_inf_n2:
          setting: {n_neighbors: 10}
          score: 0.0175457
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.950174
        spearman:
          setting: {n_neighbors: 5}
          score: 0.957451
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.132043
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.204703
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.811271
        spearman:
          setting: {n_neighbors: 15}
          score: 0.806142
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.156919
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.243957
