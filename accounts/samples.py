"""The demo's council, and a sign-in for each role."""

from accounts.models import Council, Membership, Role, User

PASSWORD = "kerbline-demo"
APPLICANT = "applicant@example.org"
ACCOUNTS = {
    APPLICANT: ("Applicant", None),
    "engineer@example.org": (str(Role.ENGINEER.label), Role.ENGINEER),
    "delegate@example.org": (str(Role.DELEGATE.label), Role.DELEGATE),
    "manager@example.org": (str(Role.MANAGER.label), Role.MANAGER),
    "administrator@example.org": (str(Role.ADMINISTRATOR.label), Role.ADMINISTRATOR),
}


def sample_council() -> Council:
    council, _ = Council.objects.get_or_create(
        slug="example-shire", is_sample=True, defaults={"name": "Example Shire Council"}
    )
    for email, (name, role) in ACCOUNTS.items():
        user = User.objects.filter(email=email).first() or User.objects.create_user(
            email, PASSWORD, name=name, is_sample=True
        )
        if role and user.is_sample:
            Membership.objects.get_or_create(user=user, council=council, role=role)
    return council
