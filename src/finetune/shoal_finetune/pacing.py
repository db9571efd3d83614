"""How fast and how long a finished model goes on learning, by the words of its new corpus."""

LATER_RATE = 0.3
"""A finished model takes smaller steps than the pretrained encoder does."""

NEW_LABEL_PACE = 25
"""A new label starts far behind the old ones, and must catch up within a short training."""

AMPLE_WORDS = 100_000
LEAST_CAUTION = 0.05
FEWEST_EPOCHS = 3
MOST_EPOCHS = 10


def caution(words: int) -> float:
    """The share of the learning rate for the weights that the model already has.

    Adam's steps are as large on a small corpus as on an ample one. At the full rate the model
    learns a small one by heart, and loses more than it gains.
    """
    return min(1, max(LEAST_CAUTION, words / AMPLE_WORDS))


def epochs(words: int) -> int:
    """New labels need some hundred steps, so a small corpus is shown more often."""
    return min(MOST_EPOCHS, max(FEWEST_EPOCHS, AMPLE_WORDS // max(1, words)))
