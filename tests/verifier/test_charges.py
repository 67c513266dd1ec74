"""No certificate is charged far less than it costs. The cost is counted, never timed."""

import sys
import tracemalloc
from contextlib import suppress
from functools import cache, lru_cache
from importlib import import_module
from pkgutil import walk_packages

import pytest

from certify import verifier
from certify.guard import costs
from certify.guard.steps import STEPS
from certify.search.budgeted import Budgeted
from certify.search.files import dump, portable
from certify.verifier import field
from certify.verifier.errors import InvalidCertificate, Undecided
from certify.verifier.kinds import KINDS, load_kind
from certify.verifier.replay import read_certificate, verify
from tools.edges import FIELDS, construction_edges, edges

LINES_IN_A_CASE = 8  # a line of Python is taken to be an eighth of a 64-bit case
LINES_FOR_A_BYTE = 12  # reading the file is free
FAR = 8
plain_field = cache(field.Field)


@cache
def certificates():
    for module in walk_packages(verifier.__path__, "certify.verifier."):
        import_module(module.name)  # or the first use of each would count as its memory
    return {name: dump(portable(document)) for name, document in edges(seed=13)}


class Counter:
    """Lines of Python that are run, and the arithmetic and memory of extension fields."""

    lines = live = peak = 0

    def trace(self, frame, event, argument):
        if frame.f_code.co_filename == __file__:
            return None
        self.lines += 1
        return self.trace


def counted(counter, plain):
    """A class of scalars that report to the counter. Neither tracer sees inside flint."""
    size, lines = 8 * plain.degree, 8 + plain.degree // 4

    class Counted:
        def __init__(self, x, steps=1):
            self.x = x
            counter.lines += lines * steps
            counter.live += size
            counter.peak = max(counter.peak, counter.live)

        def __del__(self):
            counter.live -= size

        def __add__(self, other):
            return Counted(self.x + other.x)

        def __sub__(self, other):
            return Counted(self.x - other.x)

        def __mul__(self, other):
            return Counted(self.x * other.x)

        def __rmul__(self, polynomial):
            return polynomial * self.x

        def __neg__(self):
            return Counted(-self.x)

        def __truediv__(self, other):
            return self * other.inverse()

        def __pow__(self, exponent):
            return (
                self.inverse()
                if exponent == -1
                else Counted(self.x**exponent, exponent.bit_length())
            )

        def __eq__(self, other):
            return self.x == other.x

        def inverse(self):
            return Counted(self.x.inverse(), 8)

        def to_list(self):
            return self.x.to_list()

    return Counted


@pytest.fixture
def counter(monkeypatch):
    counter = Counter()

    class CountingField(field.Field):
        def __init__(self, *numbers):
            """The proof of the field runs inside flint, so it is not repeated for each test."""
            vars(self).update(vars(plain_field(*numbers)))
            self.lift = lru_cache(field.CACHED_LIFTS)(self._lift)
            self.zero, self.one = self.lift(0), self.lift(1)

        def _lift(self, value):
            if self.degree == 1:
                return super()._lift(value)
            if not hasattr(self, "scalar"):
                self.scalar = counted(counter, self)
            return self.scalar(super()._lift(value))

        def polynomial(self, coefficients):
            plain = plain_field(self.p, self.degree, self.modulus)
            return plain.polynomial(coefficients)

    for record in FIELDS.values():
        plain_field(record["p"], record.get("degree", 1), record.get("modulus", 0))
    monkeypatch.setattr(field, "_proved_fields", cache(CountingField))
    monkeypatch.setattr(costs.cost, "FREE", 0)
    monkeypatch.setitem(STEPS, "fields", lambda *records: 0)  # it would hide the rest
    return counter


class Meter(Budgeted):
    work = memory = 0

    def afford(self, *parts):
        super().afford(*parts)
        self.work = max(self.work, self.spent + sum(costs.of(part).work for part in parts))
        self.memory = max(self.memory, costs.total(parts).memory)


def traced(counter, function, *arguments):
    tracer = sys.gettrace()
    sys.settrace(counter.trace)
    try:
        function(*arguments)
    finally:
        sys.settrace(tracer)


def run(data, engine, counter):
    """The peak of Python's memory."""
    tracemalloc.start()
    try:
        with suppress(InvalidCertificate, Undecided):
            traced(counter, verify, data, engine)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def shortfalls(data, counter):
    meter = Meter()
    memory = run(data, meter, counter) + counter.peak
    found = {}
    allowed = FAR * LINES_IN_A_CASE * meter.work + LINES_FOR_A_BYTE * len(data) + 10_000
    if counter.lines > allowed:
        found["lines"] = counter.lines, allowed
    allowed = 2 * meter.memory + 60 * len(data) + 100_000
    if memory > allowed:
        found["bytes"] = memory, allowed
    return found


@pytest.mark.parametrize("name", certificates())
def test_the_charge_covers_the_cost(name, counter):
    assert not shortfalls(certificates()[name], counter)


@pytest.mark.parametrize("name", [name for name in certificates() if "GF(" not in name])
def test_nothing_large_is_done_before_it_is_charged(name, counter):
    data = certificates()[name]
    run(data, Budgeted(0), counter)
    assert counter.lines <= LINES_FOR_A_BYTE * len(data) + 20_000


def test_a_missing_charge_is_noticed(counter, monkeypatch):
    monkeypatch.setattr(costs, "systematic_form", lambda *sizes: costs.Cost())
    data = certificates()["mds-code, a long row, over GF(2^127)"]
    assert set(shortfalls(data, counter)) == {"lines", "bytes"}


@pytest.mark.parametrize(("scale", "label"), [(40, "GF(2^127)"), (160, "a word")])
def test_at_the_limits_a_small_budget_is_refused_at_once(scale, label, counter):
    """These few bytes name matrices of millions of entries."""
    documents = dict(construction_edges(FIELDS[label], scale))
    assert len(documents) >= 10
    for name, document in documents.items():
        data, counter.lines = dump(portable(document)), 0
        with pytest.raises(Undecided):
            traced(counter, verify, data, Budgeted(1000))
        assert counter.lines <= LINES_FOR_A_BYTE * len(data) + 200_000, name


def test_every_kind_has_an_edge():
    claims = [read_certificate(data)[0] for data in certificates().values()]
    assert {type(claim) for claim in claims} == set(map(load_kind, KINDS))
