"""Rie-SNE's affinities: a Brownian kernel around each point, timed to a given perplexity."""

import numpy as np
from scipy import sparse

from metrifold._kernels import kernel, run_rows
from metrifold.graphs.neighbours import neighbour_matrix


@kernel
def _calibrate(
    start: int,
    stop: int,
    squared: np.ndarray,
    log_ratios: np.ndarray | None,
    entropy: float,
    out: np.ndarray,
    reached: np.ndarray,
) -> None:
    for i in range(start, stop):
        row, weights = squared[i], out[i]
        low, high, precision = 0.0, np.inf, 1 / (row.mean() - row.min() + 1e-300)
        for _ in range(100):
            top = -np.inf
            for j in range(len(row)):
                weights[j] = -precision * (row[j] - row[0]) + (
                    0.0 if log_ratios is None else log_ratios[i, j]
                )
                top = max(top, weights[j])
            total = mean = 0.0
            for j in range(len(row)):
                logit = max(weights[j] - top, -700.0)
                weights[j] = np.exp(logit)
                total, mean = total + weights[j], mean + weights[j] * logit
            excess = np.log(total) - mean / total - entropy
            if abs(excess) < 1e-5 * np.log(2):
                reached[i] = True
                break
            low, high = (precision, high) if excess > 0 else (low, precision)
            precision = min(2 * precision, 1e300) if high == np.inf else (low + high) / 2
        for j in range(len(row)):
            weights[j] /= total


def conditional_affinities(
    distances: np.ndarray, perplexity: float, log_ratios: np.ndarray | None = None, n_jobs: int | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """p_j|i ∝ H_ij exp(−D_ij² / 2t_i) over each row's neighbours, and the rows whose search for t_i failed.

    With a volume ratio H the entropy need not rise with t, so the perplexity can be out of reach.
    """
    # A neighbour a million times further than those that matter has no weight, but would mislead the search.
    reach = 1e6 * distances[:, min(distances.shape[1] - 1, int(2 * perplexity)), None]
    distances = np.minimum(distances, np.where(reach > 0, reach, np.inf))
    squared = np.ascontiguousarray((distances / (distances.max() or 1)) ** 2)
    out, reached = np.empty(squared.shape), np.zeros(len(squared), bool)
    run_rows(_calibrate, len(out), n_jobs, squared, log_ratios, np.log(perplexity), out, reached)
    return out, np.flatnonzero(~reached)


def joint_affinities(conditional: np.ndarray, indices: np.ndarray) -> sparse.csr_array:
    """P_ij = (p_j|i + p_i|j) / 2n."""
    one_way = neighbour_matrix(conditional, indices)
    return sparse.csr_array((one_way + one_way.T) / (2 * len(indices))).sorted_indices()
