from functools import partial

import numpy as np
import pytest
import torch
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from metrifold import DigraphEmbedding
from metrifold.bench.methods.trained import _train_embedding
from metrifold.datasets.digraphs import ranked_digraph
from metrifold.graphs._digraphs.arcs import arc_list
from metrifold.links import operations
from metrifold.links.baselines import digae, digcn, duplex, magnet, nerd, odin
from metrifold.links.baselines.classifier import degree_features, pair_logits
from metrifold.links.baselines.duplex_operations import attention, complex_products
from metrifold.links.encoders import Perceptron
from metrifold.links.evaluation import answer_at_best
from metrifold.links.negatives import HardNegatives
from metrifold.links.splits import EXISTENCE, split_links
from metrifold.scores.reconstruction import distortion, mean_average_precision
from metrifold.spaces import Randers

pytestmark = pytest.mark.filterwarnings("ignore")


@pytest.fixture(scope="module")
def graph():
    arcs = ranked_digraph(0, 200).graph
    return sparse.csr_array(arcs + arcs.T.multiply(np.arange(200) < 30))  # with some reciprocal pairs


@pytest.fixture
def pairs(rng):
    return rng.integers(200, size=(500, 2))


@pytest.mark.parametrize("name", ["pair_distances", "pair_dots", "aggregate"])
def test_cpu_kernels_match_the_path_that_cuda_takes(rng, pairs, name):
    arrays, results = [rng.normal(size=shape) for shape in ((200, 5), (200, 5), 500)], []
    for dtype in (torch.float32, torch.float64):  # only float32 on a CPU is fused
        left, right, weights = (torch.tensor(each, dtype=dtype, requires_grad=True) for each in arrays)
        arguments = {
            "pair_distances": (left, pairs, 0.3),
            "pair_dots": (left, right, pairs),
            "aggregate": (left, weights, pairs),
        }[name]
        value = getattr(operations, name)(*arguments)
        value.sin().sum().backward()
        results.append(
            [value.detach(), *(each.grad for each in (left, right, weights) if each.grad is not None)]
        )
    for fused, plain in zip(*results, strict=True):
        np.testing.assert_allclose(fused, plain, atol=1e-4)


@pytest.mark.parametrize("scale", [1, 20], ids=["plain", "some logits clamped"])
def test_duplex_kernels_match_the_path_that_cuda_takes(rng, pairs, scale):
    arrays = [rng.normal(size=shape) for shape in ((200, 5), (200, 5), (2, 5), 5)]
    signs, index, results = rng.integers(-1, 2, len(pairs)), torch.tensor(pairs.T), []
    for dtype in (torch.float32, torch.float64):
        leaves = [torch.tensor(each, dtype=dtype, requires_grad=True) for each in arrays]
        messages, phase, vectors, bias = leaves
        amplitude = attention(messages, scale * vectors, bias, torch.tensor(signs, dtype=dtype), pairs, index)
        products = complex_products(amplitude, phase, pairs)
        products.sin().sum().backward()
        results.append([products.detach(), *(each.grad for each in leaves)])
    for fused, plain in zip(*results, strict=True):
        np.testing.assert_allclose(fused, plain, atol=1e-4 * float(plain.abs().max()))


def test_networks_keep_every_tensor_on_their_device(graph, pairs):
    """The meta device stands in for CUDA: it too refuses to mix with the CPU."""
    features = degree_features(graph, True).to("meta")
    outputs = [
        pair_logits(magnet.MagNet(magnet.magnetic_operator(graph, 0.1), 4).to("meta")(features), pairs),
        pair_logits(digcn.DiGCN(digcn.pagerank_operator(graph, 0.1), 4).to("meta")(features), pairs),
        operations.pair_dots(*digae.DiGAE(graph, 4, 0.5, 0.5).to("meta")(), pairs),
        duplex.prototype_gaps(*duplex.Duplex(graph, 4, True).to("meta")(), pairs),
        operations.pair_distances(Perceptron(graph, 3, 2, 8, 0.5).to("meta")(), pairs, 0.5),
    ]
    assert [(each.device.type, len(each)) for each in outputs] == [("meta", 500)] * 5


def test_a_step_uploads_no_graph(graph, monkeypatch):
    features = degree_features(graph, True).to("meta")
    networks = [
        (magnet.MagNet(magnet.magnetic_operator(graph, 0.1), 4), [features]),
        (digcn.DiGCN(digcn.pagerank_operator(graph, 0.1), 4), [features]),
        (digae.DiGAE(graph, 4, 0.5, 0.5), []),
        (duplex.Duplex(graph, 4, True), []),
        (Perceptron(graph, 3, 2, 8, 0.5), []),
    ]
    uploads = []
    monkeypatch.setattr(operations, "ends", lambda *arguments: uploads.append(arguments))
    for network, inputs in networks:
        network.to("meta")(*inputs)
    assert not uploads


