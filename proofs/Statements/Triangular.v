(** The lemma triangular-minors of docs/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Superregular.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** No minor is zero whose own diagonal lies in the lower triangle. *)
Definition triangular_superregular (F : fieldType) r c (A : 'M[F]_(r, c)) : Prop :=
  forall s (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c), increasing rows -> increasing cols ->
  (forall t, cols t <= rows t)%N -> \det (mxsub rows cols A) != 0.

Definition triangular_minors_statement : Prop :=
  forall (F : fieldType) r c (A : 'M[F]_(r, c)), (forall i j, (A i j != 0) = (j <= i)%N) ->
  (forall s (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c), increasing rows -> increasing cols ->
     nontrivial (mxsub rows cols A) <-> (forall t, cols t <= rows t)%N) /\
  (superregular A <-> triangular_superregular A).
