"""Files to trees of nodes that remember where they stood."""