def test_nerd_ranks_a_node_last_in_a_role_that_it_never_had(graph, rng):
    arcs = graph.toarray()
    arcs[:, 7] = arcs[9] = 0
    *_, answer = nerd.nerd(sparse.csr_array(arcs), rng, None, 2)
    sources, targets = np.divmod(np.arange(200**2), 200)
    scores = answer(np.column_stack([sources, targets, 0 * sources]))
    unseen = ~arcs.any(axis=1)[sources] | ~arcs.any(axis=0)[targets]
    assert scores[unseen].max() < scores[~unseen].min()


@pytest.mark.parametrize(
    "train", [digae.digae, digcn.digcn, duplex.duplex, magnet.magnet, nerd.nerd, odin.odin, _train_embedding]
)
def test_later_training_leaves_an_earlier_answer_as_it_was(graph, rng, train):
    rows = split_links(graph, 0).validation.rows
    model = train(graph, rng, torch.device("cpu"), 10)
    early = next(model)
    before = early(rows)
    *_, late = model
    np.testing.assert_array_equal(early(rows), before)
    assert not np.allclose(late(rows), before)


@pytest.mark.parametrize("frozen", [False, True])
def test_training_goes_on_for_as_long_as_validation_improves(graph, frozen):
    validation = split_links(graph, 0).validation
    noise, checks = np.random.default_rng(0).normal(size=graph.shape), []

    def answer(rows, check):
        sources, targets = rows[:, :2].T
        return noise[sources, targets] + 0.1 * min(check, 12) * graph[sources, targets]

    def model():
        for check in range(100):
            checks.append(check)
            yield partial(answer, check=check)

    scores = answer_at_best(model(), validation, validation.rows, frozen=frozen)
    np.testing.assert_allclose(scores, answer(validation.rows, 12))
    assert checks[-1] == 12 + 5


def test_a_model_that_changes_in_place_answers_at_its_best_check(graph):
    validation, weights = split_links(graph, 0).validation, np.zeros(graph.shape)

    def model():
        for sign in (1, -1):
            weights[:] = sign * graph.toarray()
            yield lambda rows: weights[rows[:, 0], rows[:, 1]]

    scores = answer_at_best(model(), validation, validation.rows)
    np.testing.assert_array_equal(scores, graph.toarray()[validation.rows[:, 0], validation.rows[:, 1]])


def test_dropout_keeps_the_mean():
    dropped = operations.dropout(torch.ones(300, 301), 0.3, True)
    assert (dropped == 0).float().mean() == pytest.approx(0.3, abs=0.01)
    assert dropped.mean() == pytest.approx(1, abs=0.02)


def two_class_head(theirs, columns):
    """Give their two-class layer our logit for the first class, and zero for the second."""
    theirs.linear.weight.data = torch.stack([columns, torch.zeros_like(columns)])
    theirs.linear.bias.data.zero_()


def test_magnet_matches_the_library(graph, pairs):
    pytest.importorskip("torch_geometric_signed_directed")
    from torch_geometric_signed_directed.nn import MagNet_link_prediction

    ours, theirs = (
        magnet.MagNet(magnet.magnetic_operator(graph, 0.1), 8).eval(),
        MagNet_link_prediction(2, 8, q=0.1).eval(),
    )
    for layer, conv in zip(ours.layers, theirs.Chebs, strict=True):
        conv.weight.data, conv.bias.data = torch.stack(layer.weight.T.chunk(2)), layer.bias
    two_class_head(theirs, ours.head.weight.view(2, 2, 8).transpose(0, 1).flatten())
    features = degree_features(graph, False)
    expected = theirs(features, features, torch.tensor(arc_list(graph).T), torch.tensor(pairs)).detach()
    logits = pair_logits(ours(features), pairs) - ours.head.bias.sum()
    np.testing.assert_allclose(logits.detach(), expected[:, 0] - expected[:, 1], atol=1e-4)


def test_digcn_matches_the_library(graph, pairs):
    pytest.importorskip("torch_geometric_signed_directed")
    from torch_geometric_signed_directed.nn import DiGCN_link_prediction
    from torch_geometric_signed_directed.utils import cal_fast_appr

    ours, theirs = (
        digcn.DiGCN(digcn.pagerank_operator(graph, 0.1), 8).eval(),
        DiGCN_link_prediction(2, 8, 2).eval(),
    )
    for layer, conv in ((ours.first, theirs.conv1), (ours.second, theirs.conv2)):
        conv.weight.data, conv.bias.data = layer.weight.T, layer.bias
    two_class_head(theirs, ours.head.weight.flatten())
    index, weights = cal_fast_appr(0.1, torch.tensor(arc_list(graph).T), 200, torch.float32)
    features = degree_features(graph, False)
    expected = theirs(features, index, torch.tensor(pairs), weights).detach()
    logits = pair_logits(ours(features), pairs) - ours.head.bias.sum()
    np.testing.assert_allclose(logits.detach(), expected[:, 0] - expected[:, 1], atol=1e-3)


