"""The real settings, in a home of their own."""

import atexit
import os
import shutil
import tempfile

os.environ["KERBLINE_HOME"] = tempfile.mkdtemp(prefix="kerbline-tests-")
atexit.register(shutil.rmtree, os.environ["KERBLINE_HOME"], ignore_errors=True)

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
