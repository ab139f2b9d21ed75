"""The parts of a training, which our own loop and a user's LightningModule share."""

# The keys of a model that name a class or a function. Only training needs them.
NAMING_CODE = ("optimizer", "scheduler", "objective", "augment")
