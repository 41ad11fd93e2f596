rule table:
    """Put our cells beside the published ones."""
    input:
        lambda wildcards: papers.table_inputs(wildcards.name),
    output:
        multiext(in_results("tables/{name}"), ".csv", ".md", ".tex", ".json"),
    log:
        in_results("logs/table/{name}.log"),
    benchmark:
        in_results("benchmarks/table/{name}.tsv")
    priority: 95
    localrule: True
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: papers.table(wildcards.name),
    shell:
        JOB


rule collect:
    """Join all tables and all claims."""
    input:
        papers.files(None, "tables"),
        papers.files(None, "claims"),
    output:
        in_results("scores.csv"),
        in_results("claims.csv"),
    log:
        in_results("logs/collect.log"),
    benchmark:
        in_results("benchmarks/collect.tsv")
    localrule: True
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: job("summary:collect"),
    shell:
        JOB


rule report_page:
    """Build the page that shows everything, offline."""
    input:
        papers.report_inputs(),
    output:
        papers.report_file,
    log:
        in_results("logs/report.log"),
    benchmark:
        in_results("benchmarks/report.tsv")
    localrule: True
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: papers.report(),
    shell:
        JOB


rule summary:
    """Count the verdicts, and fail the run if a cell failed."""
    input:
        lambda wildcards: papers.summary_inputs(wildcards.name),
    output:
        in_results("summaries/{name}.txt"),
    log:
        in_results("logs/summary/{name}.log"),
    benchmark:
        in_results("benchmarks/summary/{name}.tsv")
    retries: 0
    localrule: True
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: papers.summary(wildcards.name),
    shell:
        JOB
