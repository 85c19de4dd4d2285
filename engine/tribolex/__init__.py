"""Plain-bearing handbooks as rules that can be read, edited, run and questioned.

What this module exports is the public API. All sub-packages are private.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from tribolex._api.pack import Pack, load
from tribolex._api.result import Result
from tribolex._api.result_table import ResultTable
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
    "ResultTable",
    "RuleError",
    "TribolexError",
    "Unchecked",
    "__version__",
    "create_app",
    "load",
    "parts",
    "select",
    "solve",
    "sweep",
]

# Imported on first use, so that a single calculation starts quickly.
_LATER = {"create_app": "_web.app", **dict.fromkeys(("parts", "select", "solve", "sweep"), "_api.design")}

if TYPE_CHECKING:
    from tribolex._api.design import parts, select, solve, sweep
    from tribolex._web.app import create_app
else:

    def __getattr__(name: str) -> object:
        if name not in _LATER:
            raise AttributeError(f"module 'tribolex' has no attribute {name!r}")
        return getattr(_import_module(f"tribolex.{_LATER[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
