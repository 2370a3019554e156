"""Carries a new secret from its form to the page that shows it, so a reload makes no second one."""

from aiohttp import web
from yarl import URL

from orchestrator.tokens import token_hash
from orchestrator_web.guard import CSRF
from orchestrator_web.rendering import redirect
from orchestrator_web.site import set_cookie


def carry_secret(request: web.Request, page: URL, secret: str) -> web.Response:
    response = redirect(request, page)
    set_cookie(request, response, _cookie(request, page), secret, 60)
    return response


def carried_secret(request: web.Request, page: URL) -> str:
    secret = request.cookies.get(_cookie(request, page), "")
    return secret if secret.isascii() and secret.isalnum() else ""


def forget_secret(request: web.Request, page: URL, response: web.Response) -> web.Response:
    if carried_secret(request, page):
        set_cookie(request, response, _cookie(request, page), "", 0)
    return response


def _cookie(request: web.Request, page: URL) -> str:
    """Named after the session and the page, so that no other of either shows it."""
    return "fewbest_once_" + token_hash(f"{request.get(CSRF)} {page}")[:16]
