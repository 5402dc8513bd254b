"""The service's settings, with a quick password hash and a database that threads can share."""

import atexit
import shutil
import tempfile

from bascarbone.web.settings import *  # noqa: F403
from bascarbone.web.settings import DATABASES

SECRET_KEY = "tests-only"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

if "sqlite" in DATABASES["default"]["ENGINE"]:
    _FOLDER = tempfile.mkdtemp(prefix="bascarbone-tests-")
    atexit.register(shutil.rmtree, _FOLDER, ignore_errors=True)
    DATABASES["default"]["TEST"] = {"NAME": f"{_FOLDER}/service.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
DATABASES["default"]["CONN_MAX_AGE"] = 0
