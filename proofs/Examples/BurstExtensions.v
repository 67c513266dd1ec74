(** The count of extensions applies to a matrix of every shape with k ≤ n, and needs k ≤ n. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Burst BurstExtensions.
From Certify.Proofs Require Import Burst BurstExtensions.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Over GF(2), exactly one column extends the recursive matrix. *)
Example one_binary_extension k n : (k <= n)%N ->
  exists y, forall x : 'cV_k, good (row_mx (recursive_matrix [ringType of 'F_2] k n) x) <-> x = y.
Proof.
move=> le_kn; have [good_G _] := burst_recursive.2 [fieldType of 'F_2] k n le_kn.
have [X members] := @burst_extensions [finFieldType of 'F_2] k n _ le_kn good_G.
rewrite card_Fp // exp1n => /eqP/cards1P[y def_X]; exists y => x.
by have := members x; rewrite def_X => -[to from]; split=> [/from/set1P|/set1P/to].
Qed.

(** The 2×0 matrix has no window, and one column cannot make an invertible one. *)
Example no_columns_fail (F : fieldType) (G : 'M[F]_(2, 0)) :
  good G /\ forall x : 'cV_2, ~ good (row_mx G x).
Proof.
split=> // x /(_ 0%N isT); rewrite unitmxE -det_tr (@determinant_alternate _ _ _ 0 1) ?unitr0 //.
by move=> i; rewrite !mxE.
Qed.
