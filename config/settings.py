"""Embedded by default. docs/running.md lists the environment variables that change that."""

from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ

from config import production
from config.home import home_folder, secret_key

env = environ.Env()
PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates/ and static/ inside this package; a checkout has them beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent

KERBLINE_HOME = home_folder()
KERBLINE_PRODUCTION: bool = env.bool("KERBLINE_PRODUCTION", False)
KERBLINE_DEMO: bool = env.bool("KERBLINE_DEMO", False)
KERBLINE_URL: str = env.str("KERBLINE_URL", "").rstrip("/")
KERBLINE_SAMPLES = sorted((PACKAGE.parent / "assessments" / "samples").glob("*.yaml"))
KERBLINE_STANDARD: str = env.str("KERBLINE_STANDARD", "queensland-streets")
KERBLINE_LARGEST_UPLOAD: int = env.int("KERBLINE_LARGEST_UPLOAD_MB", 250) * 2**20
KERBLINE_JOB_SECONDS: int = env.int("KERBLINE_JOB_SECONDS", 300)
KERBLINE_JOB_MEGABYTES: int = env.int("KERBLINE_JOB_MEGABYTES", 2000)
KERBLINE_LEASE_SECONDS: float = env.float("KERBLINE_LEASE_SECONDS", 60)
KERBLINE_PROXIES: int = env.int("KERBLINE_PROXIES", int(KERBLINE_PRODUCTION))
KERBLINE_RATES: dict[str, str] = {
    "uploads": env.str("KERBLINE_UPLOAD_RATE", "30/minute"),
    "checks": env.str("KERBLINE_CHECK_RATE", "60/minute"),
    "invitations": "30/hour",
}

DEBUG = env.bool("KERBLINE_DEBUG", False)
SECRET_KEY = env.str("KERBLINE_SECRET_KEY", "")
if KERBLINE_PRODUCTION:
    production.refuse_if_unsafe(SECRET_KEY, DEBUG, KERBLINE_DEMO, KERBLINE_URL)
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS, SECURE_HSTS_INCLUDE_SUBDOMAINS, SECURE_HSTS_PRELOAD = 365 * 24 * 3600, True, True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
SECRET_KEY = SECRET_KEY or secret_key(KERBLINE_HOME)
_ADDRESS = urlsplit(KERBLINE_URL)
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", *filter(None, [_ADDRESS.hostname])]
ALLOWED_HOSTS += env.list("KERBLINE_ALLOWED_HOSTS", default=[])
CSRF_TRUSTED_ORIGINS = [f"https://{_ADDRESS.netloc}"] * (_ADDRESS.scheme == "https")
CSRF_TRUSTED_ORIGINS += env.list("KERBLINE_TRUSTED_ORIGINS", default=[])

INSTALLED_APPS = [
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "django_htmx",
    "drf_spectacular",
    "rest_framework",
    "jobs",
    "accounts",
    "standards",
    "assessments",
]
MIDDLEWARE = [
    "config.middleware.probes",
    "config.middleware.logged",
    "csp.middleware.CSPMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "config.middleware.Outages",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "accounts.second_factor.required",
]
ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

