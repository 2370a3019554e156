"""Real parts for every test: a database file or PostgreSQL, a served site, and Chromium.

A module runs on both databases with `pytestmark = pytest.mark.both_databases`.
"""

import gc
import os
import shutil
from contextlib import AsyncExitStack

import aiohttp
import pytest
from playwright.async_api import async_playwright
from threadpoolctl import threadpool_limits

from orchestrator.accounts.access import Access
from orchestrator.compute import InThread
from orchestrator.service import Service
from orchestrator.store.database import Database
from orchestrator_web.server import listening
from orchestrator_web.site import Site
from tests.support import postgres
from tests.support.browsing import CHROMIUM_FLAGS, Operator, find_chromium
from tests.support.campaigns import OPERATOR_TOKEN, Clock
from tests.support.servers import Server
from tests.support.surveys import Survey

threadpool_limits(1)  # tests run side by side


def pytest_configure(config):
    config.addinivalue_line("markers", "both_databases: run on SQLite and on PostgreSQL")


def pytest_collection_finish():
    gc.freeze()  # or every full collection walks all the modules and tests again


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("both_databases") and (
        "location" in metafunc.fixturenames
    ):
        metafunc.parametrize("location", ["sqlite", "postgres"], indirect=True)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"In CI a skip is a failure: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def cluster():
    binaries = postgres.find_binaries() or pytest.skip("PostgreSQL (initdb) is not installed")
    cluster = postgres.Cluster(binaries)
    yield cluster
    cluster.remove()


@pytest.fixture(scope="session")
def migrated_file(tmp_path_factory):
    Database(path := tmp_path_factory.mktemp("migrated") / "fewbest.db").close()
    return path


@pytest.fixture(scope="session")
def migrated_postgres(cluster):
    Database(url := cluster.new_database()).close()
    return url.rpartition("/")[2]


@pytest.fixture
def location(request, tmp_path):
    """Empty, unless `db` will open it: copying a migrated database is quicker than migrating."""
    is_opened = "db" in request.fixturenames
    if getattr(request, "param", "sqlite") == "postgres":
        template = request.getfixturevalue("migrated_postgres") if is_opened else "template1"
        return request.getfixturevalue("cluster").new_database(template)
    if is_opened:
        shutil.copy(request.getfixturevalue("migrated_file"), tmp_path / "fewbest.db")
    return str(tmp_path / "fewbest.db")


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def db(location, clock):
    with Database(location, clock) as db:
        yield db


@pytest.fixture
async def service(db):
    """It never polls, so whatever moves was woken."""
    async with Service(db, InThread(), poll_seconds=None) as service:
        yield service


@pytest.fixture
def public_url():
    return None


@pytest.fixture
async def address(service, public_url):
    """The served site's first page."""
    site = Site(service, Access(OPERATOR_TOKEN), public_url)
    async with listening(site, "127.0.0.1", 0) as address:
        yield address


@pytest.fixture
async def new_client(address):
    """Makes HTTP clients, each with its own cookies. Paths are relative to `address`."""
    async with AsyncExitStack() as stack:

        async def new_client(token=None):
            headers = {"Authorization": f"Bearer {token}"} if token else None
            jar = aiohttp.CookieJar(unsafe=True)
            session = aiohttp.ClientSession(address, headers=headers, cookie_jar=jar)
            return await stack.enter_async_context(session)

        yield new_client


@pytest.fixture
async def client(new_client):
    return await new_client()


@pytest.fixture
async def api(new_client):
    return await new_client(OPERATOR_TOKEN)


@pytest.fixture
async def operator(new_client):
    client = await new_client()
    await client.post("sign-in", data={"token": OPERATOR_TOKEN}, allow_redirects=False)
    return Operator(client)


@pytest.fixture
async def new_page(address):
    """Makes pages, each in a browser profile of its own. A script error or a breach of the
    content security policy fails the test."""
    chromium = find_chromium() or pytest.skip("Chromium is not installed")
    faults = []

    def note_breach(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)

        async def new_page(**options):
            context = await browser.new_context(base_url=str(address), **options)
            context.on("weberror", lambda error: faults.append(str(error.error)))
            context.on("console", note_breach)
            return await context.new_page()

        yield new_page
        await browser.close()
    assert not faults


@pytest.fixture
async def new_server():
    """Makes `fewbest` processes, not yet started, and ends whichever are left."""
    async with AsyncExitStack() as stack:

        def new_server(*arguments, **options):
            server = Server(*arguments, **options)
            stack.push_async_callback(server.stop)
            return server

        yield new_server


@pytest.fixture
async def session():
    async with aiohttp.ClientSession(cookie_jar=aiohttp.CookieJar(unsafe=True)) as session:
        yield session


@pytest.fixture
def survey(api, service, new_client):
    return Survey(api, service, new_client)
