# `trials` scores a grid on the validation seeds. The others run its winners on the test seeds.
for stage in ("trials", "dissimilarities", "embeddings", "links"):

    rule:
        name:
            stage
        input:
            stage_inputs(stage),
        output:
            method_output(in_work(stage, "{study}/{method}"), stage == "dissimilarities"),
        log:
            in_results("logs", stage, "{study}/{method}.log"),
        benchmark:
            in_results("benchmarks", stage, "{study}/{method}.tsv")
        wildcard_constraints:
            method="|".join(method for method in plan.methods if method not in UserMethod.with_own_rule),
        priority: cheap_tables_first(Path(stage, "{study}/{method}").as_posix())
        conda:
            ENVIRONMENT
        resources:
            **method_resources(Path(stage, "{study}/{method}").as_posix()),
        params:
            spec=stage_spec(stage),
        shell:
            JOB
