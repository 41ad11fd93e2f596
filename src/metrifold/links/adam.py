"""torch's fused Adam without its `Optimizer` class, whose first use imports torch's compiler for two seconds."""

from collections.abc import Iterable

import torch
from torch.optim.adam import adam


class Adam:
    """The arguments are those of `torch.optim.Adam`. `rate` may be changed between steps."""

    def __init__(
        self,
        parameters: Iterable[torch.Tensor],
        rate: float,
        betas: tuple[float, float] = (0.9, 0.999),
        weight_decay: float = 0.0,
        amsgrad: bool = False,
    ) -> None:
        self.parameters, self.rate, self.betas = list(parameters), rate, betas
        self.weight_decay, self.amsgrad = weight_decay, amsgrad
        self._means = [torch.zeros_like(each) for each in self.parameters]
        self._variances = [torch.zeros_like(each) for each in self.parameters]
        self._peaks = [torch.zeros_like(each) for each in self.parameters if amsgrad]
        self._steps = [each.new_zeros((), dtype=torch.float32) for each in self.parameters]

    def descend(self, loss: torch.Tensor) -> None:
        """Take one step down `loss`. A parameter that it doesn't depend on has the gradient zero."""
        for each in self.parameters:
            each.grad = None
        loss.backward()
        gradients = [torch.zeros_like(each) if each.grad is None else each.grad for each in self.parameters]
        with torch.no_grad():
            adam(
                self.parameters,
                gradients,
                self._means,
                self._variances,
                self._peaks,
                self._steps,
                fused=True,
                amsgrad=self.amsgrad,
                beta1=self.betas[0],
                beta2=self.betas[1],
                lr=self.rate,
                weight_decay=self.weight_decay,
                eps=1e-8,
                maximize=False,
            )
