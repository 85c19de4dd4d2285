"""Tribolex through its public API. Each answer includes the verdict and the rule of every finding."""

import os

import tribolex
from peers.model import EXAMPLE, SHAFTS

PACK = tribolex.load("bush", rules=os.path.dirname(__file__) + "/../bush.yaml")  # noqa: PTH120


def one(case):
    result = PACK.evaluate(case)
    return result["life"], [finding.rule for finding in result.findings], result.verdict


def prepare(columns):
    """The same arrays, with the shaft's codes as a categorical series."""
    import polars as pl

    return columns | {"shaft": pl.Series(list(SHAFTS), dtype=pl.Enum(list(SHAFTS))).gather(columns["shaft"])}


def many(columns):
    table = PACK.evaluate_many(columns)
    return table["life"], table.findings, table.verdict


def rows(result):
    return list(zip(*result, strict=True))


if __name__ == "__main__":
    print(one(EXAMPLE))
