"""Django's settings. Importing them writes nothing; `startup.start` prepares the data folder."""

import os
from pathlib import Path

from bascarbone.support import limits
from bascarbone.support.resources import bundled
from bascarbone.web import environment

_HERE = Path(__file__).parent
_URL = environment.public_url()
_HTTPS = _URL.scheme == "https"

DATA_DIR = environment.data_folder()
PUBLIC_URL = f"{_URL.scheme}://{_URL.netloc}"
PUBLIC_HOST = _URL.hostname or ""
BEHIND_PROXY = os.environ.get("BASCARBONE_PROXY") == "1"
RULE_FOLDERS = environment.paths("BASCARBONE_RULES")
TRUST_FILES = environment.paths("BASCARBONE_TRUST")
TIMESTAMP_TRUST_FILES = environment.paths("BASCARBONE_TRUST_TIMESTAMP")
TIMESTAMP_URL = os.environ.get("BASCARBONE_TSA_URL") or None
SEAL_PASSPHRASE = os.environ.get("BASCARBONE_SEAL_PASSWORD", "")
SECOND_FACTOR_REQUIRED = environment.second_factor_required()
UPLOAD_BYTES = limits.FILE_BYTES

DEBUG = False
SECRET_KEY = environment.secret_key(DATA_DIR)
ALLOWED_HOSTS = [PUBLIC_HOST, "127.0.0.1", "localhost", "[::1]"]
ROOT_URLCONF = "bascarbone.web.urls"
DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
INSTALLED_APPS = [
    "django.contrib.contenttypes",
    "django.contrib.auth",
    "django.contrib.sessions",
    "bascarbone.store",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "bascarbone.web.middleware.protective_headers",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "bascarbone.web.views.second_factor.gate",
    "bascarbone.web.forms.rescue.keep_unsent_forms",
    "bascarbone.web.middleware.Refusals",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.jinja2.Jinja2",
        "DIRS": [_HERE / "templates"],
        "OPTIONS": {"environment": "bascarbone.web.templating.environment"},
    }
]
STATIC_URL = "/static/"
STATIC_ROOT = _HERE / "static"
WHITENOISE_ROOT = bundled("reports") / "fonts"

LANGUAGE_CODE = "fr"
TIME_ZONE = environment.time_zone()

AUTH_USER_MODEL = "store.User"
LOGIN_URL = "/connexion/"
PASSWORD_RESET_TIMEOUT = 2 * 3600
_CHECKS = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_CHECKS}.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": f"{_CHECKS}.CommonPasswordValidator"},
    {"NAME": f"{_CHECKS}.NumericPasswordValidator"},
]
SESSION_COOKIE_AGE = 12 * 3600
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _HTTPS
CSRF_COOKIE_HTTPONLY = True
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
CSRF_FAILURE_VIEW = "bascarbone.web.views.errors.stale_form"
SECURE_HSTS_SECONDS = 365 * 86400 if _HTTPS else 0
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if BEHIND_PROXY else None

# Uploads stay in memory, so that a signing key never touches the disk.
FILE_UPLOAD_HANDLERS = ["django.core.files.uploadhandler.MemoryFileUploadHandler"]
REQUEST_BYTES = FILE_UPLOAD_MAX_MEMORY_SIZE = 2 * UPLOAD_BYTES
# A JSON body carries its files in base64.
DATA_UPLOAD_MAX_MEMORY_SIZE = REQUEST_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000
DATA_UPLOAD_MAX_NUMBER_FILES = 500

DEFAULT_FROM_EMAIL = environment.sender()
globals().update(environment.mail())

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"stderr": {"class": "logging.StreamHandler"}},
    "loggers": {
        "django": {"handlers": ["stderr"], "level": "ERROR"},
        "bascarbone": {"handlers": ["stderr"], "level": "WARNING"},
    },
}
