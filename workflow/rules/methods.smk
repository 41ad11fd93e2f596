# One job takes one method through a whole study. `shared` is the matrix that it lays out with other methods,
# `answers` is what its own rule wrote, and `files` are those that its user declared. Most methods have none.


rule shared_dissimilarities:
    """Compute, once, a dissimilarity that several methods lay out."""
    input:
        samples=paths.samples(),
        winners=by_wildcards(plan.methods.shared_winners),
    output:
        extensions.output_folder(paths.shared(), holds_dissimilarities=True),
    log:
        paths.log("shared_dissimilarities/{study}/{name}/{role}"),
    benchmark:
        paths.benchmark("shared_dissimilarities/{study}/{name}/{role}")
    priority: ordering.last_of_study
    resources:
        **requests.measured("shared_dissimilarities/{study}/{name}/{role}"),
    params:
        job=by_wildcards(plan.methods.shared_dissimilarities),
    shell:
        run_stage(
            "shared_dissimilarities",
            "--samples {input.samples:q} --winners {input.winners:q} --output {output:q}",
        )


rule trials:
    """Score a method's grid on the validation seeds."""
    input:
        samples=paths.samples(),
        shared=by_wildcards(plan.methods.shared, role="validation"),
        answers=by_wildcards(plan.methods.answers, role="validation"),
        files=by_wildcards(plan.methods.files),
    output:
        directory(paths.outputs("trials")),
    log:
        paths.log("trials/{study}/{method}"),
    benchmark:
        paths.benchmark("trials/{study}/{method}")
    wildcard_constraints:
        method=extensions.all_but_own_rules(),
    priority: ordering.by_cost("trials/{study}/{method}")
    resources:
        **requests.of_method("trials/{study}/{method}", wants_gpu),
    params:
        job=by_wildcards(plan.methods.trials),
    shell:
        run_stage(
            "trials",
            "--samples {input.samples:q} --shared {input.shared:q}",
            "--answers {input.answers:q} --output {output:q}",
        )


rule dissimilarities:
    """Compute a method's dissimilarities on the test seeds, at its winning settings."""
    input:
        samples=paths.samples(),
        winners=paths.winners(),
        answers=by_wildcards(plan.methods.answers, role="test"),
        files=by_wildcards(plan.methods.files),
    output:
        extensions.output_folder(paths.outputs("dissimilarities"), holds_dissimilarities=True),
    log:
        paths.log("dissimilarities/{study}/{method}"),
    benchmark:
        paths.benchmark("dissimilarities/{study}/{method}")
    wildcard_constraints:
        method=extensions.all_but_own_rules(),
    priority: ordering.by_cost("dissimilarities/{study}/{method}")
    resources:
        **requests.of_method("dissimilarities/{study}/{method}", wants_gpu),
    params:
        job=by_wildcards(plan.methods.outputs),
    shell:
        run_stage(
            "dissimilarities",
            "--samples {input.samples:q} --winners {input.winners:q}",
            "--answers {input.answers:q} --output {output:q}",
        )


rule embeddings:
    """Compute a method's embeddings on the test seeds, at its winning settings."""
    input:
        samples=paths.samples(),
        winners=paths.winners(),
        shared=by_wildcards(plan.methods.shared, role="test"),
        answers=by_wildcards(plan.methods.answers, role="test"),
        files=by_wildcards(plan.methods.files),
    output:
        directory(paths.outputs("embeddings")),
    log:
        paths.log("embeddings/{study}/{method}"),
    benchmark:
        paths.benchmark("embeddings/{study}/{method}")
    wildcard_constraints:
        method=extensions.all_but_own_rules(),
    priority: ordering.by_cost("embeddings/{study}/{method}")
    resources:
        **requests.of_method("embeddings/{study}/{method}", wants_gpu),
    params:
        job=by_wildcards(plan.methods.outputs),
    shell:
        run_stage(
            "embeddings",
            "--samples {input.samples:q} --winners {input.winners:q}",
            "--shared {input.shared:q} --answers {input.answers:q} --output {output:q}",
        )


rule links:
    """Answer the link queries of the test seeds, at a method's winning settings."""
    input:
        samples=paths.samples(),
        winners=paths.winners(),
        answers=by_wildcards(plan.methods.answers, role="test"),
        files=by_wildcards(plan.methods.files),
    output:
        directory(paths.outputs("links")),
    log:
        paths.log("links/{study}/{method}"),
    benchmark:
        paths.benchmark("links/{study}/{method}")
    wildcard_constraints:
        method=extensions.all_but_own_rules(),
    priority: ordering.by_cost("links/{study}/{method}")
    resources:
        **requests.of_method("links/{study}/{method}", wants_gpu),
    params:
        job=by_wildcards(plan.methods.outputs),
    shell:
        run_stage(
            "links",
            "--samples {input.samples:q} --winners {input.winners:q}",
            "--answers {input.answers:q} --output {output:q}",
        )
