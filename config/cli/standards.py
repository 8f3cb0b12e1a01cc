import argparse

import yaml

from config.cli.installation import prepare
from engineering.errors import InputError
from engineering.readers.files import opened
from engineering.readers.limits import whole
from engineering.rulebook.differences import differences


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
            draft = services.import_edition(whole(stream), options.edition).rulebook
        print(f"Stored {draft} as a draft. Try it with: kerbline check FILE --standard {draft}")
    elif options.action == "publish":
        edition = services.freeze(services.edition_named(options.edition, drafts=True))
        print(f"Published {edition.rulebook}, with the hash {edition.content_hash}.")
    elif options.action == "diff":
        first, second = (services.edition_named(name, drafts=True).rulebook for name in options.editions)
        print("\n".join(differences(first, second)) or "no differences")
    else:
        data = services.edition_named(options.edition, drafts=True).rulebook.as_data()
        _write(yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120), options)
    return 0


def _write(text: str, options: argparse.Namespace) -> None:
    if options.output is None:
        print(text, end="")
        return
    if options.output.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise InputError("An edition can be exported only as YAML. Name a .yaml file.")
    try:
        options.output.write_text(text, "utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {options.output}: {error.strerror}.") from None
