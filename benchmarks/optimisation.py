"""The 42 ft study of frames, against pymoo alone on a trivial objective of the same size."""

import time

from measuring import EXAMPLES, fastest, print_ratios
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem

from rulecore.boats.optimise import Optimiser
from rulecore.studies.study import read_study


def pymoo_alone() -> None:
    minimize(get_problem("zdt1", n_var=11), NSGA2(pop_size=40), ("n_gen", 100), seed=1)


if __name__ == "__main__":
    alone = fastest({"pymoo alone": pymoo_alone}, 3)
    start = time.perf_counter()
    optimiser = Optimiser(read_study(EXAMPLES / "studies" / "frames.yaml"))
    prepared = time.perf_counter()
    optimum = optimiser.run(lambda: None)
    end = time.perf_counter()
    print_ratios({**alone, "rulecore": end - start, "  of which preparing": prepared - start})
    assert optimum.baseline
    lightest, even = optimum.pareto[0].mass, optimum.baseline.mass
    print(
        f"lightest {lightest:.1f} kg, evenly spaced {even:.1f} kg: {1 - lightest / even:.1%} less"
    )
