(** The tactic [ring] needs the operations of a commutative ring as plain constants. State the
    identity in these, after [Add Ring name : (ring_laws R)]; it is convertible to MathComp's. *)
From Coq Require Export Ring.
From mathcomp Require Import all_ssreflect ssralg.
Import GRing.Theory.
Local Open Scope ring_scope.

Module Plain.
Section Operations.
Context {R : comRingType}.
Definition T : Type := R.
Definition zero : T := 0.
Definition one : T := 1.
Definition opp (x : T) : T := - x.
Definition add (x y : T) : T := x + y.
Definition mul (x y : T) : T := x * y.
Definition sub (x y : T) : T := x - y.
End Operations.

Lemma ring_laws R : @ring_theory (@T R) zero one add mul sub opp eq.
Proof.
by split; [apply: add0r | apply: addrC | apply: addrA | apply: mul1r | apply: mulrC | apply: mulrA
          | apply: mulrDl | | apply: subrr].
Qed.
End Plain.
