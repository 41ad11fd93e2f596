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
    commit: f661982e243a
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.997488
        spearman_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.997946
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.0257903
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.997878
        spearman_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.997282
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: knee, harnack: 1.5}
          score: 0.0257896
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.585921
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.59028
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0184803
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0257935
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.997221
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.997758
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0257904
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 10, harnack: 1.5}
          score: 0.997477
        spearman_2d:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.997789
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.0257905
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.695403
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.695378
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0184799
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0257922
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.997399
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.997848
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, harnack: 1.5}
          score: 0.0257903
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1.5}
          score: 0.997041
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.997784
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.0257903
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.352594
        spearman_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.401796
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.0184812
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.0257938
  heat_phate:
    grid:
      n_neighbors: [10, 15]
      t: [0.1, 1, 10, 50, knee]
      order: [15, 30]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: f661982e243a
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.992301
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.997835
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0257902
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.993526
        spearman_2d:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.997884
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.0257912
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.511554
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.537936
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0184807
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0257941
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.992191
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.997742
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0257902
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.995186
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.996965
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0257902
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.582218
        spearman_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.600429
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0184805
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0257926
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.99228
        spearman_2d:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.997768
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.0257902
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.99599
        spearman_2d:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.997079
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.0257904
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.319094
        spearman_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.384205
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.0184816
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 10, order: 30}
          score: 0.0257949
  rand_geo:
    grid:
      n_neighbors: [10, 15]
      t: [10, 20, 50, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: f661982e243a
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.92092
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.917854
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0184787
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0257935
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.935952
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.935695
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0184786
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.025793
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.382414
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.423998
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.018481
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0257943
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.920311
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.917162
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0184787
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0257936
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.945472
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.945501
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0184784
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0257923
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.402918
        spearman_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.439204
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.018481
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0257943
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.921492
        spearman_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.91846
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0184787
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 100}
          score: 0.0257936
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 10, t: 50}
          score: 0.945314
        spearman_2d:
          setting: {n_neighbors: 10, t: 50}
          score: 0.944639
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 50}
          score: 0.0184785
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 50}
          score: 0.0257924
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.351189
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.397837
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0184811
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0257947
  diffusion_maps:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: 88ae8af77b54
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.98198
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.988046
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.025793
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.979704
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.985706
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0257932
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.443712
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.456636
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0184815
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0257939
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.981713
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.987565
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0257932
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.97869
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.984155
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0257928
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.481904
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.470953
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184814
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.025791
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.982853
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.987386
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0257926
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.980048
        spearman_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.985022
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0184781
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0257923
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.237295
        spearman_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.327551
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184833
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0257997
  diffusion_full:
    grid:
      n_neighbors: [5, 10, 15]
      t: [1, 5, 10, 20]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: 88ae8af77b54
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.896946
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.880028
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0175518
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0245703
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.898063
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.879083
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.0175455
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.0245532
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.542306
        spearman_2d:
          setting: {n_neighbors: 10, t: 20}
          score: 0.541145
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0176553
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0246431
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.897027
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.879421
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0175521
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0245982
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.90133
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.881831
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.017544
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.024542
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.667812
        spearman_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.670062
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, t: 1}
          score: 0.0176309
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0246386
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.896969
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.879664
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0175524
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0245557
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.905507
        spearman_2d:
          setting: {n_neighbors: 15, t: 20}
          score: 0.88844
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.017543
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0245261
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.307008
        spearman_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.36356
        norm_fro_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.017734
        norm_inf_n2_2d:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0247341
  phate:
    grid:
      knn: 10
      t: [1, 5, 10, 20, auto]
      converged: true
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: f661982e243a
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.689981
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.704743
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.01848
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.0257998
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.6975
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.710216
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.0184799
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.0257998
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: 5, converged: true}
          score: 0.29418
        spearman_2d:
          setting: {knn: 10, t: 5, converged: true}
          score: 0.353897
        norm_fro_n2_2d:
          setting: {knn: 10, t: 5, converged: true}
          score: 0.0184815
        norm_inf_n2_2d:
          setting: {knn: 10, t: 5, converged: true}
          score: 0.0257979
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.68283
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.699377
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.01848
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.0257998
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.764327
        spearman_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.761354
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.0184796
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.025799
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: 1, converged: true}
          score: 0.357328
        spearman_2d:
          setting: {knn: 10, t: 1, converged: true}
          score: 0.381841
        norm_fro_n2_2d:
          setting: {knn: 10, t: 1, converged: true}
          score: 0.018481
        norm_inf_n2_2d:
          setting: {knn: 10, t: 1, converged: true}
          score: 0.0257993
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.689161
        spearman_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.703909
        norm_fro_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.01848
        norm_inf_n2_2d:
          setting: {knn: 10, t: auto, converged: true}
          score: 0.0257998
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.831151
        spearman_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.816052
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.0184792
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.0257972
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.313029
        spearman_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.375674
        norm_fro_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.0184815
        norm_inf_n2_2d:
          setting: {knn: 10, t: 20, converged: true}
          score: 0.0257944
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: f661982e243a
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999962
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.999932
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0257888
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999225
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.998727
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0257887
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.352032
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.405371
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0184812
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0257926
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999863
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.999841
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.025789
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.998869
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.99824
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.025789
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.360276
        spearman_2d:
          setting: {n_neighbors: 5}
          score: 0.409833
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0184812
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0257926
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.999169
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.999276
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0257895
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.997748
        spearman_2d:
          setting: {n_neighbors: 15}
          score: 0.99687
        norm_fro_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.018478
        norm_inf_n2_2d:
          setting: {n_neighbors: 15}
          score: 0.0257894
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.3252
        spearman_2d:
          setting: {n_neighbors: 10}
          score: 0.380219
        norm_fro_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0184813
        norm_inf_n2_2d:
          setting: {n_neighbors: 5}
          score: 0.0257945
  tsne:
    grid:
      perplexity: [10, 30, 100]
      exact: true
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: b48ad92fa125
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.90354
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.894094
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00583997
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00790359
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.90296
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.893177
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00583519
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00793051
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.700286
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.689173
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00824194
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.0130047
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.902523
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.891978
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00585637
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00784471
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.905941
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.897879
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00568921
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00765595
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {perplexity: 30, exact: true}
          score: 0.729201
        spearman_2d:
          setting: {perplexity: 30, exact: true}
          score: 0.717758
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.009536
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.0141571
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.903312
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.893688
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00584984
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00781274
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.914782
        spearman_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.914304
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.00560297
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.0081627
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {perplexity: 30, exact: true}
          score: 0.496789
        spearman_2d:
          setting: {perplexity: 30, exact: true}
          score: 0.507949
        norm_fro_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.0124674
        norm_inf_n2_2d:
          setting: {perplexity: 100, exact: true}
          score: 0.0163729
  umap:
    grid:
      n_neighbors: [10, 15]
      min_dist: [0.1, 0.5, 0.99]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: f661982e243a
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.808156
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.79605
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0112243
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0151189
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.825041
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.799927
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0113247
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0151728
      swiss_roll dim=3;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.676305
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.665789
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.013122
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0178823
      swiss_roll dim=10;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.802233
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.790123
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.011326
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0160707
      swiss_roll dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.889851
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.875492
        norm_fro_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0115048
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0163392
      swiss_roll dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.799052
        spearman_2d:
          setting: {n_neighbors: 10, min_dist: 0.1}
          score: 0.812343
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0134453
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0193091
      swiss_roll dim=50;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.788825
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.783132
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0113221
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0154842
      swiss_roll dim=50;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.937294
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.943393
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0121583
        norm_inf_n2_2d:
          setting: {n_neighbors: 15, min_dist: 0.99}
          score: 0.0170182
      swiss_roll dim=50;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.751922
        spearman_2d:
          setting: {n_neighbors: 15, min_dist: 0.1}
          score: 0.724859
        norm_fro_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0154032
        norm_inf_n2_2d:
          setting: {n_neighbors: 10, min_dist: 0.99}
          score: 0.0215981
