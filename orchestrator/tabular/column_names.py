"""What people and their tools call columns. All names here are in the form that `key` gives."""

import re
import unicodedata

_MISREAD_MARK = "ï»¿"  # a byte-order mark, saved by a spreadsheet that took UTF-8 for Western


def key(name: str) -> str:
    """The same for "Comment-ID", "comment id" and "commentId"."""
    name = name.removeprefix(_MISREAD_MARK)
    letters = re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", name[:200]).casefold())
    return letters or name.strip()


def words(name: str) -> list[str]:
    """Those of "commentId" and of "comment_ID" are "comment" and "id"."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name.removeprefix(_MISREAD_MARK)[:200])
    return [key(word) for word in re.findall(r"[^\W_]+", unicodedata.normalize("NFC", spaced))]


def is_id(name: str) -> bool:
    """Such as "proposal_id" or "id_proposal", but not the id of its author or its category."""
    parts = words(name)
    return "id" in parts[:1] + parts[-1:] and not (PERSON | _GROUPING).intersection(parts)


def keys(names: str) -> frozenset[str]:
    return frozenset(key(name) for name in names.split())


PLAIN_TEXT = keys("text comment-body item-text comment-text statement-text")
TEXT = PLAIN_TEXT | keys(
    """texts txt comment comments statement statements idea ideas response responses answer answers
    argument arguments suggestion suggestions proposal proposals feedback opinion opinions body
    content message sentence caption review your-comment your-idea your-answer free-text
    response-text idea-text texto comentario comentarios respuesta propuesta texte commentaire
    commentaires réponse idée kommentar kommentare antwort vorschlag testo commento tekst
    نص النص تعليق التعليق текст комментарий 文本 评论 内容 コメント テキスト"""
)
# A repeated value under one of these is a mistake.
ID = keys("id item-id comment-id statement-id idea-id arg-id identifier")
# These serve as ids only if every row has its own.
MAYBE_ID = keys("response-id respondent-id submission-id tid uid uuid key ref reference nr no #")
VECTOR = keys("vector vectors embedding embeddings")
PICTURE = keys("image picture photo img file filename path image-file image-path")
# Who wrote a row and when: wordy at times, but never the item.
BOOKKEEPING = keys(
    """timestamp datetime date start-date end-date recorded-date created-at submitted-at author
    author-id user username respondent participant first-name last-name full-name your-name email
    email-address e-mail address ip-address user-agent browser url moderated"""
)
# As one word of a name. Such a column is kept only if the operator asks for it.
PERSON = keys(
    """author user username respondent participant voter submitter creator owner name firstname
    lastname surname email mail phone telephone mobile address postcode zip ip birth correo"""
)
_GROUPING = keys("parent category scope component group district ward collector session")
COST = keys("cost costs price budget coste costo precio presupuesto coût prix kosten preis koszt")
TOTALS = keys("total totals sum count average mean summe gesamt")
HEADINGS = (TEXT | ID | VECTOR | (PICTURE | BOOKKEEPING | MAYBE_ID) - keys("no")) | keys(
    "item items title name description option options question questions"
)
