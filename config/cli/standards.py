import argparse
import getpass
import sys

from config.cli.files import write
from config.cli.installation import prepare
from engineering.readers.files import opened
from engineering.readers.limits import whole
from engineering.rulebook.differences import differences
from standards.workbooks import as_workbook, as_yaml


def run(options: argparse.Namespace) -> int:
    prepare()
    from standards import services
    from standards.models import Edition

    if options.action == "list":
        editions = Edition.objects.select_related("standard")
        rows = [(f"{e.standard.code}@{e.name}", "published" if e.published_at else "draft", str(e)) for e in editions]
        width = max(len(name) for name, _, _ in rows)
        print("\n".join(f"{name:{width}}  {state:9}  {title}" for name, state, title in rows))
    elif options.action == "import":
        with opened(options.file) as stream:
            draft = services.import_edition(whole(stream), options.edition, getpass.getuser()).rulebook
        print(f"Stored {draft} as a draft. Try it with: kerbline check FILE --standard {draft}")
    elif options.action == "publish":
        edition = services.edition_named(options.edition, drafts=True)
        services.publish_by_command(edition, getpass.getuser(), options.reason)
        print(f"Published {edition.rulebook}, with the hash {edition.content_hash}.")
    elif options.action == "diff":
        first, second = (services.edition_named(name, drafts=True).rulebook for name in options.editions)
        print("\n".join(differences(first, second)) or "no differences")
    else:
        rulebook, out = services.edition_named(options.edition, drafts=True).rulebook, options.output
        content = as_workbook(rulebook) if out and out.suffix.lower() == ".xlsx" else as_yaml(rulebook)
        write(out, content) if out else sys.stdout.buffer.write(content)
    return 0
