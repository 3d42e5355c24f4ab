"""The work that knows what a boat is made of: sizing and optimising."""
