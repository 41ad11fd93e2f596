# With no rule of its own, a method runs under the built-in ones.
UserMethod(
    "minkowski",
    yields="dissimilarity",
    grid={"power": [1, 3]},
    files=["minkowski.awk"],
    command="awk -v p={power} -f {files} {input} > {output}",
)
