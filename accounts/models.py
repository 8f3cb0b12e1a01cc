import hashlib
import secrets
import zoneinfo
from datetime import date
from typing import Any, ClassVar

from django.apps import apps
from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.models import PermissionsMixin
from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email__iexact=username)

    def create_user(self, email: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(email=self.normalize_email(email), **fields)
        user.set_password(password)
        user.save()
        # Whoever makes an account this way vouches for its address. Those who register verify their own.
        apps.get_model("account", "EmailAddress").objects.create(
            user=user, email=user.email.lower(), primary=True, verified=True
        )
        return user

    def create_superuser(self, email: str, password: str | None = None, **fields: Any) -> "User":
        return self.create_user(email, password, is_staff=True, is_superuser=True, **fields)


class User(AbstractBaseUser, PermissionsMixin):
    """Anyone with an account is an applicant. A membership adds a role at a council."""

    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200, blank=True)
    is_active = models.BooleanField("active", default=True)
    is_staff = models.BooleanField("may use the installation's admin pages", default=False)
    is_sample = models.BooleanField(default=False, editable=False)
    date_joined = models.DateTimeField(default=timezone.now, editable=False)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        constraints = [models.UniqueConstraint(Lower("email"), name="one_account_an_email")]

    def __str__(self) -> str:
        return self.name or self.email


def validate_time_zone(name: str) -> None:
    if name not in zoneinfo.available_timezones():
        raise ValidationError("Enter a time zone such as Australia/Brisbane.")


class CouncilQuerySet(models.QuerySet["Council"]):
    def in_service(self) -> "CouncilQuerySet":
        return self if settings.KERBLINE_DEMO else self.filter(is_sample=False)

    def taking_applications(self) -> "CouncilQuerySet":
        return self.in_service().filter(adoptions__isnull=False).distinct()


class Council(models.Model):
    name = models.CharField(max_length=200, unique=True)
    slug = models.SlugField(unique=True)
    time_zone = models.CharField(max_length=60, default="Australia/Brisbane", validators=[validate_time_zone])
    state = models.CharField(
        max_length=3,
        default="QLD",
        choices=[("QLD", "Queensland"), ("NSW", "New South Wales"), ("WA", "Western Australia")],
        help_text="For its statutory periods and public holidays",
    )
    one_person_decides = models.BooleanField(default=False, help_text="One engineer may both recommend and decide")
    requires_mfa = models.BooleanField("staff must use a second factor", default=False)
    appeal_rights = models.TextField(blank=True, help_text="Printed in each decision notice")
    logo = models.TextField(blank=True, editable=False, help_text="A PNG in base 64, for the head of its documents")
    is_sample = models.BooleanField(default=False, editable=False)

    objects = CouncilQuerySet.as_manager()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> zoneinfo.ZoneInfo:
        return zoneinfo.ZoneInfo(self.time_zone)

    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)


class Role(models.TextChoices):
    ENGINEER = "engineer", "Council engineer"
    DELEGATE = "delegate", "Engineer with delegation"
    MANAGER = "manager", "Manager"
    ADMINISTRATOR = "administrator", "Administrator"

    @classmethod
    def assessing(cls) -> list["Role"]:
        """Those who see a council's lodged applications."""
        return [cls.ENGINEER, cls.DELEGATE, cls.MANAGER]


class Membership(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    council = models.ForeignKey(Council, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "council", "role"], name="each_role_once")]

    def __str__(self) -> str:
        return f"{self.user}, {self.get_role_display().lower()} at {self.council}"


class Token(models.Model):
    """For the API. Only its hash is stored."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def digest_of(secret: str) -> str:
        return hashlib.sha256(secret.encode()).hexdigest()

    @classmethod
    def issue(cls, user_id: Any, name: str) -> str:
        secret = secrets.token_urlsafe(32)
        cls.objects.create(user_id=user_id, name=name, digest=cls.digest_of(secret))
        return secret
