kernel_pca = UserMethod(
    "kernel_pca",
    yields="embedding",
    grid={"width": [0.5, 2]},
    files=["kernel_pca.py"],
    command="{python} {files} {input} {output} {n_components} {width}",
)


rule kernel_pca:
    input:
        kernel_pca.input,
    output:
        kernel_pca.output,
    log:
        kernel_pca.log,
    benchmark:
        kernel_pca.benchmark
    conda:
        ENVIRONMENT
    resources:
        **kernel_pca.resources,
    params:
        spec=kernel_pca.spec,
    shell:
        JOB
