"""Views of a result. None of them computes anything."""
