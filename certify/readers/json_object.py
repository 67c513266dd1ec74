"""A JSON object that holds a matrix, such as `certify export --to json` writes."""

import json
import re

from ..verifier.errors import BadInput, CertifyError
from ..verifier.field import Field, read_field
from ..verifier.record import Value, parse_json
from .fields import parse_field, parse_order
from .source import decode


def _stated(order: object, modulus: object, field: Field) -> Field:
    """What the file leaves out is taken from the field that was asked for."""
    if isinstance(order, dict):
        return read_field(Value(order, "field"))
    p, degree = (field.p, field.degree) if order is None else parse_order(order)
    if modulus is None and (p, degree) == (field.p, field.degree):
        return field
    return parse_field(p**degree, modulus)


def unwrap_json(data: bytes, field: Field) -> bytes:
    """The value of the key `matrix` or `matrices`, as text. Any other file is left as it is."""
    if not re.match(r'\s*\{\s*"[^"]*"\s*:', decode(data)):
        return data
    try:
        document = parse_json(data)
        (key,) = {"matrix", "matrices"} & set(document)
        text = json.dumps(document[key])
    except (CertifyError, ValueError) as error:
        cause = f" ({error})" if "limit" in str(error) else ""
        raise BadInput(f"a JSON object must be well formed, with one key 'matrix'{cause}") from None
    try:
        own = _stated(document.get("field"), document.get("modulus"), field)
    except CertifyError as error:
        raise BadInput(f"the file's own field is not {field}: {error}") from None
    if str(own) != str(field):
        raise BadInput(f"the file says that it is over {own}: mend --field or --modulus")
    return text.encode()
