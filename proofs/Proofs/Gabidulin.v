(** gabidulin. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr Convolutional.
From Certify.Proofs Require Import Moore MsrCriterion.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma independent_points (K : fieldType) (L : fieldExtType K) n k
    (x : 'rV[L]_n) (A : 'M[K]_(n, k)) :
  ground_rank x = n -> \rank A = k -> ground_rank (x *m map_mx (in_alg L) A) = k.
Proof.
have freeE s (y : 'rV[L]_s) : free [tuple y 0 c | c < s] = (ground_rank y == s).
  by rewrite /free size_tuple.
move=> /eqP; rewrite -freeE => /freeP independent full; apply/eqP; rewrite -freeE.
apply/freeP=> a null; suff /rowP zero : \row_l a l = 0 by move=> l; have := zero l; rewrite !mxE.
have free_columns : row_free A^T by rewrite /row_free mxrank_tr full.
apply: (row_free_inj free_columns); rewrite /= mul0mx; apply/rowP=> c; rewrite [RHS]mxE.
move: c; apply: independent; rewrite -[RHS]null.
under eq_bigr do rewrite nth_mktuple mxE scaler_suml.
rewrite exchange_big; apply: eq_bigr => l _; rewrite nth_mktuple [in RHS]mxE scaler_sumr.
by apply: eq_bigr => c _; rewrite !mxE /= mulr_algr scalerA.
Qed.

Theorem gabidulin : gabidulin_statement.
Proof.
move=> K L k n x G kn points /eqmxP same.
have invertible (A : 'M[K]_(n, k)) : \rank A = k -> G *m map_mx (in_alg L) A \in unitmx.
  move=> full; rewrite -row_free_unit /row_free (eqmxMr _ same); apply/eqP.
  rewrite -[RHS](independent_points points full) -moore_rank; congr (\rank _).
  apply/matrixP=> i l; rewrite !mxE; under [in RHS]eq_bigr do rewrite mxE /= mulr_algr.
  by rewrite power_linear; apply: eq_bigr => c _; rewrite !mxE /= mulr_algr.
split=> // u; apply: contraR; rewrite -leqNgt => light.
have room : (k <= n - ground_rank (u *m G))%N by move: (ground_rank _) light => w; nlia.
have unit := invertible _ (rank_annihilator room).
by rewrite -(mulmxK unit u) (mulmxA u) annihilator_annihilates mul0mx.
Qed.
