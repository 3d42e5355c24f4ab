"""Questions that take many runs of the solver: compare, solve and sweep."""
