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
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.99848
        spearman_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.998456
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.0260491
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.997768
        spearman_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.996973
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.0260487
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.537674
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.541341
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.018569
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0260287
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.998266
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.998393
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0260493
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 10, harnack: 1.5}
          score: 0.997815
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, harnack: 1.5}
          score: 0.997143
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 10, harnack: 1.5}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 10, harnack: 1.5}
          score: 0.0260489
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.770705
        spearman_2d:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.755091
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.0185681
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 10, harnack: 1.5}
          score: 0.0260372
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.998585
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.998472
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0260492
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1.5}
          score: 0.997197
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.997761
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.0260494
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.344833
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.395788
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.0185698
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.0260527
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
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.993406
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.998193
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0260491
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.993686
        spearman_2d:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.997786
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.0260502
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 30}
          score: 0.521513
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, order: 30}
          score: 0.537327
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 30}
          score: 0.0185691
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 30}
          score: 0.0260496
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: knee, order: 15}
          score: 0.992677
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.998018
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.0260509
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.994967
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.997645
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.0260504
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.627635
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.638684
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0185688
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0260512
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.993273
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.998186
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0260491
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.995934
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.997082
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0260496
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.317423
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.389351
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.0185701
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.0260537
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
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.921329
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.918061
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0185672
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0260527
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.935556
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.935036
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0185671
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0260522
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.379164
        spearman_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.420019
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0185695
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0260525
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.920407
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.917062
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0185672
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0260527
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.944933
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.944815
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.018567
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0260515
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.382874
        spearman_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.421975
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0185696
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0260536
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.921448
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.918024
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0185672
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0260527
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50}
          score: 0.945986
        spearman_2d:
          setting: {n_neighbors: 15, t: 50}
          score: 0.945188
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50}
          score: 0.018567
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50}
          score: 0.0260512
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.341504
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.389124
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0185697
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0260541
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
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.984887
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.989294
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0260522
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.9819
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.986602
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260518
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.572017
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.530319
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.018569
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260452
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.986843
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.990304
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260519
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.982817
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.986505
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260514
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.550435
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.516436
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0185693
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260461
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.985574
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.989399
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260519
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.982549
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.986277
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0185666
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0260513
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.275638
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.370736
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0185714
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0260579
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
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.900262
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.882341
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0176354
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0248064
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.902274
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.884665
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.0176322
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.0247675
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.529363
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.52768
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0177346
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0245617
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.899375
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.882718
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.017635
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0248292
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.901946
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.881107
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0176317
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0247624
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.852591
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.816695
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0176511
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.024807
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.899535
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.881387
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0176392
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0247671
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.905556
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.888223
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0176304
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0247546
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.314136
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.363809
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0178196
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0249369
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
        pearson_2d:
          setting: {knn: 10, t: auto}
          score: 0.666444
        spearman_2d:
          setting: {knn: 10, t: auto}
          score: 0.686645
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.0185693
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.0260596
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {knn: 10, t: 20}
          score: 0.680902
        spearman_2d:
          setting: {knn: 10, t: 20}
          score: 0.697709
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.0185693
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.0260597
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: 1}
          score: 0.32469
        spearman_2d:
          setting: {knn: 10, t: 5}
          score: 0.338352
        norm_fro_n2_2d:
          setting: {knn: 10, t: 1}
          score: 0.0185756
        norm_inf_n2_2d:
          setting: {knn: 10, t: 1}
          score: 0.0260618
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {knn: 10, t: auto}
          score: 0.660789
        spearman_2d:
          setting: {knn: 10, t: auto}
          score: 0.68258
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.0185694
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.0260597
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {knn: 10, t: 20}
          score: 0.764761
        spearman_2d:
          setting: {knn: 10, t: 20}
          score: 0.761044
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.0185686
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.0260585
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: 1}
          score: 0.274813
        spearman_2d:
          setting: {knn: 10, t: 1}
          score: 0.331906
        norm_fro_n2_2d:
          setting: {knn: 10, t: 1}
          score: 0.0185724
        norm_inf_n2_2d:
          setting: {knn: 10, t: 1}
          score: 0.0260613
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {knn: 10, t: auto}
          score: 0.659562
        spearman_2d:
          setting: {knn: 10, t: auto}
          score: 0.681886
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.0185695
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto}
          score: 0.0260598
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {knn: 10, t: 20}
          score: 0.831587
        spearman_2d:
          setting: {knn: 10, t: 20}
          score: 0.814723
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.018568
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.0260565
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: 20}
          score: 0.301797
        spearman_2d:
          setting: {knn: 10, t: 20}
          score: 0.365541
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.01857
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20}
          score: 0.0260535
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.99996
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.999926
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0260479
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999198
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.998595
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0260479
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.369671
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.416061
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0185696
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0260506
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999901
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.999864
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.026048
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.998955
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.998304
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0260481
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.358631
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.407056
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0185697
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0260524
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999211
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.999293
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0260486
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.998043
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.996927
        norm_fro_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.0185665
        norm_inf_n2_2d:
          setting: {n_neighbors: 10}
          score: 0.0260481
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.317893
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.372979
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0185698
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0260547
  tsne:
    grid:
      perplexity: [10, 30, 100]
      scikit_learn: true
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.857533
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.83595
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00676903
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00845156
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.851334
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.82952
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00690717
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00856754
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.594936
        spearman_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.585223
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.01001
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.0125908
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.852496
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.831295
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00686759
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00845429
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.862086
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.840157
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00687416
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00851705
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.742064
        spearman_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.735945
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.010667
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.0175052
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.855847
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.833991
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00679834
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00841405
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.872802
        spearman_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.854108
        norm_fro_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00718877
        norm_inf_n2_2d:
          setting: {perplexity: 100, scikit_learn: true}
          score: 0.00969901
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.512865
        spearman_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.519043
        norm_fro_n2_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.010577
        norm_inf_n2_2d:
          setting: {perplexity: 30, scikit_learn: true}
          score: 0.0129485
  umap:
    grid:
      n_neighbors: [10, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42]
    commit: fc199f234458
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.833953
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.813369
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0112878
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0162079
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.817511
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.797583
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0113615
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.016532
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.599425
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.626129
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0132069
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0174669
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.820548
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.804898
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0113487
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0151705
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.901863
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.895019
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0118223
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0166596
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.956968
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.973254
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0132308
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.5}
          score: 0.0186613
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.786497
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.781381
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0112793
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0154509
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.933412
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.933496
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0117035
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0172395
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.747957
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.718012
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.015429
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0217836
