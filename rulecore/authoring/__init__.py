"""For those who write rulesets: lint, worked examples, coverage and differences."""
