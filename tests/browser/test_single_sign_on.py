"""OpenID Connect, against a provider that the test runs on loopback."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from tests.installation import environment, running

pytestmark = pytest.mark.browser


class Provider(BaseHTTPRequestHandler):
    """It signs in whoever its server's `identity` names."""

    def do_GET(self):
        address, base = urlsplit(self.path), f"http://127.0.0.1:{self.server.server_port}"
        if address.path == "/authorize":
            query = dict(parse_qsl(address.query))
            self.send_response(302)
            self.send_header("Location", f"{query['redirect_uri']}?{urlencode({'code': 'c', 'state': query['state']})}")
            return self.end_headers()
        routes = {"authorization": "authorize", "token": "token", "userinfo": "user"}
        directory = {"issuer": base} | {f"{name}_endpoint": f"{base}/{path}" for name, path in routes.items()}
        return self.answer(self.server.identity if address.path == "/user" else directory)

    def do_POST(self):
        self.server.exchanged = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        self.answer({"access_token": "a", "token_type": "Bearer"})

    def answer(self, data):
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(data).encode())


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    with (
        ThreadingHTTPServer(("127.0.0.1", 0), Provider) as provider,
        environment(tmp_path_factory.mktemp("sso")) as given,
    ):
        threading.Thread(target=provider.serve_forever, daemon=True).start()
        given |= {
            "KERBLINE_OIDC_ISSUER": f"http://127.0.0.1:{provider.server_port}",
            "KERBLINE_OIDC_CLIENT_ID": "kerbline",
            "KERBLINE_OIDC_SECRET": "a secret",
            "KERBLINE_OIDC_NAME": "the council's account",
            "no_proxy": "*",
        }
        with running("demo", given) as server:
            yield provider, server
        provider.shutdown()


@pytest.mark.parametrize("verified", [False, True])
def test_staff_sign_in_only_by_an_address_that_the_provider_has_verified(browser, installation, verified):
    provider, server = installation
    provider.identity = {"sub": str(verified), "email": "engineer@example.org", "email_verified": verified}
    page = browser.new_page()
    page.goto(server.address)
    page.get_by_role("button", name="Sign in with the council's account").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Work queue" if verified else "Verify Your Email Address")
    assert provider.exchanged["code_verifier"]
