(** Whether some rows span the space: by elimination with no division, or by a null vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
From Certify.Proofs Require Import Common.
From Certify.Checkers Require Import Arithmetic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Rows.
Variable A : arithmetic.
Let zero := load A 0%num.
Implicit Types (row pivot : seq A) (rows : seq (seq A)).

Definition bit (b : bool) : A := load A (if b then 1 else 0)%num.
Definition loaded (rows : table) := map (map (load A)) rows.
Definition cell rows i j : A := nth zero (nth [::] rows i) j.

Fixpoint combine K a b row pivot : seq A :=
  if K is K.+1 then
    cross a b (head zero row) (head zero pivot) :: combine K a b (behead row) (behead pivot)
  else [::].

Definition reduce K pivot row : seq A :=
  if is_zero (head zero row) then behead row
  else combine K (head zero pivot) (head zero row) (behead row) (behead pivot).

Fixpoint clear_column K before rows : option (seq (seq A)) :=
  if rows is row :: after then
    if is_unit (head zero row) then Some (map (reduce K row) (before ++ after))
    else clear_column K (row :: before) after
  else None.

Fixpoint spans K rows : bool :=
  if K is K.+1 then (if clear_column K [::] rows is Some rest then spans K rest else false)
  else true.

Fixpoint inner K row (x : seq A) : A :=
  if K is K.+1 then plus (times (head zero row) (head zero x)) (inner K (behead row) (behead x))
  else zero.

Definition is_null K rows (x : seq A) : bool :=
  has (fun k => is_unit (nth zero x k)) (iota 0 K) && all (fun row => is_zero (inner K row x)) rows.

Variables (name : field_name) (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.

Lemma value_bit b : value (bit b) = b%:R.
Proof. by rewrite (value_load model); case: b; rewrite ?(read0 model) ?(read1 model). Qed.

Definition tabulates r c rows (M : 'M[F]_(r, c)) := forall i j, M i j = value (cell rows i j).

Lemma loaded_tabulates r c (rows : table) : tabulates (loaded rows) (table_matrix read r c rows).
Proof.
have nth_of S T (f : S -> T) d s i : nth (f d) (map f s) i = f (nth d s i).
  by elim: s i => [|a s IH] [|i] /=.
move=> i j; rewrite mxE /cell (nth_of _ _ (map (load A)) [::]) (nth_of _ _ (load A)).
by rewrite (value_load model).
Qed.

Definition dot K row (x : nat -> F) := \sum_(k < K) value (nth zero row k) * x k.
Definition kills K x rows := all (fun row => dot K row x == 0) rows.

Lemma dotS K row x :
  dot K.+1 row x = value (head zero row) * x 0%N + dot K (behead row) (x \o succn).
Proof.
by rewrite /dot big_ord_recl nth0; congr (_ + _); apply: eq_bigr => k _; rewrite nth_behead.
Qed.

Lemma dot_combine K a b row pivot x :
  dot K (combine K a b row pivot) x = value a * dot K row x - value b * dot K pivot x.
Proof.
elim: K row pivot x => [|K IH] row pivot x; first by rewrite /dot !big_ord0 !mulr0 subr0.
by rewrite !dotS /= IH (value_cross model) mulrBl addrACA -opprD -!mulrA -!mulrDr.
Qed.

Lemma dot_reduce K pivot row x :
  dot K.+1 pivot x = 0 -> dot K.+1 row x = 0 -> dot K (reduce K pivot row) (x \o succn) = 0.
Proof.
rewrite /reduce !dotS; case: ifP => [/(is_zeroP model)->|_]; first by rewrite mul0r add0r.
by rewrite dot_combine => /addr0_eq<- /addr0_eq<-; rewrite !mulrN mulrCA subrr.
Qed.

Lemma spans_sound K rows x : spans K rows -> kills K x rows -> forall k, (k < K)%N -> x k = 0.
Proof.
elim: K rows x => // K IH rows x /=; have : kills K.+1 x [::] by [].
elim: rows [::] => //= row after next before killed.
case: ifP => [unit span|_ span] /andP[at_row at_after]; last first.
  by apply: next span at_after; rewrite /= at_row.
have rest : forall k, (k < K)%N -> (x \o succn) k = 0.
  apply: IH span _; have : kills K.+1 x (before ++ after) by rewrite /kills all_cat; apply/andP.
  by rewrite /kills all_map; apply: sub_all => other /eqP/(dot_reduce (eqP at_row))/eqP.
case=> [_|k /rest //]; apply/eqP; move: at_row; rewrite dotS /dot big1 => [|k _].
  by rewrite addr0 mulf_eq0 (negPf (is_unitP model unit)).
by rewrite rest ?mulr0.
Qed.

Lemma is_null_sound K rows x (y := fun k => value (nth zero x k)) :
  is_null K rows x -> kills K y rows /\ exists k : 'I_K, y k != 0.
Proof.
case/andP => /hasP[k]; rewrite mem_iota => /= lt_k /(is_unitP model) nonzero null.
split; last by exists (Ordinal lt_k).
apply: sub_all null => row /(is_zeroP model) <-; apply/eqP; rewrite {}/y {k lt_k nonzero}.
elim: K row x => [|K IH] row x; first by rewrite /dot big_ord0 (value_bit false).
rewrite dotS /= (value_plus model) (value_times model) -IH -[in RHS](nth0 _ x); congr (_ + _).
by apply: eq_bigr => k _; rewrite /= !nth_behead.
Qed.

(** The rows have the null space of M. *)
Definition lists m K rows (M : 'M[F]_(m, K)) :=
  forall x, kills K x rows <-> M *m \col_k x k = 0.

Lemma spans_rank m K rows (M : 'M_(m, K)) : lists rows M -> spans K rows -> \rank M = K.
Proof.
move=> same span; apply/eqP/full_column_rankP => v Mv; apply/rowP => k.
pose x n := v 0 (insubd k n); have xE (j : 'I_K) : x j = v 0 j by rewrite /x valKd.
rewrite mxE -xE; apply: (spans_sound span) => //; apply/same; rewrite -[RHS]Mv.
by congr (_ *m _); apply/colP => j; rewrite !mxE.
Qed.

Lemma null_rank m K rows (M : 'M_(m, K)) x : lists rows M -> is_null K rows x -> \rank M <> K.
Proof.
move=> same /is_null_sound[/same null [k]] /eqP nonzero /eqP/full_column_rankP only_zero.
move: null; rewrite -[X in M *m X]trmxK => /only_zero/rowP/(_ k).
by rewrite !mxE.
Qed.

Lemma dot_row m K (M : 'M[F]_(m, K)) row i (x : nat -> F) :
  (forall k, M i k = value (nth zero row k)) -> (M *m \col_k x k) i 0 = dot K row x.
Proof. by move=> same; rewrite mxE; apply: eq_bigr => k _; rewrite same mxE. Qed.

Lemma tabulates_lists m K rows (M : 'M_(m, K)) : size rows = m -> tabulates rows M -> lists rows M.
Proof.
move=> height same x; split=> [/(all_nthP [::]) null|/colP null].
  by apply/colP => i; rewrite (dot_row _ (same i)) mxE; apply/eqP/null; rewrite height.
apply/(all_nthP [::]) => i; rewrite height => lt_i.
by rewrite -(dot_row _ (same (Ordinal lt_i))) null mxE.
Qed.
End Rows.
