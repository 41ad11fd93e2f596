papers:
  heatgeo:
    title: "HeatGeo: A Heat Diffusion Perspective on Geodesic Preserving Dimensionality Reduction"

    studies:
      # Table 1's two cases get the paper's five validation seeds; the sweeps get one, for all methods alike.
      distances: &distances
        task: distances
        validation_seeds: [42, 43, 44, 45, 46]
        test_seeds: [47, 48, 49, 50, 51]
        cases:
          - { dataset: swiss_roll, dim: 3, noise: 1.0 }
          - { dataset: tree, dim: 10, noise: 5.0 }
        metrics: [pearson, spearman, norm_fro_n2, norm_inf_n2]
        methods: &distance_grids
          heatgeo: { n_neighbors: [10, 15], t: [0.1, 1, 10, 50, auto], harnack: [0, 0.25, 0.5, 0.75, 1, 1.5] }
          heat_phate: { n_neighbors: [10, 15], t: [0.1, 1, 10, 50, auto], order: [15, 30] }
          rand_geo: { n_neighbors: [10, 15], t: [10, 20, 50, 100] }
          diffusion_maps: { n_neighbors: [5, 10, 15], t: [1, 5, 10, 20] }
          diffusion_full: { n_neighbors: [5, 10, 15], t: [1, 5, 10, 20] }
          phate: { knn: 10, t: [1, 5, 10, 20, auto] }
          shortest_path: { n_neighbors: [5, 10, 15] }
          euclidean: {}
          random: {}
        budgets: { ci: {} }

      distance_sweep:
        <<: *distances
        validation_seeds: [42]
        cases:
          - { dataset: swiss_roll, dim: 3, noise: [0.1, 0.5] }
          - { dataset: swiss_roll, dim: [10, 50], noise: [0.1, 0.5, 1.0] }
          - { dataset: tree, dim: 10, noise: [1.0, 10.0] }
          - { dataset: tree, dim: 30, noise: [1.0, 5.0, 10.0] }
        budgets: {}

      layouts:
        <<: *distances
        task: embeddings
        validation_seeds: [42]
        cases:
          - { dataset: swiss_roll, dim: [3, 10, 50], noise: [0.1, 0.5, 1.0] }
          - { dataset: tree, dim: [10, 30], noise: [1.0, 5.0, 10.0] }
        metrics: [pearson_2d, spearman_2d, norm_fro_n2_2d, norm_inf_n2_2d]
        select_by: pearson_2d
        methods:
          <<: *distance_grids
          tsne: &perplexities { perplexity: [10, 30, 100] }
          umap: { n_neighbors: [10, 15], min_dist: [0.1, 0.5, 0.99] }
          pca: {}
        budgets: {}

      clusters: &clusters
        task: embeddings
        validation_seeds: [42, 43, 44, 45, 46]
        test_seeds: [47, 48, 49, 50, 51]
        cases:
          - { dataset: swiss_roll_clustered, dim: 3, noise: 0.1 }
          - { dataset: tree, dim: 10, noise: 1.0 }
          - { dataset: digits, name: mnist, halves: true }
        metrics: [homogeneity, ari, ami]
        methods: &cluster_grids
          heatgeo: &heat_clusters
            n_pca: 40
            n_neighbors: 5
            t: auto
            squared: true
            harnack: [0, 0.25, 0.5, 0.75, 1]
            denoise: [0, 0.5]
            weighted: [false, true]
          diffusion_maps: { n_neighbors: [5, 15], t: [1, 5, 10, 100] }
          diffusion_full: { n_neighbors: [5, 15], t: [1, 5, 10, 100] }
          phate: { knn: 10, t: auto }
          umap: &umap_clusters { n_neighbors: [5, 15], min_dist: [0.1, 0.5, 0.99] }
          tsne: *perplexities
          isomap: { n_neighbors: [5, 10, 15] }
          nonmetric_mds: {}
          nonmetric_mds_converged: {}
          pca: {}
          random: {}
        budgets:
          # t-SNE and UMAP amplify a CPU's last bit beyond any useful tolerance, and are not our code.
          ci:
            cases: [{ dataset: swiss_roll_clustered, dim: 3, noise: 0.1 }, { dataset: digits, name: mnist, halves: true }]
            without: [umap, tsne, phate, diffusion_maps, diffusion_full, isomap]

      clusters_real:
        <<: *clusters
        cases:
          - { dataset: pbmc, halves: true, size: 1300 }
          - { dataset: coil20, halves: true }
          - { dataset: mnist_t10k, halves: true, size: 1000 }
        methods:
          <<: *cluster_grids
          phate: { knn: 10, t: auto, n_pca: [50, 100] }
        budgets: {}

      cluster_sweep:
        <<: *clusters
        validation_seeds: [42]
        cases:
          - { dataset: swiss_roll_clustered, dim: 3, noise: [0.5, 1.0] }
          - { dataset: swiss_roll_clustered, dim: [10, 50], noise: [0.1, 0.5, 1.0] }
          - { dataset: tree, dim: 10, noise: [5.0, 10.0] }
          - { dataset: swiss_roll_two_clusters, dim: 3, noise: 0.1 }
        select_by: ami
        methods:
          heatgeo: *heat_clusters
          phate: { knn: 10, t: auto }
          umap: *umap_clusters
          tsne: *perplexities
          pca: {}
          random: {}
        budgets: {}

      interpolation:
        task: embeddings
        validation_seeds: [42]
        test_seeds: [47, 48, 49, 50, 51]
        options: { n_components: 5 }
        size: 2000
        cases:
          - { dataset: cite }
          - { dataset: eb }
          - { dataset: multi }
          - { dataset: ipsc }
          - { dataset: emt, size: 800 }
          - { dataset: hesc_blood_flow, size: 800 }
          - { dataset: hesc_endoderm, size: 600 }
          - { dataset: guo_qpcr, size: 400 }
          - { dataset: drifting_cloud, size: 500 }
        metrics: [emd, emd_exact, emd_ratio]
        select_by: emd
        methods:
          heatgeo:
            n_neighbors: [5, 10]
            t: auto
            kernel: chebyshev
            laplacian: normalized
            harnack: [0, 0.1, 0.5, 1, 1.5]
            squared: [false, true]
          euclidean: {}
          diffusion_maps: { n_neighbors: [5, 15], t: 1 }
          diffusion_full: { n_neighbors: [5, 15], t: 1 }
          phate: { knn: 10, t: auto }
          umap: { n_neighbors: [5, 15], min_dist: [0.1, 0.5, 0.99] }
          tsne: *perplexities
          isomap: { n_neighbors: [5, 10, 15] }
          nonmetric_mds: {}
          nonmetric_mds_converged: {}
          pca: {}
          random: {}
        budgets:
          ci:
            cases: [{ dataset: drifting_cloud, size: 500 }]
            methods: { euclidean: {}, pca: {}, random: {} }

    tables:
      "1":
        title: "HeatGeo Table 1: correlation with the true geodesic distances"
        studies: [distances]
        where: { metric: [pearson, spearman] }
      "2":
        title: "HeatGeo Table 2: k-means on the 2-D embedding"
        studies: [clusters, clusters_real]
        where: { metric: [homogeneity, ami] }
      "3":
        title: "HeatGeo Table 3: interpolating a held-out time point in 5-D"
        studies: [interpolation]
      "5":
        title: "HeatGeo Table 5: the hyper-parameters searched"
        grids: [distances, layouts, clusters, clusters_real, interpolation]
      "6":
        title: "HeatGeo Table 6: distances on the Swiss roll"
        studies: [distances, distance_sweep]
        where: { dataset: swiss_roll }
      "7":
        title: "HeatGeo Table 7: distances on the tree"
        studies: [distances, distance_sweep]
        where: { dataset: tree }
      "8":
        title: "HeatGeo Table 8: distances in the 2-D embedding of the Swiss roll"
        studies: [layouts]
        where: { dataset: swiss_roll }
      "9":
        title: "HeatGeo Table 9: distances in the 2-D embedding of the tree"
        studies: [layouts]
        where: { dataset: tree }
      "10":
        title: "HeatGeo Table 10: clusters on the roll and the tree"
        studies: [clusters, cluster_sweep]
        where: { dataset: [swiss_roll_clustered, swiss_roll_two_clusters, tree] }
      "11":
        title: "HeatGeo Table 11: clusters on real data"
        studies: [clusters, clusters_real]
        where: { dataset: [mnist, mnist_t10k, coil20, pbmc] }
