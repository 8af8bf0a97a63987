"""The algorithms on a user's own inventory; `inventory` reads its tables."""
