rule selection:
    """Choose each case's settings from the validation scores."""
    input:
        lambda wildcards: studies.selection_inputs(wildcards.study, wildcards.method),
    output:
        in_work("selected/{study}/{method}.json"),
    log:
        in_results("logs/selection/{study}/{method}.log"),
    benchmark:
        in_results("benchmarks/selection/{study}/{method}.tsv")
    localrule: True
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: studies.selection(wildcards.study, wildcards.method),
    shell:
        JOB


rule tune:
    """Write a study's winners to config/tuned, which is no output so that a search never deletes it."""
    input:
        lambda wildcards: studies.tuning_inputs(wildcards.study),
    output:
        in_results("tuned/{study}.txt"),
    log:
        in_results("logs/tune/{study}.log"),
    benchmark:
        in_results("benchmarks/tune/{study}.tsv")
    localrule: True
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: studies.tuning(wildcards.study),
    shell:
        JOB


rule scores:
    """Score a method's outputs on the test seeds."""
    input:
        lambda wildcards: studies.score_inputs(wildcards.study, wildcards.method),
    output:
        in_work("scores/{study}/{method}.json"),
    log:
        in_results("logs/scores/{study}/{method}.log"),
    benchmark:
        in_results("benchmarks/scores/{study}/{method}.tsv")
    # First in line, so that the n×n files leave the disk before more arrive.
    priority: 90
    conda:
        ENVIRONMENT
    resources:
        **measured("scores/{study}/{method}"),
    params:
        spec=lambda wildcards: studies.scores(wildcards.study, wildcards.method),
    shell:
        JOB
