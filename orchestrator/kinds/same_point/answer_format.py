"""A `same-point` task: a probe, and a list in which to tick what makes one of its points."""

from orchestrator.questions.ticks import Ticks

_JOB = (
    "You compare texts. The first line of the message is the probe. Numbered texts follow. Tick"
    " each numbered text that makes a point that the probe also makes. Sharing a topic or some"
    " words is not enough. Often none does."
)


class Matches(Ticks):
    template = "kinds/same_point/task.html"
    is_opinion = False

    def describe_task(self, question: str, widest: int) -> str:
        listing = super().describe_task(question, widest)
        return listing.replace("Each task", "Each task showed one item,", 1)

    def model_orders(self, question: str) -> tuple[str, str]:
        job = _JOB + (f" The organiser puts it so: {question}" if question else "")
        return super().model_orders(job)
