"""A blind check: people tick counted responses, drawn by lot, against every point."""

from dataclasses import replace

import numpy as np

from orchestrator.kinds.key_points.counting import Count
from orchestrator.kinds.key_points.tally import UNKNOWN, Stage, columns
from orchestrator.kinds.key_points.tasks import pages, whole_responses
from orchestrator.selection.problem import Batch, History, Problem, Selection, Step


def plan_check(problem: Problem, history: History, selection: Selection, answers: int) -> Step:
    """Asks for the next unchecked texts. With none left, it gives the selection back."""
    count = Count(replace(problem, points=problem.points.updated(selection.points)), history)
    responses, listed = count.tally.responses, np.array(count.points, dtype=np.int64)
    # Its own lot, or the check would fall on the very texts that the points were tried on.
    lots = problem.generator(8).random(problem.n)
    drawn = responses.text_of[count.base[np.argsort(lots[count.base])]]
    wanted = count.tally.checked[:, columns(count.points)] == UNKNOWN
    by_response = (
        pages(int(responses.shown_as[text]), listed[wanted[text]].tolist())
        for text in dict.fromkeys(drawn.tolist())
    )
    if not (tasks := whole_responses(by_response, answers)):
        return selection
    return Batch(
        [shown for _, shown in tasks],
        selection.items,
        len(listed),
        notes={"stage": Stage.CHECK, "check": {"selection": list(selection.items)}},
        probes=[probe for probe, _ in tasks],
        points=selection.points,
        for_people=True,
    )
