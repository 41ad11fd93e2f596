"""From the model to each job's inputs, parameters and resources. The rules call this package alone."""
