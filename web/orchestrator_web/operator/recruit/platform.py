"""Setting a campaign up for a recruiting platform, and what to enter there."""

from collections.abc import Mapping
from typing import Any

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.pay_settings import Ending, Platform
from orchestrator.errors import InvalidInput
from orchestrator.forecasts.comparison import load_workforce
from orchestrator.forecasts.study import USUAL_MINUTES, Study, adopt_study, plan_study
from orchestrator.recruiting.invites import open_invite_code
from orchestrator.recruiting.platforms import (
    PRESETS,
    Preset,
    entry_link,
    platform_warnings,
    preset_key,
)
from orchestrator.steering.control import change_settings
from orchestrator.store.records import Campaign
from orchestrator_web.forms import form_fields
from orchestrator_web.operator.recruit.links import join_link
from orchestrator_web.operator.setup.settings_form import (
    amount,
    in_plain_words,
    number,
    parsed,
    whole,
)
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

PLATFORM = CAMPAIGN + f"/platform/{{preset:{'|'.join(PRESETS)}}}"
_TEXTS = ("participant_parameter", "submission_parameter", "study_parameter", "completion_url")
_ASSUMED = ("seconds", "minutes")
_NUMBERS = {"reward": amount, "screen_out_reward": amount, "minutes": whole}

routes = web.RouteTableDef()


@routes.get(PLATFORM, name="platform")
async def platform_page(request: web.Request) -> web.Response:
    return await _page(request, request.query)


@routes.post(PLATFORM)
async def save_platform(request: web.Request) -> web.Response:
    db, sent = db_of(request), await form_fields(request)
    campaign = await db.read(get_campaign, campaign_id_of(request))
    preset = PRESETS[request.match_info["preset"]]
    try:
        if "remove" in sent:
            await db.write(change_settings, campaign.id, platform=None)
            return redirect_to(request, "recruit")
        if "adopt" in sent:
            study = await _study(request, campaign, preset, sent)
            await db.write(adopt_study, campaign.id, study)
        else:
            await db.write(change_settings, campaign.id, platform=_platform(preset, sent))
    except InvalidInput as error:
        return await _page(request, sent, in_plain_words(error))
    assumed = {name: sent[name] for name in _ASSUMED if sent.get(name)}
    here = url_for(request, "platform", **request.match_info)
    return redirect(request, here.with_query(assumed), "Saved.")


def _platform(preset: Preset, sent: Mapping[str, str]) -> dict[str, Any]:
    fields: dict[str, Any] = {name: sent.get(f"platform.{name}", "").strip() for name in _TEXTS}
    for name, parse in _NUMBERS.items():
        typed = sent.get(f"platform.{name}", "").strip()
        fields[name] = parsed(f"platform.{name}", typed, parse) if typed else None
    given = {ending: sent.get(f"platform.codes.{ending}", "").strip() for ending in Ending}
    codes = {ending: code for ending, code in given.items() if code}
    return fields | {"name": preset.platform.name, "codes": codes}


async def planned_study(
    request: web.Request, campaign: Campaign, preset: Preset, seconds: float | None, minutes: float
) -> Study:
    service, settings = service_of(request), settings_of(campaign)
    pace = (await service.db.read(load_workforce, campaign, seconds=seconds)).answer_seconds
    return await service.compute.run(plan_study, settings, preset, pace, minutes)


async def _study(
    request: web.Request, campaign: Campaign, preset: Preset, typed: Mapping[str, str]
) -> Study:
    seconds, minutes = (parsed(name, typed.get(name, ""), number) for name in _ASSUMED)
    return await planned_study(request, campaign, preset, seconds, minutes or USUAL_MINUTES)


def _form_values(platform: Platform) -> dict[str, str]:
    fields = platform.model_dump(mode="json", include={*_TEXTS, *_NUMBERS}, exclude_none=True)
    fields |= {f"codes.{ending}": code for ending, code in platform.codes.items()}
    return {f"platform.{name}": str(value) for name, value in fields.items()}


async def _page(
    request: web.Request, typed: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    db, key = db_of(request), request.match_info["preset"]
    campaign = await db.read(get_campaign, campaign_id_of(request))
    settings, preset = settings_of(campaign), PRESETS[key]
    saved = (
        settings.platform if settings.platform and preset_key(settings.platform) == key else None
    )
    code = await db.read(open_invite_code, campaign.id)
    study, assumed = None, dict[str, str]()
    try:
        study = await _study(request, campaign, preset, typed)
        assumed["seconds"] = f"{study.answer_seconds:g}"
        assumed["minutes"] = f"{study.answering_minutes:g}"
    except InvalidInput as wrong:
        error = error or wrong
    return render(
        request,
        "operator/recruit/platform.html",
        campaign=campaign,
        key=key,
        preset=preset,
        saved=saved,
        link=saved and code and entry_link(saved, join_link(request, code)),
        warnings=platform_warnings(settings) if saved else [],
        study=study,
        assumed=assumed,
        values=_form_values(saved or preset.platform) | assumed | dict(typed),
        error=error,
    )
