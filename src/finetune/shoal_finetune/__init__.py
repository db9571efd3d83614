"""Fine-tunes the encoder of Shoal's accurate variant on data that Shoal has prepared."""

import sys

# PyTorch would import this GPU compiler, which is not used and prints pages of warnings at exit.
sys.modules["triton"] = None  # type: ignore[assignment]
