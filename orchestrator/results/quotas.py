"""How a selection stands against its quotas and its cost limit."""

from dataclasses import dataclass

from orchestrator.campaigns.quotas import ValueQuota
from orchestrator.results.findings import CampaignResult


@dataclass(frozen=True)
class QuotaUse:
    quota: ValueQuota
    count: int

    @property
    def met(self) -> bool:
        most = self.quota.at_most
        return self.quota.at_least <= self.count and (most is None or self.count <= most)


def quota_uses(result: CampaignResult) -> list[QuotaUse]:
    selected = {chosen.item.position for chosen in result.chosen}
    return [QuotaUse(quota, len(quota.members & selected)) for quota in result.quotas]


def total_cost(result: CampaignResult) -> float:
    return sum(chosen.item.cost or 0 for chosen in result.chosen)
