(** That no minor is zero, by the walk or by Cauchy's form; and that one is, by a null vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors Concrete.
From Certify.Proofs Require Import Common Cauchy.
From Certify.Checkers Require Import Arithmetic Tables PivotWalk.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Inductive minors_method := by_walk | by_cauchy (row_points column_points : table).

Definition picks s n (lines : seq nat) : bool :=
  [&& size lines == s, uniq lines & all (fun i => i < n)%N lines].

Lemma picksP s n lines : picks s n lines ->
  exists2 g : 'I_s -> 'I_n, injective g & forall i, g i = nth 0%N lines i :> nat.
Proof.
case/and3P => /eqP<- distinct /(all_nthP 0%N) inside.
exists (fun i => Ordinal (inside _ (ltn_ord i))) => // i j [/eqP].
by rewrite nth_uniq // => /eqP/val_inj.
Qed.

Section Mds.
Variables (A : arithmetic) (name : field_name).
Implicit Types f u v : nat -> nat -> A.

Definition points_det u v i j : A := cross (u i 0%N) (u i 1%N) (v j 1%N) (v j 0%N).
Definition points_apart n u : bool := below n (fun i => below i (fun j => is_unit (points_det u u i j))).

Definition check_cauchy r c u v f : bool :=
  [&& points_apart r u, points_apart c v
    & below r (fun i => below c (fun j => same (times (f i j) (points_det u v i j)) (unity A)))].

Definition check_mds r c method f : bool :=
  if method is by_cauchy u v then check_cauchy r c (entries A u) (entries A v) f else all_minors r c f.

Definition check_null s (vector : seq N) f : bool :=
  let x := map (load A) vector in
  [&& size x == s, has (@is_unit A) x & below s (fun i => is_zero (inner x (mkseq (f i) s)))].

Definition check_singular r c rows cols vector f : bool :=
  let s := size rows in
  [&& picks s r rows, picks s c cols & check_null s vector (fun i j => f (nth 0%N rows i) (nth 0%N cols j))].

Section Model.
Variables (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.
Let point u (i : nat) := (value (u i 0%N), value (u i 1%N)).

Lemma value_points_det u v i j : value (points_det u v i j) = det2 (point u i) (point v j).
Proof. exact: (value_cross model). Qed.

Lemma points_apartP n u : points_apart n u -> pairwise_independent (fun i : 'I_n => point u i).
Proof.
move=> /belowP apart; have lower (i j : 'I_n) (ji : (j < i)%N) : det2 (point u i) (point u j) != 0.
  by rewrite -value_points_det (is_unitP model) // (belowP (apart i) (Ordinal ji)).
move=> i j; rewrite -val_eqE neq_ltn => /orP[] /lower //.
by rewrite /det2 !subr_eq0 eq_sym mulrC [X in _ != X]mulrC.
Qed.

Lemma check_null_sound s vector f (M : 'M_s) : shows value f M -> check_null s vector f -> ~ \det M != 0.
Proof.
rewrite /check_null; move: (map _ _) => x shown /and3P[/eqP size_x /(has_nthP (nought A))[k]].
rewrite size_x => ks /(is_unitP model)/eqP nonzero /belowP null /det_neq0P kernel; apply: nonzero.
suff /kernel/rowP/(_ (Ordinal ks)) : M *m (\row_j value (nth (nought A) x j))^T = 0 by rewrite !mxE.
apply/colP => i; rewrite !mxE -[RHS](is_zeroP model (null i)) (value_inner model _ (size_mkseq _ _)).
by apply: eq_bigr => j _; rewrite !mxE nth_mkseq // shown mulrC.
Qed.
End Model.

Theorem mds_sound r c method : @decides A name r c (check_mds r c method) (fun F M => no_zero_minor M).
Proof.
move=> F read value model f M shown; case: method => [|u v]; first exact: (all_minors_sound model).
case/and3P => /(points_apartP model) us /(points_apartP model) vs /belowP form.
apply: (cauchy_determinant.1 _ _ _ _ _ _ us vs) => i j; have /(sameP model) := belowP (form i) j.
by rewrite (value_times model) (value_points_det model) (value_unity model) shown.
Qed.

Theorem not_mds_sound r c rows cols vector :
  @decides A name r c (check_singular r c rows cols vector) (fun F M => ~ no_zero_minor M).
Proof.
move=> F read value model f M shown /and3P[/picksP[g g_inj gE] /picksP[h h_inj hE] null] mds.
apply: (check_null_sound model _ null (mds _ g h g_inj h_inj)) => i j.
by rewrite mxE -gE -hE.
Qed.
End Mds.
