import json
import re
import time

import pytest
from allauth.mfa.totp.internal import auth as totp
from django.core.exceptions import ImproperlyConfigured
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError

from accounts.models import Council, Token, User
from assessments import tasks
from assessments.models import Assessment
from config.production import refuse_if_unsafe
from jobs.models import Mail
from jobs.tasks import send_message
from tests.web.conftest import DESIGN, lodge, signed_in, staff
from tests.web.test_api import JSON, scripted

SECRET, ADDRESS = "0123456789abcdef" * 3 + "9c", "https://kerbline.example.org"


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ((SECRET[:-1], False, False, ADDRESS), "SECRET_KEY"),
        (("ab" * 40 + "c", False, False, ADDRESS), "SECRET_KEY"),
        (("0123456789abcdef" * 4, False, False, ADDRESS), "SECRET_KEY"),
        ((f"django-insecure-{SECRET}", False, False, ADDRESS), "SECRET_KEY"),
        ((SECRET, True, False, ADDRESS), "DEBUG"),
        ((SECRET, False, True, ADDRESS), "demo"),
        ((SECRET, False, False, "http://kerbline.example.org"), "KERBLINE_URL"),
    ],
)
def test_production_refuses_each_unsafe_setting(arguments, named):
    refuse_if_unsafe(SECRET, False, False, ADDRESS)
    with pytest.raises(ImproperlyConfigured, match=named):
        refuse_if_unsafe(*arguments)


def test_pages_allow_no_inline_or_foreign_script_or_style(client):
    policy = client.get("/accounts/login/").headers["Content-Security-Policy"]
    assert {"default-src 'none'", "script-src 'self'", "style-src 'self'", "frame-ancestors 'none'"} <= set(
        policy.split("; ")
    )


@pytest.mark.parametrize(("failures", "admitted"), [(4, True), (5, False)])
def test_guessing_a_password_locks_the_account_for_a_while(client, applicant, failures, admitted):
    for _ in range(failures):
        client.post("/accounts/login/", {"login": applicant.email, "password": "a guess"})
    client.post("/accounts/login/", {"login": applicant.email, "password": "a long password"})
    assert (client.get("/applications/").status_code == 200) is admitted


def test_the_admin_has_no_sign_in_of_its_own(client):
    User.objects.create_superuser("installer@example.org", "a long password")
    client.post("/admin/login/", {"username": "installer@example.org", "password": "a long password"})
    assert client.get("/admin/").status_code == 302


def test_registration_is_limited(client):
    answers = [
        client.post("/accounts/signup/", {"email": f"new-{n}@example.org", "password1": "a long password"})
        for n in range(11)
    ]
    assert [answer.status_code for answer in answers[-2:]] == [302, 429]
    assert "Kerbline" in answers[-1].text


def test_a_link_that_signs_one_in_is_not_kept_once_it_is_sent(client, applicant, mailoutbox):
    client.post("/accounts/password/reset/", {"email": applicant.email})
    send_message(Mail.objects.get().pk)
    assert ("/accounts/password/reset/key/" in mailoutbox[0].body, Mail.objects.get().body) == (True, "")


def test_checks_are_limited_by_page_and_api_together(applicant, draft, settings):
    settings.KERBLINE_RATES = settings.KERBLINE_RATES | {"checks": "2/minute"}
    page, script, design = signed_in(applicant), scripted(applicant), DESIGN | {"standards": ["queensland-streets"]}
    page.post(f"/applications/{draft.pk}/check/")
    first, second = (script.post("/api/v1/check/", design, JSON) for _ in range(2))
    assert (first.status_code, second.status_code, int(second["Retry-After"]) <= 61) == (200, 429, True)
    assert "too many checks" in page.post(f"/applications/{draft.pk}/check/", follow=True).text
    assert (
        scripted(User.objects.create_user("other@example.org")).post("/api/v1/check/", design, JSON).status_code == 200
    )


def test_uploads_are_limited_and_what_was_typed_is_kept(applicant, council, settings):
    settings.KERBLINE_RATES = settings.KERBLINE_RATES | {"uploads": "1/minute"}

    def start():
        design = SimpleUploadedFile("a.json", json.dumps(DESIGN).encode())
        return signed_in(applicant).post(
            "/applications/new/", {"council": council.pk, "title": "Kept", "design": design}
        )

    assert start().status_code == 302
    assert re.search('too many uploads.*value="Kept"', start().text, re.S)


def test_a_token_is_stored_only_as_a_hash(applicant):
    secret = Token.issue(applicant.pk, "test")
    assert secret not in str(list(Token.objects.values()))


def code_for(secret, steps=0):
    return totp.format_hotp_value(totp.hotp_value(secret, int(time.time()) // 30 + steps))


def test_a_council_can_require_a_second_factor_of_its_staff(client, council, applicant):
    engineer = staff(council)
    engineer.set_password("a long password")
    engineer.save()
    script, details = scripted(engineer), {"login": engineer.email, "password": "a long password"}
    assert script.get("/api/v1/applications/").status_code == 200
    Council.objects.update(requires_mfa=True)
    client.post("/accounts/login/", details)
    asked = client.get("/applications/", follow=True)
    assert "requires a second factor" in asked.text
    setting_up = client.post(asked.redirect_chain[-1][0], {"password": "a long password"}, follow=True)
    assert (client.get("/accounts/").status_code, script.get("/api/v1/applications/").status_code) == (302, 403)
    assert signed_in(applicant).get("/applications/").status_code == 200

    secret = setting_up.context["form"].secret
    client.post("/accounts/2fa/totp/activate/", {"code": code_for(secret)})
    assert (client.get("/applications/").status_code, script.get("/api/v1/applications/").status_code) == (200, 200)

    client.post("/accounts/logout/")
    client.post("/accounts/login/", details)
    client.post("/accounts/2fa/authenticate/", {"code": code_for(secret, 5)})
    assert client.get("/applications/").status_code == 302
    client.post("/accounts/2fa/authenticate/", {"code": code_for(secret, 1)})
    assert client.get("/applications/").status_code == 200


def test_the_operations_page_shows_a_failed_job_and_queues_it_again(applicant, draft, monkeypatch):
    monkeypatch.setattr(tasks, "assess", lambda *_: 1 / 0)
    tasks.check_revision((assessment := lodge(applicant, draft)).pk)
    client = signed_in(User.objects.create_superuser("installer@example.org"))
    page = client.get("/operations/")
    assert [(q.failed, q.queued) for q in page.context["queues"] if q.name == "checks"] == [(1, 0)]
    assert "fault of its own" in page.text
    client.post("/operations/", {"retry": f"checks:{assessment.pk}"})
    assert Assessment.objects.get().state == "queued"


def test_a_page_says_so_when_the_database_is_away(applicant, monkeypatch):
    def away(*_, **__):
        raise OperationalError

    client = signed_in(applicant)
    monkeypatch.setattr("django.db.backends.utils.CursorWrapper.execute", away)
    page = client.get("/applications/")
    monkeypatch.undo()
    assert (page.status_code, "database could not be reached" in page.text) == (503, True)
