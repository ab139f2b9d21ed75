"""A user's LightningModule, which a real Trainer runs."""
