"""Ready wordings for the question. A rating asks about the set as a whole, never about one item.

The English is model-written, and the other languages are model-translated.
"""

from dataclasses import dataclass

from orchestrator.questions.scale import AnswerScale
from orchestrator.selection.problem import ScaleType


@dataclass(frozen=True)
class Wording:
    question: str
    low_label: str = ""  # without labels, a rating is yes or no
    high_label: str = ""

    @property
    def scale(self) -> AnswerScale:
        kind = ScaleType.RATING if self.low_label else ScaleType.YES_NO
        return AnswerScale(kind=kind, low_label=self.low_label, high_label=self.high_label)


_TITLES = {"en": "Have your say", "es": "Da tu opinión", "ar": "شاركنا رأيك"}

_WORDINGS = {
    "en": {
        "speaks": Wording("Tick any that speak for you."),
        "likes": Wording("Tick any that appeal to you."),
        "matches": Wording("Tick any that make a point that this one also makes."),
        "same-sight": Wording("Tick any that show something that this one also shows."),
        "views": Wording(
            "Taken together, how well do these statements cover your views?",
            "Not at all",
            "Completely",
        ),
        "summary": Wording(
            "Taken together, how well do these sentences summarize the text?",
            "Miss everything important",
            "Cover everything important",
        ),
        "appeal": Wording("Does at least one of these appeal to you?"),
    },
    "es": {
        "speaks": Wording("Marca todas las que expresen lo que piensas."),
        "likes": Wording("Marca todas las que te atraigan."),
        "matches": Wording("Marca todas las que expresen alguna idea que esta también exprese."),
        "same-sight": Wording("Marca todas las que muestren algo que esta también muestre."),
        "views": Wording(
            "En conjunto, ¿en qué medida recogen estas afirmaciones tus opiniones?",
            "Nada",
            "Por completo",
        ),
        "summary": Wording(
            "En conjunto, ¿en qué medida resumen estas frases el texto?",
            "Omiten todo lo importante",
            "Recogen todo lo importante",
        ),
        "appeal": Wording("¿Te atrae al menos una de estas opciones?"),
    },
    "ar": {
        "speaks": Wording("حدّد كل ما يعبّر عن رأيك."),
        "likes": Wording("حدّد كل ما يعجبك."),
        "matches": Wording("حدّد كل ما يطرح فكرة تطرحها هذه العبارة أيضًا."),
        "same-sight": Wording("حدّد كل صورة تُظهر شيئًا تُظهره هذه الصورة أيضًا."),
        "views": Wording(
            "إلى أي مدى تعبّر هذه العبارات مجتمعةً عن آرائك؟",
            "لا تعبّر إطلاقًا",
            "تعبّر تمامًا",
        ),
        "summary": Wording(
            "إلى أي مدى تلخّص هذه الجمل مجتمعةً النص؟",
            "تُغفل كل ما هو مهم",
            "تغطي كل ما هو مهم",
        ),
        "appeal": Wording("هل يعجبك واحد على الأقل من هذه الخيارات؟"),
    },
}


def wording(use: str, language: str) -> Wording:
    """In English, if there is none in the language."""
    return _WORDINGS[_known(language)][use]


def ready_title(language: str) -> str:
    """For a list that came with no name. Workers see the title, so it is addressed to them."""
    return _TITLES[_known(language)]


def wording_key(question: str) -> str | None:
    """The key of the ready wording that this is, in any language."""
    everything = (entry for wordings in _WORDINGS.values() for entry in wordings.items())
    return next((use for use, ready in everything if ready.question == question), None)


def _known(language: str) -> str:
    main = language.partition("-")[0]
    return main if main in _WORDINGS else "en"
