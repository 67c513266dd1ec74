"""From the bytes of a certificate to a verdict. Start reading here."""

from dataclasses import dataclass

from .claim import Claim
from .engine import Engine
from .errors import BadInput, ensure
from .kinds import KINDS, load_kind
from .parsing import parse_json
from .record import Record, Value

FORMAT = "certify/1"


@dataclass(frozen=True)
class Verdict:
    """What was established, in the verifier's own words."""

    verdict: str
    statement: str
    finding: str
    method: str
    rests_on: list[str]
    cases: int | None
    trusts: list[str]
    claim: Claim


def read_claim(value: Value) -> Claim:
    with Record(value) as record:
        return load_kind(record["kind"].choice(KINDS))(record)


def read_certificate(data: bytes, engine: Engine | None = None) -> tuple[Claim, str, Value]:
    """The claim, the verdict that the file asserts, and its proof, which is not yet checked."""
    document = parse_json(data)
    ensure(
        isinstance(document, dict) and document.get("format") == FORMAT,
        f'not a certificate, which is a JSON object with "format": "{FORMAT}"',
        BadInput,
    )
    body = {key: value for key, value in document.items() if key not in ("format", "meta")}
    with Record(Value(body, "certificate")) as record:
        verdict = record["verdict"].choice(["proved", "refuted"])
        claim, proof = record["claim"].raw, record["proof"].raw
    if engine:
        engine.expect("fields", claim, proof)
    return read_claim(Value(claim, "claim")), verdict, Value(proof, "proof")


def verify(data: bytes, engine: Engine) -> Verdict:
    """Replay a certificate. Unless every check passes, this raises a CertifyError."""
    claim, verdict, given = read_certificate(data, engine)
    rules = claim.proofs() if verdict == "proved" else claim.refutations()
    with Record(given) as proof:
        method = proof["method"].choice(rules)
        replay = rules[method](proof, engine)
    return Verdict(
        verdict=verdict,
        statement=claim.sentence(holds=verdict == "proved"),
        finding=replay.finding,
        method=method,
        rests_on=list(replay.rests_on),
        cases=claim.cases,
        trusts=list(engine.trusts),
        claim=claim,
    )
