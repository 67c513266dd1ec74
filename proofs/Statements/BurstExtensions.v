(** Row burst.extensions: Theorem 3.2 of Hollmann and Tolhuizen. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Burst.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** Let G be a good k×n matrix over a field of q elements: any k cyclically consecutive columns are
    independent. The columns x for which (G | x) is good form a set of exactly (q − 1)^k.
    Here k ≤ n is stated, since [good] asks nothing of a matrix with no columns. *)
Definition burst_extensions_statement : Prop :=
  forall (F : finFieldType) k n (G : 'M[F]_(k, n)), (k <= n)%N -> good G ->
  exists2 X : {set 'cV[F]_k},
    forall x, x \in X <-> good (row_mx G x) & #|X| = ((#|F| - 1) ^ k)%N.
