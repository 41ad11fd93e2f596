"""What the estimators share: scikit-learn's protocol, input checks and the placing of new points."""

import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np
from scipy import sparse
from sklearn.base import BaseEstimator, ClassNamePrefixFeaturesOutMixin, TransformerMixin
from sklearn.exceptions import ConvergenceWarning
from sklearn.utils.validation import check_is_fitted, validate_data
from tqdm import tqdm

from metrifold._validation import check_integer, require_memory
from metrifold._warnings import warn
from metrifold.graphs.neighbours import query
from metrifold.solvers.smacof import Layout

_Fit = TypeVar("_Fit", bound=Callable[..., Any])


def all_or_nothing(fit: _Fit) -> _Fit:
    """Make a `fit` that fails or is interrupted leave the model as it was, and one that ends leave nothing stale."""

    @wraps(fit)
    def guarded(self: Any, *arguments: Any, **options: Any) -> Any:
        before = dict(vars(self))
        try:
            for name in before:
                if (
                    name.endswith("_")
                    and not name.startswith("_")
                    and name not in self.get_params(deep=False)
                ):
                    delattr(self, name)
            return fit(self, *arguments, **options)
        except BaseException:
            vars(self).clear()
            vars(self).update(before)
            raise

    return cast(_Fit, guarded)


class Embedder(ClassNamePrefixFeaturesOutMixin, TransformerMixin, BaseEstimator):
    """An estimator whose `fit` sets `embedding_`."""

    embedding_: np.ndarray
    verbose: bool
    n_jobs: int | None

    def fit_transform(self, X: Any, y: Any = None, **fit_arguments: Any) -> np.ndarray:
        """Fit, and return a copy of `embedding_`: one row per input row, in input order."""
        return self.fit(X, y, **fit_arguments).embedding_.copy()

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A model pickled before an argument existed gets that argument's default."""
        parameters = inspect.signature(type(self)).parameters.values()
        defaults = {each.name: each.default for each in parameters if each.default is not each.empty}
        super().__setstate__(defaults | state)

    @property
    def _n_features_out(self) -> int:
        return self.embedding_.shape[1]

    @contextmanager
    def _progress(self, total: int) -> Iterator[tqdm]:
        name = type(self).__name__
        with tqdm(total=total, desc=name, disable=not self.verbose, file=sys.stderr, leave=False) as bar:
            yield bar

    def _keep_layout(self, layout: Layout, max_iter: int) -> None:
        self.embedding_ = layout.embedding
        self.stress_, self.stress_history_ = layout.stress, layout.stress_history
        self.n_iter_, self.converged_ = len(layout.stress_history) - 1, layout.converged
        if not layout.converged:
            warn(f"The stress was still falling after max_iter={max_iter} steps.", ConvergenceWarning)


class PointEmbedder(Embedder):
    """An embedder of the rows of a table, which can also place new rows."""

    def _read_points(self, X: Any, reset: bool) -> np.ndarray:
        least = 2 if reset else 1
        X = validate_data(
            self, X, accept_sparse="csr", dtype=np.float64, ensure_min_samples=least, reset=reset
        )
        if sparse.issparse(X):
            remedy = "Reduce it first, for example with sklearn.decomposition.TruncatedSVD."
            require_memory(32.0 * X.shape[0] * X.shape[1], f"A dense copy of the {X.shape} input", remedy)
            X = X.toarray()
        return X

    def _distinct_points(self, X: Any) -> tuple[np.ndarray, np.ndarray]:
        """The distinct rows near the origin at unit scale, and each input row's index among them."""
        X = self._read_points(X, reset=True)
        self._rows, copies = distinct_rows(X)
        # A power of two changes no digit.
        self._origin, self._unit = X[0].copy(), 2.0 ** np.ceil(np.log2(np.ptp(X, axis=0).max()))
        self._points = (X[self._rows] - self._origin) / self._unit
        return self._points, copies

    def transform(self, X: Any) -> np.ndarray:
        """Place new points by the weights that best rebuild each from its nearest training points."""
        check_is_fitted(self, "embedding_")
        if getattr(self, "_points", None) is None:
            raise ValueError("transform needs a model fitted on points, not on a precomputed matrix.")
        queries = (self._read_points(X, reset=False) - self._origin) / self._unit
        distances, indices = query(self._points, queries, min(10, len(self._points)), self.n_jobs)
        placed = np.empty((len(queries), self.embedding_.shape[1]))
        for start in range(0, len(queries), 1024):
            part = slice(start, start + 1024)
            offsets = self._points[indices[part]] - queries[part, None]
            gram = offsets @ offsets.transpose(0, 2, 1)
            # A ridge that grows with distance keeps the weights local, and exact on a training point.
            ridge = 0.05 * distances[part] ** 2 + 1e-14 * distances[part, -1:] ** 2
            gram += ridge[:, :, None] * np.eye(indices.shape[1])
            weights = np.linalg.solve(gram, np.ones((*gram.shape[:2], 1)))
            weights /= weights.sum(axis=1, keepdims=True)
            placed[part] = (weights * self.embedding_[self._rows[indices[part]]]).sum(axis=1)
        return placed

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        return tags


def distinct_rows(X: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each distinct row first stands, and each row's index among those. Duplicates are embedded once."""
    rows = np.ascontiguousarray(X.reshape(len(X), -1) + 0.0)  # −0.0 becomes 0.0
    keys = rows.view(f"V{rows.shape[1] * rows.itemsize}").ravel()
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    if len(first) < 2:
        raise ValueError(f"All {len(X)} points are the same, so there is nothing to embed.")
    kept = np.sort(first)
    return kept, np.searchsorted(kept, first[inverse])


def usable_neighbours(n_neighbors: int, n: int) -> int:
    check_integer("n_neighbors", n_neighbors, 1)
    if n_neighbors >= n:
        warn(f"n_neighbors={n_neighbors} was lowered to {n - 1}: there are only {n} distinct points.")
    return min(n_neighbors, n - 1)


def with_duplicates(matrix: np.ndarray, copies: np.ndarray, square: bool) -> np.ndarray:
    """A matrix over distinct points, with its columns (and rows, if `square`) repeated for every input row."""
    if len(copies) == matrix.shape[1]:
        return matrix
    shape = (len(copies) if square else len(matrix), len(copies))
    require_memory(8.0 * shape[0] * shape[1], f"A {shape} dissimilarity", "Drop the duplicate rows first.")
    return matrix[np.ix_(copies, copies)] if square else matrix[:, copies]
