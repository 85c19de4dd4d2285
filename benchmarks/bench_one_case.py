"""One case at a time: Tribolex beside its peers, and its real packs."""

import json
import subprocess
from contextlib import ExitStack
from functools import partial

from contest import as_cases, check_answers, contenders, publicodes, random_columns
from measure import duration, interleaved, print_table, ratio
from real_cases import REAL_PACKS, real_cases

import tribolex

CASES = 500
ROUNDS = 15


def each(answer, cases):
    return [answer(case) for case in cases]


def ask_node(node, cases):
    """All cases travel in one line, whose cost is under a hundredth of their calculation."""
    print(json.dumps(cases), file=node.stdin, flush=True)
    return json.loads(node.stdout.readline())


def with_findings(pack, case):
    result = pack.evaluate(case)
    return result["life"], [finding.rule for finding in result.findings], result.verdict


def with_messages(pack, case):
    result = pack.evaluate(case)
    return result["life"], [finding.message for finding in result.findings], result.verdict


def main():
    cases = as_cases(random_columns(CASES))
    peers = contenders()
    jobs = {label: partial(each, peer.one, cases) for label, peer in peers.items()}
    with ExitStack() as stack:
        if command := publicodes():
            node = subprocess.Popen([*command, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            jobs["Publicodes"] = partial(ask_node, stack.enter_context(node), cases)
        differences = {label: f"{check_answers(label, job(), cases):.0e}" for label, job in jobs.items()}
        jobs["Tribolex, with each finding's message"] = partial(
            each, partial(with_messages, peers["Tribolex"].PACK), cases
        )
        for name in REAL_PACKS:
            answer = partial(with_findings, tribolex.load(name))
            jobs[f"Tribolex, the whole pack `{name}`"] = partial(each, answer, real_cases(name, CASES))
        timings = {label: timing.per(CASES) for label, timing in interleaved(jobs, ROUNDS).items()}
    rows = (
        [
            label,
            duration(timing.seconds),
            f"{duration(timing.least)} to {duration(timing.most)}",
            ratio(timings["GoRules ZEN"].seconds / timing.seconds),
            differences.get(label, ""),
        ]
        for label, timing in timings.items()
    )
    headings = ["", "Median", "Range", "Speed against ZEN", "Largest difference in life"]
    print_table("One case, with verdict and findings", headings, rows)


if __name__ == "__main__":
    main()
