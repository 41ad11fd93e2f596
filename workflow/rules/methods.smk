for stage in ("trials", "dissimilarities", "embeddings", "links"):

    rule:
        name:
            stage
        input:
            lambda wildcards, stage=stage: studies.method_inputs(stage, wildcards.study, wildcards.method),
        output:
            directory(f"{WORK}/{stage}/{{study}}/{{method}}"),
        log:
            f"{RESULTS}/logs/{stage}/{{study}}/{{method}}.log",
        benchmark:
            f"{RESULTS}/benchmarks/{stage}/{{study}}/{{method}}.tsv"
        conda:
            ENVIRONMENT
        params:
            spec=(lambda stage: lambda wildcards: studies.method(stage, wildcards.study, wildcards.method))(stage),
        shell:
            JOB
