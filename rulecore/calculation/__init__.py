"""Opening a design under its rulesets."""
