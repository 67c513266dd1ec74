(** coefficient-bound. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Counts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem coefficient_bound : coefficient_bound_statement.
Proof.
move=> p r e p0; pose w (s : 'S_r) := (\sum_i e i (s i))%N.
pose place s := Ordinal (ltn_pmod (w s) p0).
pose c k : int := \sum_(s | place s == k) (-1) ^+ s.
have reduce (R : comRingType) (x : R) : exists g,
    power_det e x = g * (x ^+ p - 1) + \sum_k (c k)%:~R * x ^+ k.
  exists (\sum_(s : 'S_r) (-1) ^+ s * x ^+ place s * \sum_(i < w s %/ p) (x ^+ p) ^+ i).
  have -> : \sum_k (c k)%:~R * x ^+ k = \sum_(s : 'S_r) (-1) ^+ s * x ^+ place s.
    rewrite [RHS](partition_big place predT) //=; apply: eq_bigr => k _.
    by rewrite rmorph_sum mulr_suml; apply: eq_bigr => s /eqP <-; rewrite rmorph_sign.
  rewrite mulr_suml -big_split; apply: eq_bigr => s _ /=.
  rewrite -mulrA [_ * (_ - 1)]mulrC -subrX1 mulrBr mulr1 subrK -mulrA -exprM -exprD.
  rewrite addnC mulnC -divn_eq -prodrXr; congr (_ * _).
  by apply: eq_bigr => i _; rewrite mxE.
have small k : `|c k| <= r`!%:R.
  apply: le_trans (ler_norm_sum _ _ _) _; under eq_bigr do rewrite normr_sign.
  by rewrite sumr_const ler_nat -card_Sn max_card.
exists c; split=> // b large; have [g ->] := reduce _ b.
have b0 : 0 < b by apply: le_lt_trans large; rewrite !addr_ge0 ?ler0n.
rewrite -addrA modzMDl -big_split /=; under eq_bigr do rewrite intz -mulrDl.
apply: modz_small; apply/andP; split.
  apply: sumr_ge0 => k _; rewrite mulr_ge0 ?exprn_ge0 ?(ltW b0) // -ler_subl_addr sub0r.
  by have := small k; rewrite ler_norml => /andP[].
have digit k : (c k + r`!%:R) * b ^+ k < (b - 1) * b ^+ k.
  rewrite ltr_pmul2r ?exprn_gt0 // ltr_subr_addr; apply: le_lt_trans large.
  by rewrite !ler_add2r; apply: le_trans (ler_norm _) (small k).
rewrite subrX1 mulr_sumr (bigD1 (Ordinal p0)) // [X in _ < X](bigD1 (Ordinal p0)) //.
by apply: ltr_le_add (digit _) _; apply: ler_sum => k _; apply/ltW/digit.
Qed.
