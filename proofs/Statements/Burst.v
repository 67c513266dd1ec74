(** Hollmann and Tolhuizen, Optimal codes for correcting a single (wrap-around) burst of erasures.
    Rows and columns are counted from 0. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Section Windows.
Variables (R : comUnitRingType) (k n : nat) (G : 'M[R]_(k, n)).

(** Column c of G. [insub c] is [Some c] if c < n, and [None] otherwise. No statement below depends
    on the 0 that stands for a column past the end. *)
Definition column (c : nat) : 'cV[R]_k := if insub c is Some c then col c G else 0.

(** The columns s, s+1, ..., s+k−1 of the prefix of length j, taken cyclically. *)
Definition window (j s : nat) : 'M[R]_k := \matrix_(i, t) column ((s + t) %% j) i 0.

(** Every window is invertible. Over a field: any k cyclically consecutive columns of the first j
    are independent. Over the integers, the determinants are ±1. *)
Definition good_prefix (j : nat) : Prop := forall s, (s < j)%N -> window j s \in unitmx.

Definition good : Prop := good_prefix n.

Definition all_prefixes_good : Prop := forall j, (k <= j <= n)%N -> good_prefix j.

(** Two messages are equal if their words agree outside n − k cyclically consecutive positions. *)
Definition corrects_bursts : Prop :=
  forall (s : nat) (x y : 'rV[R]_k),
  (forall c : 'I_n, (forall t, (t < n - k)%N -> (s + t) %% n != c)%N ->
                    (x *m G) 0 c = (y *m G) 0 c) ->
  x = y.

(** A step of a certificate: the column after a window is a combination of the window's columns,
    with a unit weight on the first. *)
Definition has_step (j s : nat) : Prop :=
  exists2 w : nat -> R, w 0%N \is a GRing.unit &
    column ((s + k) %% j) = \sum_(t < k) w t *: column ((s + t) %% j).
End Windows.

(** The k×n matrix (I_k | A), for a matrix A of natural numbers given by its entries. *)
Definition systematic_entry k (A : nat -> nat -> nat) (i c : nat) : nat :=
  if (c < k)%N then nat_of_bool (i == c) else A i (c - k)%N.

Definition systematic (R : ringType) k n (A : nat -> nat -> nat) : 'M[R]_(k, n) :=
  \matrix_(i, c) (systematic_entry k A i c)%:R.

(** * Row burst.recursive: Theorem 2.6 *)

(** Entry (i, j) of the k×r matrix P(k, r). The depth only shows Coq that the recursion ends. *)
Fixpoint P_within (depth k r i j : nat) : bool :=
  if depth is d.+1 then
    if (r < k)%N then (if (i < r)%N then i == j else P_within d (k - r) r (i - r) j)
    else (if (j < k)%N then i == j else P_within d k (r - k) i (j - k))
  else false.

Definition P (k r i j : nat) : bool := P_within (k + r) k r i j.

(** Definition 2.5: P(k, r) is I_r above P(k−r, r) if r < k, and otherwise I_k beside P(k, r−k). *)
Definition P_follows_definition : Prop :=
  forall k r i j, (i < k)%N -> (j < r)%N ->
  P k r i j = if (r < k)%N then (if (i < r)%N then i == j else P (k - r) r (i - r) j)
              else (if (j < k)%N then i == j else P k (r - k) i (j - k)).

Definition recursive_matrix (R : ringType) k n : 'M[R]_(k, n) := systematic R k n (P k (n - k)).

Definition recursive_is_good : Prop :=
  forall (F : fieldType) k n, (k <= n)%N ->
  good (recursive_matrix F k n) /\ corrects_bursts (recursive_matrix F k n).

Definition burst_recursive_statement : Prop := P_follows_definition /\ recursive_is_good.

(** * Row burst.binomial: Theorem 4.8 *)

(** (I_k | Q), where Q has the entries C(p^m − k + i, j) of Definition 4.2. *)
Definition binomial_matrix (R : ringType) p m k n : 'M[R]_(k, n) :=
  systematic R k n (fun i j => 'C(p ^ m - k + i, j)).

(** The paper takes the field of p elements, and the least m. Here any field of characteristic p
    will do, and any m that is large enough. *)
Definition burst_binomial_statement : Prop :=
  forall (F : fieldType) p m k n, p \in [char F] -> (k <= p ^ m)%N -> (n - k <= p ^ m)%N ->
  all_prefixes_good (binomial_matrix F p m k n).

(** * Lemma exchange
    The ring R is a field or the integers. A basis is the columns of an invertible matrix. *)

(** If c_0, ..., c_(k−1) are a basis, and c_k = Σ w_t·c_t with w_0 a unit, so are c_1, ..., c_k. *)
Definition exchange_keeps_basis : Prop :=
  forall (R : comUnitRingType) k (c : nat -> 'cV[R]_k) (w : nat -> R),
  \matrix_(i, t < k) c t i 0 \in unitmx ->
  c k = \sum_(t < k) w t *: c t -> w 0%N \is a GRing.unit ->
  \matrix_(i, t < k) c t.+1 i 0 \in unitmx.

(** The chain of steps that the verifier checks. The whole matrix needs a step from each window but
    the last. A prefix of length j, with k < j < n, needs those from j−k to j−2. *)
Definition chain_proves_good : Prop :=
  forall (R : comUnitRingType) k n (G : 'M[R]_(k, n)), (0 < k <= n)%N ->
  window G n 0 \in unitmx -> (forall s, (s < n - 1)%N -> has_step G n s) ->
  good G /\
  ((forall j s, (k < j < n)%N -> (j - k <= s < j - 1)%N -> has_step G j s) -> all_prefixes_good G).

(** A basis of Z^k is a basis over every field. *)
Definition integer_basis_serves_every_field : Prop :=
  forall (F : fieldType) k (A : 'M[int]_k), A \in unitmx -> (map_mx intr A : 'M[F]_k) \in unitmx.

(** So a chain over the integers serves every field, and one over a field serves its extensions. *)
Definition good_is_carried_over : Prop :=
  forall (R : comUnitRingType) (F : fieldType) (f : {rmorphism R -> F}) k n (G : 'M[R]_(k, n)) j,
  (j <= n)%N -> good_prefix G j -> good_prefix (map_mx f G) j.

Definition exchange_statement : Prop :=
  [/\ exchange_keeps_basis, chain_proves_good, integer_basis_serves_every_field
    & good_is_carried_over].
