"""Declares the JSON objects that Fewbest gives out, and fills them from its own objects."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from orchestrator.tabular.csv_writing import timestamp

# Texts in JSON, which are given as an item or its id, a `Decimal` and a time in seconds.
ItemId = Annotated[str, BeforeValidator(lambda item: getattr(item, "id", item))]
DecimalText = Annotated[str, BeforeValidator("{:f}".format)]
Timestamp = Annotated[str | None, BeforeValidator(timestamp)]

ABSENT: Any = Field(default_factory=lambda: None)  # the default of a key that may be left out


class Shape(BaseModel):
    """A JSON object. A field that is itself a shape takes any object with the same attributes."""

    model_config = ConfigDict(from_attributes=True, defer_build=True)

    @classmethod
    def of(cls, source: object, /, **given: object) -> Self:
        """Takes each required field that is not `given` from the source's attribute of its name."""
        required = (name for name, field in cls.model_fields.items() if field.is_required())
        read = {name: getattr(source, name) for name in required if name not in given}
        return cls.model_validate(read | given)

    def as_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True)
