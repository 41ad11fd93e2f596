# Written by `--config budget=search`. Scores are validation means.
format: 1
methods:
  finsler_learned:
    grid:
      space: randers
      per_source: true
      reverse_weight: 0
      batch_size: 30000
      recipe:
      - {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
      - {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
      - {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
      - {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
    trials: null
    select_by: null
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora dim=2:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.361989
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0046525
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.464972
      cora dim=5:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.145135
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.00186536
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.873265
      cora dim=10:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.12545
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.00161236
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.995903
      cora dim=50:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.124217
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.00159651
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.999007
      citeseer dim=2:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0590229
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 9.93062e-05
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.681662
      citeseer dim=5:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0180027
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.02896e-05
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.964181
      citeseer dim=10:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0149332
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 2.51252e-05
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.99932
      citeseer dim=50:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0147274
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 2.47789e-05
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 1.0
      gr-qc dim=2:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 1.20528
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 1.56424
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.764808
      gr-qc dim=5:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.288863
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.374893
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.944516
      gr-qc dim=10:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0944606
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.122593
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.998703
      gr-qc dim=50:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.037812
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0490732
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 1.0
      chameleon dim=2:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.724515
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.509086
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.295332
      chameleon dim=5:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.116428
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0818088
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.734702
      chameleon dim=10:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0794035
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0557934
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.956869
      chameleon dim=50:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0729897
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0512867
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.997411
      squirrel dim=2:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.389654
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.325254
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.178313
      squirrel dim=5:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.14931
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.124632
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.51626
      squirrel dim=10:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0744259
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0621251
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.751429
      squirrel dim=50:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0496686
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0414596
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.964937
      ranked_digraph dim=2:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.926322
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 1.79565
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.487881
      ranked_digraph dim=5:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.331199
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.64202
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.788709
      ranked_digraph dim=10:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.310683
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.602252
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.931782
      ranked_digraph dim=50:
        distortion:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.308689
        distortion_all_pairs:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.598386
        map:
          setting:
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.931438
  euclidean_learned:
    grid:
      space: euclidean
      per_source: true
      reverse_weight: 0
      batch_size: 30000
      recipe:
      - {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
      - {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
      - {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
      - {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
    trials: null
    select_by: null
    seeds: [100]
    commit: c005d8520b13
    winners:
      cora dim=2:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.356914
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.00458728
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.487541
      cora dim=5:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.196895
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.00253061
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.79043
      cora dim=10:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.184862
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.00237596
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.926599
      cora dim=50:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.184943
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.002377
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.943441
      citeseer dim=2:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.065151
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.000109617
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.705219
      citeseer dim=5:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0213464
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.59153e-05
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.908405
      citeseer dim=10:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0189297
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.18493e-05
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.978455
      citeseer dim=50:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0188442
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.17054e-05
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.977147
      gr-qc dim=2:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.722988
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.938309
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.828644
      gr-qc dim=5:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.206593
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.26812
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.961675
      gr-qc dim=10:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0831442
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.107906
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.999646
      gr-qc dim=50:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0375639
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0487512
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 1.0
      chameleon dim=2:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.377926
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.265553
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.27964
      chameleon dim=5:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.201453
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.141553
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.517171
      chameleon dim=10:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.178409
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.12536
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.704952
      chameleon dim=50:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.174928
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.122914
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.970622
      squirrel dim=2:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.351292
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.293232
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.192046
      squirrel dim=5:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.15008
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.125275
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.381143
      squirrel dim=10:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0989499
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0825959
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.547638
      squirrel dim=50:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0831578
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 0.0694138
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.899142
      ranked_digraph dim=2:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 2.38413
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 4.62158
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1}
          score: 0.424657
      ranked_digraph dim=5:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 1.73059
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.35471
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.646572
      ranked_digraph dim=10:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 1.71174
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.31816
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5}
          score: 0.719009
      ranked_digraph dim=50:
        distortion:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 1.71126
        distortion_all_pairs:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {stress_weight: 1000, learning_rate: 0.2, n_negatives: 1}
          score: 3.31723
        map:
          setting:
            space: euclidean
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe: {alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1}
          score: 0.717327
