"""The head for chunks."""

from .head import WordLabels


class Chunks(WordLabels):
    """Gives each word a BIOES tag."""

    name = "chunks"
    first = ("O",)
