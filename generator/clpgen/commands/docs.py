from dataclasses import replace
from pathlib import Path

import click

from clpgen import site
from clpgen.check import load_checked
from clpgen.commands import catalog_argument, out_option, package_option
from clpgen.diagnostics import UserError, plural, suggest
from clpgen.language.documents import Catalog
from clpgen.publish import manifest, pdf


@click.command("docs")
@catalog_argument
@out_option(default="site")
@package_option
@click.option(
    "--pdf",
    "as_pdf",
    is_flag=True,
    help="Compile the PDF manual instead of the website. Needs pdflatex.",
)
@click.option(
    "--only",
    multiple=True,
    metavar="DOCUMENT",
    help="Publish this document alone, such as ISM02.4. Can be repeated.",
)
def command(
    catalog: Path, out: Path, package: str, as_pdf: bool, only: tuple[str, ...]
) -> None:
    """Check CATALOG, then write its website or its PDF manual.

    CATALOG is ./equations if there is one, else the packaged catalog.
    """
    chosen = _select(load_checked(catalog), only)
    ids = [document.id for document in chosen.documents] if only else []
    pdf_name = "-".join(["equations", *ids]) + ".pdf"
    if as_pdf:
        compiled = pdf.compile_manual(chosen, package)
        manifest.publish(out, pdf_name, {pdf_name: compiled.pdf})
        warnings, start = compiled.flaws, pdf_name
    else:
        built = site.build(
            chosen, package, pdf_name if (out / pdf_name).is_file() else None
        )
        manifest.publish(out, "site", built.files)
        warnings, start = built.warnings, "index.html"
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)
    equations = plural(len(chosen.equations), "equation")
    click.echo(f"{equations} published; open {out / start}")


def _select(catalog: Catalog, only: tuple[str, ...]) -> Catalog:
    known = [document.id for document in catalog.documents]
    for name in only:
        if name.lower() not in map(str.lower, known):
            remedy = suggest(name, known, f"it has {', '.join(known)}")
            raise UserError(f"the catalog has no document {name!r}; {remedy}")
    wanted = {name.lower() for name in only or known}
    documents = [each for each in catalog.documents if each.id.lower() in wanted]
    return replace(catalog, documents=documents)
