"""The address that the site's links begin with, and who can open them."""

import re
from enum import StrEnum
from ipaddress import ip_address
from urllib.parse import urlsplit

import sqlalchemy as sa
from pydantic import field_validator

from orchestrator.store.tables import public_address
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Validated, WebAddress

_NETWORK_NAMES = (".local", ".lan", ".internal", ".home.arpa")


class OpenTo(StrEnum):
    COMPUTER = "this-computer"
    NETWORK = "this-network"
    INTERNET = "internet"


class NewAddress(Validated):
    """That of a tunnel or a proxy which leads to this server."""

    url: WebAddress

    @field_validator("url")
    @classmethod
    def _is_a_whole_site(cls, url: str) -> str:
        parts = urlsplit(url)
        origin = f"{parts.scheme}://{parts.netloc}"
        if parts.path.strip("/") or parts.query or parts.fragment:
            raise ValueError(f"Give only the start of the address: {origin}")
        if not re.fullmatch(r"[\w.:-]+", parts.hostname or ""):
            raise ValueError(f"{parts.netloc} is not a host's name. Copy the address again.")
        return origin


def who_can_open(host: str) -> OpenTo:
    """Who can reach a host, judged by its name or number alone, with no look-up."""
    try:
        number = ip_address(host)
    except ValueError:
        name = host.rstrip(".")
        if name.rpartition(".")[2] == "localhost":
            return OpenTo.COMPUTER
        is_local = "." not in name or name.endswith(_NETWORK_NAMES)
        return OpenTo.NETWORK if is_local else OpenTo.INTERNET
    if number.is_loopback or number.is_unspecified:
        return OpenTo.COMPUTER
    return OpenTo.INTERNET if number.is_global else OpenTo.NETWORK


def saved_address(tx: Transaction) -> str | None:
    url: str | None = tx.scalar(sa.select(public_address.c.url))
    return url


def save_address(tx: Transaction, address: NewAddress) -> None:
    """Saves the address in one statement, so that two saves at once cannot collide."""
    upsert = "INSERT INTO public_address VALUES (1, :url) ON CONFLICT (id) DO UPDATE SET url = :url"
    tx.execute(sa.text(upsert), {"url": address.url})


def forget_address(tx: Transaction) -> None:
    tx.execute(public_address.delete())
