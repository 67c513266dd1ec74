(** GF(2^m), on bits. Euclid's algorithm shows that an element is not zero,
    so the modulus need not be proved irreducible. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
From Certify.Checkers Require Import Arithmetic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition shift (f : N) (m : nat) (a : N) : N :=
  let b := N.double a in if N.testbit_nat b m then N.lxor b f else b.

Fixpoint times_positive f m (a : positive) (b : N) : N :=
  match a with
  | xH => b
  | xO a => shift f m (times_positive f m a b)
  | xI a => N.lxor b (shift f m (times_positive f m a b))
  end.
Definition product f m (a b : N) : N := if a is Npos a then times_positive f m a b else N0.

Fixpoint coprime_bits (fuel : nat) (a b : N) : bool :=
  match fuel, a with
  | 0%N, _ | _, N0 => false
  | _, Npos xH => true
  | k.+1, Npos (xO half) => coprime_bits k (Npos half) b
  | k.+1, _ => coprime_bits k (N.lxor a b) (if N.ltb a b then a else b)
  end.

Definition bits (f : N) : arithmetic :=
  let m := (N.size_nat f).-1 in let fuel := (4 * m + 4)%N in
  @Arithmetic N id N.lxor (product f m) (fun a b x y => N.lxor (product f m a x) (product f m b y))
    (N.eqb N0) (fun a => coprime_bits fuel a f).

Section Root.
Variables (F : fieldType) (x : F) (f : N).
Hypotheses (char2 : 2%N \in [char F]) (root : bits_at x f = 0) (f_odd : N.odd f).
Local Notation value := (bits_at x).

Lemma value_double a : value (N.double a) = x * value a.
Proof. by case: a => //=; rewrite mulr0. Qed.

Lemma value_succ_double a : value (N.succ_double a) = 1 + x * value a.
Proof. by case: a => //=; rewrite mulr0 addr0. Qed.

Lemma value_xor a b : value (N.lxor a b) = value a + value b.
Proof.
case: a b => [|a] [|b] /=; rewrite ?add0r ?addr0 //; have two := addrr_char2 char2.
elim: a b => [a IH|a IH|] [b|b|] /=;
  rewrite -?/(N.double _) -?/(N.succ_double _) ?value_double ?value_succ_double ?IH ?mulrDr ?two //.
- by rewrite addrACA two add0r.
- by rewrite addrA.
- by rewrite addrAC two add0r.
- by rewrite addrCA.
- by rewrite addrC.
by rewrite addrA two add0r.
Qed.

Lemma value_product m a b : value (product f m a b) = value a * value b.
Proof.
have shifted c : value (shift f m c) = x * value c.
  by rewrite /shift; case: ifP; rewrite ?value_xor ?root ?addr0 value_double.
case: a => [|a] /=; first by rewrite mul0r.
by elim: a => [a IH|a IH|] /=; rewrite ?value_xor ?shifted ?IH ?mulrDl ?mul1r ?mulrA.
Qed.

Lemma root_neq0 : x != 0.
Proof.
by apply: contra_eq_neq root => ->; case: f f_odd => [|[]] //= *; rewrite ?mul0r ?addr0 oner_neq0.
Qed.

Lemma coprime_sound fuel a b : coprime_bits fuel a b -> value b = 0 -> value a != 0.
Proof.
elim: fuel a b => // k IH [//|[a|a|]] b; last by rewrite oner_neq0.
  move=> /IH next b0; apply/eqP => a0; move: next; rewrite value_xor a0 b0 addr0 eqxx.
  by case: ifP => _ absurd; [have := absurd a0|have := absurd b0].
by move=> /IH next /next; apply: mulf_neq0 root_neq0.
Qed.
End Root.

Theorem bits_serve f : N.odd f && N.ltb 1 f = true -> serves (bits f) (binary_field f).
Proof.
case/andP => f_odd proper P holds; split=> // F x char2 root; apply: (holds _ _ (bits_at x)).
split=> //; [exact: value_xor|exact: value_product|move=> a b u v|by case|move=> a].
  by rewrite [LHS]value_xor // !value_product // oppr_char2.
by move/(coprime_sound char2 root f_odd); apply.
Qed.
