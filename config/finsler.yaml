papers:
  finsler:
    title: "Finsler Multi-Dimensional Scaling"
    about: "Finsler MDS embeds asymmetric distances by making one direction uphill. No code is published for its two tables, so a gap there may be ours. In the accepted run, a node's degrees alone predict the direction of a link almost as well as the best model."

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

      # The paper's model. Both spaces try the same networks, and each score has its own winner.
      reconstruction_mlp:
        <<: *reconstruction
        open: false
        test_seeds: [0, 1, 2, 3, 4]
        options: { n_steps: 400, sources: { validation: 500 } }
        cases:
          - { dataset: cora, dim: *dims }
          - { dataset: citeseer, dim: *dims }
          - { dataset: gr-qc, dim: *dims }
          - { dataset: chameleon, dim: *dims }
          - { dataset: squirrel, dim: *dims }
          - { <<: &oriented { dataset: gr-qc, generator: "digraphs:oriented", name: gr-qc-oriented }, dim: 10 }
        methods:
          finsler_mlp:
            <<: &networks { encoder: mlp, n_layers: 1, width: 64, learning_rate: [0.05, 0.01], reverse_weight: 0, batch_size: 15000 }
            space: randers
            alpha: [0.5, 0.1, 0.9]
          euclidean_mlp: { <<: *networks, space: euclidean }
        budgets:
          quick: { cases: [] }
          ci:
            options: { n_steps: 60 }
            cases: [{ dataset: ranked_digraph, dim: 10 }]
            methods:
              finsler_mlp: { encoder: mlp, width: 64, space: randers }
              euclidean_mlp: { encoder: mlp, width: 64, space: euclidean }

      # Arxiv-Year is too large to search on a CPU, so both spaces get one recipe for each score.
      arxiv_map: &arxiv_map
        <<: *reconstruction
        open: false
        options: { n_steps: 300, sources: { validation: 300, test: 300 } }
        cases: [{ dataset: arxiv-year, dim: [2, 5] }]
        metrics: [map, map_standard_error]
        methods:
          finsler_learned: &arxiv_sharp
            { <<: *sharp, space: randers, per_source: true, reverse_weight: 0, n_negatives: 1, batch_size: 150000 }
          euclidean_learned: { <<: *arxiv_sharp, space: euclidean }
          degrees: {}
          random_graph: {}
        budgets: { quick: { cases: [] } }

      arxiv_map_wide:
        <<: *arxiv_map
        cases: [{ dataset: arxiv-year, dim: [10, 50] }]
        methods:
          finsler_learned: &arxiv_wide
            { <<: *arxiv_sharp, alpha: 0.8, radius: 4, temperature: 3, anneal: 0.1, learning_rate: 0.2, hard_negatives: 10 }
          euclidean_learned: { <<: *arxiv_wide, space: euclidean }
          degrees: {}
          random_graph: {}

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

      # Table 2. Each trained model gets four settings, and trains until validation stops improving.
      # Those whose rate follows a schedule name its length.
      links: &links
        task: links
        validation_seeds: [100]
        test_seeds: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
        options: { n_steps: 3000 }
        cases:
          - &cora { dataset: cora, options: &magnets_split { reciprocal: one_arc } }
          - &citeseer { dataset: citeseer, options: *magnets_split }
          - *oriented
          - &chameleon { dataset: chameleon, options: *magnets_split }
          - &ranked { dataset: ranked_digraph, size: 500 }
        metrics: [existence;negatives=flipped/auc_percent, direction/auc_percent, existence/auc_percent, ranking/recall_at_10]
        select_by: mean/auc_percent
        methods:
          finsler_learned: &link_model
            { space: randers, alpha: 0.8, reverse_weight: 1, degree_prior: 0.3, batch_size: 50000, radius: 8, temperature: [2, 4], learning_rate: [0.05, 0.15], n_steps: 120 }
          euclidean_learned: { <<: *link_model, space: euclidean }
          nerd: { joint: true, walk_length: [3, 5], n_steps: [60, 240] }
          digcn: { teleport: [0.05, 0.2], learning_rate: [0.01, 0.04] }
          magnet: { q: [0.1, 0.25], learning_rate: [0.01, 0.04] }
          digae: { alpha: [0.4, 0.6], beta: [0.0, 0.2], learning_rate: 0.02 }
          odin: { decoder: [dot, regression], learning_rate: [0.01, 0.03] }
          duplex: &duplex { connection_weight: [0.1, 0.3], learning_rate: [0.01, 0.02] }
          digraph_defaults: { n_steps: 200 }
          untrained: {}
          degrees: {}
          hops: {}
          path_counts: { power: [0, 0.25, 0.375, 0.5] }
          pagerank: { damping: [0.3, 0.5, 0.85, 1] }
          random_graph: {}
        budgets:
          quick: &cora_at_full_size
            capped: false
            test_seeds: [0, 1, 2]
            options: { n_steps: 40 }
            cases: [{ <<: *cora, options: { <<: *magnets_split, n_steps: 3000 } }, { <<: *ranked, size: 250 }]
          # DUPLEX's training amplifies a CPU's last bit within ten steps, so the gate can't pin its scores.
          # The others need these steps and seeds to stand clear of the random control by more than their noise.
          ci: { cases: [{ <<: *ranked, size: 250 }], options: { n_steps: 150 }, test_seeds: [0, 1, 2, 3, 4, 5], without: [duplex] }

      # MagNet's protocol trains on reversed arcs as a third of the negatives.
      links_mlp:
        <<: *links
        open: false
        cases: [*cora, *citeseer, *oriented, *chameleon]
        methods:
          finsler_mlp: &link_mlp
            { space: randers, encoder: mlp, n_layers: 1, width: 128, learning_rate: 0.01, reverse_weight: 1, batch_size: 15000, n_steps: 200, alpha: [0.5, 0.9], n_components: [16, 50] }
        budgets: { quick: *cora_at_full_size, ci: { capped: true, cases: [*ranked], trials: 1, methods: { finsler_mlp: { <<: *link_mlp, width: 64, learning_rate: 0.05, n_steps: 400 } } } }

      links_leaking:
        <<: *links
        open: false
        test_seeds: &three [0, 1, 2]
        options: { n_steps: 3000, leak: all_arcs }
        cases: [*cora, *citeseer]
        methods: { duplex_leaking: {} }
        budgets: { quick: { cases: [] } }

      # Like the leaking row, these explain published cells. The rows that are judged are always digcn and magnet.
      links_script_features:
        <<: *links
        open: false
        cases: [*cora, *citeseer]
        methods:
          digcn_script: &script_features { script_features: true, log_degrees: false }
          magnet_script: *script_features
        budgets: { quick: { cases: [] } }

      links_unprotected:
        <<: *links
        test_seeds: *three
        cases:
          - { <<: *cora, forest: unprotected }
          - { <<: *citeseer, forest: unprotected }
        budgets: { quick: { cases: [] } }

      # The two large graphs get fewer splits. Only the paper's model is searched, since its α has no default.
      squirrel_links:
        <<: *links
        test_seeds: *three
        cases: [{ dataset: squirrel, options: *magnets_split }]
        methods:
          finsler_mlp: { <<: *link_mlp, n_steps: 400 }
          finsler_learned: &large_model { <<: *link_model, temperature: 4, learning_rate: 0.15, batch_size: 100000 }
          euclidean_learned: &large_euclidean { <<: *large_model, space: euclidean }
          nerd: &large_nerd { joint: true, n_steps: 240 }
          digcn: {}
          magnet: {}
          digae: {}
          odin: {}
          duplex: {}
          digraph_defaults: { n_steps: 200 }
          untrained: {}
          degrees: {}
          hops: {}
          path_counts: {}
          pagerank: {}
          random_graph: {}
        budgets: { quick: { cases: [] } }

      arxiv_links: &arxiv_links
        <<: *links
        open: false
        test_seeds: *three
        cases: [&arxiv { dataset: arxiv-year, options: *magnets_split }]
        methods:
          finsler_learned: *large_model
          euclidean_learned: *large_euclidean
          nerd: { <<: *large_nerd, n_steps: 480 }
          untrained: {}
          degrees: {}
          hops: {}
          random_graph: {}
        budgets: { quick: { cases: [] } }

      arxiv_links_unprotected:
        <<: *arxiv_links
        test_seeds: [0]
        cases: [{ <<: *arxiv, forest: unprotected }]

      arxiv_networks:
        <<: *arxiv_links
        test_seeds: [0]
        cases: [{ <<: *arxiv, needs_gpu: [duplex], gpu_gigabytes: 9 }]
        methods:
          finsler_mlp: { <<: *link_mlp, width: 64, learning_rate: 0.05, batch_size: 50000, n_components: 16 }
          digcn: {}
          magnet: {}
          digae: {}
          odin: {}
          duplex: {}

    experiments:
      finsler_figures:
        title: Figures 2 to 8
        run: "finsler:run_figures"
        metrics: [flatness, height_spread, slope, procrustes, kept_share, height_correlation, extrema_share, asymmetry_share, stress, depth_spearman]
        draw: "currents:draw"
        settings:
          seeds: [0, 1, 2, 3, 4]
          # UMAP loses the tree's levels on about one seed in six, so five seeds often hide its spread.
          tree_seeds: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
          roll: 3000
          hole: 2000
          sea: 2000
          river: 1000
          tree: 7
          neighbour_embeddings: true
        figures:
          finsler_fig2: &roll { caption: "Finsler Figure 2: the Swiss roll with a drift of 0.3 along it, flattened. Travel is dearer along the arrows, and so uphill.", colour: arc length, size: 3 }
          finsler_fig3: { <<: *roll, caption: "Finsler Figure 3: the roll with a hole under five weightings, beside the whole roll.", size: 2, ylabel: height }
          finsler_fig4: { caption: "Finsler Figure 4: a sea with sources and sinks." }
          finsler_fig5: { caption: "Finsler Figure 5: a directed binary tree. Its short links within each level are not drawn.", colour: depth }
          finsler_fig6: { <<: *roll, caption: "Finsler Figure 6: the roll tilts as its drift grows.", size: 2.4, zlabel: height }
          finsler_fig7: { <<: *roll, caption: "Finsler Figure 7: the symmetric roll in three dimensions.", zlabel: height }
          finsler_fig8: { caption: "Finsler Figure 8: a river." }
        budgets:
          quick: { settings: { seeds: [0], tree_seeds: [0], roll: 1200, sea: 600, river: 400, neighbour_embeddings: false } }
          ci: { settings: { tree: 5 } }

      finsler_iterations:
        title: The printed iteration against the corrected one
        run: "finsler:run_iterations"
        metrics: [stress, rises, steps, seconds]
        settings: { seeds: [0, 1, 2, 3, 4], size: 1000, steps: 300 }
        budgets: { quick: { settings: { seeds: [0], size: 400 } }, ci: {} }

      # One experiment for each group of data sets that can be missing together.
      heights_generated:
        title: Heights of generated digraphs and cells
        run: "heights:run_generated"
        metrics: [downhill_share, held_out_downhill, community_accuracy, time_spearman, heights_readable]
        settings: { seeds: [0, 1, 2], size: 1000, noise: 3 }
        budgets: { quick: { settings: { seeds: [0], size: 300 } }, ci: {} }

      heights_public: &real_heights
        title: Heights of citations and web pages
        run: "heights:run_real"
        metrics: [downhill_share, held_out_downhill]
        data: [cora, citeseer, chameleon]
        settings: { seeds: [0, 1, 2] }
        budgets: &not_previewed { quick: { skip: true } }

      heights_supplied:
        <<: *real_heights
        title: Heights of blogs and neurons
        data: [polblogs, celegans]
        budgets: { quick: { data: [celegans], settings: { seeds: [0] } } }

      heights_pancreas:
        <<: *real_heights
        title: Heights of pancreatic cells
        metrics: [time_spearman, heights_readable]
        data: [pancreas]
        budgets: { quick: { settings: { seeds: [0] } } }

      top_links_generated:
        title: New links of a generated digraph
        run: "top_links:run"
        metrics: &link_metrics [auc_percent, recall_at_10]
        settings: { seeds: &ten [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], size: 500 }
        budgets: { quick: { settings: { seeds: [0], size: 300 } }, ci: {} }

      top_links_public: &real_links
        title: New citations and web links
        run: "top_links:run"
        metrics: *link_metrics
        data: [cora, citeseer, chameleon]
        settings: { seeds: *ten }
        budgets: *not_previewed

      top_links_supplied: { <<: *real_links, title: New links of blogs and neurons, data: [polblogs, celegans] }

      finsler_bounds:
        title: Bounds on the distortion of Table 1
        run: "finsler._bounds:run"
        metrics: [distortion_all_pairs]
        data: [cora, citeseer, gr-qc]
        settings: { dimensions: 160, steps: 130 }
        budgets: *not_previewed

      finsler_reconstruction_claims:
        title: Claims from Table 1
        run: "table_claims:run"
        tables: [finsler_1]
        settings:
          claims:
            # Gr-QC is left out: the paper's has a direction, which we can only guess.
            - { claim: Finsler space has less distortion than Euclidean space in every dimension, origin: paper, source: Table 1, method: finsler_mlp, rivals: [euclidean_mlp], where: { metric: distortion, dataset: &directed [cora, citeseer, chameleon, squirrel, arxiv-year] }, above: 0.99, hindsight: &alpha "the grid of α, whose winner validation picks" }
            - { claim: Finsler space has a higher MAP than Euclidean space in every dimension, origin: paper, source: Table 1, method: finsler_mlp, rivals: [euclidean_mlp], where: { metric: map, dataset: *directed }, above: 0.99, hindsight: *alpha }

      finsler_claims:
        title: Claims from Table 2
        run: "table_claims:run"
        tables: [finsler_2]
        settings:
          claims:
            - { claim: "On existence, Finsler leads the six baselines or is within 0.3 points", origin: paper, source: "Sec. 7.2, Table 2", method: finsler_mlp, rivals: &six [nerd, digcn, magnet, digae, odin, duplex], margin: 0.3, where: &existence { setting: "existence;negatives=flipped", dataset: *directed }, above: 0.99, hindsight: &mlp_grid "the MLP's size and its grid of α, whose winner validation picks" }
            - { claim: "On direction, Finsler leads the six baselines or is within 0.3 points", origin: paper, source: "Sec. 7.2, Table 2", method: finsler_mlp, rivals: *six, margin: 0.3, where: &direction { setting: direction, dataset: *directed }, above: 0.99, hindsight: *mlp_grid }
            - { claim: Our recipe does so on existence, origin: ours, source: Table 2, method: finsler, rivals: *six, margin: 0.3, where: *existence, above: 0.99 }
            - { claim: Our recipe does so on direction, origin: ours, source: Table 2, method: finsler, rivals: *six, margin: 0.3, where: *direction, above: 0.99 }
            - { claim: Our recipe leads the paper's model by 0.3 points on most graphs, origin: ours, source: Table 2, method: finsler, rivals: [finsler_mlp], margin: -0.3, where: *existence }
            - { claim: Training adds a point to our recipe's start on most graphs, origin: ours, source: Table 2, method: finsler, rivals: [untrained], margin: -1, where: *existence }
            - { claim: The paper's model tells direction a point better than the degrees alone on most graphs, origin: ours, source: Table 2, method: finsler_mlp, rivals: [degrees], margin: -1, where: *direction }

    tables:
      figures:
        title: Finsler Figures 2 to 8 as numbers
        experiments: [finsler_figures]
        notes:
          - flatness is the third singular value over the first; slope is that of height along the roll, ideally drift / 0.5; height_spread is the heights' range over the length.
          - procrustes is against the embedding of the roll without its hole. kept_share counts the pairs at full weight.
          - height_correlation is with the current's potential. extrema_share counts the local extrema of height that lie in a source or sink of the right sign.
          - The tree's stress is at each layout's best scale. Layouts without an up direction get the one that fits the depths best.
      iterations:
        title: Finsler SMACOF as printed, as its authors coded it, corrected, and corrected with acceleration
        experiments: [finsler_iterations]
        notes:
          - All start from Isomap, as in the paper, and have the same step limit. rises counts the steps that raised the stress.
          - The printed C is twice the right one. "authors" also has their code's α for α², which cancels that at α = 1/2.
          - "The authors have corrected Equations 7 and 9 themselves, and their new step equals ours: see docs/finsler.md."
          - The first two are our plain NumPy versions, so their times say nothing about the formulas.
      mds:
        title: Finsler MDS against Euclidean MDS on directed hop counts
        studies: [directed_mds]
        notes:
          - Both minimise the stress over the reachable ordered pairs. Distortion and MAP are as in Table 1.
          - In two dimensions Randers space has one axis left for everything but direction.
      heights:
        title: Direction as height
        experiments: [heights_generated, heights_public, heights_supplied, heights_pancreas]
        notes:
          - downhill_share counts the one-way arcs that descend. held_out_downhill does so for 15% of the links, which the fit never saw. A tie is no descent.
          - finsler is FinslerMDS at its defaults, in two dimensions; the landmark variant has at most 100, and finsler_ignore is the paper's treatment of unreachable pairs.
          - Where all arcs are equally long, our heights are SpringRank's by construction. What the map adds is the other axes; community_accuracy is a vote of ten neighbours on those alone.
          - time_spearman is against the known time, or the pancreas's known stage. There SpringRank and the degrees get the quicker way between each pair of neighbours as an arc, and PCA's first axis gets its better sign.
          - The generated velocities have three times as much noise as signal. scVelo's pseudotime is the one stored in the pancreas's file. heights_readable should be 0 on the cycle.
      top_links:
        title: Proposing new links
        experiments: [top_links_generated, top_links_public, top_links_supplied]
        notes:
          - recall_at_10 is the percentage of held-out arcs whose target is among the ten that top_links gives their source. The splits are Table 2's, but reciprocal pairs keep both arcs and every source is ranked.
          - defaults is DigraphEmbedding(), which was chosen on other splits of Cora, polblogs and C. elegans. earlier_defaults sets alpha=0.5, n_negatives=2 and negative_weight=1, as the recipe of Tables 1 and 2 does.
          - Path counts and PageRank each take the best of four settings, by the recall of each split's validation arcs.
      "1":
        title: "Finsler Table 1: reconstructing a digraph"
        protocol_unknown: true
        columns: [setting, metric]
        studies: [reconstruction_mlp, reconstruction, arxiv_map, arxiv_map_wide, arxiv_distortion]
        experiments: [finsler_bounds]
        notes:
          - The paper publishes no code. No reading of its two scores that we tried fits its rows, so only the order of the two spaces is judged.
          - The published values stand beside the paper's own model, an MLP under its loss. The input is our guess, a node's one-hot code and its rows of A and its transpose, and the optimiser is Adam.
          - The MLP has one layer of 64 units, the smallest of the paper's candidates. Both spaces try two of its rates, and Finsler space three values of α, with a winner for each score. It takes 400 steps; at α = 0.5 on Cora and Chameleon in 10-D, four times as many moved MAP by at most 0.01, and left the order of the spaces as it was.
          - On Arxiv-Year a CPU can't train that model to convergence, so there the published values stand beside our recipe.
          - Our recipe is free coordinates from a pivot-MDS start. Both spaces try the same four variants, so a row's distortion and MAP come from different fits, one with a stress term and one with hard negatives.
          - distortion is the mean of (s·d − D)² / D over the reachable_pairs, at the best scale s. distortion_all_pairs divides the same sum by n(n − 1)/2, as the paper prints it.
          - MAP ranks each node's out-neighbours among all other nodes, after Nickel and Kiela. On Arxiv-Year 300 random sources are scored, with the standard error.
          - Nothing is held out in reconstruction. Settings are chosen on another seed, by 500 sources. Arxiv-Year gets one fixed recipe per score.
          - The paper's model has five seeds. Our recipe, on which no claim rests, has one.
          - one_point is the printed distortion with all nodes in one place. floor is a proven least value of it on an undirected graph, in either space and any dimension.
          - &about_gr_qc Gr-QC is undirected, yet the paper counts each link once. gr-qc-oriented is our guess at its graph, with each link pointing from the lower id to the higher.
        remarks:
          - where: { metric: distortion }
            published_above: { method: one_point }
            note: "by the printed formula, all nodes in one place score {bound}, so no embedding at its best scale scores this high (an unscaled one could, or another rule for unreachable pairs)"
          - where: { metric: distortion }
            published_below: { method: floor }
            note: "by the printed formula, no embedding of the undirected graph scores below {bound}, or half that if the divisor is n(n − 1)"
          - { where: { metric: distortion, verdict: not comparable }, note: "tried and rejected: dividing by all pairs, and by the reachable ones" }
          - { where: { metric: map, verdict: not comparable }, note: "tried and rejected: twelve readings of MAP, sampled negatives among them" }
      "2":
        title: "Finsler Table 2: link prediction, in percent"
        studies: [links_mlp, links, links_leaking, links_script_features, squirrel_links, arxiv_networks, arxiv_links, links_unprotected, arxiv_links_unprotected]
        columns: [dataset]
        notes:
          - The paper follows MagNet's split, and so do we. Linked pairs are split 80/15/5 around a protected spanning forest; a pair linked both ways is never asked about, and trains as one arc. docs/digraphs.md has the details.
          - The published existence cells are compared under MagNet's negatives (negatives=flipped), a third of which are reversed arcs. Plain existence, with uniform negatives, and forest=unprotected are our own variants.
          - The published Finsler cells stand beside the paper's own model, an MLP under its loss. Its input, its optimiser and its reversed negatives are ours, and validation picks α and the dimension. Our recipe has free coordinates, a start from hop counts and degrees, and α = 0.8. No method sees node features.
          - Each trained method gets four settings, chosen on a split of their own; on Squirrel only the MLP is searched, and on Arxiv-Year only its α. The five graph networks train until validation stops improving, and each task is answered at its best check.
          - The row that LEAKS passes messages along the test arcs, as DUPLEX's code does. It predicts nothing, and is there to explain the published row.
          - The rows with the script's features take the almost empty degrees that MagNet's released script computes. That the paper ran this script is a guess. They too only explain; the published cells are always judged against the rows with true degrees.
          - The paper reports no recall. Ours is the share of held-out arcs whose target is among the source's ten best, for as many random sources as 250,000 pairs allow. Settings and checks are chosen by AUC.
          - DigraphEmbedding's defaults are untuned here, and no model of the paper. A task has at most 20,000 true queries.
          - *about_gr_qc
        remarks:
          - where: { dataset: gr-qc }
            note: "Gr-QC is undirected, so MagNet's split leaves nothing to ask about; see gr-qc-oriented"
          - where: { method: duplex, verdict: worse }
            note: "its authors' code passes messages along the test arcs; with that leak, our row is within 3 points of the published one"
          - { where: { method: finsler_mlp }, hindsight: true, note: *mlp_grid }
          - where: { dataset: [chameleon, squirrel, arxiv-year], verdict: better }
            note: "cause not found, and the degrees alone beat every published value. Tried and rejected: accuracy for AUC, arcs oriented by id or at random, twins dropped, reciprocal pairs labelled at random, node features alone, and the script's features"
          - where: { dataset: [cora, citeseer], method: finsler_mlp, verdict: [better, worse] }
            note: "cause not found: the paper gives neither the MLP's input nor its r or t. Tried and rejected: α up to 0.99, 16 or 50 dimensions, and four times the weight on negatives"
          - where: { dataset: cora, method: digcn, verdict: better }
            note: &script "likely MagNet's released script, whose features are almost empty: the row that has them is within a point of the published one"
          - { where: { dataset: citeseer, method: digcn, setting: "existence;negatives=flipped", verdict: better }, note: *script }
          - where: { dataset: citeseer, method: digcn, setting: direction, verdict: better }
            note: &not_the_script "cause not found. Tried and rejected: four settings, five to ten times the steps, and the script's features"
          - where: { dataset: cora, method: magnet, verdict: better }
            note: "at the edge of the margin, which another CPU's rounding crosses. With the released script's features it is within half a point"
          - { where: { dataset: citeseer, method: magnet, verdict: worse }, note: *not_the_script }
          - where: { dataset: [cora, citeseer], method: [nerd, digae, odin], verdict: [better, worse] }
            note: "cause not found: these are our own implementations, without node features. Tried and rejected: four settings each, and five to ten times the steps"
