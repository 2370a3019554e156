"""An id that repeats its item's text does not keep what was removed from the text."""

import io
import zipfile
from urllib.parse import quote

import pytest

from orchestrator.campaigns.lookup import item_ids
from orchestrator.campaigns.worded_ids import gives_away
from orchestrator.phrases import excerpt
from tests.drafts.test_drafts import draft
from tests.drafts.test_further_lists import ABUSE, FIRST, PHONE, add, kept_texts, table
from tests.support.files import as_csv

LONG = f"{'Trees ' * 32}07700900123 please"


@pytest.mark.parametrize(
    ("item_id", "text", "kept", "expected"),
    [
        (PHONE, PHONE, "Ring me", True),
        (f"Which? [{PHONE}]", PHONE, "Ring Ada", True),
        ("ring_ada_on_020_7946_0958", PHONE, "Ring me", True),
        ("Lindqvist", "Lindqvist", "Trees", True),
        ("large-blue-bench", "Large blue bench", "Large navy bench", False),
        ("park", "Park", "", False),
        ("17", "17", "", False),
        ("Ada Byron", "Ada Byron wants trees", "Trees", True),
        ("07700900123", "Trees, says 07700900123", "Trees", True),
        (excerpt(LONG, 200), LONG, "Trees please", True),
        (PHONE, PHONE, f"{PHONE}, please", False),
        ("7", "Plant 7 trees", "Trees", False),
        ("item-7", "Item 7", "Trees", False),
        ("dog-run", "A dog run", "Trees", False),
        ("Row 7", "Plant 7 trees", "Trees", False),
    ],
)
def test_only_an_id_that_repeats_removed_words_gives_them_away(item_id, text, kept, expected):
    assert gives_away(item_id, text, kept) is expected


async def everything_in(operator, campaign_id):
    """The archive has the items, the settings and the log."""
    archive = await (await operator.get(f"campaigns/{campaign_id}/archive")).read()
    with zipfile.ZipFile(io.BytesIO(archive)) as file:
        return b"".join(map(file.read, file.namelist())).decode()


async def test_a_copy_of_a_campaign_of_votes_keeps_no_removed_words(operator, api):
    async def call(method, path, **body):
        reply = await api.request(method, f"api/v1/campaigns/{path}", json=body)
        assert reply.ok, await reply.text()
        return await reply.json()

    votes = as_csv([FIRST, *([int(n == at) for at in range(6)] for n in range(6))])
    asked = {"k": 2, "compare": f"{PHONE},{ABUSE},Benches"}
    await api.post("api/v1/votes", params=asked, data=votes.encode())
    await call("POST", "1/duplicate")
    await call("PATCH", f"2/items/{quote(PHONE)}", pinned=True)
    edited = await call("PATCH", f"2/items/{quote(PHONE)}", text="Ring me")
    assert await call("PATCH", f"2/items/{quote(PHONE)}", text="Ring me") == edited
    await call("PATCH", f"2/items/{quote(ABUSE)}", dropped=True)
    await call("POST", "2/duplicate")
    await call("POST", "2/start")
    for campaign_id in (2, 3):
        held = await everything_in(operator, campaign_id)
        assert "Benches" in held and "7946 0958" not in held and "crook" not in held
        line_up = (await call("GET", f"{campaign_id}/settings"))["compared"][0]["items"]
        assert line_up[::2] == [edited["id"], "Benches"]
    assert "Pinned item number 2" in await everything_in(operator, 2)
    again = await call("POST", "2/items", items=[{"id": PHONE, "text": "Ring me"}])
    assert (again["added"], again["known"]) == ([], 1)
    both = [{"id": PHONE, "text": PHONE}, {"id": edited["id"], "text": "Ring me"}]
    assert (await call("POST", "2/items", items=both))["known"] == 2


async def test_nor_does_a_list_whose_ids_are_its_texts(operator, db):
    url = await draft(operator, table(FIRST, FIRST))
    await operator.post("campaigns/1/items/edit", {"position": "1", "text": "Ring me"})
    ids = await db.read(item_ids, 1)
    await operator.post(url, {"encoding": "utf-8"})
    assert await db.read(item_ids, 1) == ids
    longer = [*FIRST, "Ask Bo Lindqvist"]
    await add(operator, table(longer, longer), leave_out=longer[-1])
    await add(operator, table(longer, longer))
    assert await db.read(kept_texts) == [FIRST[0], "Ring me", *FIRST[2:]]
    held = await everything_in(operator, 1)
    assert "Benches" in held and "7946 0958" not in held and "Lindqvist" not in held
