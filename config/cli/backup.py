import argparse
import sys

from config.cli.installation import alone, prepare, set_up, upgrade


def run(options: argparse.Namespace) -> int:
    (prepare if options.command == "backup" else set_up)()
    from config import backups

    if options.command == "backup":
        contents = backups.back_up(options.file)
    else:
        with alone():
            contents = backups.restore(options.file)
            upgrade()
    done = "Wrote {} to" if options.command == "backup" else "Restored {} from"
    print(
        done.format(f"{sum(contents['records'].values()):,} records and {len(contents['files']):,} files"), options.file
    )
    for name in contents["missing"]:
        print(f"kerbline: {name} was not in the file store, so the backup lacks it.", file=sys.stderr)
    return int(bool(contents["missing"]))
