"""Overhearing the logits that the user's code computes, which spares a second pass for curves."""

from typing import Any

from torch import Tensor, nn

from emobench.models.examples import logits_of


class LogitsTap:
    """Listens to a network, and to its last linear layer for code that calls the parts in turn."""

    def __init__(self, network: nn.Module, n_classes: int) -> None:
        self._n_classes = n_classes
        self._of_network: list[tuple[Any, Tensor]] = []
        self._of_head: list[Tensor] = []

        # Functions, as a copy of the network would copy the owner of a method too.
        def hear_network(caller: nn.Module, inputs: tuple, output: Any) -> None:
            if caller is network and isinstance(logits := logits_of(output), Tensor):
                self._of_network.append((inputs[0] if inputs else None, logits.detach()))

        def hear_head(caller: nn.Module, _: tuple, output: Tensor) -> None:
            if caller is heads[0]:
                self._of_head.append(output.detach())

        layers = [own for own in network.modules() if isinstance(own, nn.Linear)]
        heads = [layer for layer in layers if layer.out_features == n_classes]
        self._hooks = [network.register_forward_hook(hear_network)]
        if len(heads) == 1:  # of several, any might be a head for something else
            self._hooks.append(heads[0].register_forward_hook(hear_head))

    def take(self, inputs: Tensor, exactly: bool = False) -> Tensor | None:
        """Return this batch's logits; with `exactly`, only those of `network(inputs)`."""
        heard = [logits for given, logits in self._of_network if given is inputs]
        if not exactly:
            heard += [logits for _, logits in self._of_network] + self._of_head
        self.forget()
        return next((own for own in heard if own.shape == (len(inputs), self._n_classes)), None)

    def forget(self) -> None:
        """Drop what has been heard."""
        self._of_network.clear()
        self._of_head.clear()

    def remove(self) -> None:
        """Leave the network as it was."""
        self.forget()
        for hook in self._hooks:
            hook.remove()
