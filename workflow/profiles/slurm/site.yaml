# What your cluster calls things. null leaves the choice to Slurm. `slurm:` in metrifold.yaml overrides these.
slurm:
  gpu_model: a100
  gpu_partition: null
  partition: null
