(** Words about matrices that several statements share. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** Every square submatrix, on any distinct rows and columns, has a non-zero determinant.
    Over a field, this is what "A is MDS" means. *)
Definition no_zero_minor (R : ringType) r c (A : 'M[R]_(r, c)) : Prop :=
  forall s (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c),
  injective rows -> injective cols -> \det (mxsub rows cols A) != 0.

(** A set of rows, or of columns, listed in order. *)
Definition increasing s n (lines : 'I_s -> 'I_n) : Prop :=
  forall i j : 'I_s, (i < j)%N -> (lines i < lines j)%N.
