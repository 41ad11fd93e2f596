rule experiment:
    """Measure what a paper shows in pictures."""
    input:
        lambda wildcards: papers.experiment_inputs(wildcards.name),
    output:
        WORK + "/experiments/{name}.json",
        WORK + "/experiments/{name}.npz",
        RESULTS + "/claims/{name}.csv",
    log:
        RESULTS + "/logs/experiment/{name}.log",
    benchmark:
        RESULTS + "/benchmarks/experiment/{name}.tsv"
    # Each finishes a table by itself, unlike a study's many jobs.
    priority: 50
    conda:
        ENVIRONMENT
    resources:
        **measured("experiment/{name}"),
    params:
        spec=lambda wildcards: papers.experiment(wildcards.name),
    shell:
        JOB


rule figures:
    """Draw an experiment's figures as PNG and PDF."""
    input:
        WORK + "/experiments/{name}.npz",
    output:
        directory(RESULTS + "/figures/{name}"),
    log:
        RESULTS + "/logs/figures/{name}.log",
    benchmark:
        RESULTS + "/benchmarks/figures/{name}.tsv"
    priority: 60
    conda:
        ENVIRONMENT
    resources:
        **measured("figures/{name}"),
    params:
        spec=lambda wildcards: papers.figures(wildcards.name),
    shell:
        JOB
