"""`fewbest serve`, `fewbest demo` and `fewbest token`."""

import asyncio
import logging
import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click
from yarl import URL

from orchestrator.accounts.access import Access, issue_first_token, issue_token
from orchestrator.demo_examples import ensure_finished_examples
from orchestrator.recruiting.public_address import forget_address
from orchestrator.simulation.demo import ensure_demo
from orchestrator.store.database import Database
from orchestrator_web import server
from orchestrator_web.cli.database import db_option, open_existing
from orchestrator_web.local_network import room_addresses
from orchestrator_web.site import Site, parse_public_url
from orchestrator_web.throttle import SHORTEST_SAFE_TOKEN

_TOKEN_VARIABLE = "FEWBEST_ADMIN_TOKEN"
_DEFAULT_PORT = 8080
_LOOPBACK = "127.0.0.1"

_public_url_option = click.option(
    "--public-url",
    metavar="URL",
    envvar="FEWBEST_PUBLIC_URL",
    show_envvar=True,
    callback=lambda _context, _parameter, text: parse_public_url(text) if text else None,
    help="The address that people reach the site at, with any path prefix.",
)


def _listening_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option("--verbose", is_flag=True, help="Log each request."),
        _public_url_option,
        click.option(
            "--port", type=click.IntRange(0, 65535), default=_DEFAULT_PORT, show_default=True
        ),
        click.option("--host", help=f"The address to listen on; by default {_LOOPBACK}."),
        click.option("--room", is_flag=True, help="Let people on the same Wi-Fi open the links."),
    ):
        command = option(command)
    return command


@click.command()
@db_option
@_listening_options
def serve(location: str, **listening: Any) -> None:
    """Migrate the database and serve. FEWBEST_ADMIN_TOKEN sets the operator's token."""
    _serve(location, _announce, **listening)


@click.command()
@click.option("--db", "location", metavar="PATH_OR_URL", help="Keep the demo in this database.")
@_listening_options
def demo(location: str | None, **listening: Any) -> None:
    """Serve two finished examples, and one with a simulated crowd at work that you can join."""

    async def ready(site: Site, address: URL) -> None:
        invite = await ensure_demo(site.service.db)
        await ensure_finished_examples(site.service)
        await site.service.crowds.poll()
        await _announce(site, address)
        if invite:
            click.echo(f"Join as a worker: {_for_others(site, address) / 'join' / invite}")
        if location is None:
            click.echo("Nothing here outlasts the demo. For real work: fewbest serve", err=True)

    with TemporaryDirectory() as scratch:
        _serve(location or str(Path(scratch, "demo.db")), ready, **listening)


@click.command()
@db_option
@_public_url_option
def token(location: str, public_url: URL | None) -> None:
    """Issue a new operator's token. The old one stops working, and every browser is signed out."""
    with open_existing(location) as db:
        fresh = db.write_blocking(issue_token)
    click.echo(fresh)
    if public_url:
        click.echo(f"Sign in: {_sign_in_link(public_url, fresh)}", err=True)
    else:
        click.echo("Sign in with it at the address that the server printed.", err=True)
    if _fixed_token():
        click.echo(f"Warning: a server with {_TOKEN_VARIABLE} set uses that instead.", err=True)


def _serve(
    location: str,
    ready: server.Ready,
    host: str | None,
    port: int,
    public_url: URL | None,
    room: bool,
    verbose: bool,
) -> None:
    server.set_up_logging(logging.INFO if verbose else logging.WARNING)
    in_room = _room_address(host, public_url) if room else None
    site_of = partial(Site, access=Access(_fixed_token()), public_url=public_url, room=in_room)
    own = _LOOPBACK if room or host is None else host  # the owner's token stays off the Wi-Fi
    with Database(location) as db:
        compute = click.get_current_context().obj
        asyncio.run(server.serve(db, compute, site_of, own, port, ready))


def _room_address(host: str | None, public_url: URL | None) -> str:
    if public_url:
        raise click.UsageError("Give --room or --public-url, not both.")
    if host in ("0.0.0.0", "::"):
        raise click.UsageError("With --room, leave --host out, or give this computer's address.")
    best, *others = [host] if host else room_addresses()
    if others:
        click.echo(f"If phones cannot reach {best}, add --host {' or '.join(others)}.", err=True)
    return best


def _for_others(site: Site, address: URL) -> URL:
    return address.with_host(site.room) if site.room else address


async def _announce(site: Site, address: URL) -> None:
    fixed = _fixed_token()
    first = None if fixed else await site.service.db.write(issue_first_token)
    click.echo(f"Fewbest is serving at {address}")
    if first:
        click.echo(f"Sign in as the operator (shown once): {_sign_in_link(address, first)}")
    elif not fixed:
        click.echo("Sign in with your token. If it is lost: fewbest token", err=True)
    elif len(fixed) < SHORTEST_SAFE_TOKEN:
        click.echo(f"Warning: {_TOKEN_VARIABLE} is short enough to guess.", err=True)
    if site.room:
        await site.service.db.write(forget_address)  # an earlier tunnel's would hide the room's
        click.echo(f"People on this network can reach {_for_others(site, address)}", err=True)


def _fixed_token() -> str | None:
    return os.environ.get(_TOKEN_VARIABLE, "").strip() or None


def _sign_in_link(address: URL, operator_token: str) -> URL:
    return (address / "sign-in").with_query(token=operator_token)
