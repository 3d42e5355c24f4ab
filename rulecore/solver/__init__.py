"""Evaluation, verdicts and the trace."""
