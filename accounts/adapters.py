from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core import context

from accounts.backends import EmailBackend
from jobs import mail


class Accounts(DefaultAccountAdapter):  # type: ignore[misc]
    def send_mail(self, template_prefix: str, email: str, details: dict[str, Any]) -> None:
        """Through a worker, so that registering does not fail with the mail server."""
        site = {"name": "Kerbline", "domain": context.request.get_host()}
        given = {"request": context.request, "email": email, "current_site": site, **details}
        message = self.render_mail(template_prefix, email, given)
        mail.send([email], message.subject, message.body)

    def pre_login(self, request: Any, user: Any, **options: Any) -> Any:
        """A sample account is refused however it arrives, and not only by password."""
        if not EmailBackend().user_can_authenticate(user):
            return self.respond_user_inactive(request, user)
        return super().pre_login(request, user, **options)
