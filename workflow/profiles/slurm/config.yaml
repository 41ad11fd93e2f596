# snakemake --workflow-profile workflow/profiles/slurm
# Your site's names are in site.yaml. Memory and run time come from the rules, and grow on each retry.
executor: slurm
jobs: 100
retries: 2
keep-going: true
rerun-incomplete: true
scheduler: greedy
latency-wait: 60
groups:
  scores: scoring
  figures: drawing
group-components:
  scoring: 8
  drawing: 8
