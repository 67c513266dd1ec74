(** Lemma exchange, and the chain of steps that a certificate lists. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Burst.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Each old vector is a combination of the new ones, so the old matrix is a multiple of the new. *)
Lemma exchange_step : exchange_keeps_basis.
Proof.
move=> R [|k] c w; first by rewrite !unitmxE !det_mx00.
set old := \matrix_(i, t) _; set new := \matrix_(i, t) _ => basis next unit_w.
have later (t : 'I_k.+1) : c t.+1 = new *m delta_mx t 0.
  by rewrite -colE; apply/colP => i; rewrite !mxE.
have /fin_all_exists[u def_u] (t : 'I_k.+1) : exists u, c t = new *m u.
  case: t => [[|t] lt_t] /=; last by exists (delta_mx (Ordinal (ltnW lt_t)) 0); rewrite -later.
  exists ((w 0%N)^-1 *: (delta_mx ord_max 0 -
                         \sum_(t < k) w t.+1 *: delta_mx (widen_ord (leqnSn k) t) 0)).
  rewrite -scalemxAr mulmxBr -later next big_ord_recl mulmx_sumr /=.
  under [X in _ - X]eq_bigr => t _ do rewrite -scalemxAr -later.
  by rewrite addrK scalerA mulVr // scale1r.
suff def_old : old = new *m \matrix_(i, t) u t i 0.
  by move: basis; rewrite def_old unitmx_mul => /andP[].
by apply/matrixP => i t; rewrite mxE def_u !mxE; apply: eq_bigr => l _; rewrite !mxE.
Qed.

Section Chain.
Variables (R : comUnitRingType) (k n : nat) (G : 'M[R]_(k, n)).

Lemma next_window j s : has_step G j s -> window G j s \in unitmx -> window G j s.+1 \in unitmx.
Proof.
case=> w unit_w next basis.
have := @exchange_step R k (fun t => column G ((s + t) %% j)) w basis next unit_w.
by congr (is_true (_ \in unitmx)); apply/matrixP => i t; rewrite !mxE addSnnS.
Qed.

Lemma window_unwrapped j s : (s + k <= j <= n)%N -> window G j s = window G n s.
Proof.
by move=> fits; apply/matrixP => i [t lt_t]; rewrite !mxE /= !modn_small //; nlia.
Qed.

(** In the prefix of length k, the column after a window is its first again. *)
Lemma rotation_step s : (0 < k)%N -> has_step G k s.
Proof.
move=> pos_k; exists (fun t => (t == 0%N)%:R); first exact: unitr1.
rewrite (bigD1 (Ordinal pos_k)) //= scale1r addn0 modnDr big1 ?addr0 // => t.
by rewrite -val_eqE /= => /negPf->; rewrite scale0r.
Qed.

Lemma prefix_from_whole j : (0 < k)%N -> (k <= j <= n)%N -> good G ->
  (forall s, (j - k <= s < j - 1)%N -> has_step G j s) -> good_prefix G j.
Proof.
move=> pos_k le_j whole steps; elim=> [|s IH] lt_s.
  by rewrite window_unwrapped // whole //; nlia.
case: (leqP (s.+1 + k) j) => wraps; first by rewrite window_unwrapped ?whole //; nlia.
by apply: next_window; [apply: steps|apply: IH]; nlia.
Qed.
End Chain.

Lemma exchange_chain : chain_proves_good.
Proof.
move=> R k n G /andP[pos_k le_kn] first steps.
have whole : good G by elim=> // s IH lt_s; apply: next_window; [apply: steps|apply: IH]; nlia.
split=> // prefix_steps j le_j; case: (eqVneq j n) => [-> //|proper].
apply: prefix_from_whole => // s wraps; case: (eqVneq j k) => [->|longer].
  exact: rotation_step.
by apply: prefix_steps => //; nlia.
Qed.

Lemma map_basis (R : comUnitRingType) (F : fieldType) (f : {rmorphism R -> F}) k (A : 'M[R]_k) :
  A \in unitmx -> map_mx f A \in unitmx.
Proof. by rewrite !unitmxE det_map_mx; apply: rmorph_unit. Qed.

Theorem exchange : exchange_statement.
Proof.
split=> [||F k A|R F f k n G j _ good_G s lt_s].
- exact: exchange_step.
- exact: exchange_chain.
- exact: map_basis.
have := map_basis f (good_G s lt_s); congr (is_true (_ \in unitmx)); apply/matrixP => i t.
by rewrite !mxE /column; case: insub => [c|]; rewrite !mxE ?rmorph0.
Qed.
