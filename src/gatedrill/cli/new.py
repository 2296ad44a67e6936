"""`gatedrill new`"""

from pathlib import Path

import click

from gatedrill.cli.shared import echo_json


@click.command("new")
@click.argument("path", metavar="[FILE]", default="my-template.yaml", type=click.Path(path_type=Path))
@click.option("--schema", is_flag=True, help="Only print the JSON Schema of templates and models.")
def command(path: Path, schema: bool) -> None:
    """Start a template of your own."""
    from gatedrill.api.authoring import json_schema, new_template

    if schema:
        echo_json(json_schema())
        return
    written = new_template(path)
    shown = f'"{written}"' if " " in str(written) else written
    click.echo(f"Wrote {written}. Edit it, then run:\n  gatedrill preview {shown}\n  gatedrill check {shown}")
