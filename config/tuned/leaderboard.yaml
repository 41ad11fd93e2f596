# Written by `--config budget=search`. Scores are validation means.
format: 2
methods:
  heatgeo_estimator:
    grid:
      n_neighbors: [7, 14, 28]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 14}
          score: 0.995771
        trustworthiness:
          setting: {n_neighbors: 14}
          score: 0.99881
        continuity:
          setting: {n_neighbors: 14}
          score: 0.999107
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 14}
          score: 0.99688
        trustworthiness:
          setting: {n_neighbors: 14}
          score: 0.997744
        continuity:
          setting: {n_neighbors: 14}
          score: 0.998498
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 7}
          score: 0.988357
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.991921
        continuity:
          setting: {n_neighbors: 7}
          score: 0.994618
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.910403
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 14}
          score: 0.977161
        trustworthiness:
          setting: {n_neighbors: 14}
          score: 0.996953
        continuity:
          setting: {n_neighbors: 14}
          score: 0.997669
        medoid_ami:
          setting: {n_neighbors: 28}
          score: 0.76492
      digits:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.959808
        continuity:
          setting: {n_neighbors: 7}
          score: 0.982872
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.857626
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.893083
        continuity:
          setting: {n_neighbors: 7}
          score: 0.966901
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.620137
      coil20:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.979083
        continuity:
          setting: {n_neighbors: 7}
          score: 0.989354
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.751063
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.566229
        continuity:
          setting: {n_neighbors: 7}
          score: 0.738417
        medoid_ami:
          setting: {n_neighbors: 28}
          score: 0.216851
      eb:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.910316
        continuity:
          setting: {n_neighbors: 7}
          score: 0.966591
        time_detour:
          setting: {n_neighbors: 14}
          score: 1.13103
      emt:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.835508
        continuity:
          setting: {n_neighbors: 7}
          score: 0.940715
        time_detour:
          setting: {n_neighbors: 7}
          score: 1.05064
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.936753
        continuity:
          setting: {n_neighbors: 14}
          score: 0.979797
        time_detour:
          setting: {n_neighbors: 7}
          score: 1.08664
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 14}
          score: 0.893224
        continuity:
          setting: {n_neighbors: 7}
          score: 0.936378
        time_detour:
          setting: {n_neighbors: 28}
          score: 1.12401
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.962084
        continuity:
          setting: {n_neighbors: 7}
          score: 0.970055
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.762712
        time_detour:
          setting: {n_neighbors: 7}
          score: 1.09194
  isumap:
    grid:
      n_neighbors: [14, 7, 28]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 7}
          score: 0.995198
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.999007
        continuity:
          setting: {n_neighbors: 7}
          score: 0.999126
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 7}
          score: 0.997058
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.997736
        continuity:
          setting: {n_neighbors: 7}
          score: 0.9982
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 7}
          score: 0.988253
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.991294
        continuity:
          setting: {n_neighbors: 7}
          score: 0.994012
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.89171
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 14}
          score: 0.9746
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.995209
        continuity:
          setting: {n_neighbors: 7}
          score: 0.996654
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.702335
      digits:
        trustworthiness:
          setting: {n_neighbors: 28}
          score: 0.906782
        continuity:
          setting: {n_neighbors: 28}
          score: 0.958622
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.68736
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 14}
          score: 0.827791
        continuity:
          setting: {n_neighbors: 7}
          score: 0.95106
        medoid_ami:
          setting: {n_neighbors: 14}
          score: 0.445944
      coil20:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.956739
        continuity:
          setting: {n_neighbors: 7}
          score: 0.986572
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.690016
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 28}
          score: 0.570678
        continuity:
          setting: {n_neighbors: 14}
          score: 0.731065
        medoid_ami:
          setting: {n_neighbors: 28}
          score: 0.250519
      eb:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.872622
        continuity:
          setting: {n_neighbors: 7}
          score: 0.954599
        time_detour:
          setting: {n_neighbors: 28}
          score: 1.11314
      emt:
        trustworthiness:
          setting: {n_neighbors: 28}
          score: 0.818772
        continuity:
          setting: {n_neighbors: 7}
          score: 0.932871
        time_detour:
          setting: {n_neighbors: 7}
          score: 1.04714
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.909
        continuity:
          setting: {n_neighbors: 7}
          score: 0.973737
        time_detour:
          setting: {n_neighbors: 14}
          score: 1.06682
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 28}
          score: 0.883795
        continuity:
          setting: {n_neighbors: 14}
          score: 0.929311
        time_detour:
          setting: {n_neighbors: 7}
          score: 1.06054
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.962934
        continuity:
          setting: {n_neighbors: 7}
          score: 0.973875
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.731889
        time_detour:
          setting: {n_neighbors: 14}
          score: 1.25553
  finsler_points:
    grid:
      n_neighbors: [10, 5, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.999794
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.980847
        continuity:
          setting: {n_neighbors: 20}
          score: 0.994799
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.999142
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.979191
        continuity:
          setting: {n_neighbors: 20}
          score: 0.993137
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.992752
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.986591
        continuity:
          setting: {n_neighbors: 10}
          score: 0.989299
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.909707
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.943686
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.994754
        continuity:
          setting: {n_neighbors: 5}
          score: 0.995611
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.641082
      digits:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.925483
        continuity:
          setting: {n_neighbors: 5}
          score: 0.962502
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.748264
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.842536
        continuity:
          setting: {n_neighbors: 10}
          score: 0.938195
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.440808
      coil20:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.968626
        continuity:
          setting: {n_neighbors: 10}
          score: 0.982941
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.785536
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.556473
        continuity:
          setting: {n_neighbors: 20}
          score: 0.719298
        medoid_ami:
          setting: {n_neighbors: 20}
          score: 0.221518
      eb:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.886195
        continuity:
          setting: {n_neighbors: 10}
          score: 0.941047
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.08284
      emt:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.818504
        continuity:
          setting: {n_neighbors: 10}
          score: 0.91573
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.01975
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.921563
        continuity:
          setting: {n_neighbors: 10}
          score: 0.962251
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.04022
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.88471
        continuity:
          setting: {n_neighbors: 5}
          score: 0.92306
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.0434
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.958831
        continuity:
          setting: {n_neighbors: 5}
          score: 0.964143
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.706654
        time_detour:
          setting: {n_neighbors: 10}
          score: 1.25199
  riesne:
    grid:
      perplexity: [30, 10, 60]
      neighbors: auto
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.762448
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.999663
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.999456
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.76775
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.99894
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.998877
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.809133
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.995439
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.994293
        medoid_ami:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.799695
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.845768
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.998991
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.998715
        medoid_ami:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.708092
      digits:
        trustworthiness:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.989306
        continuity:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.982583
        medoid_ami:
          setting: {perplexity: 10, neighbors: auto}
          score: 0.888907
      mnist_t10k:
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.974436
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.957557
        medoid_ami:
          setting: {perplexity: 10, neighbors: auto}
          score: 0.683258
      coil20:
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.988617
        continuity:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.987538
        medoid_ami:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.821441
      pbmc:
        trustworthiness:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.595752
        continuity:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.748961
        medoid_ami:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.420384
      eb:
        trustworthiness:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.969085
        continuity:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.960942
        time_detour:
          setting: {perplexity: 60, neighbors: auto}
          score: 1.08728
      emt:
        trustworthiness:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.970344
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.921564
        time_detour:
          setting: {perplexity: 60, neighbors: auto}
          score: 1.02075
      hesc_blood_flow:
        trustworthiness:
          setting: {perplexity: 30, neighbors: auto}
          score: 0.986025
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.973648
        time_detour:
          setting: {perplexity: 60, neighbors: auto}
          score: 1.11568
      hesc_endoderm:
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.924493
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.949452
        time_detour:
          setting: {perplexity: 30, neighbors: auto}
          score: 1.08516
      guo_qpcr:
        trustworthiness:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.979554
        continuity:
          setting: {perplexity: 60, neighbors: auto}
          score: 0.981959
        medoid_ami:
          setting: {perplexity: 10, neighbors: auto}
          score: 0.715731
        time_detour:
          setting: {perplexity: 60, neighbors: auto}
          score: 1.14523
  geodesic_hilbert:
    grid:
      n_neighbors: [10, 5, 20]
      dissimilarity: geodesic
      space: hilbert
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.99985
        trustworthiness:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.998897
        continuity:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.999227
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.999084
        trustworthiness:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.997249
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.998331
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.992889
        trustworthiness:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.988636
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.992981
        medoid_ami:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.918717
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.978928
        trustworthiness:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.99434
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.996363
        medoid_ami:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.704584
      digits:
        trustworthiness:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.93159
        continuity:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.970577
        medoid_ami:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.806199
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.853606
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.950754
        medoid_ami:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.485725
      coil20:
        trustworthiness:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.971291
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.98352
        medoid_ami:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.764172
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.549495
        continuity:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.722138
        medoid_ami:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.164718
      eb:
        trustworthiness:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.890711
        continuity:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.953179
        time_detour:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 1.1108
      emt:
        trustworthiness:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.827955
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.930217
        time_detour:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 1.07836
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.927431
        continuity:
          setting: {n_neighbors: 10, dissimilarity: geodesic, space: hilbert}
          score: 0.970983
        time_detour:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 1.05552
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.887886
        continuity:
          setting: {n_neighbors: 20, dissimilarity: geodesic, space: hilbert}
          score: 0.928025
        time_detour:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 1.09163
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.958745
        continuity:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.965822
        medoid_ami:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 0.689025
        time_detour:
          setting: {n_neighbors: 5, dissimilarity: geodesic, space: hilbert}
          score: 1.16494
  heat_phate:
    grid:
      n_neighbors: [10, 5, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: 851d90825213
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.991068
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.986734
        continuity:
          setting: {n_neighbors: 5}
          score: 0.995357
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.991932
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.984111
        continuity:
          setting: {n_neighbors: 5}
          score: 0.993812
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.977268
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.971924
        continuity:
          setting: {n_neighbors: 10}
          score: 0.987923
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.912384
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.910522
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.995999
        continuity:
          setting: {n_neighbors: 5}
          score: 0.997613
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.59406
      digits:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.950458
        continuity:
          setting: {n_neighbors: 10}
          score: 0.977315
        medoid_ami:
          setting: {n_neighbors: 10}
          score: 0.803555
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.878135
        continuity:
          setting: {n_neighbors: 5}
          score: 0.961699
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.599098
      coil20:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.954874
        continuity:
          setting: {n_neighbors: 10}
          score: 0.985043
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.757447
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.557189
        continuity:
          setting: {n_neighbors: 5}
          score: 0.51184
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.00358557
      eb:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.894088
        continuity:
          setting: {n_neighbors: 5}
          score: 0.951452
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.07223
      emt:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.827717
        continuity:
          setting: {n_neighbors: 5}
          score: 0.909265
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.00257
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.924409
        continuity:
          setting: {n_neighbors: 5}
          score: 0.972271
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.02547
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.859854
        continuity:
          setting: {n_neighbors: 5}
          score: 0.902832
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.02057
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.939472
        continuity:
          setting: {n_neighbors: 5}
          score: 0.950996
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.71076
        time_detour:
          setting: {n_neighbors: 10}
          score: 1.07403
  rand_geo:
    grid:
      n_neighbors: [10, 5, 20]
      t: 20
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20, t: 20}
          score: 0.821265
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.998178
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.998595
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20, t: 20}
          score: 0.836073
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.997026
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.997876
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5, t: 20}
          score: 0.822839
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.988165
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.993179
        medoid_ami:
          setting: {n_neighbors: 5, t: 20}
          score: 0.910403
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 20, t: 20}
          score: 0.821108
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.997673
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.997559
        medoid_ami:
          setting: {n_neighbors: 20, t: 20}
          score: 0.736312
      digits:
        trustworthiness:
          setting: {n_neighbors: 10, t: 20}
          score: 0.953237
        continuity:
          setting: {n_neighbors: 10, t: 20}
          score: 0.981049
        medoid_ami:
          setting: {n_neighbors: 5, t: 20}
          score: 0.82465
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 10, t: 20}
          score: 0.863289
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.959965
        medoid_ami:
          setting: {n_neighbors: 10, t: 20}
          score: 0.546248
      coil20:
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.976236
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.988605
        medoid_ami:
          setting: {n_neighbors: 5, t: 20}
          score: 0.746382
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.547636
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.699752
        medoid_ami:
          setting: {n_neighbors: 5, t: 20}
          score: 0.171914
      eb:
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.886719
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.953295
        time_detour:
          setting: {n_neighbors: 10, t: 20}
          score: 1.1148
      emt:
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.818742
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.930237
        time_detour:
          setting: {n_neighbors: 10, t: 20}
          score: 1.06092
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 10, t: 20}
          score: 0.922585
        continuity:
          setting: {n_neighbors: 10, t: 20}
          score: 0.975457
        time_detour:
          setting: {n_neighbors: 20, t: 20}
          score: 1.08562
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 20, t: 20}
          score: 0.873484
        continuity:
          setting: {n_neighbors: 10, t: 20}
          score: 0.906207
        time_detour:
          setting: {n_neighbors: 5, t: 20}
          score: 1.08226
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5, t: 20}
          score: 0.949147
        continuity:
          setting: {n_neighbors: 5, t: 20}
          score: 0.960052
        medoid_ami:
          setting: {n_neighbors: 5, t: 20}
          score: 0.631425
        time_detour:
          setting: {n_neighbors: 20, t: 20}
          score: 1.24748
  diffusion_full:
    grid:
      n_neighbors: [10, 5, 20]
      t: 10
    trials: null
    select_by: null
    seeds: [42]
    commit: 88ae8af77b54
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 10, t: 10}
          score: 0.899551
        trustworthiness:
          setting: {n_neighbors: 5, t: 10}
          score: 0.984398
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.995393
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5, t: 10}
          score: 0.901872
        trustworthiness:
          setting: {n_neighbors: 5, t: 10}
          score: 0.982645
        continuity:
          setting: {n_neighbors: 5, t: 10}
          score: 0.994077
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5, t: 10}
          score: 0.844096
        trustworthiness:
          setting: {n_neighbors: 10, t: 10}
          score: 0.972421
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.987921
        medoid_ami:
          setting: {n_neighbors: 10, t: 10}
          score: 0.927987
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 20, t: 10}
          score: 0.860824
        trustworthiness:
          setting: {n_neighbors: 20, t: 10}
          score: 0.992365
        continuity:
          setting: {n_neighbors: 20, t: 10}
          score: 0.996345
        medoid_ami:
          setting: {n_neighbors: 10, t: 10}
          score: 0.677361
      digits:
        trustworthiness:
          setting: {n_neighbors: 10, t: 10}
          score: 0.925672
        continuity:
          setting: {n_neighbors: 5, t: 10}
          score: 0.970196
        medoid_ami:
          setting: {n_neighbors: 5, t: 10}
          score: 0.764938
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 5, t: 10}
          score: 0.871185
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.958557
        medoid_ami:
          setting: {n_neighbors: 5, t: 10}
          score: 0.543037
      coil20:
        trustworthiness:
          setting: {n_neighbors: 10, t: 10}
          score: 0.876405
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.96697
        medoid_ami:
          setting: {n_neighbors: 10, t: 10}
          score: 0.651156
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 10, t: 10}
          score: 0.584493
        continuity:
          setting: {n_neighbors: 5, t: 10}
          score: 0.532996
        medoid_ami:
          setting: {n_neighbors: 10, t: 10}
          score: 0.35364
      eb:
        trustworthiness:
          setting: {n_neighbors: 10, t: 10}
          score: 0.87535
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.943553
        time_detour:
          setting: {n_neighbors: 20, t: 10}
          score: 1.20107
      emt:
        trustworthiness:
          setting: {n_neighbors: 5, t: 10}
          score: 0.826517
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.940658
        time_detour:
          setting: {n_neighbors: 20, t: 10}
          score: 1.04288
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 20, t: 10}
          score: 0.91692
        continuity:
          setting: {n_neighbors: 10, t: 10}
          score: 0.960328
        time_detour:
          setting: {n_neighbors: 20, t: 10}
          score: 1.50568
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 5, t: 10}
          score: 0.862753
        continuity:
          setting: {n_neighbors: 5, t: 10}
          score: 0.899583
        time_detour:
          setting: {n_neighbors: 5, t: 10}
          score: 1.01565
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5, t: 10}
          score: 0.93411
        continuity:
          setting: {n_neighbors: 5, t: 10}
          score: 0.947925
        medoid_ami:
          setting: {n_neighbors: 10, t: 10}
          score: 0.672745
        time_detour:
          setting: {n_neighbors: 5, t: 10}
          score: 1.03478
  shortest_path:
    grid:
      n_neighbors: [10, 5, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.999966
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.999948
        continuity:
          setting: {n_neighbors: 20}
          score: 0.999948
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.999205
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.998649
        continuity:
          setting: {n_neighbors: 20}
          score: 0.999235
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.992979
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.988831
        continuity:
          setting: {n_neighbors: 10}
          score: 0.993276
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.918717
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.975362
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.995534
        continuity:
          setting: {n_neighbors: 10}
          score: 0.996299
        medoid_ami:
          setting: {n_neighbors: 10}
          score: 0.700493
      digits:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.923821
        continuity:
          setting: {n_neighbors: 10}
          score: 0.972034
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.764534
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.848593
        continuity:
          setting: {n_neighbors: 10}
          score: 0.953692
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.489135
      coil20:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.970173
        continuity:
          setting: {n_neighbors: 10}
          score: 0.986963
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.783826
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.568845
        continuity:
          setting: {n_neighbors: 10}
          score: 0.737444
        medoid_ami:
          setting: {n_neighbors: 20}
          score: 0.246569
      eb:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.892179
        continuity:
          setting: {n_neighbors: 10}
          score: 0.955751
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.09454
      emt:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.820804
        continuity:
          setting: {n_neighbors: 10}
          score: 0.935034
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.03872
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.925764
        continuity:
          setting: {n_neighbors: 10}
          score: 0.972529
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.06036
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.88733
        continuity:
          setting: {n_neighbors: 20}
          score: 0.929461
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.08157
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.959481
        continuity:
          setting: {n_neighbors: 10}
          score: 0.973259
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.699372
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.15085
  phate:
    grid:
      knn: [5, 10, 20]
      t: auto
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {knn: 20, t: auto}
          score: 0.789403
        trustworthiness:
          setting: {knn: 5, t: auto}
          score: 0.989433
        continuity:
          setting: {knn: 5, t: auto}
          score: 0.99632
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {knn: 20, t: auto}
          score: 0.801939
        trustworthiness:
          setting: {knn: 10, t: auto}
          score: 0.986893
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.995322
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {knn: 20, t: auto}
          score: 0.778239
        trustworthiness:
          setting: {knn: 5, t: auto}
          score: 0.976327
        continuity:
          setting: {knn: 5, t: auto}
          score: 0.98806
        medoid_ami:
          setting: {knn: 5, t: auto}
          score: 0.925964
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {knn: 20, t: auto}
          score: 0.564996
        trustworthiness:
          setting: {knn: 20, t: auto}
          score: 0.992604
        continuity:
          setting: {knn: 20, t: auto}
          score: 0.993887
        medoid_ami:
          setting: {knn: 20, t: auto}
          score: 0.598571
      digits:
        trustworthiness:
          setting: {knn: 20, t: auto}
          score: 0.940774
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.978499
        medoid_ami:
          setting: {knn: 10, t: auto}
          score: 0.774933
      mnist_t10k:
        trustworthiness:
          setting: {knn: 20, t: auto}
          score: 0.868237
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.965293
        medoid_ami:
          setting: {knn: 20, t: auto}
          score: 0.577816
      coil20:
        trustworthiness:
          setting: {knn: 10, t: auto}
          score: 0.940866
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.986192
        medoid_ami:
          setting: {knn: 5, t: auto}
          score: 0.705266
      pbmc:
        trustworthiness:
          setting: {knn: 5, t: auto}
          score: 0.611823
        continuity:
          setting: {knn: 5, t: auto}
          score: 0.696443
        medoid_ami:
          setting: {knn: 5, t: auto}
          score: 0.678534
      eb:
        trustworthiness:
          setting: {knn: 10, t: auto}
          score: 0.896857
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.96032
        time_detour:
          setting: {knn: 20, t: auto}
          score: 1.11816
      emt:
        trustworthiness:
          setting: {knn: 10, t: auto}
          score: 0.830236
        continuity:
          setting: {knn: 5, t: auto}
          score: 0.935069
        time_detour:
          setting: {knn: 20, t: auto}
          score: 1.00872
      hesc_blood_flow:
        trustworthiness:
          setting: {knn: 10, t: auto}
          score: 0.927622
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.979054
        time_detour:
          setting: {knn: 20, t: auto}
          score: 1.08006
      hesc_endoderm:
        trustworthiness:
          setting: {knn: 5, t: auto}
          score: 0.878515
        continuity:
          setting: {knn: 5, t: auto}
          score: 0.912849
        time_detour:
          setting: {knn: 5, t: auto}
          score: 1.06468
      guo_qpcr:
        trustworthiness:
          setting: {knn: 10, t: auto}
          score: 0.950518
        continuity:
          setting: {knn: 10, t: auto}
          score: 0.959517
        medoid_ami:
          setting: {knn: 10, t: auto}
          score: 0.686786
        time_detour:
          setting: {knn: 20, t: auto}
          score: 1.12421
  umap:
    grid:
      n_neighbors: [15, 7, 30]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 30}
          score: 0.86792
        trustworthiness:
          setting: {n_neighbors: 30}
          score: 0.998872
        continuity:
          setting: {n_neighbors: 30}
          score: 0.998625
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 30}
          score: 0.899458
        trustworthiness:
          setting: {n_neighbors: 30}
          score: 0.997961
        continuity:
          setting: {n_neighbors: 30}
          score: 0.997863
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 30}
          score: 0.961149
        trustworthiness:
          setting: {n_neighbors: 30}
          score: 0.993541
        continuity:
          setting: {n_neighbors: 30}
          score: 0.994814
        medoid_ami:
          setting: {n_neighbors: 30}
          score: 0.93206
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 15}
          score: 0.822262
        trustworthiness:
          setting: {n_neighbors: 15}
          score: 0.99844
        continuity:
          setting: {n_neighbors: 15}
          score: 0.998055
        medoid_ami:
          setting: {n_neighbors: 15}
          score: 0.676826
      digits:
        trustworthiness:
          setting: {n_neighbors: 15}
          score: 0.987145
        continuity:
          setting: {n_neighbors: 30}
          score: 0.981401
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.901405
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.962373
        continuity:
          setting: {n_neighbors: 30}
          score: 0.963488
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.737975
      coil20:
        trustworthiness:
          setting: {n_neighbors: 15}
          score: 0.989591
        continuity:
          setting: {n_neighbors: 15}
          score: 0.989059
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.841982
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 15}
          score: 0.535097
        continuity:
          setting: {n_neighbors: 15}
          score: 0.616894
        medoid_ami:
          setting: {n_neighbors: 30}
          score: 0.0801054
      eb:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.95455
        continuity:
          setting: {n_neighbors: 30}
          score: 0.964302
        time_detour:
          setting: {n_neighbors: 30}
          score: 1.1512
      emt:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.949464
        continuity:
          setting: {n_neighbors: 30}
          score: 0.938465
        time_detour:
          setting: {n_neighbors: 7}
          score: 1.0237
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 7}
          score: 0.973052
        continuity:
          setting: {n_neighbors: 30}
          score: 0.975721
        time_detour:
          setting: {n_neighbors: 30}
          score: 1.07994
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 15}
          score: 0.904448
        continuity:
          setting: {n_neighbors: 15}
          score: 0.934975
        time_detour:
          setting: {n_neighbors: 15}
          score: 1.12389
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 15}
          score: 0.969836
        continuity:
          setting: {n_neighbors: 15}
          score: 0.974853
        medoid_ami:
          setting: {n_neighbors: 7}
          score: 0.744471
        time_detour:
          setting: {n_neighbors: 30}
          score: 1.10822
  tsne:
    grid:
      perplexity: [30, 10, 60]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {perplexity: 60}
          score: 0.802246
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.999668
        continuity:
          setting: {perplexity: 60}
          score: 0.999351
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {perplexity: 60}
          score: 0.79381
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.998917
        continuity:
          setting: {perplexity: 60}
          score: 0.998678
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {perplexity: 60}
          score: 0.776734
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.995414
        continuity:
          setting: {perplexity: 60}
          score: 0.99527
        medoid_ami:
          setting: {perplexity: 60}
          score: 0.616584
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {perplexity: 60}
          score: 0.853936
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.999006
        continuity:
          setting: {perplexity: 60}
          score: 0.998753
        medoid_ami:
          setting: {perplexity: 60}
          score: 0.713349
      digits:
        trustworthiness:
          setting: {perplexity: 30}
          score: 0.989623
        continuity:
          setting: {perplexity: 30}
          score: 0.981964
        medoid_ami:
          setting: {perplexity: 10}
          score: 0.89344
      mnist_t10k:
        trustworthiness:
          setting: {perplexity: 10}
          score: 0.974718
        continuity:
          setting: {perplexity: 30}
          score: 0.958793
        medoid_ami:
          setting: {perplexity: 30}
          score: 0.692825
      coil20:
        trustworthiness:
          setting: {perplexity: 30}
          score: 0.992962
        continuity:
          setting: {perplexity: 30}
          score: 0.98806
        medoid_ami:
          setting: {perplexity: 10}
          score: 0.820479
      pbmc:
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.603378
        continuity:
          setting: {perplexity: 60}
          score: 0.753312
        medoid_ami:
          setting: {perplexity: 60}
          score: 0.475823
      eb:
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.968283
        continuity:
          setting: {perplexity: 30}
          score: 0.962981
        time_detour:
          setting: {perplexity: 60}
          score: 1.11453
      emt:
        trustworthiness:
          setting: {perplexity: 60}
          score: 0.97185
        continuity:
          setting: {perplexity: 10}
          score: 0.920832
        time_detour:
          setting: {perplexity: 60}
          score: 1.0283
      hesc_blood_flow:
        trustworthiness:
          setting: {perplexity: 30}
          score: 0.985606
        continuity:
          setting: {perplexity: 60}
          score: 0.974523
        time_detour:
          setting: {perplexity: 60}
          score: 1.0805
      hesc_endoderm:
        trustworthiness:
          setting: {perplexity: 30}
          score: 0.92655
        continuity:
          setting: {perplexity: 60}
          score: 0.948664
        time_detour:
          setting: {perplexity: 30}
          score: 1.075
      guo_qpcr:
        trustworthiness:
          setting: {perplexity: 30}
          score: 0.981475
        continuity:
          setting: {perplexity: 60}
          score: 0.980888
        medoid_ami:
          setting: {perplexity: 60}
          score: 0.723457
        time_detour:
          setting: {perplexity: 30}
          score: 1.098
  pacmap:
    grid:
      n_neighbors: [10, 5, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.752083
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.998881
        continuity:
          setting: {n_neighbors: 20}
          score: 0.998652
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.780069
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.997882
        continuity:
          setting: {n_neighbors: 10}
          score: 0.9984
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.896724
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.993044
        continuity:
          setting: {n_neighbors: 20}
          score: 0.994667
        medoid_ami:
          setting: {n_neighbors: 20}
          score: 0.799695
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.876206
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.99824
        continuity:
          setting: {n_neighbors: 10}
          score: 0.998325
        medoid_ami:
          setting: {n_neighbors: 20}
          score: 0.709056
      digits:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.980958
        continuity:
          setting: {n_neighbors: 10}
          score: 0.978898
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.875706
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.941391
        continuity:
          setting: {n_neighbors: 20}
          score: 0.948013
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.762944
      coil20:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.985414
        continuity:
          setting: {n_neighbors: 20}
          score: 0.977639
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.85804
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.636021
        continuity:
          setting: {n_neighbors: 10}
          score: 0.733823
        medoid_ami:
          setting: {n_neighbors: 10}
          score: 0.741112
      eb:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.951761
        continuity:
          setting: {n_neighbors: 20}
          score: 0.957847
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.21083
      emt:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.928105
        continuity:
          setting: {n_neighbors: 20}
          score: 0.935092
        time_detour:
          setting: {n_neighbors: 10}
          score: 1.0248
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.960253
        continuity:
          setting: {n_neighbors: 20}
          score: 0.975651
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.16549
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.912339
        continuity:
          setting: {n_neighbors: 20}
          score: 0.931338
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.07636
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.971659
        continuity:
          setting: {n_neighbors: 10}
          score: 0.973909
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.77811
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.06937
  isomap:
    grid:
      n_neighbors: [5, 10, 20]
    trials: null
    select_by: null
    seeds: [42]
    commit: 47bb1c26bfdf
    winners:
      swiss_roll dim=3;noise=0.1:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.999903
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.999543
        continuity:
          setting: {n_neighbors: 20}
          score: 0.999288
      swiss_roll dim=3;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 20}
          score: 0.999113
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.99594
        continuity:
          setting: {n_neighbors: 10}
          score: 0.997041
      swiss_roll_two_clusters dim=10;noise=0.5:
        pearson_2d:
          setting: {n_neighbors: 5}
          score: 0.993014
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.983195
        continuity:
          setting: {n_neighbors: 10}
          score: 0.988959
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.921558
      tree dim=10;noise=1.0:
        pearson_2d:
          setting: {n_neighbors: 10}
          score: 0.953605
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.989158
        continuity:
          setting: {n_neighbors: 5}
          score: 0.993987
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.614526
      digits:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.850438
        continuity:
          setting: {n_neighbors: 10}
          score: 0.963783
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.652462
      mnist_t10k:
        trustworthiness:
          setting: {n_neighbors: 10}
          score: 0.77576
        continuity:
          setting: {n_neighbors: 10}
          score: 0.945106
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.409334
      coil20:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.931132
        continuity:
          setting: {n_neighbors: 10}
          score: 0.985118
        medoid_ami:
          setting: {n_neighbors: 10}
          score: 0.68587
      pbmc:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.567191
        continuity:
          setting: {n_neighbors: 5}
          score: 0.529719
        medoid_ami:
          setting: {n_neighbors: 20}
          score: 0.419178
      eb:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.859825
        continuity:
          setting: {n_neighbors: 10}
          score: 0.951967
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.09203
      emt:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.80239
        continuity:
          setting: {n_neighbors: 10}
          score: 0.933017
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.02607
      hesc_blood_flow:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.904305
        continuity:
          setting: {n_neighbors: 20}
          score: 0.970247
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.07604
      hesc_endoderm:
        trustworthiness:
          setting: {n_neighbors: 20}
          score: 0.878523
        continuity:
          setting: {n_neighbors: 20}
          score: 0.909152
        time_detour:
          setting: {n_neighbors: 20}
          score: 1.13044
      guo_qpcr:
        trustworthiness:
          setting: {n_neighbors: 5}
          score: 0.928137
        continuity:
          setting: {n_neighbors: 5}
          score: 0.943842
        medoid_ami:
          setting: {n_neighbors: 5}
          score: 0.659968
        time_detour:
          setting: {n_neighbors: 5}
          score: 1.08309
