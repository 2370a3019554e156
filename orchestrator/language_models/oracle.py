"""A language model as the library's oracle."""

import logging
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING, Any

from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.kinds import KINDS, kind_with
from orchestrator.library.oracles import IncompleteRound
from orchestrator.library.ticks import Task
from orchestrator.phrases import plural, quoted
from orchestrator.selection.problem import Ask, ItemSet

if TYPE_CHECKING:
    from orchestrator.language_models.answerer import TaskResult
    from orchestrator.language_models.prompts import Prompt
    from orchestrator.language_models.setup import Endpoint
    from orchestrator.questions.answer_format import Given

log = logging.getLogger(__name__)


def model_oracle(
    texts: Sequence[str],
    model: str,
    base_url: str,
    *,
    question: str = "",
    concurrency: int = 8,
    key: str | None = None,
) -> Callable[[Sequence[Any]], list[Any]]:
    """An oracle that sends each task to an OpenAI-compatible server.

    Args:
        texts: The items, as given to `select`.
        model: Its name on that server.
        base_url: Such as `http://127.0.0.1:11434/v1`. The texts go there.
        question: For a rating from 0 to 10 that has a right answer. `same-point` needs none.
        concurrency: The most requests at once.
        key: By default, that in `FEWBEST_MODEL_KEY`.
    """
    # Loaded here, to keep `import orchestrator` quick.
    from orchestrator.language_models.setup import Endpoint
    from orchestrator.validation import plain_errors

    with plain_errors():
        endpoint = Endpoint(name=model, base_url=base_url, concurrency=concurrency)
    listed = list(texts)

    def oracle(tasks: Sequence[Task | ItemSet]) -> list[Any]:
        ask = getattr(tasks, "ask", None)  # a list of the caller's own names none
        prompts = [_prompt(task, listed, question, ask) for task in tasks]
        outcomes, fault = _ask_in_a_thread(endpoint, key, prompts)
        _warn_of_skips([each for each in outcomes if each and each.failure])
        given = [each.given if each else None for each in outcomes]
        answers = [_answer(task, each) for task, each in zip(tasks, given, strict=True)]
        if fault:
            incomplete = IncompleteRound(f"{type(fault).__name__}: {str(fault).rstrip('.')}")
            incomplete.values = answers
            raise incomplete from fault
        return answers

    return oracle


def _prompt(task: Task | ItemSet, texts: Sequence[str], question: str, ask: Ask | None) -> "Prompt":
    from orchestrator.language_models.prompts import prompt_for
    from orchestrator.questions.scale import AnswerScale

    items, probe = (task.items, task.probe) if isinstance(task, Task) else (task, None)
    kind = KINDS[ask] if ask else kind_with(ticks=isinstance(task, Task), probe=probe is not None)
    if not (question or kind.takes_ticks):
        raise InvalidInput('Give the question to rate sets by, or ask="same-point".', "question")
    answer_format = kind.answer_format(AnswerScale(), opinions=False)
    listed = [texts[item] for item in items]
    return prompt_for(answer_format, listed, None if probe is None else texts[probe], question)


def _answer(task: Task | ItemSet, given: "Given | None") -> Any:
    if given is None or not isinstance(task, Task):
        return given and given.value
    return [task.items[place - 1] for place in given.places or ()]


def _warn_of_skips(skipped: Sequence["TaskResult[Given]"]) -> None:
    for text, rejection in {t: r for each in skipped for t, r in each.unread.items()}.items():
        log.warning("Tasks with the text %s are skipped. %s", quoted(text), rejection)
    if others := [each for each in skipped if not each.unread]:
        log.warning("%s got no answer. %s", plural(len(others), "task"), others[-1].failure)


def _ask_in_a_thread(
    endpoint: "Endpoint", key: str | None, prompts: Sequence["Prompt"]
) -> tuple[list["TaskResult[Given] | None"], FewbestError | None]:
    """The caller may have an event loop of its own running, as a notebook does."""
    import asyncio

    from orchestrator.language_models.answerer import Answerer
    from orchestrator.language_models.client import ModelClient
    from orchestrator.language_models.usage import Meter

    outcomes: list[TaskResult[Given] | None] = [None] * len(prompts)
    waiting = list(reversed(range(len(prompts))))

    async def work(answerer: Answerer) -> None:
        while waiting:
            task = waiting.pop()
            outcomes[task] = await answerer.answer(prompts[task])

    async def ask() -> FewbestError | None:
        async with ModelClient(endpoint, Meter(), key) as client:
            await client.ending.run_all(map(work, [Answerer(client)] * endpoint.concurrency))
            return client.ending.fault

    with ThreadPoolExecutor(1) as thread:
        try:
            return outcomes, thread.submit(asyncio.run, ask()).result()
        finally:
            waiting.clear()  # after Ctrl-C, nothing more is bought
