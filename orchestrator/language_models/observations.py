"""What has been seen of a campaign's model: its habits, and the tasks and items that it left out.

It is stored beside the totals of tokens, in one JSON value.
"""

from dataclasses import asdict

from pydantic import Field, NonNegativeInt

from orchestrator.language_models.usage import BYTES_A_TOKEN, LONG_THOUGHT, Usage
from orchestrator.validation import Text, Validated

_MARGIN = 2  # times the largest excess so far, since the next may be larger


class Habits(Validated):
    """Of the model with this name."""

    name: Text
    reported: Usage = Usage()  # by the server, so without any request that was lost
    excess: Usage = Usage()  # the most by which one request was charged beyond its limits

    def after(self, reported: Usage, excess: Usage) -> "Habits":
        """These habits, with what further requests have shown."""
        largest = self.excess.at_least(excess)
        return Habits(name=self.name, reported=self.reported + reported, excess=largest)

    def worst_case(self, most: Usage) -> Usage:
        """What to hold for a request with these limits. A longer one may bring longer thinking."""
        usual = BYTES_A_TOKEN * self.reported.input / max(self.reported.requests, 1)
        extra = self.excess * _MARGIN
        scaled = min(round(extra.output * most.input / max(usual, 1)), LONG_THOUGHT)
        return most + extra.at_least(Usage(output=scaled))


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

    def with_habits(self, habits: Habits) -> "Observations":
        others = [each for each in self.habits if each.name != habits.name]
        return self.model_copy(update={"habits": [*others, habits]})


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
