"""The deployment page's nginx configuration, in front of two servers on PostgreSQL."""

import asyncio
import re
import shutil
import ssl
import subprocess
from contextlib import suppress

import aiohttp
import pytest

from tests.support.pages import read_page, upload
from tests.support.postgres import free_port
from tests.support.servers import ROOT

FRAME = """
daemon off;
master_process off;
pid {folder}/nginx.pid;
events {{}}
http {{
    access_log {folder}/access.log;
    {temporary}
    {documented}
}}
"""


@pytest.fixture
def certificate(tmp_path):
    subject = ["-subj", "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1"]
    key = ["-newkey", "rsa:2048", "-nodes", "-keyout", "example.org.key"]
    command = ["openssl", "req", "-x509", *key, *subject, "-out", "example.org.pem"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    return tmp_path / "example.org.pem"


def configuration(folder, port, upstream):
    page = (ROOT / "docs/reference/deployment.md").read_text()
    documented = re.search(r"```nginx\n(.*?)```", page, re.S)[1]
    local = {
        ":8080": f":{upstream[0]}",
        ":8081": f":{upstream[1]}",
        "443 ssl": f"127.0.0.1:{port} ssl",
    }
    for old, new in (local | {"/etc/ssl": str(folder)}).items():
        assert old in documented
        documented = documented.replace(old, new)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    temporary = " ".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    return FRAME.format(folder=folder, temporary=temporary, documented=documented)


@pytest.fixture
async def proxied(new_server, cluster, certificate, tmp_path):
    """The servers, and a client of the proxy."""
    nginx = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
    nginx = nginx or pytest.skip("nginx is not installed")
    port, upstream = free_port(), [free_port(), free_port()]
    site, url = f"https://127.0.0.1:{port}/fewbest/", cluster.new_database()
    flags = ["serve", "--db", url, "--public-url", site]
    servers = await asyncio.gather(
        *(new_server(*flags, "--port", each).start() for each in upstream)
    )
    (file := tmp_path / "nginx.conf").write_text(configuration(tmp_path, port, upstream))
    proxy = await asyncio.create_subprocess_exec(nginx, "-c", file, "-e", tmp_path / "error.log")
    trusting = aiohttp.TCPConnector(ssl=ssl.create_default_context(cafile=certificate))
    jar = aiohttp.CookieJar(unsafe=True)
    try:
        async with aiohttp.ClientSession(site, connector=trusting, cookie_jar=jar) as client:
            while proxy.returncode is None:
                with suppress(aiohttp.ClientConnectionError):
                    await client.get("healthz")
                    break
            yield servers, client
    finally:
        proxy.terminate()
        await proxy.wait()


async def test_a_campaign_through_the_proxy_outlives_a_server(proxied, tmp_path):
    servers, client = proxied
    await client.post("sign-in", data={"token": servers[0].token})
    assert [(c["secure"], c["path"]) for c in client.cookie_jar] == [(True, "/fewbest/")]
    csrf = {"csrf": (await read_page(client.get("new"))).field("csrf")}
    rows = "".join(f"{n},Comment {n} {'long ' * 40_000}\n" for n in range(8))  # over 1 MB
    preview = await client.post(
        "new", data=upload("file", "a.csv", f"id,text\n{rows}".encode(), **csrf)
    )
    await client.post(preview.url, data=csrf)
    await client.post("campaigns/1/settings", data=csrf | {"purpose": "rating"})
    await client.post("campaigns/1/settings", data=csrf | {"answers": "6", "rounds": "2"})
    dashboard = await read_page(client.post("campaigns/1/start", data=csrf))
    (link,) = dashboard.values("value", id="invite-link")
    assert link.startswith(f"{servers[0].address}join/")

    page, given = await read_page(client.post(link)), 0
    while page.screen != "finish":
        if page.screen == "task":
            sent = {name: page.field(name) for name in ("csrf", "assignment")} | {"value": "5"}
            await (await client.post("work/1", data=sent)).read()
            if (given := given + 1) == 2:
                await servers[0].stop()
        page = await read_page(client.get("work/1?wait"))
    assert (await (await client.get("campaigns/1/result.json")).json())["answers"] == given == 6
    assert (tmp_path / "access.log").read_text() == ""
