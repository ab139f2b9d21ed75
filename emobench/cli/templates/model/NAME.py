"""A small network that trains itself. Change any part of it."""

import pytorch_lightning as pl
import torch
from torch import nn
from torch.nn import functional


class Model(pl.LightningModule):
    """It is given the sizes that it names, and its other arguments from the YAML file."""

    accepts = ("table",)  # for feature=raw, write "signal" and ask for n_chans and n_times

    def __init__(self, n_features, n_outputs, learning_rate, weight_decay, units=64, dropout=0.2):
        super().__init__()
        self.learning_rate, self.weight_decay = learning_rate, weight_decay
        self.body = nn.Sequential(nn.Linear(n_features, units), nn.ReLU(), nn.Dropout(dropout))
        self.head = nn.Linear(units, n_outputs)

    def forward(self, inputs):
        """Return the logits, from which predictions are made."""
        return self.head(self.body(inputs))

    def training_step(self, batch, batch_idx):
        """Return the loss. All that is logged becomes a curve."""
        inputs, targets = batch
        logits = self(inputs)
        self.log("confidence", logits.softmax(dim=1).amax(dim=1).mean())
        return functional.cross_entropy(logits, targets)

    def configure_optimizers(self):
        """Return the optimisers, and any schedulers."""
        return torch.optim.AdamW(
            self.parameters(), lr=self.learning_rate, weight_decay=self.weight_decay
        )
