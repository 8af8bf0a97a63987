"""Reading stem maps, stands and points, for the algorithms that work on them."""
