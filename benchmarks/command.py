"""`kerbline check` on the sample, warm, against importing Django and calling django.setup()."""

import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.timing import Result, best_of

SAMPLE = Path(__file__).parents[1] / "assessments" / "samples" / "banksia-rise.yaml"


def results() -> list[Result]:
    with tempfile.TemporaryDirectory() as home:
        own = {"KERBLINE_HOME": home, "DJANGO_SETTINGS_MODULE": "config.settings", "DATABASE_URL": ""}
        run = partial(subprocess.run, env=os.environ | own, check=True, capture_output=True)
        check = partial(run, [Path(sys.executable).with_name("kerbline"), "check", SAMPLE])
        check()
        bare, whole = best_of(partial(run, [sys.executable, "-c", "import django; django.setup()"]), check, rounds=11)
    print(f"kerbline check: {whole:.2f} s, against {bare:.2f} s for django.setup() with Kerbline's settings")
    return [Result("The command, in starts of Django", whole / bare, 2)]
