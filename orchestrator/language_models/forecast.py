"""The tokens that a model is likely to need for the rest of a campaign."""

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.language_models.records import get_model
from orchestrator.language_models.task_work import task_prompt
from orchestrator.language_models.trial import TRIAL_TASKS
from orchestrator.language_models.usage import BYTES_A_TOKEN, Usage
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction
from orchestrator.workers.visible_items import sample_task

_REPLY_TOKENS = 12
_TO_FIND_POINTS = Usage(15_000, 3_000, 15)
_ORDERS_PER_TEXT = 14  # its share of a request's orders and points
_TEXTS_PER_REQUEST = 40


def tokens_to_come(tx: Transaction, campaign_id: int) -> Usage:
    """If it gives every answer that is left: at the reported rate, or by the texts' length."""
    campaign, model = get_campaign(tx, campaign_id), get_model(tx, campaign_id)
    settings = settings_of(campaign)
    if settings.answer_format.is_opinion:  # a draft's question may change after the model was added
        return Usage()
    left = 0 if campaign.state.ended else settings.answers - campaign.answers
    if settings.kind.bundler:
        return _for_bundles(tx, campaign_id, left / max(settings.answers, 1))
    rate = model.observations.habits_of(model.setup.name).reported if model else Usage()
    if not rate.requests:
        samples = [sample_task(tx, campaign, turn) for turn in range(TRIAL_TASKS)]
        prompts = [task_prompt(settings, *sample).request for sample in samples]
        sent = sum(len(f"{each.system}{each.user}".encode()) for each in prompts) // BYTES_A_TOKEN
        rate = Usage(sent, _REPLY_TOKENS * TRIAL_TASKS, TRIAL_TASKS)
    return Usage(rate.input * left // rate.requests, rate.output * left // rate.requests, left)


def _for_bundles(tx: Transaction, campaign_id: int, share: float) -> Usage:
    """That share of a whole run, in which a text is read about once after the points are found."""
    query = sa.select(sa.func.count(), sa.func.sum(sa.func.length(items.c.text)))
    count, characters = tx.execute(query.filter_by(campaign_id=campaign_id, dropped=False)).one()
    sent = (characters or 0) // BYTES_A_TOKEN + _ORDERS_PER_TEXT * count
    whole = _TO_FIND_POINTS + Usage(sent, _REPLY_TOKENS * count, count // _TEXTS_PER_REQUEST)
    return Usage(*(round(share * each) for each in (whole.input, whole.output, whole.requests)))
