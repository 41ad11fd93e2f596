import pytest
import torch

from metrifold.links.adam import Adam


@pytest.mark.parametrize("options", [{}, {"betas": (0.5, 0.99), "weight_decay": 0.1, "amsgrad": True}])
@pytest.mark.parametrize("transposed", [False, True])
def test_its_steps_are_torchs(options, transposed):
    start, target = torch.randn(2, 7, 3, generator=torch.Generator().manual_seed(0))
    ours, theirs = (
        (start.T.contiguous().T if transposed else start).clone().requires_grad_() for _ in range(2)
    )
    optimiser, peer = Adam([ours], 0.1, **options), torch.optim.Adam([theirs], 0.1, **options)
    for _ in range(20):
        optimiser.descend((ours.T @ target).square().sum())
        peer.zero_grad()
        (theirs.T @ target).square().sum().backward()
        peer.step()
    torch.testing.assert_close(ours, theirs)
