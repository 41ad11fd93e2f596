"""What the stages of a study share: calling a method, scoring its output, and searching its grid."""
