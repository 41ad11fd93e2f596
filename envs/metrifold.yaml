# For `--software-deployment-method conda`. Built-in rules call the Python that runs Snakemake either way.
channels:
  - conda-forge
dependencies:
  - python=3.11
