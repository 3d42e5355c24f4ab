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
    lightest = optimum.pareto[0].mass
    for name, point in (("a laminate a bay", optimum.baseline), ("one bottom", optimum.uniform)):
        assert point
        print(
            f"lightest {lightest:.1f} kg; even, with {name}, {point.mass:.1f} kg: {1 - lightest / point.mass:.1%} less"
        )
    print(
        f"lowest: {optimum.pareto[-1]}\nlightest: {optimum.pareto[0]}\n{optimum.baseline}\n{optimum.uniform}"
    )
