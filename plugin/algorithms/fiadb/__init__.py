"""The algorithms on the Forest Service's database."""
