"""What the forms of every app share."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.conf import settings

from engineering.errors import InputError

SPARE_ROWS = 3
"""Empty rows at the foot of a list, so that it can grow without JavaScript."""


def carried_out(form: forms.BaseForm, act: Callable[[], object], field: str | None = None) -> bool:
    """Act on a valid form. A refusal becomes one of its errors, so that what was typed is shown again."""
    try:
        if form.is_valid():
            act()
    except InputError as error:
        form.add_error(field, error.problems)
    return form.is_bound and not form.errors


def not_too_large(upload: Any) -> None:
    if upload.size > (most := settings.KERBLINE_LARGEST_UPLOAD):
        raise forms.ValidationError(f"{upload.name} is larger than {most // 2**20} MB. Export it without its surfaces.")
