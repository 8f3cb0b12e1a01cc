from collections.abc import Iterable

MOST_PROBLEMS_SHOWN = 12


class InputError(Exception):
    """A file or form cannot be used. Each problem names its cause and place, in words for whoever sent it."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = [problems] if isinstance(problems, str) else list(dict.fromkeys(problems))
        if (rest := len(self.problems) - MOST_PROBLEMS_SHOWN) > 1:
            self.problems[MOST_PROBLEMS_SHOWN:] = [f"There are {rest} more problems."]
        super().__init__(" ".join(self.problems))
