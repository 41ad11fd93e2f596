"""Readers of the image sets: one row of pixels per image."""

import gzip
from pathlib import Path

import numpy as np
from scipy import io

from metrifold.datasets.dataset import Dataset


def digits() -> Dataset:
    from sklearn.datasets import load_digits

    points, labels = load_digits(return_X_y=True)
    return Dataset((points - points.mean()) / points.std(), labels=labels)


def mnist(images: Path, labels: Path) -> Dataset:
    pixels = np.frombuffer(gzip.decompress(images.read_bytes()), np.uint8, offset=16).reshape(-1, 28 * 28)
    classes = np.frombuffer(gzip.decompress(labels.read_bytes()), np.uint8, offset=8)
    return Dataset(pixels / np.float32(255), labels=classes.astype(int))


def coil20(path: Path) -> Dataset:
    contents = io.loadmat(path)
    return Dataset(np.ascontiguousarray(contents["X"]), labels=contents["Y"].ravel().astype(int))
