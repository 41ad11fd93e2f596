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
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.993708
        spearman:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.996243
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00156787
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00276759
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.994926
        spearman:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.997019
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0023475
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.00420814
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.993456
        spearman:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.996138
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00158433
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00257142
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.996691
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.997382
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.0053058
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.00686218
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.708612
        spearman:
          setting: {n_neighbors: 10, t: knee, harnack: 1}
          score: 0.69951
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.0105245
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.0122658
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 1}
          score: 0.993592
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.99665
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.00152571
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 1}
          score: 0.0028635
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 10, harnack: 0.75}
          score: 0.996923
        spearman:
          setting: {n_neighbors: 10, t: 10, harnack: 0.75}
          score: 0.997584
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.00764677
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.25}
          score: 0.00949307
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.455154
        spearman:
          setting: {n_neighbors: 15, t: 1, harnack: 1}
          score: 0.496758
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0.5}
          score: 0.0108032
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.0125529
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.988697
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 0.75}
          score: 0.992472
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.102579
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.142822
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.721259
        spearman:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.706427
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.111838
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.155251
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 50, harnack: 0.75}
          score: 0.996155
        spearman:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.999197
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.245846
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.347168
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.976128
        spearman:
          setting: {n_neighbors: 10, t: 10, harnack: 1}
          score: 0.981765
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.257417
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.361558
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, harnack: 0.75}
          score: 0.883019
        spearman:
          setting: {n_neighbors: 15, t: 1, harnack: 0.25}
          score: 0.886004
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.257833
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50, harnack: 0}
          score: 0.361974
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
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.992315
        spearman:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.997864
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0772032
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0983548
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.99353
        spearman:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.997893
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0622261
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0799551
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.992205
        spearman:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.997773
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0781668
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0991378
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.995188
        spearman:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.99747
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0403847
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0523145
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.621417
        spearman:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.621663
        norm_fro_n2:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.0109208
        norm_inf_n2:
          setting: {n_neighbors: 10, t: knee, order: 30}
          score: 0.0131871
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.992291
        spearman:
          setting: {n_neighbors: 15, t: 10, order: 15}
          score: 0.997796
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.077958
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0991206
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.99599
        spearman:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.99708
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.0156552
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.019672
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.354278
        spearman:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.406474
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.0114995
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 10, order: 15}
          score: 0.0140637
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 50, order: 15}
          score: 0.940222
        spearman:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.919811
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.025101
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50, order: 30}
          score: 0.0351781
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.725008
        spearman:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.709643
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.047926
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.0891078
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.929506
        spearman:
          setting: {n_neighbors: 15, t: 50, order: 15}
          score: 0.881767
        norm_fro_n2:
          setting: {n_neighbors: 15, t: knee, order: 30}
          score: 0.0613519
        norm_inf_n2:
          setting: {n_neighbors: 15, t: knee, order: 30}
          score: 0.0842857
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.938018
        spearman:
          setting: {n_neighbors: 10, t: knee, order: 15}
          score: 0.920909
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 0.1, order: 15}
          score: 0.0718601
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 0.1, order: 30}
          score: 0.10561
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.857472
        spearman:
          setting: {n_neighbors: 15, t: 1, order: 15}
          score: 0.839793
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.167456
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 0.1, order: 30}
          score: 0.279785
  rand_geo:
    grid:
      n_neighbors: [10, 15]
      t: [10, 20, 50, 100]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.959574
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.994477
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00920429
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0115329
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.97258
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.995851
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00889393
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0110952
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.959091
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.994363
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.0091991
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0115476
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.984199
        spearman:
          setting: {n_neighbors: 10, t: 100}
          score: 0.996361
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00835381
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0101678
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 100}
          score: 0.571355
        spearman:
          setting: {n_neighbors: 10, t: 100}
          score: 0.650235
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0101266
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 50}
          score: 0.0122536
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.959832
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.994401
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 10}
          score: 0.00916484
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 20}
          score: 0.0115453
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 10, t: 100}
          score: 0.98554
        spearman:
          setting: {n_neighbors: 10, t: 50}
          score: 0.995695
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 10}
          score: 0.00769998
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 20}
          score: 0.00862213
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 20}
          score: 0.385241
        spearman:
          setting: {n_neighbors: 10, t: 20}
          score: 0.505149
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 20}
          score: 0.0104684
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 50}
          score: 0.0123215
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.920872
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.977668
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.0866105
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.126161
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 10}
          score: 0.66809
        spearman:
          setting: {n_neighbors: 10, t: 20}
          score: 0.673645
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.10636
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.149125
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 100}
          score: 0.842336
        spearman:
          setting: {n_neighbors: 15, t: 100}
          score: 0.937314
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.230726
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.331504
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 20}
          score: 0.970198
        spearman:
          setting: {n_neighbors: 10, t: 20}
          score: 0.975674
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.248826
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.35101
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 10, t: 10}
          score: 0.862416
        spearman:
          setting: {n_neighbors: 10, t: 10}
          score: 0.874087
        norm_fro_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.251991
        norm_inf_n2:
          setting: {n_neighbors: 10, t: 100}
          score: 0.355407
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
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.98198
        spearman:
          setting: {n_neighbors: 10, t: 1}
          score: 0.988046
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184781
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.025793
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.979704
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.985706
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0184781
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0257932
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.981713
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.987565
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184781
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0257932
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.97869
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.984155
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0184781
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0257928
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.481904
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.470953
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184814
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.025791
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.982853
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.987386
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184781
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0257926
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.980048
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.985022
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0184781
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.0257923
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.237295
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.327551
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0184833
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0257997
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.827482
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.825782
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.125248
        norm_inf_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.17061
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 5, t: 1}
          score: 0.668079
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.65179
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.125249
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.170611
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.778587
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.768458
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.271504
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.377572
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 10, t: 1}
          score: 0.760075
        spearman:
          setting: {n_neighbors: 5, t: 1}
          score: 0.756215
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.271504
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.377575
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 1}
          score: 0.634073
        spearman:
          setting: {n_neighbors: 15, t: 1}
          score: 0.633944
        norm_fro_n2:
          setting: {n_neighbors: 15, t: 1}
          score: 0.271505
        norm_inf_n2:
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
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.494239
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.502346
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0109447
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0158856
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.524034
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.50597
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0109922
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0162865
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.492923
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.495718
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0109636
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.016003
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.579383
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.545896
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0110832
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0166604
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.640888
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.600327
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0111226
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.016858
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.492023
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.481414
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0109889
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0160627
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.667519
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.666704
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0112388
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0169381
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 5, t: 20}
          score: 0.590076
        spearman:
          setting: {n_neighbors: 5, t: 20}
          score: 0.536476
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0112879
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.0171313
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.419977
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.317926
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.115493
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.160113
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.725131
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.712445
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.115662
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.160403
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.429314
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.38388
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.261574
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.366135
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 15, t: 20}
          score: 0.849546
        spearman:
          setting: {n_neighbors: 15, t: 20}
          score: 0.901653
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.261848
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.367233
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 15, t: 10}
          score: 0.895133
        spearman:
          setting: {n_neighbors: 15, t: 10}
          score: 0.909381
        norm_fro_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.26192
        norm_inf_n2:
          setting: {n_neighbors: 5, t: 1}
          score: 0.367117
  phate:
    grid:
      knn: 10
      t: [1, 5, 10, 20, auto]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.63334
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.594228
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0222604
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0260481
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.656188
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.629833
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0231897
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.027672
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.629919
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.591688
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0224414
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0263754
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.726684
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.722711
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0257635
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0338352
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {knn: 10, t: 5}
          score: 0.473168
        spearman:
          setting: {knn: 10, t: 5}
          score: 0.41671
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0273238
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0396457
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.637665
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.601529
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0233028
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0275547
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.818376
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.825726
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0322457
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0466165
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.359295
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.409341
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0362836
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.0570742
      tree dim=10;noise=1.0:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.686874
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.436363
        norm_fro_n2:
          setting: {knn: 10, t: auto}
          score: 0.0604211
        norm_inf_n2:
          setting: {knn: 10, t: auto}
          score: 0.0956157
      tree dim=10;noise=10.0:
        pearson:
          setting: {knn: 10, t: 10}
          score: 0.723978
        spearman:
          setting: {knn: 10, t: 10}
          score: 0.707659
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.0798417
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.121224
      tree dim=30;noise=1.0:
        pearson:
          setting: {knn: 10, t: auto}
          score: 0.596804
        spearman:
          setting: {knn: 10, t: auto}
          score: 0.219626
        norm_fro_n2:
          setting: {knn: 10, t: auto}
          score: 0.206966
        norm_inf_n2:
          setting: {knn: 10, t: auto}
          score: 0.310436
      tree dim=30;noise=5.0:
        pearson:
          setting: {knn: 10, t: 20}
          score: 0.916943
        spearman:
          setting: {knn: 10, t: 20}
          score: 0.87447
        norm_fro_n2:
          setting: {knn: 10, t: auto}
          score: 0.192078
        norm_inf_n2:
          setting: {knn: 10, t: 10}
          score: 0.287267
      tree dim=30;noise=10.0:
        pearson:
          setting: {knn: 10, t: 10}
          score: 0.854229
        spearman:
          setting: {knn: 10, t: 10}
          score: 0.841215
        norm_fro_n2:
          setting: {knn: 10, t: 1}
          score: 0.208146
        norm_inf_n2:
          setting: {knn: 10, t: 1}
          score: 0.309819
  shortest_path:
    grid:
      n_neighbors: [5, 10, 15]
    trials: null
    select_by: null
    seeds: [42, 43, 44]
    commit: e2e73fbe19c1
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999952
        spearman:
          setting: {n_neighbors: 15}
          score: 0.999923
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.000349485
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00056089
      swiss_roll dim=3;noise=0.5:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999224
        spearman:
          setting: {n_neighbors: 15}
          score: 0.998777
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.000603178
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00124689
      swiss_roll dim=10;noise=0.1:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.999843
        spearman:
          setting: {n_neighbors: 15}
          score: 0.99983
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.00131021
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00173524
      swiss_roll dim=10;noise=0.5:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.998935
        spearman:
          setting: {n_neighbors: 15}
          score: 0.998414
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.0059058
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00856884
      swiss_roll dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.406134
        spearman:
          setting: {n_neighbors: 5}
          score: 0.473507
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0105615
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.014576
      swiss_roll dim=50;noise=0.1:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.99917
        spearman:
          setting: {n_neighbors: 15}
          score: 0.999301
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.00583217
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.00739904
      swiss_roll dim=50;noise=0.5:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.998255
        spearman:
          setting: {n_neighbors: 15}
          score: 0.997518
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.0192437
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.0264669
      swiss_roll dim=50;noise=1.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.351353
        spearman:
          setting: {n_neighbors: 5}
          score: 0.428799
        norm_fro_n2:
          setting: {n_neighbors: 15}
          score: 0.0123711
        norm_inf_n2:
          setting: {n_neighbors: 15}
          score: 0.0148046
      tree dim=10;noise=1.0:
        pearson:
          setting: {n_neighbors: 10}
          score: 0.984468
        spearman:
          setting: {n_neighbors: 10}
          score: 0.985174
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0286103
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.056945
      tree dim=10;noise=10.0:
        pearson:
          setting: {n_neighbors: 15}
          score: 0.597927
        spearman:
          setting: {n_neighbors: 15}
          score: 0.586106
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.0812529
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.124394
      tree dim=30;noise=1.0:
        pearson:
          setting: {n_neighbors: 10}
          score: 0.99878
        spearman:
          setting: {n_neighbors: 10}
          score: 0.998784
        norm_fro_n2:
          setting: {n_neighbors: 10}
          score: 0.00765963
        norm_inf_n2:
          setting: {n_neighbors: 10}
          score: 0.0159353
      tree dim=30;noise=5.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.958949
        spearman:
          setting: {n_neighbors: 5}
          score: 0.96211
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.132252
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.214839
      tree dim=30;noise=10.0:
        pearson:
          setting: {n_neighbors: 5}
          score: 0.795992
        spearman:
          setting: {n_neighbors: 15}
          score: 0.797831
        norm_fro_n2:
          setting: {n_neighbors: 5}
          score: 0.159564
        norm_inf_n2:
          setting: {n_neighbors: 5}
          score: 0.263061
