(** The minors of a triangle: from the non-trivial ones, or refuted by a null vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Matrices Superregular GivenSuperregular.
From Certify.Statements Require Import Triangular GivenTriangular.
From Certify.Proofs Require Import Triangular.
From Certify.Checkers Require Import Arithmetic Rows.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Lemma over_apply name (P Q : forall F : fieldType, (N -> F) -> Prop) :
  over name (fun F read => P F read -> Q F read) -> over name P -> over name Q.
Proof.
case: name => [p|f] [? step] [_ holds]; split=> //; first exact: step.
by move=> F x char2 root; apply: step => //; apply: holds.
Qed.

Lemma sorted_listed s n C : size C = s -> sorted ltn C -> all (gtn n) C ->
  exists2 f : 'I_s -> 'I_n, increasing f & forall i, nat_of_ord (f i) = nth 0%N C i.
Proof.
move=> <- rising /(all_nthP 0%N) inside.
exists (fun i : 'I_(size C) => Ordinal (inside i (ltn_ord i))) => // i j /=.
by apply: (sorted_ltn_nth ltn_trans 0%N rising); rewrite inE.
Qed.

Section Triangle.
Variables (A : arithmetic) (name : field_name) (r c : nat) (rows : table).
Hypothesis served : serves A name.

Definition is_full (T : seq (seq A)) : bool :=
  all (fun i => all (fun j => if (j <= i)%N then is_unit (cell T i j) else is_zero (cell T i j))
                    (iota 0 c)) (iota 0 r).

Theorem triangle_checked : is_full (loaded A rows) = true ->
  is_superregular name r c rows -> is_triangular_superregular name r c rows.
Proof.
move=> /allP full [shape holds]; split=> //; apply: over_apply holds.
apply: served => F read value model; apply: (fun H => (@triangular_minors F r c _ H).2.1) => i j.
have listed m (l : 'I_m) : (l : nat) \in iota 0 m by rewrite mem_iota /=.
rewrite (loaded_tabulates model); have /allP/(_ _ (listed _ j)) := full _ (listed _ i).
by case: ifP => _; [move/(is_unitP model) | move/(is_zeroP model)->; rewrite eqxx].
Qed.

Definition check_singular (T : seq (seq A)) (R C : seq nat) (x : seq N) : bool :=
  [&& size C == size R, sorted ltn R, sorted ltn C, all (gtn r) R & all (gtn c) C] &&
  all (fun t => nth 0 C t <= nth 0 R t)%N (iota 0 (size R)) &&
  is_null (size R) [seq [seq cell T i j | j <- C] | i <- R] (map (load A) x).

Theorem triangle_refuted R C x :
  has_shape name r c rows && check_singular (loaded A rows) R C x = true ->
  is_not_triangular_superregular name r c rows.
Proof.
case/andP=> shape /andP[/andP[/and5P[/eqP square sR sC inR inC] /allP below] null].
apply: serves_matrix served shape _ => F read value model holds.
have [f f_up fE] := sorted_listed erefl sR inR; have [g g_up gE] := sorted_listed square sC inC.
apply: (null_rank model (M := mxsub f g (table_matrix read r c rows)) _ null).
  apply: tabulates_lists => [|i j]; first by rewrite size_map.
  by rewrite mxE (loaded_tabulates model) fE gE [in RHS]/cell !(nth_map 0%N) ?square.
apply: mxrank_unit; rewrite unitmxE GRing.unitfE; apply: holds => // t.
by rewrite fE gE; apply: below; rewrite mem_iota /=.
Qed.
End Triangle.
