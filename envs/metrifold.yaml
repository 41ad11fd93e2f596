# ENVIRONMENT, a start for a user's rule under `--software-deployment-method conda`. No built-in rule uses it.
channels:
  - conda-forge
dependencies:
  - python=3.11
