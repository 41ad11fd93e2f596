lle = UserMethod("lle", yields="embedding", grid={"n_neighbors": [10, 30]})


rule lle:
    input:
        calls=lle.calls,
    output:
        lle.output,
    script:
        "lle.py"
