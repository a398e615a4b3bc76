"""The base classes of every YAML schema."""

from typing import Any

from pydantic import (
    BaseModel,
    ConfigDict,
    ValidationError,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)
from pydantic_core import InitErrorDetails, PydanticCustomError

VERSION = 1


class Strict(BaseModel):
    """A mapping in which an unknown key is an error, since it is usually a mistyped one."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="wrap")
    @classmethod
    def _tell_errors_the_valid_keys(cls, data: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        """Only here is it known which model, of a union perhaps, a mapping was meant for."""
        try:
            return handler(data)
        except ValidationError as failure:
            keys = [field.alias or name for name, field in cls.model_fields.items()]
            errors = [
                InitErrorDetails(
                    type=PydanticCustomError(
                        error["type"], error["msg"], {"valid_keys": keys, **error.get("ctx", {})}
                    ),
                    loc=error["loc"],
                    input=error["input"],
                )
                for error in failure.errors(include_url=False)
            ]
            raise ValidationError.from_exception_data(cls.__name__, errors) from None


class Document(Strict):
    """The top of a file."""

    version: int = VERSION

    @field_validator("version")
    @classmethod
    def _is_known_version(cls, version: int) -> int:
        if version > VERSION:
            raise ValueError(
                f"this file is of version {version}, and this panelbench reads version {VERSION}. "
                "Install a newer panelbench"
            )
        if version < 1:
            raise ValueError(f"must be {VERSION}")
        return version
