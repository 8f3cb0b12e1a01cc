import argparse
import json
from typing import Any

from config.cli.files import batches, read_batch
from engineering.errors import InputError
from engineering.geometry.layout import laid_out


def run(options: argparse.Namespace) -> int:
    status = 0
    for files in batches(options):
        result: dict[str, Any]
        try:
            reading = read_batch(files, options)
            layout = laid_out(reading.proposal)
            streets = tuple(
                s if s.name in layout.streets else s.model_copy(update={"skip": True}) for s in reading.proposal.streets
            )
            result = {
                "proposal": layout.proposal.model_copy(update={"streets": streets}).as_data(),
                "notes": reading.notes + layout.notes,
            }
        except InputError as error:
            result, status = {"error": str(error)}, 2
        print(json.dumps({"file": files[0], **result}), flush=True)
    return status
