"""Gaussian kernel PCA. Usage: kernel_pca.py POINTS.csv OUTPUT.csv N_COMPONENTS WIDTH"""

import sys

import numpy as np

table = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
ids, points, n_components, width = table[:, 0], table[:, 1:], int(sys.argv[3]), float(sys.argv[4])

norms = (points**2).sum(axis=1)
squared = norms[:, None] + norms - 2 * points @ points.T
gram = np.exp(-squared / (width * np.median(squared)))
gram -= gram.mean(axis=0)
gram -= gram.mean(axis=1, keepdims=True)
values, vectors = np.linalg.eigh(gram)
embedding = (vectors * np.sqrt(np.maximum(values, 0)))[:, ::-1][:, :n_components]

header = ",".join(["id", *(f"y{axis + 1}" for axis in range(n_components))])
np.savetxt(sys.argv[2], np.column_stack([ids, embedding]), "%.10g", ",", header=header, comments="")
