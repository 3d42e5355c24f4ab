"""Workbooks: the calculation as live formulas, and a design's members to fill in."""
