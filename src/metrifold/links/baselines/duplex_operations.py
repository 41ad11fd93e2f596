"""DUPLEX's two costly operations: in plain torch for any device, and as fused kernels for a CPU."""

from typing import Any

import numpy as np
import torch
from torch.nn.functional import leaky_relu

from metrifold._kernels import kernel
from metrifold.links.operations import aggregate, as_array, is_fused, pair_dots

_SLOPE = 0.2
_LIMIT = 30.0  # of a logit, so that its exponential stays finite in float32


@kernel
def _attend(
    messages: np.ndarray, roles: np.ndarray, pairs: np.ndarray, signs: np.ndarray, out: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Add the messages to `out`. Returns each pair's share, and the slope of its logit."""
    shares, slopes = np.empty(len(pairs), np.float32), np.empty(len(pairs), np.float32)
    totals = np.zeros(len(messages), np.float32)
    for pair in range(len(pairs)):
        logit = roles[0, pairs[pair, 0]] + roles[1, pairs[pair, 1]]
        slope = 1.0 if logit > 0 else _SLOPE
        slopes[pair] = slope if abs(slope * logit) <= _LIMIT else 0.0
        shares[pair] = np.exp(np.float32(min(max(slope * logit, -_LIMIT), _LIMIT)))
        totals[pairs[pair, 0]] += shares[pair]
    for pair in range(len(pairs)):
        shares[pair] /= totals[pairs[pair, 0]]
        target, message, weight = out[pairs[pair, 0]], messages[pairs[pair, 1]], shares[pair] * signs[pair]
        for k in range(len(target)):
            target[k] += weight * message[k]
    return shares, slopes


@kernel
def _attend_backward(
    messages: np.ndarray,
    vectors: np.ndarray,
    pairs: np.ndarray,
    signs: np.ndarray,
    shares: np.ndarray,
    slopes: np.ndarray,
    upstream: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The gradients of the messages, and of each node's two roles."""
    by_messages, by_roles = np.zeros_like(messages), np.zeros((2, len(messages)), np.float32)
    by_shares, means = np.empty(len(pairs), np.float32), np.zeros(len(messages), np.float32)
    for pair in range(len(pairs)):
        own, other = pairs[pair, 0], pairs[pair, 1]
        flow, message, target = upstream[own], messages[other], by_messages[other]
        weight, total = shares[pair] * signs[pair], np.float32(0)
        for k in range(len(flow)):
            total += flow[k] * message[k]
            target[k] += weight * flow[k]
        by_shares[pair] = signs[pair] * total
        means[own] += weight * total
    for pair in range(len(pairs)):
        by_logit = slopes[pair] * shares[pair] * (by_shares[pair] - means[pairs[pair, 0]])
        for role in range(2):
            by_roles[role, pairs[pair, role]] += by_logit
    for node in range(len(messages)):
        target, as_own, as_other = by_messages[node], by_roles[0, node], by_roles[1, node]
        for k in range(len(target)):
            target[k] += as_own * vectors[0, k] + as_other * vectors[1, k]
    return by_messages, by_roles


class _Attention(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, pairs: np.ndarray, *tensors: torch.Tensor) -> torch.Tensor:
        messages, vectors, bias, signs = map(as_array, tensors)
        out = np.tile(bias, (len(messages), 1))
        roles = np.stack([messages @ each for each in vectors])
        context.held = messages, vectors, pairs, signs, *_attend(messages, roles, pairs, signs, out)
        return torch.from_numpy(out)

    @staticmethod
    def backward(context: Any, upstream: torch.Tensor) -> Any:
        by_messages, by_roles = _attend_backward(*context.held, as_array(upstream))
        by_vectors = np.stack([each @ context.held[0] for each in by_roles])
        return None, torch.from_numpy(by_messages), torch.from_numpy(by_vectors), upstream.sum(dim=0), None


def attention(
    messages: torch.Tensor,
    vectors: torch.Tensor,
    bias: torch.Tensor,
    signs: torch.Tensor,
    pairs: np.ndarray,
    index: torch.Tensor,
) -> torch.Tensor:
    """Each node's signed softmax mean of the messages of its pairs. The two `vectors` score a pair's two ends."""
    if is_fused(messages):
        return _Attention.apply(np.ascontiguousarray(pairs, np.int64), messages, vectors, bias, signs)
    own, other = vectors @ messages.T
    logits = leaky_relu(own.index_select(0, index[0]) + other.index_select(0, index[1]), _SLOPE)
    weights = logits.clamp(-_LIMIT, _LIMIT).exp()
    totals = torch.zeros_like(own).index_add(0, index[0], weights)
    return aggregate(messages, weights / totals.index_select(0, index[0]) * signs, pairs, index) + bias


@kernel
def _products(amplitude: np.ndarray, cosine: np.ndarray, sine: np.ndarray, pairs: np.ndarray) -> np.ndarray:
    out = np.empty((len(pairs), 3), np.float32)
    for pair in range(len(pairs)):
        u, v = np.uint64(pairs[pair, 0]), np.uint64(pairs[pair, 1])
        real = imaginary = plain = np.float32(0)
        for k in range(amplitude.shape[1]):
            size = amplitude[u, k] * amplitude[v, k]
            real += size * (cosine[u, k] * cosine[v, k] + sine[u, k] * sine[v, k])
            imaginary += size * (sine[u, k] * cosine[v, k] - cosine[u, k] * sine[v, k])
            plain += size
        out[pair, 0], out[pair, 1], out[pair, 2] = real, imaginary, plain
    return out


@kernel
def _products_backward(
    amplitude: np.ndarray, cosine: np.ndarray, sine: np.ndarray, pairs: np.ndarray, upstream: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    by_amplitude, by_phase = np.zeros_like(amplitude), np.zeros_like(amplitude)
    width = amplitude.shape[1]
    by_size, by_angle = np.empty(width, np.float32), np.empty(width, np.float32)
    for pair in range(len(pairs)):
        u, v = np.uint64(pairs[pair, 0]), np.uint64(pairs[pair, 1])
        by_real, by_imaginary, by_plain = upstream[pair, 0], upstream[pair, 1], upstream[pair, 2]
        for k in range(width):
            along = cosine[u, k] * cosine[v, k] + sine[u, k] * sine[v, k]
            across = sine[u, k] * cosine[v, k] - cosine[u, k] * sine[v, k]
            by_size[k] = by_real * along + by_imaginary * across + by_plain
            by_angle[k] = amplitude[u, k] * amplitude[v, k] * (by_imaginary * along - by_real * across)
        # A loop for each end, since one that may write twice to a row is not vectorised.
        for k in range(width):
            by_amplitude[u, k] += by_size[k] * amplitude[v, k]
            by_phase[u, k] += by_angle[k]
        for k in range(width):
            by_amplitude[v, k] += by_size[k] * amplitude[u, k]
            by_phase[v, k] -= by_angle[k]
    return by_amplitude, by_phase


class _Products(torch.autograd.Function):
    @staticmethod
    def forward(
        context: Any, amplitude: torch.Tensor, phase: torch.Tensor, pairs: np.ndarray
    ) -> torch.Tensor:
        context.held = as_array(amplitude), np.cos(as_array(phase)), np.sin(as_array(phase)), pairs
        return torch.from_numpy(_products(*context.held))

    @staticmethod
    def backward(context: Any, upstream: torch.Tensor) -> Any:
        return *map(torch.from_numpy, _products_backward(*context.held, as_array(upstream))), None


def complex_products(amplitude: torch.Tensor, phase: torch.Tensor, pairs: np.ndarray) -> torch.Tensor:
    """For each pair (u, v): the two parts of z = Σ_k a_uk a_vk exp(i(θ_uk − θ_vk)), and then Σ_k a_uk a_vk."""
    if is_fused(amplitude):
        return _Products.apply(amplitude, phase, np.ascontiguousarray(pairs, np.int64))
    real, imaginary = amplitude * phase.cos(), amplitude * phase.sin()
    plain, turned = torch.cat([real, imaginary], dim=1), torch.cat([-imaginary, real], dim=1)
    factors = [(plain, plain), (plain, turned), (amplitude, amplitude)]
    return torch.stack([pair_dots(left, right, pairs) for left, right in factors], dim=1)
