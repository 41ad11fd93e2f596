"""One reader for each format. A library is imported only when its format is met."""
