# What the report calls a data set, a setting, a metric, or an experiment's row that is no method with a label.
# Files and configuration keep the short word. Any other word is shown as it is.
names:
  # Data sets.
  arxiv-year: Arxiv-Year
  ba_1: Barabási–Albert, m = 1
  ba_2: Barabási–Albert, m = 2
  ba_3: Barabási–Albert, m = 3
  basehock: Newsgroups
  binary_rows: Binary rows
  binary_tree: Binary tree
  branching_cells: Branching cells
  celegans: C. elegans
  chameleon: Chameleon
  cite: Cite
  citeseer: Citeseer
  coil20: COIL-20
  cora: Cora
  crypto: Ten coins
  cycling_cells: Cycling cells
  digits: 8×8 digits
  drifting_cloud: Drifting cloud
  dry_bean: Dry beans
  eb: EB (subset)
  eb_whole: EB
  emg: EMG covariances
  emt: EMT
  er_0.05: Erdős–Rényi, p = 0.05
  er_0.2: Erdős–Rényi, p = 0.2
  er_0.5: Erdős–Rényi, p = 0.5
  far_clusters: Far clusters
  fashion_mnist: Fashion-MNIST
  few_points: Few points
  genomes: 1000 Genomes
  gr-qc: Gr-QC
  gr-qc-oriented: Gr-QC (oriented)
  guo_qpcr: Embryo qPCR
  har: Human activities
  heavy_outliers: Heavy outliers
  hesc_blood_flow: hESC to blood
  hesc_endoderm: hESC to endoderm
  imdb: IMDB
  ipsc: iPSC
  iris: Iris
  italy_power: Power demand
  letters: Letters
  mammoth: Mammoth
  mnist: 8×8 digits (the paper's MNIST)
  mnist_t10k: MNIST
  moebius: Möbius strip
  moignard: Early blood
  moons: Two moons
  multi: Multi
  pancreas: Pancreas
  path: Path
  pbmc: PBMC
  pen_digits: Pen digits
  pie_faces: PIE faces
  points: Random points
  polblogs: Political blogs
  random_walks: Random walks
  ranked_communities: Ranked communities
  ranked_digraph: Ranked digraph
  ring: Ring
  river: River
  scode_mouse: Mouse ES cells
  sea: Sea
  spambase: Spambase
  sphere_clusters: Clusters on a sphere
  squirrel: Squirrel
  swiss_roll: Swiss roll
  swiss_roll_clustered: Swiss roll (five bins)
  swiss_roll_hole: Swiss roll with a hole
  swiss_roll_two_clusters: Swiss roll (two clusters)
  thin_curve: Thin curve
  torus: Torus
  tree: Tree
  uniform_pairs: Uniform pairs
  wine: Wine
  wireless: Wi-Fi signals

  # Settings.
  dim: d
  forest=unprotected: unprotected forest
  negatives=flipped: MagNet's negatives
  time_courses: time courses

  # Metrics.
  accuracy: Accuracy
  ami: aMI
  ari: ARI
  asymmetry_share: Share of asymmetry
  auc_percent: AUC, %
  community_accuracy: Community accuracy
  components: Components
  continuity: Continuity
  density_spread: Density spread
  depth_spearman: Spearman with depth
  distance_spearman: Spearman of the distances
  distortion: Distortion
  distortion_all_pairs: Distortion, all pairs
  distortion_standard_error: Distortion's standard error
  downhill_share: Arcs downhill
  emd: EMD
  emd_exact: Exact EMD
  emd_ratio: Normalised EMD
  error_95th: Error, 95th percentile
  extrema_share: Extrema in place
  fill: Fill
  flatness: Flatness
  gap_to_min: Gap to the minimum scheme
  global_score: Global score
  height_correlation: Height correlation
  height_spread: Height spread
  heights_readable: Heights readable
  held_out_downhill: Held-out arcs downhill
  homogeneity: Homogeneity
  kept_share: Pairs kept
  kl: KL divergence
  locality: Locality
  loop_closure: Loop closure
  map: MAP
  map_standard_error: MAP's standard error
  mean_rank: Mean rank
  median_error: Median error
  medoid_ami: aMI of k-medoids
  neighbour_recall: Neighbour recall
  norm_fro_n2: Frobenius error
  norm_fro_n2_2d: Frobenius error in 2-D
  norm_inf_n2: ∞-norm error
  norm_inf_n2_2d: ∞-norm error in 2-D
  pearson: Pearson
  pearson_2d: Pearson in 2-D
  pieces: Pieces
  procrustes: Procrustes disparity
  rank_high: Rank, upper bound
  rank_low: Rank, lower bound
  reachable_pairs: Reachable pairs
  recall_at_10: Recall at 10, %
  rises: Steps that rose
  seconds: Seconds
  settings: Settings
  slope: Slope
  spearman: Spearman
  spearman_2d: Spearman in 2-D
  steps: Steps
  stress: Stress
  time_detour: Detour in time
  time_ratio: Time over PHATE's
  time_s: Seconds
  time_spearman: Spearman with time
  trustworthiness: Trustworthiness
  zero_share: Zero geodesics

  at_defaults: At its defaults

  # Experiments' rows.
  accelerated: Corrected and accelerated
  aitchison: Aitchison
  authors: As the authors coded it
  corrected: Corrected
  defaults: DigraphEmbedding's defaults
  earlier_defaults: α = 0.5, light negatives
  finsler_3d: Finsler MDS in 3-D
  finsler_ignore: Finsler MDS, ignoring unreachable pairs
  finsler_landmarks: Finsler MDS with landmarks
  fruchterman_reingold: Fruchterman–Reingold
  funk: Funk
  heatgeo_chebyshev: HeatGeo (Chebyshev)
  heatgeo_euler: HeatGeo (Euler)
  hilbert: Hilbert
  hyperbolic: Hyperbolic scheme
  hyperboloid: Hyperboloid
  l1: L1
  printed: As printed
  product: Product scheme
  riesne_hyperboloid: Rie-SNE on the hyperboloid
  riesne_plane: Rie-SNE in the plane
  riesne_sphere: Rie-SNE on the sphere
  riesne_sphere_half: Rie-SNE on the sphere, κ = 1/2
  scvelo_pseudotime: scVelo's pseudotime
  smooth_hilbert: Smooth Hilbert
  hilbert_same_rate: Hilbert, at the rate of d = 20
  hilbert_continued: Hilbert, continued from d = 20
  one_point: All nodes in one place
  floor: Proven floor
  springrank: SpringRank
  tangent_pca_2d: Tangent PCA in 2-D
  tangent_pca_3d: Tangent PCA in 3-D
  tangent_tsne: t-SNE of the tangent vectors
  tcie: TCIE weights
  uniform: Uniform weights
  v: Scheme M_V
  whcie: WHCIE weights
  wiener: Wiener–Shannon scheme
  wiener_gap: Wiener–Shannon scheme, zeros dropped
  wormhole: Wormhole weights
  wormhole_soft: Soft wormhole weights
