"""Prometheus metrics. Labels hold route patterns and ids, never anything that a user wrote."""

import time

from aiohttp import web
from aiohttp.typedefs import Handler
from prometheus_client import CollectorRegistry, Gauge, Histogram, ProcessCollector, generate_latest

from orchestrator.campaigns.lookup import list_campaigns
from orchestrator.store.records import Campaign, State
from orchestrator_web.site import service_of

_BUCKETS = (0.005, 0.025, 0.1, 0.5, 2.5, 10, 60)

routes = web.RouteTableDef()


class Metrics:
    def __init__(self) -> None:
        self.registry = CollectorRegistry()
        ProcessCollector(registry=self.registry)
        self.requests = Histogram(
            "fewbest_request_seconds",
            "Time to answer a request, long polls included.",
            ["route", "status"],
            buckets=_BUCKETS,
            registry=self.registry,
        )


METRICS = web.AppKey("metrics", Metrics)


@web.middleware
async def measure(request: web.Request, handler: Handler) -> web.StreamResponse:
    started = time.perf_counter()
    response = await handler(request)
    resource = request.match_info.route.resource
    route = "" if resource is None else resource.canonical
    timer = request.app[METRICS].requests.labels(route, response.status)
    timer.observe(time.perf_counter() - started)
    return response


@routes.get("/metrics", name="metrics")
async def metrics(request: web.Request) -> web.Response:
    service = service_of(request)
    campaigns = await service.db.read(list_campaigns)
    now = _gauges(campaigns, len(service.dispatcher.room), service.db.clock())
    body = generate_latest(request.app[METRICS].registry) + generate_latest(now)
    return web.Response(body=body, headers={"Content-Type": "text/plain; version=0.0.4"})


def _gauges(campaigns: list[Campaign], waiting: int, now: float) -> CollectorRegistry:
    registry = CollectorRegistry()

    def gauge(name: str, meaning: str, *labels: str) -> Gauge:
        return Gauge(f"fewbest_{name}", meaning, labels, registry=registry)

    gauge("waiting_workers", "Long polls held by this server.").set(waiting)
    by_state = gauge("campaigns", "Campaigns in each state.", "state")
    for state in State:
        by_state.labels(state).set(sum(campaign.state is state for campaign in campaigns))
    answers = gauge("answers", "Answers stored in a running campaign.", "campaign")
    unanswered = gauge("unanswered_tasks", "Tasks that its round waits for.", "campaign")
    planning = gauge("planning_seconds", "How long it has waited for a plan.", "campaign")
    for campaign in campaigns:
        if campaign.state is State.RUNNING:
            answers.labels(campaign.id).set(campaign.answers)
            unanswered.labels(campaign.id).set(campaign.unanswered)
            planning.labels(campaign.id).set(now - (campaign.due_since or now))
    return registry
