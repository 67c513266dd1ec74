(** Lemmas block-form and systematic-form. The second is the first for blocks of size 1. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma list_set (T : finType) (C : {set T}) s : #|C| = s ->
  exists2 g : 'I_s -> T, injective g & C = g @: setT.
Proof.
move<-; exists enum_val; first exact: enum_val_inj.
apply/setP => j; apply/idP/imsetP => [Cj|[i _ ->]]; last exact: enum_valP.
by exists (enum_rank_in Cj j); rewrite ?enum_rankK_in.
Qed.

Lemma card_listed (T : finType) s (g : 'I_s -> T) : injective g -> #|g @: setT| = s.
Proof. by move=> g_inj; rewrite card_imset // cardsT card_ord. Qed.

Lemma card_sides (I J : finType) (D : {set I + J}) : #|D| = (#|inl @^-1: D| + #|inr @^-1: D|)%N.
Proof.
by rewrite -!sum1_card big_sumType; congr (_ + _)%N; apply: eq_bigl => j; rewrite inE.
Qed.

Section Blocks.
Variables (F : fieldType) (B : nat).

(** On the block rows R, the columns of the block columns C are independent. In this form the
    order of the blocks plays no part. *)
Definition free_on (I J : finType) (A : I -> J -> 'M[F]_B) (R : {set I}) (C : {set J}) : Prop :=
  forall x : J -> 'cV[F]_B, (forall j, j \notin C -> x j = 0) ->
  (forall i, i \in R -> \sum_j A i j *m x j = 0) -> forall j, x j = 0.

Lemma mxblock_kernel s (A : 'I_s -> 'I_s -> 'M[F]_B) : \mxblock_(i, j) A i j \in unitmx <->
  forall x : 'I_s -> 'cV_B, (forall i, \sum_j A i j *m x j = 0) -> forall j, x j = 0.
Proof.
rewrite unitmx_kernel; split=> kernel x.
  move=> Ax; apply/eq_mxcolP; rewrite mxcol0; apply: kernel.
  by rewrite mul_mxblock_mxrow (eq_mxcol Ax) mxcol0.
rewrite -[x]submxcolK mul_mxblock_mxrow -mxcol0 => /eq_mxcolP/kernel; exact: eq_mxcol.
Qed.

Lemma array_free (I J : finType) (A : I -> J -> 'M[F]_B) s (f : 'I_s -> I) (g : 'I_s -> J) :
  injective g ->
  \mxblock_(i, j) A (f i) (g j) \in unitmx <-> free_on A (f @: setT) (g @: setT).
Proof.
move=> g_inj; have sumE i (x : J -> 'cV_B) : (forall j, j \notin g @: setT -> x j = 0) ->
    \sum_j A i j *m x j = \sum_j A i (g j) *m x (g j).
  move=> off; rewrite (bigID (mem (g @: setT))) /= addrC big1 => [|j /off->]; last exact: mulmx0.
  by rewrite add0r big_imset /=; [apply: eq_bigl => j; rewrite inE|apply: in2W].
rewrite mxblock_kernel; split=> [kernel x off Ax j|free y Ay j].
  have [/imsetP[l _ ->]|/off//] := boolP (j \in g @: setT).
  by apply: (kernel (x \o g)) => i; rewrite -sumE // Ax ?imset_f.
pose x j := \sum_(l | g l == j) y l.
have xg l : x (g l) = y l by apply: big_pred1 => l'; rewrite /= inj_eq.
have off j' : j' \notin g @: setT -> x j' = 0.
  by move=> out; apply: big1 => l /eqP gl; rewrite -gl imset_f in out.
rewrite -xg; apply: free => // _ /imsetP[i _ ->]; rewrite sumE // -[RHS](Ay i).
by apply: eq_bigr => l _; rewrite xg.
Qed.

(** H is (A | z·I), for a scalar z other than 0. *)
Section Beside.
Variables (r c : nat) (A : 'I_r -> 'I_c -> 'M[F]_B) (H : 'I_r -> 'I_c + 'I_r -> 'M[F]_B) (z : F).
Hypotheses (z0 : z != 0) (H_left : forall i j, H i (inl j) = A i j).
Hypothesis H_right : forall i j, H i (inr j) = if i == j then z%:M else 0.

Lemma beside_row i (x : _ -> 'cV_B) :
  \sum_j H i j *m x j = \sum_j A i j *m x (inl j) + z *: x (inr i).
Proof.
rewrite big_sumType; congr (_ + _); first by apply: eq_bigr => j _; rewrite H_left.
rewrite (bigD1 i) //= big1 => [|j ji]; first by rewrite H_right eqxx mul_scalar_mx addr0.
by rewrite H_right eq_sym (negPf ji) mul0mx.
Qed.

(** A chosen block column of I can cancel anything in its own block row, so that row drops out. *)
Lemma beside_free (D : {set 'I_c + 'I_r}) :
  free_on H setT D <-> free_on A (~: (inr @^-1: D)) (inl @^-1: D).
Proof.
split=> [free y off Ay j|free x off Hx].
  pose x j := match j with inl j => y j | inr i => - (z^-1 *: \sum_j A i j *m y j) end.
  apply: (free x _ _ (inl j)) => [[l|i] out|i _] /=; first by rewrite off ?inE.
    by rewrite Ay ?inE // scaler0 oppr0.
  by rewrite beside_row /= scalerN scalerKV // subrr.
have left0 : forall j, x (inl j) = 0.
  apply: free => [j|i]; rewrite !inE => /off // xi.
  by rewrite -[RHS](Hx i) // beside_row xi scaler0 addr0.
case=> // i; have := Hx i (in_setT i); rewrite beside_row big1 => [/eqP|j _].
  by rewrite add0r scaler_eq0 (negPf z0) => /eqP.
by rewrite left0 mulmx0.
Qed.

Lemma beside_arrays : arrays_invertible A <->
  forall h : 'I_r -> 'I_c + 'I_r, injective h -> \mxblock_(i, j) H i (h j) \in unitmx.
Proof.
have choice (h : 'I_r -> _) : injective h ->
    \mxblock_(i, j) H i (h j) \in unitmx <-> free_on H setT (h @: setT).
  by move/(array_free H id); rewrite imset_id.
split=> [arrays h h_inj|choices s f g f_inj g_inj].
  apply/choice/beside_free => //; set D := h @: setT.
  have /list_set[f f_inj ->] : #|~: (inr @^-1: D)| = #|inl @^-1: D|.
    by apply/(@addnI #|inr @^-1: D|); rewrite cardsC addnC -card_sides card_listed ?card_ord.
  have [g g_inj E] := list_set (erefl #|inl @^-1: D|).
  by rewrite [X in free_on _ _ X]E; apply/array_free/arrays.
pose D := [set j | match j with inl j => j \in g @: setT | inr i => i \notin f @: setT end].
have left_D : inl @^-1: D = g @: setT by apply/setP => j; rewrite !inE.
have right_D : inr @^-1: D = ~: (f @: setT) by apply/setP => j; rewrite !inE.
have /list_set[h h_inj E] : #|D| = r.
  by rewrite card_sides left_D right_D card_listed // -{1}(card_listed f_inj) cardsC card_ord.
apply/array_free => //; rewrite -left_D -[f @: _]setCK -right_D -beside_free E.
exact/choice/choices.
Qed.
End Beside.

Lemma arrays_transposed r c (A : 'I_r -> 'I_c -> 'M[F]_B) s (f : 'I_s -> _) (g : 'I_s -> _) :
  (\mxblock_(i, j) (A (f j) (g i))^T \in unitmx) = (\mxblock_(i, j) A (f i) (g j) \in unitmx).
Proof. by rewrite -[RHS]unitmx_tr tr_mxblock. Qed.
End Blocks.

Theorem block_form : block_form_statement.
Proof.
move=> F B r c A; split; first exact: (@beside_arrays _ _ _ _ _ _ 1 (oner_neq0 F)).
by split=> arrays s f g f_inj g_inj; have := arrays s g f g_inj f_inj; rewrite arrays_transposed.
Qed.

(** * Blocks of size 1 *)

Section Scalars.
Variable F : fieldType.

Lemma scalar_blocks r c (A : 'M[F]_(r, c)) s (f : 'I_s -> _) (g : 'I_s -> _) :
  \mxblock_(i, j) ((A (f i) (g j))%:M : 'M_1) \in unitmx <-> \det (mxsub f g A) != 0.
Proof.
have rowE (x : 'cV_s) i : row i (mxsub f g A *m x) = \sum_j (A (f i) (g j))%:M *m row j x.
  by rewrite row_mul mulmx_sum_row; apply: eq_bigr => j _; rewrite mul_scalar_mx !mxE.
rewrite -unitfE -unitmxE mxblock_kernel unitmx_kernel; split=> kernel x Ax.
  apply/row_matrixP => j; rewrite row0; apply: (kernel (fun j => row j x)) => i.
  by rewrite -rowE Ax row0.
move=> j; rewrite -(rowK x) (kernel (\matrix_j x j)) ?row0 //; apply/row_matrixP => i.
by rewrite rowE row0 -[RHS](Ax i); apply: eq_bigr => l _; rewrite rowK.
Qed.

(** The columns of G are those of A and of z·I, in any order. *)
Lemma beside_minors k m n (A : 'M[F]_(k, m)) (G : 'M[F]_(k, n)) z (place : 'I_m + 'I_k -> 'I_n) :
  z != 0 -> bijective place -> (forall i j, G i (place (inl j)) = A i j) ->
  (forall i j, G i (place (inr j)) = z%:M i j) -> any_columns_independent G <-> no_zero_minor A.
Proof.
move=> z0 [back placeK backK] G_left G_right.
have [i j|i j|to_choices to_arrays] :=
  @beside_arrays F 1 _ _ (fun i j => (A i j)%:M) (fun i j => (G i (place j))%:M) z z0.
- by rewrite G_left.
- by rewrite G_right mxE; case: eqP; rewrite ?raddf0.
split=> [free s f g f_inj g_inj|mds h h_inj].
  apply/scalar_blocks/to_arrays => // h h_inj.
  exact/(scalar_blocks G id (place \o h))/free/(inj_comp (can_inj placeK)).
rewrite -(@eq_colsub _ _ _ _ _ h (fun j => backK (h j))); apply/scalar_blocks.
apply: (to_choices _ (back \o h)) (inj_comp (can_inj backK) h_inj) => s f g f_inj g_inj.
exact/scalar_blocks/mds.
Qed.

Lemma independent_submx k n (G G' : 'M[F]_(k, n)) :
  (G <= G')%MS -> any_columns_independent G -> any_columns_independent G'.
Proof.
by case/submxP=> P -> free h /free; rewrite -mulmx_colsub det_mulmx mulf_eq0 => /norP[].
Qed.
End Scalars.

Lemma systematic_columns : columns_by_minors.
Proof.
move=> F k m A; split=> [G /andP[sub sup]|].
  suff <- : any_columns_independent (row_mx 1%:M A) <-> no_zero_minor A.
    by split; apply: independent_submx.
  pose swap I J (j : I + J) := match j with inl j => inr j | inr j => inl j end.
  apply: (@beside_minors _ _ _ _ _ _ 1 (unsplit \o swap _ _)) (oner_neq0 F) _ _ _ => [|i j|i j].
  - by apply: bij_comp; [exact: Bijective unsplitK splitK|exists (swap _ _); case].
  - exact: row_mxEr.
  exact: row_mxEl.
apply: (@beside_minors _ _ _ _ _ _ (-1) unsplit) (Bijective unsplitK splitK) _ _ => [|i j|i j].
- by rewrite oppr_eq0 oner_neq0.
- exact: row_mxEl.
by rewrite row_mxEr raddfN.
Qed.

(** Both sides say that x is (u, u·A). *)
Lemma systematic_checks : checks_of_generator.
Proof.
move=> F k m A; split=> [x|].
  rewrite -[x]hsubmxK tr_row_mx mul_row_col mulNmx mul1mx -trmx_mul.
  split=> [/submxP[u]|/subr0_eq/trmx_inj <-].
    by rewrite mul_mx_row mulmx1 => /eq_row_mx[-> ->]; rewrite subrr.
  by apply/submxP; exists (lsubmx x); rewrite mul_mx_row mulmx1.
apply: iff_trans (systematic_columns A^T).2 _.
by split=> mds s f g f_inj g_inj; have := mds s g f g_inj f_inj; rewrite -trmx_mxsub det_tr.
Qed.

Theorem systematic_form : systematic_form_statement.
Proof. exact: conj systematic_columns systematic_checks. Qed.
