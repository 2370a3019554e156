"""Caddy on loopback, with its own certificates, so that it contacts nobody."""

import asyncio
import os
import re
import shutil
import ssl
from contextlib import asynccontextmanager, suppress

import aiohttp
import psutil
import pytest

from tests.support.postgres import free_port
from tests.support.servers import ROOT

ON_LOOPBACK = """
	admin {admin}
	default_bind 127.0.0.1
	local_certs
	skip_install_trust
	auto_https disable_redirects
"""


def documented(pattern):
    """The one line of the guide's page on links that matches."""
    (line,) = re.findall(f"^{pattern}$", (ROOT / "docs/guide/link.md").read_text(), re.M)
    return line


@asynccontextmanager
async def caddy(folder, site, upstream_port):
    """Starts it idle, as Debian's service does, and gives it the manual's command.

    Yields a client of `site`, which trusts only this Caddy. Its log is `folder / "caddy.log"`.
    """
    program = shutil.which("caddy") or pytest.skip("Caddy is not installed")
    admin = f"127.0.0.1:{free_port()}"
    options = ON_LOOPBACK.format(admin=admin)
    (folder / "idle").write_text(f"{{{options}}}\n")
    shipped = (ROOT / "Caddyfile").read_text()
    assert "\n{\n" in shipped
    assert ":8080" in shipped
    shipped = shipped.replace(":8080", f":{upstream_port}")
    (folder / "Caddyfile").write_text(shipped.replace("\n{\n", f"\n{{{options}", 1))
    settings = os.environ | dict.fromkeys(["HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"], str(folder))
    reload = documented("SITE=.* caddy reload").replace("ask.example.org", site.authority)
    reload += f" --address {admin}"  # or it would go to the machine's own Caddy
    with (folder / "caddy.log").open("w") as log:
        run = {"cwd": folder, "env": settings, "stdout": log, "stderr": log}
        idle = ("run", "--config", "idle", "--adapter", "caddyfile")
        proxy = await asyncio.create_subprocess_exec(program, *idle, **run)
        try:
            await _until_logged(proxy, folder, "serving initial configuration")
            assert await (await asyncio.create_subprocess_shell(reload, **run)).wait() == 0
            await _until_logged(proxy, folder, "certificate obtained successfully")
            sockets = psutil.Process(proxy.pid).net_connections()
            assert {each.laddr.ip for each in sockets} == {"127.0.0.1"}
            async with _client(folder, site) as client:
                while proxy.returncode is None:
                    with suppress(aiohttp.ClientConnectionError):  # it is loading the certificate
                        await client.get("healthz")
                        break
                yield client
        finally:
            with suppress(ProcessLookupError):
                proxy.kill()
            await proxy.wait()


async def _until_logged(proxy, folder, words):
    while words not in (log := (folder / "caddy.log").read_text()):
        assert proxy.returncode is None, log
        await asyncio.sleep(0.02)  # no outcome depends on its length


def _client(folder, site):
    trusting = ssl.create_default_context(cafile=folder / "caddy/pki/authorities/local/root.crt")
    return aiohttp.ClientSession(site, connector=aiohttp.TCPConnector(ssl=trusting))
