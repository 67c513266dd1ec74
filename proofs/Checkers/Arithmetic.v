(** A way to compute in a named field. A checker is written and proved once, for all of them. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Record arithmetic := Arithmetic {
  element :> Type;
  load : N -> element;
  plus : element -> element -> element;
  times : element -> element -> element;
  cross : element -> element -> element -> element -> element;  (* a x - b y *)
  is_zero : element -> bool;
  is_unit : element -> bool
}.

Section Models.
Variables (A : arithmetic) (name : field_name).

(** Each test need only be sound, so an element may be in any form. *)
Record models (F : fieldType) (read : N -> F) (value : A -> F) : Prop := Models {
  has_char : nat_of_bin (characteristic name) \in [char F];
  read0 : read 0%num = 0;
  read1 : read 1%num = 1;
  value_load : forall a, value (load A a) = read a;
  value_plus : forall a b, value (plus a b) = value a + value b;
  value_times : forall a b, value (times a b) = value a * value b;
  value_cross : forall a b x y, value (cross a b x y) = value a * value x - value b * value y;
  is_zeroP : forall a, is_zero a -> value a = 0;
  is_unitP : forall a, is_unit a -> value a != 0
}.

Definition serves : Prop := forall P : forall F : fieldType, (N -> F) -> Prop,
  (forall F read value, @models F read value -> P F read) -> over name P.

Lemma serves_matrix r c rows (P : forall F : fieldType, 'M[F]_(r, c) -> Prop) :
  serves -> has_shape name r c rows ->
  (forall F read value, @models F read value -> P F (table_matrix read r c rows)) ->
  of_matrix name r c rows P.
Proof. by move=> served shape holds; split=> //; apply: served. Qed.
End Models.
