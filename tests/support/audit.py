"""An audit that recounts everything from the rows, sharing no code with the engine."""

from collections import Counter
from types import SimpleNamespace

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.store import tables


def read_rows(tx, campaign_id):
    """The campaign's record as `campaign`, and the rows of its main tables in order."""

    def rows(table):
        query = table.select().filter_by(campaign_id=campaign_id).order_by(table.c.number)
        return tx.execute(query).all()

    names = ("rounds", "tasks", "assignments", "answers", "workers")
    found = {name: rows(getattr(tables, name)) for name in names}
    return SimpleNamespace(campaign=get_campaign(tx, campaign_id), **found)


def audit(tx, campaign_id):
    """Returns the rows, if the books are right."""
    rows = read_rows(tx, campaign_id)
    _audit_counters(rows)
    _audit_leases(rows)
    _audit_answers(rows)
    _audit_barrier(rows)
    return rows


def _audit_counters(rows):
    campaign, settings = rows.campaign, settings_of(rows.campaign)
    for name in ("tasks", "assignments", "answers", "workers"):
        numbers = [row.number for row in getattr(rows, name)]
        assert numbers == list(range(1, getattr(campaign, name) + 1)), name
    assert [row.number for row in rows.rounds] == list(range(1, campaign.round + 1))
    assert campaign.round <= settings.rounds
    states = Counter(task.state for task in rows.tasks)
    live = sum(assignment.state == "leased" for assignment in rows.assignments)
    assert campaign.unanswered == states["open"] + states["leased"]
    assert campaign.committed == len(rows.answers) + live + states["open"] <= settings.answers
    if campaign.state == "finished":
        assert 0 < len(set(campaign.selected)) == len(campaign.selected) <= settings.k
        assert len(campaign.selected) == settings.k or settings.cost_limit is not None
        assert not campaign.unanswered


def _audit_leases(rows):
    live = [assignment for assignment in rows.assignments if assignment.state == "leased"]
    on_task = Counter(assignment.task for assignment in live)
    for task in rows.tasks:
        assert task.leases == on_task[task.number]
        if task.state in ("open", "leased"):
            assert (task.state == "leased") == (task.leases > 0)
    held = sorted((worker.number, worker.lease) for worker in rows.workers if worker.lease)
    assert held == sorted((each.worker, each.number) for each in live)
    for assignment in rows.assignments:
        if assignment.task:
            task, spares = rows.tasks[assignment.task - 1], rows.rounds[assignment.round - 1].spares
            assert assignment.probe == task.probe
            assert len(set(assignment.shown) - {task.probe}) == len(assignment.shown) > 0
            assert spares is not None or sorted(assignment.shown) == sorted(task.items)


def _audit_answers(rows):
    answered = [each.number for each in rows.assignments if each.state == "answered"]
    assert sorted(answer.assignment for answer in rows.answers) == answered
    given = Counter(answer.worker for answer in rows.answers)
    assert all(worker.answers == given[worker.number] for worker in rows.workers)
    with_answer = {answer.task for answer in rows.answers}
    for task in rows.tasks:
        if task.state != "withdrawn":
            assert (task.state == "answered") == (task.number in with_answer)


def _audit_barrier(rows):
    """Each round was planned from an answer to every task before it."""
    first_answer = {answer.task: answer.number for answer in reversed(rows.answers)}
    sizes = Counter(task.round for task in rows.tasks)
    assert [sizes[row.number] for row in rows.rounds] == [row.tasks for row in rows.rounds]
    for task in rows.tasks:
        if task.round < rows.campaign.round and task.state != "withdrawn":
            assert first_answer[task.number] <= rows.rounds[task.round].planned_from
