(** The lemmas row-expansion, leading-term, closed-degree and primitive-test. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Matrices Superregular.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(** * Matchings in a square matrix of weights, where 0 stands for a zero entry *)

Definition matches s (W : 'M[nat]_s) (pi : 'S_s) : bool := [forall i, 0 < W i (pi i)].
Definition has_matching s (W : 'M[nat]_s) : bool := [exists pi, matches W pi].
Definition weight s (W : 'M[nat]_s) (pi : 'S_s) : nat := \sum_i W i (pi i).

(** The greatest weight of a matching, and how many have it. *)
Definition best s (W : 'M[nat]_s) : nat := \max_(pi | matches W pi) weight W pi.
Definition ties s (W : 'M[nat]_s) : nat := #|[pred pi | matches W pi & weight W pi == best W]|.

(** * row-expansion

    The square matrix is the minor on the rows R ∪ {i} and the columns C, both in order. So row i is
    its last, [ord_max], and s - j columns come after its column j. *)

(** The minor on R and C - {j}. *)
Definition smaller T s (A : 'M[T]_s.+1) (j : 'I_s.+1) : 'M[T]_s := row' ord_max (col' j A).

(** The entry (i, j), together with the entries that tau takes in the smaller minor. *)
Definition join s (j : 'I_s.+1) (tau : 'S_s) : 'S_s.+1 := lift_perm ord_max j tau.

(** The matchings are the pairs of a non-zero entry of the last row and a smaller matching. *)
Definition matchings_expand : Prop :=
  forall s, bijective (fun pair : 'I_s.+1 * 'S_s => join pair.1 pair.2) /\
  forall (R : ringType) (A : 'M[R]_s.+1) j tau,
  is_matching A (join j tau) = (A ord_max j != 0%R) && is_matching (smaller A j) tau.

(** A minor is non-trivial when a column is usable. Its value is a sum over the usable columns, and
    also over all columns. *)
Definition minors_expand : Prop :=
  forall (R : comRingType) s (A : 'M[R]_s.+1),
  let usable j := (A ord_max j != 0%R) && [exists tau, is_matching (smaller A j) tau] in
  let term (j : 'I_s.+1) := ((-1) ^+ (s - j) * A ord_max j * \det (smaller A j))%R in
  [/\ nontrivial A <-> exists j, usable j,
      (\det A = \sum_(j | usable j) term j)%R
    & (\det A = \sum_j term j)%R].

(** The heaviest matchings are the heaviest of the smaller ones, each with its entry. *)
Definition weights_expand : Prop :=
  forall s (W : 'M[nat]_s.+1),
  let usable j := (0 < W ord_max j) && has_matching (smaller W j) in
  let total j := best (smaller W j) + W ord_max j in
  [/\ has_matching W <-> exists j, usable j,
      best W = \max_(j | usable j) total j
    & ties W = \sum_(j | usable j && (total j == best W)) ties (smaller W j)].

(** The walks start from the empty minor. *)
Definition empty_minor : Prop :=
  (forall (R : comRingType) (A : 'M[R]_0), nontrivial A /\ (\det A = 1)%R) /\
  (forall W : 'M[nat]_0, [/\ has_matching W, best W = 0 & ties W = 1]).

(** They visit each non-empty minor in one order only, and may transpose the matrix first. *)
Definition walk_suffices : Prop :=
  forall (R : comRingType) r c (A : 'M[R]_(r, c)),
  (superregular A^T -> superregular A) /\
  ((forall s (rows : 'I_s.+1 -> 'I_r) (cols : 'I_s.+1 -> 'I_c),
    increasing rows -> increasing cols ->
    nontrivial (mxsub rows cols A) -> (\det (mxsub rows cols A) != 0)%R) -> superregular A).

Definition row_expansion_statement : Prop :=
  [/\ matchings_expand, minors_expand, weights_expand, empty_minor & walk_suffices].

(** * leading-term *)

Definition exponents q n m : 'M[nat]_(n * m.+1) := \matrix_(R, C) exponent q n m R C.

(** Each non-trivial minor of T has exactly one heaviest matching, of weight at most D. *)
Definition one_heaviest q n m D : Prop :=
  forall s (rows cols : 'I_s.+1 -> 'I_(n * m.+1)), increasing rows -> increasing cols ->
  let W := mxsub rows cols (exponents q n m) in
  has_matching W -> ties W = 1 /\ best W <= D.

(** The ground field K may be any field, and not only GF(q). *)
Definition leading_term_statement : Prop :=
  forall q n m D, 1 < q -> one_heaviest q n m D ->
  forall (K L : fieldType) (emb : {rmorphism K -> L}) (alpha : L),
  degree_above emb alpha D -> preserves emb q n m alpha.

(** * closed-degree *)

(** The bound holds exactly from [greatest_degree] on, so some minor reaches it. That degree is less
    than q/(q² - 1) times the paper's q^(n(m+2)-1). *)
Definition closed_degree_statement : Prop :=
  forall q n m, 1 < q ->
  (forall D, one_heaviest q n m D <-> greatest_degree q n m <= D) /\
  greatest_degree q n m * (q ^ 2 - 1) < q ^ (n * (m + 2)).

(** * primitive-test *)

Definition primitive_by_primes : Prop :=
  forall (F : finFieldType) (x : F), x != 0%R ->
  let N := #|F| - 1 in
  primitive x <-> forall l, prime l -> l %| N -> (x ^+ (N %/ l) != 1)%R.

(** No power of y to the product of all the numbers but one is 1. *)
Definition full_order (F : fieldType) (y : F) (ls : seq nat) : bool :=
  all (fun l => y ^+ (\prod_(k <- rem l ls) k)%N != 1)%R ls.

(** The verifier tests [full_order] of one power of x, on the primes of N in any order. *)
Definition primitive_by_full_order : Prop :=
  forall (F : finFieldType) (x : F) ls, x != 0%R ->
  let N := #|F| - 1 in
  perm_eq ls (primes N) -> (primitive x <-> full_order (x ^+ (N %/ \prod_(l <- ls) l))%R ls).

(** It splits the list in two, until one prime is left. *)
Definition full_order_splits : Prop :=
  forall (F : fieldType) (y : F),
  (forall l, full_order y [:: l] = (y != 1%R)) /\
  (forall ls a b, perm_eq ls (a ++ b) -> full_order y ls =
     full_order (y ^+ (\prod_(l <- a) l)%N)%R b && full_order (y ^+ (\prod_(l <- b) l)%N)%R a).

Definition primitive_test_statement : Prop :=
  [/\ primitive_by_primes, primitive_by_full_order & full_order_splits].
