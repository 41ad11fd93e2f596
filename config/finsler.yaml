papers:
  finsler:
    title: "Finsler Multi-Dimensional Scaling"

    studies:
      directed_mds:
        task: reconstruction
        validation_seeds: [100]
        test_seeds: [0, 1, 2]
        cases:
          - { dataset: cora, dim: [2, 3, 10] }
          - { dataset: chameleon, dim: [2, 3, 10] }
          - { dataset: ranked_digraph, dim: [2, 3, 10] }
        metrics: [stress, distortion, map]
        methods:
          finsler_mds: { alpha: 0.5 }
          euclidean_mds: { alpha: 0.0 }
          degrees: {}
          random_graph: {}
        budgets:
          quick: { test_seeds: [0], cases: [{ dataset: cora, dim: 2 }, { dataset: ranked_digraph, dim: [2, 10] }] }
          ci: { cases: [{ dataset: ranked_digraph, dim: 3 }] }

      # Table 1. Both spaces try the same four recipes; the Euclidean one ignores alpha.
      reconstruction: &reconstruction
        task: reconstruction
        validation_seeds: [100]
        test_seeds: [0]
        options: { n_steps: 300, sources: { validation: 500 } }
        cases:
          - { dataset: cora, dim: &dims [2, 5, 10, 50] }
          - { dataset: citeseer, dim: *dims }
          - { dataset: gr-qc, dim: *dims }
          - { dataset: chameleon, dim: *dims }
          - { dataset: squirrel, dim: *dims }
          - { dataset: ranked_digraph, dim: *dims }
        metrics: [distortion, distortion_all_pairs, map, reachable_pairs]
        methods:
          finsler_learned: &recipes
            space: randers
            per_source: true
            reverse_weight: 0
            batch_size: 30000
            recipe:
              - &sharp { radius: 0.01, temperature: 3, anneal: 0.01, learning_rate: 0.5, hard_negatives: 4, negative_weight: 30, saturation: 1 }
              - { alpha: 0.9, anneal: 0.2, learning_rate: 0.1, hard_negatives: 24, negative_weight: 10, saturation: 1 }
              - { radius: 8, anneal: 0.2, learning_rate: 0.05, hard_negatives: 24, negative_weight: 10, saturation: 5 }
              - &stress { stress_weight: 1000, learning_rate: 0.2, n_negatives: 1 }
          euclidean_learned: { <<: *recipes, space: euclidean }
          degrees: {}
          random_graph: {}
        budgets:
          quick: { options: { n_steps: 60 }, cases: [{ dataset: ranked_digraph, dim: [2, 10] }] }
          ci: { cases: [{ dataset: ranked_digraph, dim: 10 }] }

      # The paper's encoder, with Optuna over its candidate sets.
      reconstruction_mlp:
        <<: *reconstruction
        open: false
        trials: 5
        select_by: map
        cases: [{ dataset: cora, dim: 10 }]
        methods:
          finsler_mlp: &candidates
            space: randers
            encoder: mlp
            per_source: true
            reverse_weight: 0
            hard_negatives: 10
            anneal: 0.2
            learning_rate: [0.01, 0.001, 0.005, 0.05, 0.1, 0.2, 0.3, 0.5]
            n_layers: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
            width: [128, 64, 256, 512]
            dropout: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
          euclidean_mlp: { <<: *candidates, space: euclidean }
        budgets:
          quick:
            options: { n_steps: 60 }
            cases: [{ dataset: ranked_digraph, dim: 10 }]
            methods:
              finsler_mlp: { encoder: mlp, width: 64, space: randers }
              euclidean_mlp: { encoder: mlp, width: 64, space: euclidean }
          ci: {}

      # Arxiv-Year is too large to search on a CPU, so both spaces get one recipe for each score.
      arxiv_map:
        <<: *reconstruction
        open: false
        options: { n_steps: 300, sources: { validation: 300, test: 300 } }
        cases: [{ dataset: arxiv-year, dim: *dims }]
        metrics: [map, map_standard_error]
        methods:
          finsler_learned: &arxiv_sharp
            { <<: *sharp, space: randers, per_source: true, reverse_weight: 0, n_negatives: 1, batch_size: 150000 }
          euclidean_learned: { <<: *arxiv_sharp, space: euclidean }
          degrees: {}
          random_graph: {}
        budgets: { quick: { cases: [] } }

      arxiv_distortion:
        <<: *reconstruction
        open: false
        options: { n_steps: 100, sources: { validation: 300, test: 300 } }
        cases: [{ dataset: arxiv-year, dim: *dims }]
        metrics: [distortion, distortion_all_pairs, distortion_standard_error, reachable_pairs]
        methods:
          finsler_learned: &arxiv_stress { <<: *stress, space: randers, reverse_weight: 0, batch_size: 150000 }
          euclidean_learned: { <<: *arxiv_stress, space: euclidean }
          degrees: {}
          random_graph: {}
        budgets: { quick: { cases: [] } }

      # Table 2. Every trained model gets four settings and the same number of steps.
      links: &links
        task: links
        validation_seeds: [100]
        test_seeds: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
        options: { n_steps: 120 }
        cases:
          - { dataset: cora }
          - { dataset: citeseer }
          - { dataset: gr-qc }
          - { dataset: chameleon }
          - { dataset: squirrel, needs_gpu: &message_passing [digcn, magnet, digae, duplex] }
          - { dataset: ranked_digraph, size: 500 }
        metrics: [existence/auc_percent, existence;negatives=flipped/auc_percent, direction/auc_percent]
        select_by: mean/auc_percent
        methods: &link_grids
          finsler_learned: &link_model
            { space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: [2, 4], learning_rate: [0.05, 0.15] }
          euclidean_learned: { <<: *link_model, space: euclidean }
          nerd: { joint: true, walk_length: [3, 5], learning_rate: [0.025, 0.05] }
          digcn: { teleport: [0.05, 0.2], learning_rate: [0.01, 0.04] }
          magnet: { q: [0.1, 0.25], learning_rate: [0.01, 0.04] }
          digae: { alpha: [0.4, 0.6], beta: [0.0, 0.2], learning_rate: 0.02 }
          odin: { decoder: [dot, regression], learning_rate: [0.01, 0.03] }
          duplex: { connection_weight: [0.1, 0.3], learning_rate: [0.01, 0.02] }
          degrees: {}
          hops: {}
          random_graph: {}
        budgets:
          quick: { options: { n_steps: 40 }, cases: [{ dataset: ranked_digraph, size: 500 }] }
          ci: {}

      links_unprotected:
        <<: *links
        test_seeds: [0, 1, 2]
        cases:
          - { dataset: cora, forest: unprotected }
          - { dataset: citeseer, forest: unprotected }
          - { dataset: gr-qc, forest: unprotected }
          - { dataset: chameleon, forest: unprotected }
          - { dataset: squirrel, forest: unprotected, needs_gpu: *message_passing }
        budgets: { quick: { cases: [] } }

      arxiv_links: &arxiv_links
        <<: *links
        open: false
        cases: [{ dataset: arxiv-year, needs_gpu: &baselines [nerd, digcn, magnet, digae, odin, duplex] }]
        methods:
          finsler_learned: &arxiv_model { <<: *link_model, temperature: 4, learning_rate: 0.15, batch_size: 100000 }
          euclidean_learned: { <<: *arxiv_model, space: euclidean }
          nerd: { joint: true }
          digcn: {}
          magnet: {}
          digae: {}
          odin: {}
          duplex: {}
          degrees: {}
          hops: {}
          random_graph: {}
        budgets: { quick: { cases: [] } }

      arxiv_links_unprotected:
        <<: *arxiv_links
        test_seeds: [0, 1, 2]
        cases: [{ dataset: arxiv-year, forest: unprotected, needs_gpu: *baselines }]

    tables:
      mds:
        title: Finsler MDS against Euclidean MDS on directed hop counts
        studies: [directed_mds]
      "1":
        title: "Finsler Table 1: reconstructing a digraph"
        studies: [reconstruction, reconstruction_mlp, arxiv_map, arxiv_distortion]
      "2":
        title: "Finsler Table 2: link prediction, AUC in percent"
        studies: [links, links_unprotected, arxiv_links, arxiv_links_unprotected]
        columns: [dataset]
