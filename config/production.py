"""What production will not start with."""

from django.core.exceptions import ImproperlyConfigured

SHORTEST_SECRET, FEWEST_CHARACTERS = 50, 12


def refuse_if_unsafe(secret: str, debug: bool, demo: bool, address: str) -> None:
    weak = len(secret) < SHORTEST_SECRET or len(set(secret)) < FEWEST_CHARACTERS or "insecure" in secret.lower()
    faults = {
        f"KERBLINE_SECRET_KEY must be {SHORTEST_SECRET} or more random characters. "
        "Make one with: openssl rand -hex 32": weak or secret in (secret + secret)[1:-1],
        "KERBLINE_DEBUG must be off.": debug,
        "The demo has accounts with a published password.": demo,
        "KERBLINE_URL must be the address that users open, such as https://kerbline.example.org.": (
            not address.startswith("https://")
        ),
    }
    if found := [fault for fault, present in faults.items() if present]:
        raise ImproperlyConfigured("\n  ".join(["Kerbline will not start in production:", *found]))
