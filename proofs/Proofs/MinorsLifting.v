(** Lemma lifting. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors.
From Certify.Proofs Require Import Divisors Hadamard.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** Each row has squared length at most k·B². *)
Lemma det_bound k (M : 'M[int]_k) B :
  (forall i j, `|M i j| <= B)%N -> (`|(\det M)%R| ^ 2 <= (k * B ^ 2) ^ k)%N.
Proof.
have square (x : int) : (`|x| ^ 2)%N%:Z = x ^+ 2 by rewrite -abszX gez0_abs ?sqr_ge0.
move=> small; rewrite -lez_nat square (le_trans (hadamard_int M)) //.
rewrite -natz natrX -[X in _ <= _ ^+ X]card_ord -prodr_const; apply: ler_prod => i _.
rewrite sumr_ge0 => [|j _]; last exact: sqr_ge0.
rewrite natrM mulr_natl -[X in _ *+ X]card_ord -sumr_const; apply: ler_sum => j _.
by rewrite -square natz lez_nat leq_sqr.
Qed.

Theorem lifting : lifting_statement.
Proof.
move=> r c M B p l small p_prime l_prime sizes.
have lift : every_minor M (fun m => ~~ (l %| m)%Z) -> every_minor M (fun m => ~~ (p %| m)%Z).
  move=> mod_l k; have [bound|//] := sizes k; move=> f g f_inj g_inj.
  rewrite dvdzE gtnNdvd //.
    by rewrite absz_gt0; apply: contraNneq (mod_l k f g f_inj g_inj) => ->; apply: dvdz0.
  by rewrite -ltn_sqr (leq_ltn_trans _ bound) // det_bound // => i j; rewrite mxE.
by split=> // /(integer_minors _ (char_Fp l_prime))/lift/(integer_minors _ (char_Fp p_prime)).
Qed.
