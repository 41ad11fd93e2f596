# What your cluster calls things. null leaves the choice to Slurm. `slurm:` in metrifold.yaml overrides these.
slurm:
  account: null
  partition: null
  qos: null
  constraint: null

  gpus: true # false on a cluster without any
  gpu_model: a100 # null takes any card
  gres: null # such as "gpu:a100:1" or "gpu:1", in place of gpu_model, where --gpus is not accepted
  # For the jobs that get a GPU, in place of the three above.
  gpu_partition: null
  gpu_qos: null
  gpu_constraint: null
