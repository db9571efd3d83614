"""The heads that a model may hold. Shoal says which of them a training needs."""

from .choices import Choices
from .chunks import Chunks
from .head import Head
from .predicates import Predicates
from .roles import Roles
from .spans import Spans
from .tags import Tags

ALL: list[type[Head]] = [Tags, Chunks, Spans, Predicates, Choices, Roles]
