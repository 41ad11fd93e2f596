rule experiment:
    """Measure what a paper shows in pictures."""
    input:
        lambda wildcards: papers.experiment_inputs(wildcards.name),
    output:
        in_work("experiments/{name}.json"),
        in_work("experiments/{name}.npz"),
        in_results("claims/{name}.csv"),
    log:
        in_results("logs/experiment/{name}.log"),
    benchmark:
        in_results("benchmarks/experiment/{name}.tsv")
    priority: cheap_tables_first("experiment/{name}")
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
        in_work("experiments/{name}.npz"),
    output:
        directory(in_results("figures/{name}")),
    log:
        in_results("logs/figures/{name}.log"),
    benchmark:
        in_results("benchmarks/figures/{name}.tsv")
    priority: 60
    conda:
        ENVIRONMENT
    resources:
        **measured("figures/{name}"),
    params:
        spec=lambda wildcards: papers.figures(wildcards.name),
    shell:
        JOB
