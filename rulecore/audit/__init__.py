"""The audit record: making one, verifying one, and telling what changed between two."""
