import argparse
import json
from pathlib import Path
from typing import Any

from engineering.errors import InputError
from engineering.geometry.layout import laid_out
from engineering.readers import read_path


def run(options: argparse.Namespace) -> int:
    status = 0
    for file in options.files:
        result: dict[str, Any]
        try:
            reading = read_path(Path(file))
            layout = laid_out(reading.proposal)
            result = {"proposal": layout.proposal.as_data(), "notes": reading.notes + layout.notes}
        except InputError as error:
            result, status = {"error": str(error)}, 2
        print(json.dumps({"file": file, **result}), flush=True)
    return status
