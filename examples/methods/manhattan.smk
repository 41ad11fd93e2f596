manhattan = UserMethod("manhattan", yields="dissimilarity", grid={"power": [0.5, 1]})


rule manhattan:
    input:
        calls=manhattan.calls,
        script=workflow.source_path("manhattan.pl"),
    output:
        manhattan.output,
    log:
        manhattan.log,
    shell:
        "perl {input.script:q} {input.calls:q} 2> {log:q}"
