"""The HTTP service under load on loopback: 32 clients, every answer checked, and the server's memory.

Usage: python benchmarks/bench_service.py [SECONDS]. It starts a server of its own, and reads its memory with `ps`.
"""

import asyncio
import json
import math
import random
import subprocess
import sys
from collections import Counter
from functools import partial
from itertools import count
from statistics import quantiles
from time import perf_counter

from measure import ROOT, TRIBOLEX, duration, print_table, ratio
from real_cases import REAL_PACKS, real_cases

import tribolex

CLIENTS = 32
SECONDS = 60
ROUNDS = 12
MIXED_CASES = 500
MOST_REQUESTS = 500_000  # of one round
HEALTH = b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"
CALC = b"POST /v1/calc HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s"
BUSH = {"form": "bush", "bore": 40, "width": 30, "motion": "rotating", "temperature": 25}
BUSH |= {"mating_material": "carbon_steel"}


def health(_chance):
    return HEALTH, lambda answer: json.loads(answer)["status"] == "ok"


def on_ggb_du(load, speed):
    return {"pack": "ggb-du", "inputs": BUSH | {"radial_load": load, "speed": speed}}


def on_part(load, speed):
    inputs = {"part": "4030DU", "radial_load": f"{load / 1000} kN", "motion": "rotating", "speed": f"{speed} rpm"}
    return {"inputs": inputs | {"temperature": "77 degF", "mating_material": "carbon_steel"}}


def on_model(load, speed):
    inputs = {"load": load, "bore": 40, "width": 30, "speed": speed, "temperature": 25, "shaft": "carbon_steel"}
    return {"pack": "bush", "inputs": inputs}


def calc(question, chance):
    """No two cases are alike. The life is the DU handbook's equations 3.8.5 and 3.8.9, written out here."""
    load, speed = chance.uniform(1000, 6000), chance.uniform(10, 60)
    p = load / (40 * 30)
    life = 615 / (5.25e-5 * load * speed / ((140 - p) / 140 * 30 * 0.85)) - 200
    asked = question(load, speed)
    # A life beyond the maker's tests is a warning in the whole pack, and an error in the model.
    verdict = "fail" if life > 4000 and asked.get("pack") == "bush" else "pass"
    body = json.dumps(asked).encode()

    def is_right(answer):
        result = json.loads(answer)
        found = result["values"]
        return result["verdict"] == verdict and all(
            map(math.isclose, (p, life), (found[n]["value"] for n in ("p", "life")))
        )

    return CALC % (len(body), body), is_right


def mixed(name):
    """Cases that take many ways through a pack. Their verdicts and lives must be those of the Python API."""
    pack = tribolex.load(name)

    def exchange(case):
        result, body = pack.evaluate(case), json.dumps({"pack": name, "inputs": case}).encode()
        expected = result.verdict, result["life"]

        def is_right(answer):
            found = json.loads(answer)
            return (found["verdict"], found["values"]["life"]["value"]) == expected

        return CALC % (len(body), body), is_right

    exchanges = [exchange(case) for case in real_cases(name, MIXED_CASES)]
    return lambda chance: chance.choice(exchanges)


async def load_on(port, make, seconds, chance):
    """The time of each request, and how many answers were right and wrong."""
    times, tally, sent = [], Counter(), count()
    end = perf_counter() + seconds

    async def client():
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        while perf_counter() < end and next(sent) < MOST_REQUESTS:
            request, is_right = make(chance)
            start = perf_counter()
            writer.write(request)
            head = await reader.readuntil(b"\r\n\r\n")
            answer = await reader.readexactly(int(head.lower().partition(b"content-length:")[2].split()[0]))
            times.append(perf_counter() - start)
            tally[head.startswith(b"HTTP/1.1 200") and is_right(answer)] += 1
        writer.close()

    start = perf_counter()
    await asyncio.wait_for(asyncio.gather(*(client() for _ in range(CLIENTS))), seconds + 60)
    return times, tally[False], perf_counter() - start


def memory_mib(process):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process.pid)])) / 1024


def main(seconds=SECONDS):
    """The rows take turns, so that a busy machine slows all alike. The first two get the whole of `seconds`."""
    whole_pack = partial(calc, on_ggb_du)
    routes = {
        "GET /healthz": (health, seconds),
        "POST /v1/calc, `ggb-du`": (whole_pack, seconds),
        "The same by part, with units": (partial(calc, on_part), seconds / 3),
        **{f"Mixed cases on `{name}`": (mixed(name), seconds / 3) for name in REAL_PACKS},
        "The model": (partial(calc, on_model), seconds / 3),
    }
    serve = [*TRIBOLEX, "serve", "--port", "0", "--rules", ROOT / "benchmarks" / "bush.yaml"]
    runs, memory, chance = {label: [] for label in routes}, [], random.Random(1)
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(server.stdout.readline().strip("/\n").rpartition(":")[2])
            for make, _ in routes.values():
                asyncio.run(load_on(port, make, 1, chance))
            memory.append(memory_mib(server))
            for _ in range(ROUNDS):
                for label, (make, span) in routes.items():
                    runs[label].append(asyncio.run(load_on(port, make, span / ROUNDS, chance)))
                memory.append(memory_mib(server))
        finally:
            server.terminate()

    rows, rates, wrong = [], [], 0
    for label, rounds in runs.items():
        times = [time for taken, _, _ in rounds for time in taken]
        faults = sum(faults for _, faults, _ in rounds)
        rates.append(len(times) / sum(span for _, _, span in rounds))
        percentiles = quantiles(times, n=100)
        waits = duration(percentiles[49]), duration(percentiles[98])
        rows.append([label, len(times), faults, f"{rates[-1]:.0f}", ratio(rates[-1] / rates[0]), *waits])
        wrong += faults
    headings = ["", "Requests", "Wrong", "Per second", "Rate against /healthz", "Median", "99th percentile"]
    print_table(
        f"The service: one worker, {CLIENTS} clients, {seconds:g} s on each of the first two rows", headings, rows
    )
    shown = {f"{done}": f"{mib:.1f}" for done, mib in enumerate(memory) if done % 2 == 0}
    print_table("The server's memory meanwhile", ["After round", *shown], [["MiB", *shown.values()]])
    if wrong:
        raise SystemExit(f"{wrong} answers were wrong.")


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
