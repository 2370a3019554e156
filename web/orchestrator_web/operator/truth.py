"""A ground truth that the operator uploads for the simulated crowd."""

from collections.abc import Callable
from functools import partial

from aiohttp import web

from orchestrator.errors import InvalidInput
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulation.truth_file import read_truth
from orchestrator.store.transaction import Transaction
from orchestrator_web.forms import form_file
from orchestrator_web.site import campaign_id_of, service_of

ReadIds = Callable[[Transaction, int], list[str]]


async def uploaded_truth(request: web.Request, read_ids: ReadIds) -> GroundTruth | None:
    return await truth_from(request, await form_file(request, "truth"), read_ids)


async def truth_from(
    request: web.Request, file: tuple[str, bytes] | None, read_ids: ReadIds
) -> GroundTruth | None:
    """It gets a row for each of the ids, in order."""
    if not file:
        return None
    service = service_of(request)
    ids = await service.db.read(read_ids, campaign_id_of(request))
    try:
        return await service.compute.run(partial(read_truth, name=file[0]), file[1], ids)
    except InvalidInput as error:
        raise InvalidInput(str(error), "truth") from None
