"""Plain-bearing handbooks as rules that can be read, edited, run and questioned.

What this module exports is the public API. All sub-packages are private.
"""

from tribolex._api.pack import Pack, load
from tribolex._api.result import Result
from tribolex._base.errors import InputError, RuleError, TribolexError
from tribolex._base.version import VERSION as __version__  # noqa: N811
from tribolex._evaluate.findings import Finding, Margin
from tribolex._evaluate.needs import Missing, Unchecked

__all__ = [
    "Finding",
    "InputError",
    "Margin",
    "Missing",
    "Pack",
    "Result",
    "RuleError",
    "TribolexError",
    "Unchecked",
    "__version__",
    "load",
]
