"""Which device a job takes, and what it skips there. torch's answers about CUDA are made up."""

import os
import shutil
from types import SimpleNamespace

import pytest
import torch

from metrifold.bench.model.home import workflow_home
from metrifold.bench.model.settings import read_settings
from metrifold.bench.planning.plan import Plan
from metrifold.bench.planning.requests import Requests, Site
from metrifold.bench.records.samples import INDEX_FILE, SampleIndex
from metrifold.bench.records.store import write_record
from metrifold.bench.running.devices import Device, claim_device
from metrifold.bench.running.skipping import Heavy, skipped_cases
from metrifold.links._cards import fault_of
from metrifold.links.operations import pick_device

HOME = workflow_home()


@pytest.fixture(autouse=True)
def no_card(monkeypatch):
    monkeypatch.setenv("METRIFOLD_DEVICE", "")
    for name in ("SLURM_JOB_GPUS", "SLURM_STEP_GPUS", "SLURM_GPUS_ON_NODE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(torch.cuda, "is_available", lambda: False)
    monkeypatch.setattr(shutil, "which", lambda program: None)


@pytest.fixture
def card(monkeypatch):
    monkeypatch.setattr(torch.cuda, "is_available", lambda: True)
    monkeypatch.setattr(torch.cuda, "device_count", lambda: 2)
    monkeypatch.setattr(torch.cuda, "mem_get_info", lambda card: ([5e9, 3e10][index_of(card)], 4e10))
    monkeypatch.setattr(torch.cuda, "get_device_name", lambda _: "A100")
    too_old, ones = set(), torch.ones

    def ones_on_a_card(*shape, device):
        if index_of(device) in too_old:
            raise RuntimeError("CUDA error: no kernel image is available for execution\nFor debugging…")
        return ones(*shape)

    monkeypatch.setattr(torch, "ones", ones_on_a_card)
    fault_of.cache_clear()
    yield too_old
    fault_of.cache_clear()


def index_of(card):
    return card if isinstance(card, int) else torch.device(card).index


def test_the_emptiest_card_is_named_with_its_free_memory_and_every_model_then_takes_it(card):
    assert pick_device() == torch.device("cuda:1")
    assert claim_device("auto") == Device("A100", 30)
    assert os.environ["METRIFOLD_DEVICE"] == str(pick_device()) == "cuda:1"


def test_a_card_that_torch_cannot_use_gives_way_to_another(card):
    card.add(1)
    assert claim_device("auto") == Device("A100", 5)


def test_with_no_usable_card_auto_says_why_and_a_demand_fails(card):
    card.update([0, 1])
    with pytest.raises(ValueError, match=r"cuda:1 \(CUDA error: no kernel image .*execution\)"):
        pick_device("cuda:1")
    with pytest.raises(RuntimeError, match=r"device: cuda.*no kernel image"):
        claim_device("cuda")
    with pytest.warns(UserWarning, match="Training on the CPU.*no kernel image"):
        assert claim_device("auto") == Device()


def test_a_card_that_torch_does_not_see_is_explained(monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda program: f"/usr/bin/{program}")
    monkeypatch.setattr(torch.version, "cuda", None)
    with pytest.warns(UserWarning, match="built without CUDA"):
        assert pick_device().type == "cpu"
    with pytest.raises(ValueError, match="no CUDA"):
        pick_device("cuda")


def test_the_cpu_can_be_asked_for_beside_a_card(card):
    assert claim_device("cpu") == Device() and pick_device().type == "cpu"


def test_without_a_card_the_cpu_serves_unless_one_was_granted_or_demanded(monkeypatch):
    with pytest.raises(RuntimeError, match="device: cuda"):
        claim_device("cuda")
    monkeypatch.setenv("SLURM_JOB_GPUS", "0")  # the card's number
    monkeypatch.setattr(torch.version, "cuda", "13.0")
    with pytest.raises(RuntimeError, match=r"Slurm granted .* CUDA 13.0, which needs a recent driver"):
        claim_device("auto")
    monkeypatch.delenv("SLURM_JOB_GPUS")
    assert claim_device("auto") == Device()


@pytest.mark.parametrize(
    ("device", "reason"),
    [
        (Device(), "without a GPU"),
        (Device("T1000", 4.2), "9 GB on the GPU, and the T1000 has 4.2"),
        (Device("A100", 40), None),
    ],
)
def test_a_heavy_case_runs_only_on_a_card_that_holds_it(tmp_path, device, reason):
    write_record(tmp_path / INDEX_FILE, SampleIndex({}))
    skipped = skipped_cases(tmp_path, Heavy({"large": 9}), device)
    assert not skipped if reason is None else reason in skipped["large"].note


def test_the_gate_asks_for_no_gpu_and_takes_none():
    for budget, device in (("ci", "cpu"), ("paper", "auto")):
        plan = Plan(read_settings(HOME) | {"budget": budget}, HOME)
        assert f'"device": "{device}"' in plan.methods.outputs("links", "duplex")
        assert plan.wants_gpu(SimpleNamespace(method="duplex")) == (budget == "paper")


def test_only_duplex_on_arxiv_needs_a_gpu_and_a_cluster_reruns_it():
    local, cluster = (
        Plan(read_settings(HOME), HOME, on_cluster=lambda flag=flag: flag) for flag in (False, True)
    )
    heavy = [
        (name, key)
        for name, study in local.benchmark.studies.items()
        for case in study.cases
        for key in case.needs_gpu
    ]
    assert heavy == [("arxiv_networks", "duplex")] and local.benchmark.methods["duplex"].gpu
    assert local.methods.outputs(*heavy[0]) != cluster.methods.outputs(*heavy[0])
    assert local.methods.outputs("links", "duplex") == cluster.methods.outputs("links", "duplex")


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        (Site("a100"), {"gpu": 1, "gpu_model": "a100"}),
        (Site(None), {"gpu": 1}),
        (Site("a100", gres="gpu:1", gpu_constraint="big"), {"gres": "gpu:1", "constraint": "big"}),
        (Site("a100", "cards", "all", gpus=False), {"slurm_partition": "all"}),
    ],
)
def test_a_site_asks_for_a_gpu_in_its_own_way(site, expected):
    assert {name: value for name, value in site.resources(True).items() if value} == expected


def test_a_name_that_the_plugin_refuses_is_refused_before_any_job():
    with pytest.raises(ValueError, match="gpu_constraint"):
        Site("a100-80gb")


def test_a_job_that_was_never_measured_gets_hours_and_gigabytes():
    requests = Requests({}, Site())
    assert requests.minutes("new", 1) >= 240 and requests.megabytes("new", 1) >= 16_000
