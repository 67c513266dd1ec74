(** How a claim about the user's own numbers is read. N is Coq's type of numbers in binary;
    MathComp reads one as a natural number where it must. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** GF(p), or GF(2)[x]/(modulus), where bit i of a number is its coefficient of x^i. *)
Inductive field_name := prime_field (p : N) | binary_field (modulus : N).

Definition characteristic name : N := if name is prime_field p then p else 2%num.
Definition field_size name : N :=
  match name with prime_field p => p | binary_field modulus => N.pow 2 (N.log2 modulus) end.

Fixpoint positive_at (R : ringType) (x : R) (a : positive) : R :=
  match a with xH => 1 | xO a => x * positive_at x a | xI a => 1 + x * positive_at x a end.
Definition bits_at (R : ringType) (x : R) (a : N) : R := if a is Npos a then positive_at x a else 0.

(** P holds of the named field, and of the way in which it reads a number as an element.
    MathComp has no ready field for a given modulus. So P is claimed of every field of
    characteristic 2 with a root x of the modulus, among which is GF(2)[x]/(modulus). *)
Definition over name (P : forall F : fieldType, (N -> F) -> Prop) : Prop :=
  match name with
  | prime_field p => prime p /\ P [fieldType of 'F_p] (fun a => a%:R)
  | binary_field modulus => N.ltb 1 modulus /\
      forall (F : fieldType) (x : F), 2%N \in [char F] -> bits_at x modulus = 0 -> P F (bits_at x)
  end.

Definition table := seq (seq N).

(** It has r rows of c elements, so that no entry is missing, unread or out of range. *)
Definition has_shape name r c (rows : table) : bool :=
  (size rows == r) &&
  all (fun row => (size row == c) && all (fun a => N.ltb a (field_size name)) row) rows.

Definition table_matrix (R : Type) (read : N -> R) r c (rows : table) : 'M[R]_(r, c) :=
  \matrix_(i, j) read (nth N0 (nth [::] rows i) j).

(** The table is an r×c matrix over the named field, and P holds of it. *)
Definition of_matrix name r c rows (P : forall F : fieldType, 'M[F]_(r, c) -> Prop) : Prop :=
  has_shape name r c rows /\ over name (fun F read => P F (table_matrix read r c rows)).
Arguments of_matrix : clear implicits.
