from typing import Any

from allauth.account.views import LoginView
from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts import samples
from accounts.models import Token


class SignIn(LoginView):  # type: ignore[misc]
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> Any:
        demo = {"accounts": samples.ACCOUNTS, "password": samples.PASSWORD} if settings.KERBLINE_DEMO else None
        context = super().get_context_data(demo=demo, **kwargs)
        context["form"].fields["login"].label, context["form"].fields["password"].help_text = "Email address", ""
        for field in context["form"].fields.values():
            field.widget.attrs.pop("placeholder", None)
        return context


class TokenForm(forms.Form):
    name = forms.CharField(label="What the token is for", max_length=100)


def account(request: HttpRequest) -> HttpResponse:
    """A token is shown once, as it is made."""
    tokens, revoking = Token.objects.filter(user=request.user.pk), request.POST.get("revoke", "")
    if revoking.isdecimal():
        tokens.filter(pk=revoking[:18]).delete()
        return redirect("account")
    form = TokenForm(request.POST or None)
    secret = Token.issue(request.user.pk, form.cleaned_data["name"]) if form.is_valid() else None
    return render(
        request, "accounts/account.html", {"form": TokenForm() if secret else form, "secret": secret, "tokens": tokens}
    )
