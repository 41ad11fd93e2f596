keep-going: true
rerun-incomplete: true
# The integer-programming scheduler starts a solver for every decision, which costs more than it saves here.
scheduler: greedy
