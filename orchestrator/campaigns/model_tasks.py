"""What becomes of tasks that a language model does not answer."""

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.store.records import Assignment, AssignmentState, Only, TaskState
from orchestrator.store.wakeups import Topic


def give_up(locked: LockedCampaign, lease: Assignment) -> None:
    """Lets the round go on without this task. No answer is made up for it."""
    locked.end_lease(lease, AssignmentState.SKIPPED)
    if lease.task and (task := locked.tasks[lease.task]).state is TaskState.OPEN:
        locked.withdraw([task])


def release_model_tasks(locked: LockedCampaign) -> None:
    """Opens to anybody the tasks that were kept for a model, once it is taken off the campaign."""
    for task in locked.unanswered_tasks():
        if task.only is Only.MODEL:
            task.only = None
    locked.outdate_plans()
    locked.wake(Topic.WORK)
