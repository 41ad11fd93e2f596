"""Coin prices, and the rolling covariance matrices that Rie-SNE embeds."""

from pathlib import Path

import numpy as np
import pandas as pd

from metrifold.datasets.dataset import Dataset


def coin_prices(*paths: Path) -> Dataset:
    """A row a day from 2 December 2014 to 15 May 2018, a column a coin, in US dollars."""
    coins = [
        pd.read_csv(path, index_col=False, usecols=["date", "price(USD)"]).set_index("date") for path in paths
    ]
    prices = pd.concat([coin.loc["2014-12-02":"2018-05-15"] for coin in coins], axis=1).to_numpy()
    return Dataset(prices, times=np.arange(len(prices)))


def rolling_covariances(series: np.ndarray, window: int = 20) -> np.ndarray:
    """The covariance of each run of `window` rows, after scaling every column to unit variance.

    The affine-invariant metric ignores that scaling, which takes the condition numbers down from 1e16.
    """
    windows = np.lib.stride_tricks.sliding_window_view(series / series.std(axis=0), window, axis=0)
    centred = windows - windows.mean(axis=2, keepdims=True)
    return centred @ centred.transpose(0, 2, 1) / (window - 1)
