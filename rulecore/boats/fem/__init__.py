"""Direct calculation by finite elements. It needs the `fem` extra, so import it only to use it."""
