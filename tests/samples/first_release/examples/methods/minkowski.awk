# Minkowski distances of order p between the rows of a CSV file whose first column is an id.
BEGIN { FS = "," }
NR > 1 { n++; id[n] = $1; width = NF; for (k = 2; k <= NF; k++) x[n * width + k] = $k + 0 }
END {
    printf "id"
    for (j = 1; j <= n; j++) printf ",%s", id[j]
    print ""
    for (i = 1; i <= n; i++) {
        printf "%s", id[i]
        for (j = 1; j <= n; j++) {
            total = 0
            for (k = 2; k <= width; k++) { gap = x[i * width + k] - x[j * width + k]; total += (gap < 0 ? -gap : gap) ^ p }
            printf ",%.9g", total ^ (1 / p)
        }
        print ""
    }
}
