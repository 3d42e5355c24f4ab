"""A plugin, installed by putting the folder above this one on the path."""

from pathlib import Path

import numpy as np

import rulecore


@rulecore.hookimpl
def rulecore_rulesets():
    return [Path(__file__).parent / "rules"]


@rulecore.hookimpl
def rulecore_functions():
    return [
        rulecore.Function("hypot", np.hypot, arguments=(2, 2)),
        rulecore.Function(name="squared", compute=np.square, power=2),
        rulecore.Function("load", lambda mm, deg: mm + deg, takes=("mm", "deg"), gives="kPa"),
    ]


@rulecore.hookimpl
def rulecore_report_formats():
    return [
        rulecore.ReportFormat(".txt", lambda record: f"{record['name']}: {record['verdict']}"),
        rulecore.ReportFormat(suffix=".bin", render=lambda record: bytes([record["format"]])),
    ]
