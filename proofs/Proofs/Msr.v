(** Theorem 6 of Mahmood, Badr and Khisti. Complete each basis of a channel to an invertible
    matrix. The generator times the channel is then a minor of the product of Theorem 5, and the
    bounds on the dimensions keep its diagonal out of the zero blocks. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra falgebra fieldext.
From Certify.Statements Require Import Superregular Msr.
From Certify.Proofs Require Import Superregular MsrCriterion.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory tagnat.
Local Open Scope ring_scope.

Lemma superregular_rank (L : fieldType) N (F : 'M[L]_N) r c (f : 'I_r -> 'I_N) (g : 'I_c -> 'I_N) :
  superregular F -> injective f -> injective g -> r = c ->
  (forall (i : 'I_r) (j : 'I_c), i = j :> nat -> mxsub f g F i j != 0) -> \rank (mxsub f g F) = r.
Proof.
move=> super fi gi rc; case: c / rc in g gi * => diagonal.
apply: mxrank_unit; rewrite unitmxE unitfE super //.
by exists 1%g; apply/forallP => i; rewrite perm1 diagonal.
Qed.

Lemma complete_basis (K : fieldType) n r (A : 'M[K]_(n, r)) :
  exists B : 'M_n, (\rank A == r) ==> (B \in unitmx) && (A == B *m pid_mx n).
Proof.
case: eqP => [full|_]; last by exists 0.
have rn : (r <= n)%N by rewrite -full rank_leq_row.
have same : pid_mx r *m (pid_mx r *m A^T : 'M_n) = A^T.
  by rewrite mulmxA pid_mx_id // pid_mx_1 mul1mx.
have [|B unit extends] := @complete_unitmx _ r n (pid_mx r) (pid_mx r *m A^T).
  by rewrite same mxrank_tr rank_pid_mx.
exists B^T; rewrite -pid_mx_minh (minn_idPl rn).
by rewrite unitmx_tr unit -tr_pid_mx -trmx_mul -extends same trmxK /=.
Qed.

(** * Rows and columns of T, by block and by place in the block *)
Section Places.
Variables n m : nat.

Fact place_fits (t : 'I_m.+1) (c : 'I_n) : (t * n + c < n * m.+1)%N.
Proof. by have := ltn_ord c; have := leq_mul (leq_ord t) (leqnn n); nlia. Qed.
Definition place t c := Ordinal (place_fits t c).

Lemma place_div t c : (place t c %/ n)%N = t.
Proof. by rewrite /= divnMDl ?divn_small ?addn0 // (leq_ltn_trans _ (ltn_ord c)). Qed.
Lemma place_mod t c : (place t c %% n)%N = c.
Proof. by rewrite /= modnMDl modn_small. Qed.

Lemma place_inj t c t' c' : place t c = place t' c' -> t = t' /\ c = c'.
Proof.
move=> same; split; apply: ord_inj; first by rewrite -(place_div t c) same place_div.
by rewrite -(place_mod t c) same place_mod.
Qed.

Lemma sum_places (V : zmodType) (F : 'I_(n * m.+1) -> V) :
  \sum_C F C = \sum_t \sum_c F (place t c).
Proof.
rewrite pair_bigA (reindex (fun p => place p.1 p.2)) //; apply/onW_bij/inj_card_bij.
  by move=> [t c] [t' c'] /place_inj /= [-> ->].
by rewrite card_prod !card_ord mulnC.
Qed.

Lemma hankel_place (L : ringType) q (alpha : L) i r t c :
  hankel q n m alpha (place (rev_ord i) r) (place t c) =
  if (i <= t)%N then alpha ^+ (q ^ (n * (t - i) + r + c)) else 0.
Proof.
rewrite mxE /exponent /live !place_div /= subSS; have im := leq_ord i.
have -> : (m <= m - i + t)%N = (i <= t)%N by nlia.
case: leqP => // it; congr (_ ^+ (_ ^ _)).
rewrite addnACA -mulnDl; have -> : (m - i + t = m + (t - i))%N by nlia.
by rewrite mulnC mulnDr -!addnA addKn.
Qed.

Lemma block_diag_place (K : ringType) (B : nat -> 'M[K]_n) u d t c :
  block_diag m B (place u d) (place t c) = if u == t then B u d c else 0.
Proof. by rewrite mxE !place_div !place_mod /entry !valK. Qed.
End Places.

Section Construction.
Variables (K : fieldType) (L : fieldExtType K) (q n k m : nat) (alpha : L) (rows : 'I_k -> 'I_n).
Hypotheses (q_gt1 : (1 < q)%N) (rows_inj : injective rows).
Hypothesis degree : degree_above [rmorphism of in_alg L] alpha (q ^ (n * (m + 2) - 1)).-1.
Hypothesis theorem5 : preserves [rmorphism of in_alg L] q n m alpha.
Local Notation G := (chosen_rows q alpha rows).
Local Notation "A ^L" := (map_mx (in_alg L) A) (at level 8).

(** An entry of G_j A is the value at α of a non-zero polynomial of low degree. *)
Lemma entry_nonzero j rho (A : 'M[K]_(n, rho)) r c :
  (j <= m)%N -> \rank A = rho -> (G j *m A^L) r c != 0.
Proof.
move=> jm full; have [d nonzero] : exists d, A d c != 0.
  have /row_fullP[X /matrixP/(_ c c)] : row_full A by apply/eqP.
  rewrite !mxE eqxx => one; apply/existsP; apply: contra_eqT one => /existsPn zero.
  by rewrite big1 1?eq_sym ?oner_neq0 // => d _; rewrite (eqP (negPn (zero d))) mulr0.
pose e (d : 'I_n) := (q ^ (n * j + rows r + d))%N; pose p := \sum_d A d c *: 'X^(e d).
have -> : (G j *m A^L) r c = (map_poly (in_alg L) p).[alpha].
  rewrite mxE rmorph_sum horner_sum; apply: eq_bigr => s _.
  by rewrite /= map_polyZ map_polyXn hornerZ hornerXn !mxE mulrC.
apply: degree.
  apply: contraNneq nonzero => /(congr1 (coefp (e d))) /=; rewrite coef0 coef_sum => <-.
  rewrite (bigD1 d) //= big1 => [|s sd]; rewrite coefZ coefXn ?eqxx ?mulr1 ?addr0 //.
  by rewrite eqn_exp2l // eqn_add2l eq_sym val_eqE (negPf sd) mulr0.
apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => s _.
apply: leq_trans (size_scale_leq _ _) _; rewrite size_polyXn prednK; last by rewrite expn_gt0 ltnW.
rewrite ltn_exp2l //; have := ltn_ord s; have := ltn_ord (rows r).
by have := leq_mul (leqnn n) jm; nlia.
Qed.

(** The diagonal of the generator times a channel lies in the blocks (i, t) with i ≤ t. *)
Lemma diagonal_is_live (rho : nat -> nat)
    (R : 'I_(\sum_(i < m.+1) k)) (C : 'I_(\sum_(t < m.+1) rho t)) :
  (forall t, t <= m -> \sum_(i < t.+1) rho i <= k * t.+1)%N ->
  R = C :> nat -> (sig1 R <= sig1 C)%N.
Proof.
move=> /(_ _ (leq_ord (sig1 C))) bound; rewrite (rect R) (rect C).
rewrite -(big_ord_widen _ (fun=> k) (ltnW (ltn_ord _))).
rewrite -(big_ord_widen _ rho (ltnW (ltn_ord _))) => same.
move: bound same (ltn_ord (sig2 C)); rewrite big_ord_recr /= [X in (X + _)%N = _]big_const_ord.
rewrite iter_addn_0 => bound same small; suff : (k * sig1 R < k * (sig1 C).+1)%N.
  by rewrite ltn_mul2l => /andP[].
by nlia.
Qed.

Theorem construction_keeps_full_rank : keeps_full_rank G m.
Proof.
move=> rho A [full bound total]; rewrite generator_times_channel.
pose B t := xchoose (complete_basis (A t)).
have completes t : (t <= m)%N -> B t \in unitmx /\ A t = B t *m pid_mx n.
  by move=> /full/eqP/(implyP (xchooseP (complete_basis (A t))))/andP[? /eqP].
have fits (t : 'I_m.+1) : (rho t <= n)%N by rewrite -(full t (leq_ord t)) rank_leq_row.
pose f (R : 'I_(\sum_(i < m.+1) k)) := place (rev_ord (sig1 R)) (rows (sig2 R)).
pose g (C : 'I_(\sum_(t < m.+1) rho t)) := place (sig1 C) (widen_ord (fits _) (sig2 C)).
set product := mxblock _.
have minor : product = mxsub f g (hankel q n m alpha *m (block_diag m B)^L).
  apply/matrixP => R C; rewrite !mxE sum_places (bigD1 (sig1 C)) //= addrC big1 => [|u /negPf uC].
    rewrite add0r; under eq_bigr do rewrite hankel_place mxE block_diag_place eqxx.
    case: ifP => _; last by rewrite mxE big1 // => d _; rewrite mul0r.
    rewrite mxE; apply: eq_bigr => d _; rewrite (completes _ (leq_ord _)).2.
    by rewrite (pid_mxEcol _ (fits _)) mulmx_colsub mulmx1 !mxE.
  by rewrite big1 // => d _; rewrite [X in _ * X]mxE block_diag_place uC rmorph0 mulr0.
have height : (\sum_(i < m.+1) k = k * m.+1)%N by rewrite big_const_ord iter_addn_0.
rewrite minor -height; apply: superregular_rank.
- by apply: theorem5 => t /completes[].
- move=> R R' /place_inj[/rev_ord_inj block /rows_inj inner]; apply: ord_inj.
  by rewrite (rect R) (rect R') inner block.
- move=> C C' /place_inj[block [inner]]; apply: ord_inj.
  by rewrite (rect C) (rect C') inner block.
- by rewrite total.
move=> R C /(diagonal_is_live bound) live; rewrite -minor mxE live.
by rewrite entry_nonzero ?full ?leq_ord // (leq_trans (leq_subr _ _) (leq_ord _)).
Qed.
End Construction.

Theorem msr_construction : msr_construction_statement.
Proof.
move=> K L n k m alpha rows large prim k0 rows_inj G j jm; have q_gt1 := field_size_gt1 K.
have kn : (k <= n)%N by rewrite -[k]card_ord -[n]card_ord (leq_card rows).
have keeps : keeps_full_rank G j.
  apply: (full_rank_earlier kn jm); apply: construction_keeps_full_rank => //.
    by apply: primitive_degree; rewrite // prednK // expn_gt0 ltnW.
  exact: preservation_paper.
by split=> //; case/msr_criterion: keeps; rewrite ?k0.
Qed.
