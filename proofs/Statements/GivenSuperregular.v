(** The claims of the kinds `superregular` and `preservation`, on the user's own numbers. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Superregular.

Definition is_superregular name r c rows : Prop :=
  of_matrix name r c rows (fun F A => superregular A).

Definition is_not_superregular name r c rows : Prop :=
  of_matrix name r c rows (fun F A => ~ superregular A).

(** K may be any field, and so it may be GF(q). *)
Definition preserved_above (q : N) (n m : nat) (degree : N) : Prop :=
  forall (K L : fieldType) (emb : {rmorphism K -> L}) (alpha : L),
  degree_above emb alpha degree -> preserves emb q n m alpha.
