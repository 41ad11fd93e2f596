rule experiment:
    """Measure what a paper shows in pictures, or says of its tables."""
    input:
        statuses=by_wildcards(plan.papers.statuses),
        tables=by_wildcards(plan.papers.tables_read),
    output:
        measurements=paths.measurements(),
        pictures=paths.pictures(),
        claims=paths.claims(),
    log:
        paths.log("experiment/{name}"),
    benchmark:
        paths.benchmark("experiment/{name}")
    priority: ordering.by_cost("experiment/{name}")
    resources:
        **requests.measured("experiment/{name}"),
    params:
        job=by_wildcards(plan.papers.experiment),
    shell:
        run_stage(
            "experiment",
            "--statuses {input.statuses:q} --tables {input.tables:q}",
            "--measurements {output.measurements:q} --pictures {output.pictures:q} --claims {output.claims:q}",
        )


rule figures:
    """Draw an experiment's figures as PNG and PDF."""
    input:
        pictures=paths.pictures(),
    output:
        directory(paths.figures()),
    log:
        paths.log("figures/{name}"),
    benchmark:
        paths.benchmark("figures/{name}")
    priority: 60
    resources:
        **requests.measured("figures/{name}"),
    params:
        job=by_wildcards(plan.papers.figures),
    shell:
        run_stage("figures", "--pictures {input.pictures:q} --output {output:q}")
