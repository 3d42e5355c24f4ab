"""The formula language: grammar, tree, units and dimensions, printers, the bridge to sympy."""
