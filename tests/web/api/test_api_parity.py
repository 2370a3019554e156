"""Whatever an operator can do on a page, a program can do through the API."""

import re
from itertools import product

from aiohttp import web

from orchestrator_web import api, operator
from orchestrator_web.api.bodies import API

SLOT = re.compile(r"\{\w+(?::((?:[^{}]|\{[^{}]*\})*))?\}")
# Sessions and passwords are for people. A program has a token.
SESSION = {
    "POST /sign-in",
    "POST /sign-out",
    "POST /invitations/{}",
    "POST /account/password",
    "POST /new-password/{}",
}


def actions(route):
    """Such as "POST /campaigns/{}/pause": one for each word that a slot of the path allows."""
    path = route.path.removeprefix(API)
    words = [
        pattern.replace("\\", "").split("|") if "|" in pattern else ["{}"]
        for pattern in SLOT.findall(path)
    ]
    return {f"{route.method} {SLOT.sub('{}', path).format(*each)}" for each in product(*words)}


def is_action(route):
    """A form, or a file to download."""
    return route.method != "GET" or "." in SLOT.sub(lambda slot: slot[1] or "", route.path)


def lacking(page_routes):
    offered = {action for route in api.ROUTES for action in actions(route)}
    offered.update(action for route in api.ROUTES for action in route.handler.operation.mirrors)
    wanted = {action for route in page_routes if is_action(route) for action in actions(route)}
    return sorted(wanted - offered - SESSION)


def test_the_api_has_every_action_of_the_pages():
    assert lacking(operator.ROUTES) == []


def test_a_new_action_on_a_page_is_noticed():
    new = web.post(r"/campaigns/{campaign_id:[0-9]{1,9}}/{action:pause|repaint}", None)
    assert lacking([new]) == ["POST /campaigns/{}/repaint"]


def test_the_api_mirrors_only_what_the_pages_have():
    pages = {action for route in operator.ROUTES for action in actions(route)}
    claimed = {action for route in api.ROUTES for action in route.handler.operation.mirrors}
    assert claimed <= pages