DATABASES: dict[str, dict[str, Any]] = {"default": {"ENGINE": "django.db.backends.sqlite3"}}
if env.str("DATABASE_URL", ""):
    DATABASES["default"] = env.db_url("DATABASE_URL")
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"].setdefault("NAME", KERBLINE_HOME / "kerbline.sqlite3")
    # Taking the write lock at the start of a transaction makes the server and the worker wait for each other.
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
else:
    DATABASES["default"] |= {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True}
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 10)
    # Rate limits are counted here, so that every web process shares them and they hold while Redis is down.
    CACHES = {
        "default": {
            "BACKEND": "django.core.cache.backends.db.DatabaseCache",
            "LOCATION": "kerbline_cache",
            "OPTIONS": {"MAX_ENTRIES": 20_000},
        }
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["accounts.backends.EmailBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "applications"
ACCOUNT_ADAPTER = "accounts.adapters.Accounts"
ACCOUNT_EMAIL_SUBJECT_PREFIX = "Kerbline: "
ACCOUNT_EMAIL_VERIFICATION = "mandatory"
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_LOGIN_ON_EMAIL_CONFIRMATION = True
ACCOUNT_LOGOUT_REDIRECT_URL = LOGIN_URL
ACCOUNT_RATE_LIMITS = {"login": "30/m/ip", "login_failed": "10/m/ip,5/5m/key", "signup": "10/m/ip"}
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ALLAUTH_TRUSTED_PROXY_COUNT = KERBLINE_PROXIES
MFA_TOTP_ISSUER, MFA_TOTP_TOLERANCE = "Kerbline", 1

_SIGN_IN_ORIGINS = []
if _ISSUER := env.str("KERBLINE_OIDC_ISSUER", ""):
    INSTALLED_APPS.append("allauth.socialaccount.providers.openid_connect")
    _PROVIDER = {
        "provider_id": "sso",
        "name": env.str("KERBLINE_OIDC_NAME", "your organisation's account"),
        "client_id": env.str("KERBLINE_OIDC_CLIENT_ID"),
        "secret": env.str("KERBLINE_OIDC_SECRET"),
        "settings": {"server_url": _ISSUER, "oauth_pkce_enabled": True, "email_authentication": True},
    }
    SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [_PROVIDER]}}
    SOCIALACCOUNT_EMAIL_AUTHENTICATION_AUTO_CONNECT = True
    _SIGN_IN_ORIGINS = env.list("KERBLINE_OIDC_ORIGINS", default=["{0.scheme}://{0.netloc}".format(urlsplit(_ISSUER))])

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        **{name: ["'none'"] for name in ("default-src", "base-uri", "frame-ancestors")},
        **{name: ["'self'"] for name in ("script-src", "style-src", "connect-src")},
        "img-src": ["'self'", "data:"],
        "form-action": ["'self'", *_SIGN_IN_ORIGINS],
    }
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "assessments.api.tokens.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
    "DEFAULT_PERMISSION_CLASSES": ["accounts.second_factor.SignedInFully"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "DEFAULT_THROTTLE_CLASSES": ["rest_framework.throttling.UserRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"user": env.str("KERBLINE_API_RATE", "600/minute")},
    "EXCEPTION_HANDLER": "assessments.api.errors.handle",
    "NUM_PROXIES": KERBLINE_PROXIES,
    "PAGE_SIZE": 50,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Kerbline",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
}

LANGUAGE_CODE = "en-au"
TIME_ZONE = "UTC"
USE_I18N = False

STATIC_URL = "static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True
MEDIA_ROOT = KERBLINE_HOME / "files"
if _BUCKET := env.str("KERBLINE_S3_BUCKET", ""):
    _S3 = {
        "bucket_name": _BUCKET,
        "endpoint_url": env.str("KERBLINE_S3_ENDPOINT", "") or None,
        "max_memory_size": 2**23,
    }
    STORAGES = {
        "default": {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": _S3},
        "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
    }
DATA_UPLOAD_MAX_NUMBER_FIELDS = 50_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 2**20
EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
EMAIL_FILE_PATH = KERBLINE_HOME / "mail"
if env.str("EMAIL_URL", ""):
    vars().update(env.email_url("EMAIL_URL"))
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = env.str("KERBLINE_FROM_EMAIL", "kerbline@example.org")

CELERY_BROKER_URL: str = env.str("CELERY_BROKER_URL", "") or "filesystem://localhost"
# docs/faults.md gives the reason for each of these.
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {
    "socket_connect_timeout": 2,
    "socket_timeout": 5,
}
if CELERY_BROKER_URL.startswith("filesystem:"):
    (QUEUE := KERBLINE_HOME / "queue").mkdir(exist_ok=True)
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(QUEUE),
        "data_folder_out": str(QUEUE),
        "control_folder": str(KERBLINE_HOME / "queue-control"),
        "polling_interval": 0.1,
    }
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_DEFAULT_QUEUE = "checks"
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_SOFT_TIME_LIMIT = KERBLINE_JOB_SECONDS
CELERY_TASK_TIME_LIMIT = KERBLINE_JOB_SECONDS + 10
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_MAX_MEMORY_PER_CHILD = KERBLINE_JOB_MEGABYTES * 2**10 // 3
CELERY_WORKER_PREFETCH_MULTIPLIER = 1

_PLAIN = {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}
_JSON = {
    "()": "pythonjsonlogger.json.JsonFormatter",
    "fmt": "%(levelname)s %(name)s %(process)d %(message)s",
    "rename_fields": {"levelname": "level", "name": "logger"},
    "timestamp": "time",
}
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"lines": _JSON if KERBLINE_PRODUCTION else _PLAIN},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "lines"}},
    "root": {
        "handlers": ["console"],
        "level": env.str("KERBLINE_LOG_LEVEL", "INFO" if KERBLINE_PRODUCTION else "WARNING"),
    },
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        **{name: {"level": "ERROR"} for name in ("fontTools", "waitress.queue", "weasyprint")},
        **{name: {"level": "WARNING"} for name in ("botocore", "celery.app.trace", "celery.worker.strategy")},
    },
}