def test_duplex_attends_like_a_gat_and_decodes_the_hermitian_product(graph, pairs):
    pytest.importorskip("torch_geometric_signed_directed")
    from torch_geometric.nn import GATConv

    model, theirs = duplex.Duplex(graph, 6, False), GATConv(6, 6)
    ours = model.layers[0]
    theirs.lin.weight.data = ours.linear.weight
    theirs.att_dst.data, theirs.att_src.data = ours.attend.weight.view(2, 1, 1, 6)
    expected = theirs(model.inputs[0], model.index.flip(0))
    np.testing.assert_allclose(
        ours(model.inputs[0], model.pairs, model.index, None).detach(), expected.detach(), atol=1e-4
    )
    vectors = (model.inputs[0] * torch.exp(1j * model.inputs[1])).numpy()
    products = (vectors[pairs[:, 0]] * vectors[pairs[:, 1]].conj()).sum(axis=1)
    gaps = duplex.prototype_gaps(*model.inputs, pairs).norm(dim=2)
    np.testing.assert_allclose(gaps, abs(products[:, None] - [1j, -1j, 1, 0]), atol=1e-4)


@pytest.mark.parametrize("end", [0, 1])
@pytest.mark.parametrize("higher", [False, True])
def test_odins_rivals_differ_in_degree_and_are_no_arcs(graph, rng, end, higher):
    arcs, degrees = arc_list(graph), graph.sum(axis=1 - end)
    rows, rivals = odin.corrupt(graph, arcs, end, higher, rng)
    assert (np.sign(degrees[rivals[:, end]] - degrees[arcs[rows, end]]) == (1 if higher else -1)).all()
    np.testing.assert_array_equal(rivals[:, 1 - end], arcs[rows, 1 - end])
    assert not graph.toarray()[tuple(rivals.T)].any()


def test_hard_negatives_converge_to_the_nearest_non_successors(graph, rng):
    points, sampler = rng.normal(size=(200, 3)).astype(np.float32), HardNegatives(graph, 5)
    for _ in range(400):
        found = sampler.draw(np.arange(200), points, 0.5, rng)
    distances = Randers().pairwise(points.astype(float)) + 1e9 * (graph.toarray() + np.eye(200))
    assert np.mean(distances[tuple(found.T)] <= np.sort(distances)[found[:, 0], 4]) > 0.9


def test_each_term_of_the_loss_serves_its_score(graph):
    def fitted(**setting):
        model = DigraphEmbedding(10, learning_rate=0.1, **setting).fit(graph)
        return Randers(model.alpha).pairwise(model.embedding_)

    plain, hops = fitted(), dijkstra(graph)
    assert (
        mean_average_precision(fitted(hard_negatives=8, anneal=0.2), graph)
        > 0.95
        > mean_average_precision(plain, graph)
    )
    assert distortion(fitted(stress_weight=100), hops) < 0.7 * distortion(plain, hops, fit_scale=True)


def test_probabilities_are_fermi_dirac_and_survive_saving(graph, pairs, tmp_path):
    model = DigraphEmbedding(4, radius=3, temperature=0.5, max_iter=30, random_state=np.int64(2)).fit(graph)
    distances = Randers(model.alpha).pairwise(model.embedding_)[tuple(pairs.T)]
    np.testing.assert_allclose(model.predict_proba(pairs), 1 / (1 + np.exp((distances**2 - 3) / 0.5)))
    model.save(tmp_path / "model")
    np.testing.assert_array_equal(
        DigraphEmbedding.load(tmp_path / "model").predict_proba(pairs), model.predict_proba(pairs)
    )
    with pytest.raises(ValueError, match="no node -1"):
        model.predict_proba([[0, -1]])


def test_early_stopping_keeps_the_best_points(graph):
    split = split_links(graph, 0)
    rows = split.validation.rows[:, 2] == EXISTENCE
    # Wrong labels, so that training only makes the validation score worse.
    validation = split.validation.rows[rows, :2], ~split.validation.labels[rows]
    model = DigraphEmbedding(encoder="mlp", max_iter=50).fit(split.train, validation=validation)
    assert model.n_iter_ < 50
    assert model.validation_auc_ == pytest.approx(
        1 - split.validation.auc(model.decision_function(split.validation.rows[:, :2]), EXISTENCE)
    )
