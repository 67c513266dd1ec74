"""One claim on its way to a verdict: what every prover starts from."""

from dataclasses import replace
from typing import Any, Generic, TypeVar, cast

from ..verifier.claim import Claim
from ..verifier.engine import CaseFails
from ..verifier.errors import BadInput, CertifyError, InvalidCertificate, Undecided
from ..verifier.limits import FILE_SIZE
from ..verifier.record import Value
from ..verifier.replay import FORMAT, read_claim
from .files import dump_portable, portable
from .options import Options
from .result import Result, replay
from .runner import Runner

C = TypeVar("C", bound=Claim, covariant=True)
Proof = dict[str, Any]


class Attempt(Generic[C]):
    def __init__(self, record: dict[str, Any], options: Options) -> None:
        self.record, self.options = portable(record), options
        self.owner = self.record  # of the checkpoint
        try:
            self.claim = cast(C, read_claim(Value(self.record, "claim")))
        except InvalidCertificate as error:
            raise BadInput(
                str(error).replace("claim.construction.", "").replace("claim.", "")
            ) from None
        if options.on_claim:
            options.on_claim(self.record)
        self.runner()  # another claim's checkpoint is refused before any work

    def runner(self, compiled: bool = False) -> Runner:
        return Runner(self.options, self.owner, compiled)

    def conclude(self, verdict: str, proof: Proof, compiled: bool = False) -> Result:
        """Hand the certificate to the verifier. If it is rejected, the fault is ours."""
        document = portable(
            {"format": FORMAT, "claim": self.record, "verdict": verdict, "proof": proof}
        )
        data = dump_portable(document)
        if len(data) > FILE_SIZE.most:
            raise Undecided(f"the certificate would be past the {FILE_SIZE.name} limit")
        try:
            return replay(data, self.runner(compiled), document)
        except CaseFails:
            raise
        except InvalidCertificate as error:
            raise CertifyError(f"the verifier rejects the search's certificate: {error}") from error

    def prove(self, method: str, **proof: Any) -> Result:
        return self.conclude("proved", {"method": method, **proof})

    def refute(self, **witness: Any) -> Result:
        return self.conclude("refuted", {"method": "null-vector", **witness})

    def restated(self, **changes: Any) -> "Attempt[C]":
        """The claim with what the search found put in. It keeps its checkpoint."""
        other = Attempt[C](self.record | changes, replace(self.options, checkpoint=None))
        other.options, other.owner = self.options, self.owner
        return other

    def needs_enumeration(self) -> None:
        if self.options.method == "structural":
            raise Undecided("no structural proof is known for this claim: use --method auto")
