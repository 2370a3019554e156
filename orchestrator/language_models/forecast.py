"""The tokens that a model is likely to need for the rest of a campaign."""

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.language_models.records import get_model
from orchestrator.language_models.trial import TRIAL_TASKS
from orchestrator.language_models.usage import Usage
from orchestrator.language_models.working import task_prompt
from orchestrator.store.transaction import Transaction
from orchestrator.workers.visible_items import sample_task

_BYTES_A_TOKEN = 4  # about right for English, and too many for most other scripts
_REPLY_TOKENS = 12


def tokens_to_come(tx: Transaction, campaign_id: int) -> Usage:
    """If it gives every answer that is left: at the reported rate, or by the texts' length."""
    campaign, model = get_campaign(tx, campaign_id), get_model(tx, campaign_id)
    settings = settings_of(campaign)
    if settings.answer_format.is_opinion:  # a draft's question may change after the model was added
        return Usage()
    left = 0 if campaign.state.ended else settings.answers - campaign.answers
    rate = model.notes.habits_of(model.setup.name).reported if model else Usage()
    if not rate.requests:
        samples = [sample_task(tx, campaign, turn) for turn in range(TRIAL_TASKS)]
        prompts = [task_prompt(settings, *sample).request for sample in samples]
        sent = sum(len(f"{each.system}{each.user}".encode()) for each in prompts) // _BYTES_A_TOKEN
        rate = Usage(sent, _REPLY_TOKENS * TRIAL_TASKS, TRIAL_TASKS)
    return Usage(rate.input * left // rate.requests, rate.output * left // rate.requests, left)
