"""`fewbest serve`, `demo` and `token`, as real processes."""

import asyncio
import signal

from click.testing import CliRunner
from yarl import URL

from orchestrator import demo
from orchestrator_web.cli import main
from tests.support.servers import Caller


async def test_the_first_start_makes_a_token_and_a_command_replaces_it(
    new_server, session, location, tmp_path
):
    server = await new_server("serve", "--db", location, token=None).start()
    link = (await server.read_line()).split()[-1]
    assert (await session.get(link)).url.path == "/"
    token = URL(link).query["token"]
    assert not any(token.encode() in file.read_bytes() for file in tmp_path.iterdir())
    fresh = CliRunner().invoke(main, ["token", "--db", location]).stdout.strip()
    assert (await session.get(server.address)).url.path == "/sign-in"
    call = Caller(session, server)
    assert [(await call("campaigns", each, method="GET"))[0] for each in (token, fresh)] == [
        401,
        200,
    ]


async def test_the_demo_can_be_joined_and_its_log_holds_no_secret(new_server, session):
    server = await new_server("demo", "--verbose").start()
    link = (await server.read_line()).split()[-1]
    assert demo.TITLE in await (await session.get(link)).text()
    assert "data-screen" in await (await session.post(link)).text()
    await session.get(f"{server.address}sign-in?token={server.token}")
    reader, writer = await asyncio.open_connection("127.0.0.1", URL(link).port)
    writer.write(f"GET {URL(link).path} \x1b HTTP/9\r\n\r\n".encode())
    assert b" 400 " in await reader.readline()
    writer.close()
    log = await server.stop(signal.SIGTERM)  # with the simulated crowd at work
    assert server.process.returncode == 0
    assert "POST /join/{code} 303" in log
    assert not [secret for secret in (URL(link).name, server.token, "127.0.0.1") if secret in log]


async def test_a_port_in_use_is_explained(new_server, address, location):
    server = await new_server("serve", "--db", location, "--port", address.port).start()
    assert await server.process.wait() == 1
    assert "Try another --port" in await server.stop()
