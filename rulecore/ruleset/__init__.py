"""YAML to a checked, immutable ruleset."""
