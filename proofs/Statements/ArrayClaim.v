(** The claim of a certificate of the kind array-mds. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** H has n blocks of B columns, so that column c lies in block c / B. Any r of the blocks have
    rank r·B, which is to say that they form an invertible matrix. *)
Definition array_mds (F : fieldType) r n B (H : 'M[F]_(r * B, n * B)) : Prop :=
  forall blocks : seq nat, uniq blocks -> size blocks = r -> all (fun i => i < n)%N blocks ->
  let columns := [set c : 'I_(n * B) | (c %/ B)%N \in blocks] in
  \rank (colsub (fun t : 'I_#|columns| => enum_val t) H) = (r * B)%N.
Arguments array_mds {F} r n B H.
