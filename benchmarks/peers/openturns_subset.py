"""OpenTURNS's subset sampling on the four reliability problems, over many seeds.

Usage: python3 openturns_subset.py [SEEDS]. It needs the Debian package python3-openturns.
"""

import math
import sys

import openturns as ot

PER_LEVEL = 10_000

# A name, the number of standard normal inputs, a formula that is below 0 on failure, and the chance of that.
PROBLEMS = [
    ("four regions", 2, "12.5 - abs(x1 * x2)", 8.035086e-7),
    (
        "four branches",
        2,
        "min(3 + 0.1 * (x1 - x2)^2 - abs(x1 + x2) / sqrt(2), 7 / sqrt(2) - abs(x1 - x2))",
        2.222795e-3,
    ),
    ("ten inputs", 10, "5 * sqrt(10) - " + " - ".join(f"x{i}" for i in range(1, 11)), 2.866515719e-7),
    ("narrow wedge", 2, "max(x1^2 - 8 * x2 + 16, x2 + 32 - 16 * x1)", 4.148566e-5),
]


def run(inputs: int, formula: str, seed: int) -> tuple[float, int]:
    """One estimate, and the evaluations that it took."""
    ot.RandomGenerator.SetSeed(seed)
    margin = ot.SymbolicFunction([f"x{i + 1}" for i in range(inputs)], [formula])
    output = ot.CompositeRandomVector(margin, ot.RandomVector(ot.Normal(inputs)))
    algorithm = ot.SubsetSampling(ot.ThresholdEvent(output, ot.Less(), 0.0))
    algorithm.setBlockSize(100)
    algorithm.setMaximumOuterSampling(PER_LEVEL // 100)
    algorithm.run()
    return algorithm.getResult().getProbabilityEstimate(), margin.getEvaluationCallsNumber()


def main() -> None:
    seeds = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    print(f"OpenTURNS {ot.__version__}\n| Problem | Relative error | Evaluations |\n|---|---|---|")
    for name, inputs, formula, truth in PROBLEMS:
        runs = [run(inputs, formula, seed) for seed in range(1, seeds + 1)]
        error = math.sqrt(sum((estimate / truth - 1) ** 2 for estimate, _ in runs) / seeds)
        print(f"| {name} | {error:.1e} | {sum(calls for _, calls in runs) / seeds:,.0f} |")


if __name__ == "__main__":
    main()
