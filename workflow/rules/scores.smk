rule selection:
    """Choose each case's settings from the validation scores, or take the stored winners."""
    input:
        trials=by_wildcards(plan.scores.trials),
    output:
        paths.winners(),
    log:
        paths.log("selection/{study}/{method}"),
    benchmark:
        paths.benchmark("selection/{study}/{method}")
    localrule: True
    params:
        job=by_wildcards(plan.scores.selection),
    shell:
        run_stage("selection", "--trials {input.trials:q} --output {output:q}")


rule tune:
    """Write a study's winners to config/tuned, which is no output so that a search never deletes it."""
    input:
        selections=by_wildcards(plan.scores.selections),
    output:
        paths.tuned(),
    log:
        paths.log("tune/{study}"),
    benchmark:
        paths.benchmark("tune/{study}")
    localrule: True
    params:
        job=by_wildcards(plan.scores.tune),
    shell:
        run_stage("tune", "--selections {input.selections:q} --output {output:q}")


rule scores:
    """Score a method's outputs on the test seeds."""
    input:
        samples=paths.samples(),
        outputs=by_wildcards(plan.scores.outputs),
    output:
        paths.scores(),
    log:
        paths.log("scores/{study}/{method}"),
    benchmark:
        paths.benchmark("scores/{study}/{method}")
    # First in line, so that the n×n files leave the disk before more arrive.
    priority: 90
    resources:
        **requests.measured("scores/{study}/{method}"),
    params:
        job=by_wildcards(plan.scores.scores),
    shell:
        run_stage("scores", "--samples {input.samples:q} --outputs {input.outputs:q} --output {output:q}")
