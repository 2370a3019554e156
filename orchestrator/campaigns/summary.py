"""A campaign in brief, as the API and the command line give it."""

from typing_extensions import TypedDict  # pydantic, which describes it, needs this one before 3.12

from orchestrator.campaigns.lookup import get_campaign, list_campaigns, selected_items, settings_of
from orchestrator.store.records import Campaign
from orchestrator.store.transaction import Transaction


class Budgets(TypedDict):
    answers: int
    rounds: int


class Summary(TypedDict):
    id: int
    title: str
    state: str
    notice: str | None
    round: int
    unanswered: int
    answers: int
    budget: Budgets
    selected: list[str]


def summarize(tx: Transaction, campaign_id: int) -> Summary:
    return _summary(tx, get_campaign(tx, campaign_id))


def summarize_all(tx: Transaction) -> list[Summary]:
    return [_summary(tx, campaign) for campaign in list_campaigns(tx)]


def _summary(tx: Transaction, campaign: Campaign) -> Summary:
    settings = settings_of(campaign)
    return Summary(
        id=campaign.id,
        title=settings.title,
        state=campaign.state.value,
        notice=campaign.notice,
        round=campaign.round,
        unanswered=campaign.unanswered,
        answers=campaign.answers,
        budget=Budgets(answers=settings.answers, rounds=settings.rounds),
        selected=[item.id for item in selected_items(tx, campaign)],
    )
