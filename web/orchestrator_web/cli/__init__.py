"""The `fewbest` command. Results go to standard output, progress and warnings to standard error."""

import gc
from contextlib import closing
from importlib import import_module
from typing import Any

import click

from orchestrator.errors import FewbestError
from orchestrator_web.cli.terminal import printable

# Each command's module, loaded only when it runs: most need neither the server nor the database.
_MODULES = {
    "serve": "serve",
    "demo": "serve",
    "token": "serve",
    "simulate": "simulate",
    "themes": "themes",
    "summarize": "summarize",
    "items": "items",
    "campaign": "campaign",
    "votes": "votes",
    "backup": "backup",
}
_SERVERS = ("serve", "demo")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] in _SERVERS:  # its planning process then loads while the server itself does
            from orchestrator.compute import InProcesses

            ctx.obj = ctx.with_resource(closing(InProcesses()))
        return super().resolve_command(ctx, args)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        gc.disable()  # loading makes many objects and no garbage, so collecting only slows it
        try:
            module = import_module(f"{__name__}.{_MODULES[cmd_name]}")
        finally:
            gc.freeze()
            gc.enable()
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise  # the reader has seen enough, and click ends quietly
        except (FewbestError, OSError) as error:  # an OSError, as when standard output is full
            raise click.ClickException(printable(str(error))) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="fewbest")
def main() -> None:
    """Find the few items that are best together, by asking a crowd in a few rounds."""
