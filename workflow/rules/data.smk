rule fetch:
    """Find or download a real data set, or record how to supply it."""
    output:
        in_work("data/{dataset}.json"),
    log:
        in_results("logs/fetch/{dataset}.log"),
    benchmark:
        in_results("benchmarks/fetch/{dataset}.tsv")
    priority: 100
    localrule: True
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
        directory(in_work("samples/{study}")),
    log:
        in_results("logs/samples/{study}.log"),
    benchmark:
        in_results("benchmarks/samples/{study}.tsv")
    priority: cheap_tables_first("samples/{study}")
    conda:
        ENVIRONMENT
    resources:
        **measured("samples/{study}"),
    params:
        spec=lambda wildcards: studies.samples(wildcards.study),
    shell:
        JOB
