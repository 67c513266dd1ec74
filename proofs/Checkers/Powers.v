(** Powers of natural numbers that are too large to write in unary. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect.
From Certify.Proofs Require Import NatLia.
From Certify.Checkers Require Import Residues.

Definition power (a : N) (m : nat) : N := iter m (N.mul a) 1%num.

Lemma powerE a m : power a m = a ^ m :> nat.
Proof. by elim: m => //= m IH; rewrite nat_of_mul_bin IH expnS. Qed.

Lemma leb_as_nat a b : N.leb a b = (a <= b).
Proof. by rewrite !nat_of_binE; nlia. Qed.

Lemma ltb_as_nat a b : N.ltb a b = (a < b).
Proof. by rewrite N.ltb_antisym leb_as_nat ltnNge. Qed.
