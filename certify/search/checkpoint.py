"""How far each enumeration of one claim has come, kept in a file."""

import hashlib
import json
import time
from pathlib import Path

from ..verifier.engine import Job
from ..verifier.errors import BadInput, CertifyError, printable
from ..verifier.field import Field
from ..verifier.parsing import parse_json, read_bytes
from ..verifier.record import Record, Value
from .files import dump, write_atomically
from .storage import storages

FORMAT = "certify-checkpoint/1"
INTERVAL = 0.5  # seconds between writes


def digest(value: object) -> str:
    def name(item: object) -> object:
        return str(item) if isinstance(item, Field | range) else repr(item)

    return hashlib.sha256(json.dumps(value, sort_keys=True, default=name).encode()).hexdigest()


class Checkpoint:
    """For each job and engine: every part before `reached` holds, with `count` cases in them."""

    def __init__(self, path: Path, claim: object) -> None:
        self.path, self.claim = path, digest(claim)
        self.jobs: dict[str, list[int]] = {}
        self.saved = time.monotonic()
        if path.exists() and path.stat().st_size:
            self._load(claim)
        self.save()

    def _load(self, claim: object) -> None:
        name = printable(self.path)
        try:
            with Record(Value(parse_json(read_bytes(self.path)), "checkpoint")) as record:
                record["format"].choice([FORMAT])
                owner, jobs = record["claim"].raw, Record(record["jobs"])
                self.jobs = {key: jobs[key].integers(None, count=2) for key in list(jobs.unread)}
        except CertifyError:
            raise BadInput(f"{name} is not a checkpoint: give --checkpoint a new file") from None
        if owner not in map(digest, storages(claim)):
            raise BadInput(f"{name} is another claim's checkpoint: give --checkpoint a new file")

    def entry(self, job: Job, compiled: bool) -> list[int]:
        """[reached, count], to be changed in place.

        A kernel goes on from where flint stopped. Flint never takes the word of a kernel.
        """
        name, state = type(job).__name__, job.__getstate__()
        on_flint = self.jobs.get(digest([name, state, False]), [0, 0])
        return self.jobs.setdefault(digest([name, state, compiled]), list(on_flint))

    def save(self, lazily: bool = False) -> None:
        if not lazily or time.monotonic() - self.saved > INTERVAL:
            document = {"format": FORMAT, "claim": self.claim, "jobs": self.jobs}
            write_atomically(self.path, dump(document))
            self.saved = time.monotonic()
