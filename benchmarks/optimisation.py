"""The 42 ft study of frames, against pymoo alone on a trivial objective of the same size.

Times are CPU seconds. The lightest layout is set against the even one, sized in two ways.
"""

import time
from collections.abc import Callable

from measuring import EXAMPLES, print_ratios
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem

from rulecore.boats.optimise import Optimiser
from rulecore.studies.study import read_study


def pymoo_alone() -> None:
    minimize(get_problem("zdt1", n_var=11), NSGA2(pop_size=40), ("n_gen", 100), seed=1)


def cpu_seconds(work: Callable[[], None]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


if __name__ == "__main__":
    alone = min(cpu_seconds(pymoo_alone) for _ in range(3))
    start = time.process_time()
    study = read_study(EXAMPLES / "studies" / "frames.yaml")
    loaded = time.process_time()
    optimiser = Optimiser(study)
    prepared = time.process_time()
    optimum = optimiser.run(lambda: None)
    print_ratios(
        {
            "pymoo alone": alone,
            "rulecore": time.process_time() - start,
            "  of which loading": loaded - start,
            "  and preparing": prepared - loaded,
        }
    )
    assert optimum.baseline
    assert optimum.uniform
    points = {
        "evenly spaced, one bottom laminate": optimum.uniform,
        "evenly spaced, a laminate a bay": optimum.baseline,
        "lightest": optimum.pareto[0],
        "lowest": optimum.pareto[-1],
    }
    for name, point in points.items():
        print(f"{name:36} {point.mass:7.1f} kg, VCG {point.vcg:.3f} m")
