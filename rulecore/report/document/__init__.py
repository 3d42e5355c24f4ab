"""The calculation as a document. It is laid out once, then printed as HTML or PDF."""
