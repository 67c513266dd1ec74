(** Lemma pivot-split, and the tree that it gives. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Lists of lines *)

Lemma lifted_inj s n (f : 'I_s -> 'I_n) : injective f -> injective (@lift n.+1 ord0 \o f).
Proof. exact/inj_comp/lift_inj. Qed.

Lemma uses_line0 s n (f : 'I_s -> 'I_n.+1) : (exists i, f i = ord0) \/ (forall i, f i != ord0).
Proof.
by case: (pickP (fun i => f i == ord0)) => [i /eqP|none]; [left; exists i|right=> i; rewrite none].
Qed.

(** Lines other than 0 are lines of the matrix without line 0. *)
Lemma avoid_line0 s n (f : 'I_s -> 'I_n.+1) : injective f -> (forall i, f i != ord0) ->
  exists2 f' : 'I_s -> 'I_n, injective f' & forall i, f i = lift ord0 (f' i).
Proof.
move=> f_inj f0; have off i : ord0 != f i by rewrite eq_sym.
have E i : f i = lift ord0 (s2val (unlift_some (off i))) by case: unlift_some.
by exists (fun i => s2val (unlift_some (off i))) => // i j e; apply: f_inj; rewrite E e -E.
Qed.

Lemma add_line0 s n (f : 'I_s -> 'I_n.+1) : injective f -> (forall i, f i != ord0) ->
  exists f' : 'I_s.+1 -> _, [/\ injective f', f' ord0 = ord0 & forall i, f' (lift ord0 i) = f i].
Proof.
move=> f_inj f0; exists (fun i => oapp f ord0 (unlift ord0 i)).
split=> [i j||i]; rewrite ?unlift_none ?liftK //.
case: (unliftP ord0 i) => [a|] ->; case: (unliftP ord0 j) => [b|] -> //=.
- by move/f_inj->.
- by move/eqP; rewrite (negPf (f0 _)).
by move/esym/eqP; rewrite (negPf (f0 _)).
Qed.

(** [with_column] takes its column j from column [next j], and puts column j at [previous j]. *)
Definition next c (j : 'I_c.+1) : 'I_c.+1 := inZp j.+1.
Definition previous c (j : 'I_c.+1) : 'I_c.+1 := inZp (j + c).

Lemma previousK c : cancel (@previous c) (@next c).
Proof.
by move=> j; apply: val_inj; rewrite /= -[(_ %% _).+1]addn1 modnDml addn1 -addnS modnDr modn_small.
Qed.

Lemma next_inj c : injective (@next c).
Proof. exact/can_inj/(canF_sym (@previousK c)). Qed.

Lemma previous_eq c (j : 'I_c.+1) k : (k < c)%N -> (previous j == k :> nat) = (j == k.+1 :> nat).
Proof.
case: j => [[|j] j_c] k_c /=; first by rewrite modn_small // gtn_eqF.
by rewrite addSnnS modnDr modn_small // ltnW.
Qed.

Section Field.
Variable F : fieldType.

Lemma same_det s (X Y : 'M[F]_s) : \det X != 0 -> X =2 Y -> \det Y != 0.
Proof. by move=> X0 /matrixP<-. Qed.

Lemma no_zero_minor_colsub r c c' (A : 'M[F]_(r, c)) (h : 'I_c' -> 'I_c) :
  injective h -> no_zero_minor A -> no_zero_minor (colsub h A).
Proof.
move=> h_inj mds s f g f_inj g_inj.
by apply: same_det (mds _ _ _ f_inj (inj_comp h_inj g_inj)) _ => i j; rewrite !mxE.
Qed.

Lemma no_zero_minor_tr r c (A : 'M[F]_(r, c)) : no_zero_minor A -> no_zero_minor A^T.
Proof. by move=> mds s f g f_inj g_inj; rewrite -trmx_mxsub det_tr mds. Qed.

Lemma no_zero_entry r c (A : 'M[F]_(r, c)) i j : no_zero_minor A -> A i j != 0.
Proof.
have one_inj T (x : T) : injective (fun _ : 'I_1 => x) by move=> a b; rewrite !ord1.
by move/(_ _ _ _ (one_inj _ i) (one_inj _ j)); rewrite det_mx11 mxE.
Qed.

(** * One step *)

Section Step.
Variables (r c : nat) (A : 'M[F]_(r.+1, c.+1)).
Hypothesis pivot : A ord0 ord0 != 0.
Let B := row' ord0 (cleared A).

(** On columns that include 0, clearing multiplies by a matrix 1 − N with N² = 0. *)
Lemma det_cleared s (f : 'I_s -> _) g j0 : g j0 = ord0 ->
  (\det (mxsub f g (cleared A)) != 0) = (\det (mxsub f g A) != 0).
Proof.
move=> g0; pose w : 'rV_s := \row_j if g j == ord0 then 0 else A ord0 (g j) / A ord0 ord0.
pose N : 'M_s := delta_mx j0 0 *m w.
have NN : N *m N = 0.
  rewrite mulmxA -(mulmxA _ w) -colE (_ : col j0 w = 0) ?mulmx0 ?mul0mx //.
  by apply/colP => i; rewrite !mxE g0 eqxx.
have /mulmx1_unit[unit _] : (1%:M - N) *m (1%:M + N) = 1%:M.
  by rewrite mulmxBl mul1mx mulmxDr mulmx1 NN addr0 addrK.
suff -> : mxsub f g (cleared A) = mxsub f g A *m (1%:M - N).
  by move: unit; rewrite unitmxE unitfE det_mulmx mulf_eq0 => /negPf->; rewrite orbF.
rewrite mulmxBr mulmx1 mulmxA -colE; apply/matrixP => i j.
by rewrite !mxE big_ord1 !mxE g0; case: ifP; rewrite ?mulr0 ?subr0.
Qed.

(** A minor through the pivot is expanded along the cleared row. *)
Lemma det_through_pivot s (f : 'I_s.+1 -> _) g i0 j0 : injective g -> f i0 = ord0 -> g j0 = ord0 ->
  (\det (mxsub f g A) != 0) = (\det (mxsub (f \o lift i0) (g \o lift j0) (cleared A)) != 0).
Proof.
move=> g_inj f0 g0; rewrite -(det_cleared f g0) (expand_det_row _ i0) (bigD1 j0) //= big1.
  rewrite addr0 !mxE f0 g0 eqxx /cofactor !mulf_eq0 (negPf pivot) signr_eq0 /=.
  by congr (\det _ != 0); apply/matrixP => i j; rewrite !mxE.
move=> j; rewrite -(inj_eq g_inj) g0 !mxE f0 => /negPf->.
by rewrite [A ord0 ord0 * _]mulrC divfK // subrr mul0r.
Qed.

(** Every minor of B comes from a minor of A. *)
Lemma no_zero_minor_cleared : no_zero_minor A -> no_zero_minor B.
Proof.
move=> mds s f g /lifted_inj f_inj g_inj; have [[j0 g0]|g0] := uses_line0 g.
  have := mds _ _ _ f_inj g_inj; rewrite -(det_cleared _ g0) => /same_det.
  by apply=> i j; rewrite !mxE.
have [//|f' [f'_inj f'0 Ef]] := add_line0 f_inj; have [g' [g'_inj g'0 Eg]] := add_line0 g_inj g0.
have := mds _ _ _ f'_inj g'_inj; rewrite (det_through_pivot g'_inj f'0 g'0) => /same_det.
by apply=> i j; rewrite !mxE /= Ef Eg.
Qed.

(** A minor that uses column 0 is settled by a minor of B with the same further columns. *)
Lemma minor_with_column s (f : 'I_s -> _) g j0 : injective f -> injective g -> g j0 = ord0 ->
  exists s' (f' : 'I_s' -> _) g',
  [/\ injective f', injective g', forall k, chosen g' k.+1 = chosen g k.+1
    & \det (mxsub f' g' B) != 0 -> \det (mxsub f g A) != 0].
Proof.
move=> f_inj g_inj g0; have [[i0 f0]|/(avoid_line0 f_inj)[f' f'_inj E]] := uses_line0 f; last first.
  exists s, f', g; split=> //; rewrite -(det_cleared _ g0) => /same_det.
  by apply=> i j; rewrite !mxE E.
case: s => [|s] in f g f_inj g_inj i0 j0 f0 g0 *; first by case: (i0).
have [i|f' f'_inj E] := avoid_line0 (inj_comp f_inj (@lift_inj _ i0)).
  by rewrite -f0 /= (inj_eq f_inj) eq_sym neq_lift.
exists s, f', (g \o lift j0); split=> // [|k|]; first exact/(inj_comp g_inj)/lift_inj.
  apply/existsP/existsP => -[j]; first by exists (lift j0 j).
  by case: (unliftP j0 j) => [j'|] ->; [exists j'|rewrite g0].
by rewrite (det_through_pivot g_inj f0 g0) => /same_det; apply=> i j; rewrite !mxE E.
Qed.

Lemma minor_without_column s (f : 'I_s -> _) (g : 'I_s -> _) :
  injective g -> (forall j, g j != ord0) ->
  exists g', [/\ injective g', forall k, chosen g' k = chosen g k.+1
               & mxsub f g A = mxsub f g' (without_column A)].
Proof.
move=> g_inj /(avoid_line0 g_inj)[g' g'_inj E]; exists g'; split=> // [k|].
  by apply: eq_existsb => j; rewrite E.
by apply/matrixP => i j; rewrite !mxE E.
Qed.

Lemma split_minors : no_zero_minor A <-> no_zero_minor B /\ no_zero_minor (without_column A).
Proof.
split=> [mds|[mdsB mdsA] s f g f_inj g_inj].
  split; first exact: no_zero_minor_cleared.
  by rewrite /without_column col'Esub; apply: no_zero_minor_colsub (@lift_inj _ _) mds.
have [[j0 g0]|/(minor_without_column f g_inj)[g' [g'_inj _ ->]]] := uses_line0 g; last exact: mdsA.
by have [s' [f' [g' [f'_inj g'_inj _]]]] := minor_with_column f_inj g_inj g0; apply; apply: mdsB.
Qed.

Lemma column_moved s (f : 'I_s -> _) (g : 'I_s -> _) :
  mxsub f g B = mxsub f (@previous c \o g) (with_column A).
Proof. by apply/matrixP => i j; rewrite mxE 2![RHS]mxE [inZp _]previousK. Qed.

Lemma moved_minors : no_zero_minor B <-> no_zero_minor (with_column A).
Proof.
split=> [|mds s f g f_inj g_inj]; first exact/no_zero_minor_colsub/next_inj.
by rewrite column_moved mds //; apply/(inj_comp _ g_inj)/can_inj/previousK.
Qed.
End Step.

(** * The tree *)

Lemma tree_complete word r c (A : 'M[F]_(r, c)) : no_zero_minor A -> pivots_nonzero word A.
Proof.
elim: word r c A => [|letter word IH] [|r] [|c] A mds //=.
have pivot := no_zero_entry ord0 ord0 mds; have /(split_minors pivot)[/moved_minors ? ?] := mds.
by split=> //; case: letter; apply: IH.
Qed.

(** Follow the minor down the tree. Its first m steps are spelled by its columns, because a
    column that was moved to the end is not met again so soon. *)
Lemma tree_sound r c (A : 'M[F]_(r, c)) m s (f : 'I_s -> _) g :
  injective f -> injective g -> (m <= c)%N ->
  (forall rest, pivots_nonzero (mkseq (chosen g) m ++ rest) A) -> \det (mxsub f g A) != 0.
Proof.
have [n] := ubnP (r + c); elim: n => // n IH in r c A m s f g *.
case: s => [|s] in f g *; first by rewrite det_mx00 oner_neq0.
case: r => [|r] in A f *; first by case: (f ord0).
case: c => [|c] in A g *; first by case: (g ord0).
move=> small f_inj g_inj m_c walk.
have m'_c : (m.-1 <= c)%N by case: (m) m_c.
have {}walk rest : pivots_nonzero (chosen g 0 :: mkseq (chosen g \o succn) m.-1 ++ rest) A.
  case: m {m_c m'_c} walk => [|m] walk; first exact: (walk (_ :: rest)).
  by have := walk rest; rewrite /mkseq [iota _ _]/= (iotaDl 1 0) map_cons -map_comp.
have [pivot _] := walk [::]; have [[j0 g0]|g0] := uses_line0 g.
  have uses0 : chosen g 0 by apply/existsP; exists j0; rewrite g0.
  have [s' [f' [g' [f'_inj g'_inj same]]]] := minor_with_column pivot f_inj g_inj g0.
  apply; rewrite column_moved; apply: (IH _ _ _ m.-1) (leqW m'_c) _ => // [|rest].
    exact/(inj_comp _ g'_inj)/can_inj/previousK.
  suff -> : mkseq (chosen (@previous c \o g')) m.-1 = mkseq (chosen g \o succn) m.-1.
    by have [_] := walk rest; rewrite uses0.
  apply/eq_in_map => k; rewrite mem_iota /= -same => k_m; apply: eq_existsb => j.
  by rewrite previous_eq // (leq_trans k_m).
have /negPf avoids0 : ~~ chosen g 0 by apply/existsPn.
have [g' [g'_inj same ->]] := minor_without_column A f g_inj g0.
apply: (IH _ _ _ m.-1) => // [|rest]; first by rewrite -addnS.
by have [_] := walk rest; rewrite avoids0 (eq_mkseq same).
Qed.

Lemma line_minors r c (A : 'M[F]_(r, c)) :
  (minn r c <= 1)%N -> (forall i j, A i j != 0) -> no_zero_minor A.
Proof.
move=> line entries s f g /lines_fit s_r /lines_fit s_c.
have : (s <= 1)%N by rewrite (leq_trans _ line) // leq_min s_r.
by case: s {s_r s_c} f g => [|[|]] // f g; rewrite ?det_mx00 ?oner_neq0 // det_mx11 mxE.
Qed.
End Field.

Theorem pivot_split : pivot_split_statement.
Proof.
split=> F r c A.
- by move=> pivot; split; [exact: split_minors|exact: moved_minors].
- split=> [mds word|walk s f g f_inj g_inj]; first exact: tree_complete.
  exact: (tree_sound (m := 0)).
- by move=> s f g f_inj g_inj; apply: tree_sound.
split; first by split=> /no_zero_minor_tr; rewrite ?trmxK.
by move=> line; split=> [mds i j|]; [exact: no_zero_entry|exact: line_minors].
Qed.
