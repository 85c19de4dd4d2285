"""Applying one function to every block of a table of cases, here or on a cluster."""

from collections.abc import Callable, Generator, Sequence
from typing import TypeVar

from tribolex._base.errors import TribolexError
from tribolex._bulk.cases import Cases
from tribolex._evaluate.packs import Packs
from tribolex._tabular.parquet import Parquet
from tribolex._tabular.sheet import Block

T = TypeVar("T")
Work = Callable[[Cases, Block, Sequence[Packs]], T]


def map_blocks(
    cases: Cases, rule_sets: Sequence[Packs], work: Work[T], scheduler: str | None = None
) -> Generator[T, None, None]:
    """The answers in the order of the rows. The blocks are the same with a scheduler as without.

    With one, `work` and its answers must be picklable, and it may run more than once on a block.
    """
    grid = cases.table.grid
    if scheduler and not isinstance(grid, Parquet):
        raise TribolexError(f"--scheduler needs a Parquet file or a folder of them, and {cases.table.name} is neither.")
    if scheduler and isinstance(grid, Parquet) and grid.partitions:
        from tribolex._bulk.cluster import map_on_cluster
        from tribolex._bulk.job import packed_job

        yield from map_on_cluster(scheduler, packed_job(cases, rule_sets, work), len(grid.partitions))
    else:
        yield from (work(cases, block, rule_sets) for block in cases.table.blocks())
