"""Who can open the site's links, and changing that."""

import socket
from types import SimpleNamespace

import psutil
import pytest
from click.testing import CliRunner
from yarl import URL

from orchestrator.accounts.access import Access
from orchestrator.errors import InvalidInput
from orchestrator.recruiting.public_address import who_can_open
from orchestrator_web.cli import main
from orchestrator_web.local_network import room_addresses
from orchestrator_web.server import listening
from orchestrator_web.site import Site
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign
from tests.support.pages import read_page
from tests.support.postgres import free_port

TUNNEL = "https://quiet-hill.example.org"
AS_OPERATOR = {"Authorization": f"Bearer {OPERATOR_TOKEN}"}


@pytest.mark.parametrize(
    ("open_to", "hosts"),
    [
        ("this-computer", "127.0.0.1 127.0.1.1 ::1 0.0.0.0 localhost app.localhost"),
        ("this-network", "192.168.1.20 10.0.0.4 100.64.0.7 fd00::1 laptop laptop.local"),
        ("internet", "example.org localhost.example.org 93.184.215.14"),
    ],
)
def test_a_host_says_who_can_open_it(open_to, hosts):
    assert {who_can_open(host) for host in hosts.split()} == {open_to}


async def test_each_page_with_a_link_says_who_can_open_it(service, operator):
    await make_campaign(service)
    pages = [f"campaigns/1{tab}" for tab in ("", "/recruit", "/platform/prolific", "/team")]
    for page in pages:
        assert "Links work on this computer only" in await operator.text(page)
        assert "Let other people in" in await operator.text(page)
    for url, words in [("http://10.0.0.4:8080", "same Wi-Fi"), (TUNNEL, "Anybody on the internet")]:
        await operator.post("address", {"url": f" {url}/ "})
        for page in pages:
            assert words in await operator.text(page)
    await operator.post("address", {"url": TUNNEL, "forget": "1"})
    assert "Links work on this computer only" in await operator.text(pages[0])


@pytest.mark.both_databases
async def test_a_program_saves_an_address_which_outlasts_the_server(service, api, address, session):
    campaign = await make_campaign(service)
    await api.put("api/v1/address", json={"url": "https://earlier.example.org"})
    saved = await (await api.put("api/v1/address", json={"url": TUNNEL})).json()
    assert saved == {"url": f"{TUNNEL}/", "open_to": "internet"}
    async with listening(Site(service, Access(OPERATOR_TOKEN)), "127.0.0.1", 0) as other:
        listed = await session.get(other / "api/v1/campaigns/1/invites", headers=AS_OPERATOR)
        assert (await listed.json())["invites"][0]["url"] == f"{TUNNEL}/join/{campaign.invite}"
    forgotten = await (await api.delete("api/v1/address")).json()
    assert forgotten == {"url": str(address), "open_to": "this-computer"}


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("quiet-hill.example.org", "begins with https://"),
        ("javascript:alert(1)", "begins with https://"),
        (f"{TUNNEL}/campaigns/1", f"only the start of the address: {TUNNEL}"),
        ("https://ada:secret@example.org", "Leave the name and password out"),
        (f"{TUNNEL}:port", "Port"),
        (f"{TUNNEL}|", "not a host"),
        (f"{TUNNEL}\\", "not a host"),
    ],
)
async def test_a_wrong_address_is_refused_and_the_saved_one_stays(operator, api, typed, cause):
    await operator.post("address", {"url": "https://earlier.example.org"})
    page = await read_page(operator.post("address", {"url": typed}))
    assert (page.status, cause in page.text, page.field("url")) == (400, True, typed)
    assert (await (await api.get("api/v1/address")).json())["url"] == "https://earlier.example.org/"


async def test_an_address_given_at_the_start_cannot_be_changed(service, session):
    own = URL(f"http://127.0.0.1:{free_port()}")
    async with listening(Site(service, Access(OPERATOR_TOKEN), URL(TUNNEL)), own.host, own.port):
        body = {"url": "https://other.example.org"}
        refused = await session.put(own / "api/v1/address", json=body, headers=AS_OPERATOR)
        assert (refused.status, "--public-url" in await refused.text()) == (409, True)


def with_interfaces(monkeypatch, addresses, down=()):
    found = {n: [SimpleNamespace(family=socket.AF_INET, address=a)] for n, a in addresses.items()}
    states = {name: SimpleNamespace(isup=name not in down) for name in addresses}
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: found)
    monkeypatch.setattr(psutil, "net_if_stats", lambda: states)


def test_a_room_takes_the_wifi_before_a_container_or_a_vpn(monkeypatch):
    virtual = {"docker0": "172.17.0.1", "utun3": "10.8.0.2", "vEthernet (WSL)": "172.20.0.1"}
    real = {"lo": "127.0.0.1", "eth0": "10.0.0.4", "Wi-Fi": "192.168.1.20"}
    with_interfaces(monkeypatch, virtual | real, down=["eth0"])
    assert room_addresses() == ["192.168.1.20", *virtual.values()]


def test_a_room_never_takes_a_public_address(monkeypatch):
    with_interfaces(monkeypatch, {"eth0": "93.184.215.14", "eth1": "169.254.3.4"})
    with pytest.raises(InvalidInput, match="no address on a local network"):
        room_addresses()


def test_a_room_has_no_public_url(location):
    flags = ["--room", "--host", "127.0.0.1", "--public-url", TUNNEL, "--db", location]
    result = CliRunner().invoke(main, ["serve", *flags])
    assert (result.exit_code, "not both" in result.output) == (2, True)
