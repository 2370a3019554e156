"""Finds this machine's address on the local network. It asks the system, and sends nothing."""

import re
import socket
from ipaddress import IPv4Address

import psutil

from orchestrator.errors import InvalidInput

# Those of containers, virtual machines and VPNs, which a phone in the room cannot reach.
_VIRTUAL = re.compile(
    r"docker|podman|cni|br-|bridge|lx[cd]|virbr|veth|vm|virtualbox|vbox|u?tun|tap|wg|ppp|zt",
    re.IGNORECASE,
)


def room_addresses() -> list[str]:
    """The likeliest first. Never a public one, which would open the site to the internet."""
    up = {name for name, status in psutil.net_if_stats().items() if status.isup}
    found = [
        (bool(_VIRTUAL.match(name)), each.address)
        for name, addresses in psutil.net_if_addrs().items()
        for each in addresses
        if name in up and each.family == socket.AF_INET and _is_for_a_room(each.address)
    ]
    if not found:
        raise InvalidInput(
            "This computer has no address on a local network. Connect it to the room's Wi-Fi,"
            " or name its address with --host."
        )
    return [address for _, address in sorted(found, key=lambda pair: pair[0])]


def _is_for_a_room(address: str) -> bool:
    number = IPv4Address(address)
    return number.is_private and not (number.is_loopback or number.is_link_local)
