"""Makes three large problems and times the whole command on each. Run it from the project's folder."""

import json
import random
import subprocess
import tempfile
import time
from pathlib import Path


def run(name, scenario, tables, answer):
    with tempfile.TemporaryDirectory() as folder:
        for file, rows in tables.items():
            Path(folder, file).write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
        path = Path(folder, "scenario.json")
        path.write_text(json.dumps(scenario))
        start = time.perf_counter()
        result = json.loads(subprocess.check_output(["./azar", "run", path, "--json", "--seed", "1"]))
        print(f"{name}: {time.perf_counter() - start:.1f} s, {answer(result)}")


def option():
    return [
        f"s{random.randrange(200)}",
        random.choice(["call", "put"]),
        random.randint(-100, 80),
        random.randint(80, 120),
        round(random.uniform(0.1, 2), 3),
    ]


def law(states):
    weights = [random.random() for _ in range(states)]
    total = sum(weights)
    return [f"{weight / total:.9g}" for weight in weights]


random.seed(1)
subprocess.check_output(["./azar", "--version"])
run(
    "value at risk",
    {
        "task": "portfolio-risk",
        "horizon": 0.04,
        "rate": 0.05,
        "correlation": 0.3,
        "assets": [{"name": f"s{i}", "spot": 100, "volatility": 0.15 + i / 1000} for i in range(200)],
        "positions": "book.csv",
        "outputs": {"var": "value_at_risk(loss, 0.99)"},
        "run": {"relative_error": 0.01},
    },
    {"book.csv": [["asset", "type", "quantity", "strike", "maturity"]] + [option() for _ in range(10_000)]},
    lambda result: "{low:.0f} to {high:.0f}".format(**result["estimates"]["var"]),
)
run(
    "chain",
    {"task": "chain", "matrix_file": "matrix.csv", "run": {"method": "exact"}},
    {"matrix.csv": [[f"s{i}" for i in range(2000)]] + [law(2000) for _ in range(2000)]},
    lambda result: f"mixing time {result['values']['mixing_time']}",
)
# The shortest tour of a 40 by 25 grid takes 1,000 steps of 1.
grid = [[x, y] for x in range(40) for y in range(25)]
random.shuffle(grid)
run(
    "tour",
    {"task": "anneal", "cities": "cities.csv"},
    {"cities.csv": [["x", "y"]] + grid},
    lambda result: f"length {result['values']['best']:.1f}",
)
