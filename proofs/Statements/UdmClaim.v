(** The claim of a certificate of the kind udm. It has L matrices, each of size n×K. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Udm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** As [are_udms], for the v_l that add up to K plus the slack. *)
Definition decodable slack (F : fieldType) L n K (A : 'I_L -> 'M[F]_(n, K)) : Prop :=
  forall (v : 'I_L -> nat) (le_vn : forall l, (v l <= n)%N), (\sum_l v l = K + slack)%N ->
  \rank (\mxcol_l rowsub (widen_ord (le_vn l)) (A l)) = K.

Section Matrices.
Variables (name : field_name) (L n K : nat).
Implicit Type P : forall F : fieldType, ('I_L -> 'M[F]_(n, K)) -> Prop.

(** The tables are L such matrices over the named field, and P holds of them. *)
Definition of_matrices (tables : seq table) P : Prop :=
  (size tables == L) && all (has_shape name n K) tables /\
  over name (fun F read => P F (fun l => table_matrix read n K (nth [::] tables l))).

(** P holds of the Pascal construction with this element α. *)
Definition of_pascal (alpha : N) P : Prop :=
  N.ltb alpha (field_size name) /\
  over name (fun F read => P F (fun l => pascal_matrix n K (read alpha) l)).
End Matrices.
Arguments of_matrices : clear implicits.
Arguments of_pascal : clear implicits.
