"""The two ways in which a run ends early."""


class InputError(Exception):
    """A fault that the user can mend. The message names the layer, field, row and remedy."""


class Cancelled(Exception):  # noqa: N818
    """The user stopped the run."""
