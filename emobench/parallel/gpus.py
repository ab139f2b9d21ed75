"""Which GPUs a method trains on."""

import os
import sys
from typing import Any

VISIBLE = "CUDA_VISIBLE_DEVICES"
_DEVICE_KEYS = ("accelerator", "device")  # ours and Lightning's; skorch's and XGBoost's
_ANY_GPU = {"auto", "gpu", "cuda"}


def gpus_for(*steps: Any) -> tuple[str, ...]:
    """Name the GPUs that these steps may train on, as CUDA_VISIBLE_DEVICES would."""
    asked = {device for step in steps for device in _devices_of(step)}
    if named := sorted(own for own in asked if own.startswith(("cuda:", "mps"))):
        return (named[0],)  # hiding the others would change what its number means
    if not asked & _ANY_GPU:
        return ()
    torch = sys.modules.get("torch")
    if torch is None:  # another library's step, whose GPUs cannot be counted
        return () if asked & _ANY_GPU == {"auto"} else ("cuda",)
    if count := torch.cuda.device_count():
        listed = [own.strip() for own in os.environ.get(VISIBLE, "").split(",") if own.strip()]
        return tuple(listed[:count] or map(str, range(count)))
    return ("mps",) if torch.backends.mps.is_available() else ()


def _devices_of(step: Any) -> set[str]:
    within = step.get_params().values() if hasattr(step, "get_params") else ()
    return {str(getattr(own, key, None)) for own in (step, *within) for key in _DEVICE_KEYS}
