(** Louidor and Roth, Theorem 3.2, for every field of characteristic 2. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Zfr.
Local Open Scope ring_scope.

Definition zfr_r4_statement : Prop :=
  forall p (F : fieldType), prime p -> (p %% 4 = 1)%N -> two_is_primitive p -> 2%N \in [char F] ->
  (Z_MDS p 4 F <-> p <> 13%N) /\ lowest_density p 4.
