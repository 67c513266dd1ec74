"""Kind `zfr-all-primes`: Z(p, r) in characteristic 2, for every prime p with 2 primitive."""

from ... import lemmas, limits
from ...claim import Claim, Replay, Rule
from ...engine import Engine
from ...errors import ensure
from ...field import make_field
from ...record import Record, Value
from ...wording import exceptions_text
from ..zfr import Zfr
from .pairing import Forms, Lattice, Lines, is_in_scope, suspects


class Tree:
    """Replays the tree. A bad point of a node lies in one of its branches, or p is a suspect."""

    def __init__(self, r: int, symmetric: bool, engine: Engine) -> None:
        engine.expect("pairing forms", r)
        self.forms, self.symmetric, self.engine = Forms(r), symmetric, engine
        self.suspects: set[int] = set()
        self.lines: list[tuple[Lattice, int]] = []
        self.seen: set[Lattice] = set()

    def visit(self, lattice: Lattice, node: Value) -> None:
        forms = self.forms
        if node.raw == "closed":
            ensure(forms.is_degenerate(lattice), "a closed branch forces no zero and no repeat")
        elif node.raw == "seen":
            ensure(lattice in self.seen, "a branch has not been seen before")
        elif len(lattice) == forms.phi:
            self.lines.append((lattice, node.integer()))
            self.seen.add(lattice)
        else:
            self.engine.expect("pairing node", forms.r)
            with Record(node) as record:
                odd, form = forms.odd_groups(lattice), record["form"].integer()
                ensure(form in odd, "a node's form is not the first of an odd group")
                equations = forms.equations(odd, form)
                branches = record["branches"].items(count=len(equations))
            for equation, branch in zip(equations, branches, strict=True):
                index, solutions = forms.solve(lattice, equation)
                self.suspects.update(suspects(index, forms.r))
                self.visit(solutions, branch)
            self.seen.update(forms.images(lattice) if self.symmetric else [lattice])


class AllPrimes(Claim):
    def __init__(self, record: Record) -> None:
        self.r = limits.PAIRING_ORDER.check(record["r"].integer(low=3))
        self.exceptions = record["exceptions"].subset(None)

    @property
    def cases(self) -> None:
        return None

    def sentence(self, holds: bool) -> str:
        return (
            f"Z(p,{self.r}) is MDS in characteristic 2 for every prime p ≡ 1 mod {self.r} at which "
            f"2 is primitive, {exceptions_text(self.exceptions)}."
        )

    def facts(self) -> dict[str, object]:
        return {"exceptions": self.exceptions}

    def proofs(self) -> dict[str, Rule]:
        return {"pairing-tree": self.pairing_tree}

    def pairing_tree(self, proof: Record, engine: Engine) -> Replay:
        symmetric = proof["symmetry"].choice(["full", "none"]) == "full"
        rests_on = [lemmas.PAIRING_CRITERION, lemmas.PAIRING_TREE]
        if symmetric:
            rests_on.append(lemmas.PAIRING_SYMMETRY)
        settled = proof["primes"].subset(None)
        ensure(set(self.exceptions) <= set(settled), "an exception has no direct proof")
        root = proof["tree"]
        proved = set(settled) - set(self.exceptions)
        engine.expect("pairing ahead", make_field(2), self.r, root.raw, proved)
        for p, item in zip(settled, proof["direct"].items(len(settled)), strict=True):
            claim = Zfr(Record(Value({"p": p, "r": self.r, "char": 2}, "a settled prime")))
            ensure(is_in_scope(p, self.r), f"2 is not primitive mod {p}")
            rules = claim.refutations() if p in self.exceptions else claim.proofs()
            with Record(item) as direct:
                rests_on += rules[direct["method"].choice(rules)](direct, engine).rests_on
        tree = Tree(self.r, symmetric, engine)
        tree.visit(tree.forms.whole, root)
        ensure(tree.suspects <= set(settled), "a suspect prime has no direct proof")
        engine.run(Lines(self.r, tree.lines, settled))
        return Replay(list(dict.fromkeys(rests_on)))
