"""What has been seen of a campaign's model: its habits, and the tasks and items that it left out.

It is stored beside the totals of tokens, in one JSON value.
"""

from dataclasses import asdict

from pydantic import Field, NonNegativeInt

from orchestrator.language_models.usage import Usage
from orchestrator.validation import Text, Validated


class Habits(Validated):
    """Of the model with this name."""

    name: Text
    reported: Usage = Usage()  # by the server, so without any request that was lost
    excess: Usage = Usage()  # the most by which one request was charged beyond its limits


class Skips(Validated):
    count: NonNegativeInt
    words: Text  # about the latest


class Unread(Validated):
    """An item that the server will not read."""

    id: Text
    words: Text


class Observations(Validated):
    habits: list[Habits] = Field(default_factory=list)  # of each model that was tried or used
    trouble: Text | None = None  # why a request is being tried again just now
    unusable_replies: NonNegativeInt = 0
    skipped: dict[Text, Skips] = Field(default_factory=dict)  # tasks, by `RequestFailed.cause`
    unread: list[Unread] = Field(default_factory=list)

    def habits_of(self, name: str) -> Habits:
        return next((each for each in self.habits if each.name == name), Habits(name=name))

    def with_habits(self, seen: Habits) -> "Observations":
        """Adds what has been seen of one model since the last time."""
        known = self.habits_of(seen.name)
        reported, excess = known.reported + seen.reported, known.excess.at_least(seen.excess)
        habits = [each for each in self.habits if each.name != seen.name]
        habits.append(Habits(name=seen.name, reported=reported, excess=excess))
        return self.model_copy(update={"habits": habits})


class Totals(Validated):
    """The stored value: the fields of `Usage`, and the observations under `notes`."""

    input: int = 0
    output: int = 0
    requests: int = 0
    guessed: int = 0
    notes: Observations = Observations()

    @classmethod
    def of(cls, usage: Usage, notes: Observations) -> "Totals":
        return cls(**asdict(usage), notes=notes)

    @property
    def usage(self) -> Usage:
        return Usage(self.input, self.output, self.requests, self.guessed)
