"""`gatedrill list`"""

from itertools import groupby
from pathlib import Path

import click

from gatedrill.cli.shared import bank_option, echo_json, json_option
from gatedrill.reporting import plural


@click.command("list")
@bank_option
@json_option
def command(banks: tuple[Path, ...], as_json: bool) -> None:
    """List topics, templates, models and their variables."""
    from gatedrill.api.listing import list_models, list_templates

    templates, models = list_templates(banks=banks), list_models(banks=banks)
    if as_json:
        echo_json({"topics": sorted({entry.topic for entry in templates}), "templates": templates, "models": models})
        return
    width = max((len(entry.id) for entry in templates), default=0)
    click.secho("Topics and their templates (for --topic and --template)", bold=True)
    for topic, entries in groupby(sorted(templates, key=lambda entry: entry.topic), lambda entry: entry.topic):
        click.secho(f"\n{topic}", bold=True)
        for entry in entries:
            marks = plural(entry.marks, "mark") + f" × {entry.parts} parts" * (entry.parts > 1)
            click.echo(f"  {entry.id:{width}}  {', '.join(entry.types):8}  {marks}")
    click.secho("\nModels and their variables (for solve)", bold=True)
    for model in models:
        click.echo(f"\n{click.style(model.name, bold=True)}  {model.about}".rstrip())
        for variable in model.variables:
            default = f" (default {variable.default})" if variable.default else ""
            click.echo(f"  {variable.name:12} {variable.unit:10} {variable.meaning}{default}")
