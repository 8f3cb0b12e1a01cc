from engineering.errors import InputError


class Unavailable(InputError):
    """Nothing is wrong with what was sent, and it can be sent again."""
