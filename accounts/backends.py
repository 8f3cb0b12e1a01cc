from typing import Any

from django.conf import settings
from django.contrib.auth.backends import ModelBackend


class EmailBackend(ModelBackend):
    def user_can_authenticate(self, user: Any) -> bool:
        """The sample accounts have a published password, so they work only under `kerbline demo`."""
        return super().user_can_authenticate(user) and (settings.KERBLINE_DEMO or not user.is_sample)
