rule table:
    """Put our cells beside the published ones."""
    input:
        lambda wildcards: papers.table_inputs(wildcards.name),
    output:
        multiext(RESULTS + "/tables/{name}", ".csv", ".md", ".tex", ".json"),
    log:
        RESULTS + "/logs/table/{name}.log",
    benchmark:
        RESULTS + "/benchmarks/table/{name}.tsv"
    localrule: True
    priority: 95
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
        RESULTS + "/scores.csv",
        RESULTS + "/claims.csv",
    log:
        RESULTS + "/logs/collect.log",
    benchmark:
        RESULTS + "/benchmarks/collect.tsv"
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
        RESULTS + "/logs/report.log",
    benchmark:
        RESULTS + "/benchmarks/report.tsv"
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
        RESULTS + "/summaries/{name}.txt",
    log:
        RESULTS + "/logs/summary/{name}.log",
    benchmark:
        RESULTS + "/benchmarks/summary/{name}.tsv"
    localrule: True
    retries: 0
    conda:
        ENVIRONMENT
    params:
        spec=lambda wildcards: papers.summary(wildcards.name),
    shell:
        JOB
