import pytest

from orchestrator.language_models import client, model_run
from tests.support.model_server import serving_a_model


@pytest.fixture
async def model(monkeypatch):
    monkeypatch.setattr(client, "PAUSES", (0,) * len(client.PAUSES))
    monkeypatch.setattr(model_run, "REPORT_SECONDS", 0.05)
    monkeypatch.delenv("FEWBEST_MODEL_KEY", raising=False)
    monkeypatch.setenv("no_proxy", "*")
    async with serving_a_model() as model:
        yield model
