rule fetch:
    """Find or download a real data set, or record how to supply it."""
    output:
        WORK + "/data/{dataset}.json",
    log:
        RESULTS + "/logs/fetch/{dataset}.log",
    benchmark:
        RESULTS + "/benchmarks/fetch/{dataset}.tsv"
    localrule: True
    priority: 100
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: studies.fetch(wildcards.dataset),
    shell:
        JOB


rule samples:
    """Draw a study's data for every seed."""
    input:
        lambda wildcards: studies.status_files(plan.real_data(wildcards.study)),
        lambda wildcards: [entry["path"] for entry in studies.own_datasets(wildcards.study).values()],
    output:
        directory(WORK + "/samples/{study}"),
    log:
        RESULTS + "/logs/samples/{study}.log",
    benchmark:
        RESULTS + "/benchmarks/samples/{study}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **measured("samples/{study}"),
    params:
        spec=lambda wildcards: studies.samples(wildcards.study),
    shell:
        JOB
