"""A campaign's states, and the only ways from one to another."""

from enum import StrEnum

from orchestrator.errors import Conflict
from orchestrator.store.records import State


class Event(StrEnum):
    START = "start"
    PAUSE = "pause"
    RESUME = "resume"
    CANCEL = "cancel"
    FAIL = "fail"
    FINISH = "finish"
    REOPEN = "reopen"


TRANSITIONS: dict[State, dict[Event, State]] = {
    State.DRAFT: {Event.START: State.RUNNING, Event.CANCEL: State.CANCELLED},
    State.RUNNING: {
        Event.PAUSE: State.PAUSED,
        Event.CANCEL: State.CANCELLED,
        Event.FAIL: State.FAILED,
        Event.FINISH: State.FINISHED,
    },
    State.PAUSED: {Event.RESUME: State.RUNNING, Event.CANCEL: State.CANCELLED},
    State.FAILED: {Event.RESUME: State.RUNNING, Event.CANCEL: State.CANCELLED},
    State.FINISHED: {Event.REOPEN: State.RUNNING},
    State.CANCELLED: {},
}


def next_state(state: State, event: Event) -> State:
    if event in TRANSITIONS[state]:
        return TRANSITIONS[state][event]
    sources = " or ".join(source for source, events in TRANSITIONS.items() if event in events)
    raise Conflict(f"Cannot {event} this campaign: its state is {state}, and must be {sources}.")
