(** Super-regular matrices, and the block Hankel matrix T of Mahmood, Badr and Khisti. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra falgebra fieldext.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** The entries (i, pi i) are a perfect matching of the non-zero entries of a square matrix:
    the term of pi in the determinant has no zero factor. *)
Definition is_matching (R : ringType) s (A : 'M[R]_s) (pi : 'S_s) : bool :=
  [forall i, A i (pi i) != 0].

Definition nontrivial (R : ringType) s (A : 'M[R]_s) : Prop := exists pi, is_matching A pi.

(** Every non-trivial minor is non-zero. Its rows and columns may come in any order. *)
Definition superregular (R : ringType) r c (A : 'M[R]_(r, c)) : Prop :=
  forall s (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c), injective rows -> injective cols ->
  nontrivial (mxsub rows cols A) -> \det (mxsub rows cols A) != 0.

(** T has m + 1 rows and columns of n×n blocks, numbered from 0. The entry (R, C) lies in the block
    T_j with j = R/n + C/n - m, or in a zero block if that number is negative. *)
Definition live (n m R C : nat) : bool := (m <= R %/ n + C %/ n)%N.

(** The power of α at the entry (R, C) of T, with 0 for an entry that is zero. *)
Definition exponent (q n m R C : nat) : nat :=
  if live n m R C then (q ^ (R + C - n * m))%N else 0%N.

(** T, of the paper's equations (13) and (14). *)
Definition hankel (L : ringType) (q n m : nat) (alpha : L) : 'M[L]_(n * m.+1) :=
  \matrix_(R, C) if live n m R C then alpha ^+ exponent q n m R C else 0.

(** An entry by its numbers, and 0 outside the matrix. *)
Definition entry (K : ringType) r c (A : 'M[K]_(r, c)) (i j : nat) : K :=
  if (insub i, insub j) is (Some i, Some j) then A i j else 0.

(** diag(A_0, ..., A_m). *)
Definition block_diag (K : ringType) n m (A : nat -> 'M[K]_n) : 'M[K]_(n * m.+1) :=
  \matrix_(R, C) if (R %/ n == C %/ n)%N then entry (A (R %/ n)%N) (R %% n) (C %% n) else 0.

(** In what follows, emb embeds the ground field K in the field L. *)

(** α is a root of no non-zero polynomial over K of degree at most D.
    The size of a polynomial is its degree plus 1. *)
Definition degree_above (K L : fieldType) (emb : {rmorphism K -> L}) (alpha : L) (D : nat) : Prop :=
  forall p : {poly K}, p != 0 -> (size p <= D.+1)%N -> ~~ root (map_poly emb p) alpha.

(** Every non-zero element is a power of α. *)
Definition primitive (L : fieldType) (alpha : L) : Prop :=
  forall x : L, x != 0 -> exists k, x = alpha ^+ k.

(** T·diag(A_0, ..., A_m) is super-regular for all invertible A_t over K. *)
Definition preserves (K L : fieldType) (emb : {rmorphism K -> L}) q n m (alpha : L) : Prop :=
  forall A : nat -> 'M[K]_n, (forall t, (t <= m)%N -> A t \in unitmx) ->
  superregular (hankel q n m alpha *m map_mx emb (block_diag m A)).

(** The sum of the exponents on the diagonal of T. *)
Definition greatest_degree (q n m : nat) : nat :=
  (\sum_(0 <= R < n * m.+1 | m <= 2 * (R %/ n)) q ^ (2 * R - n * m))%N.

(** Theorem 5, for K = GF(q) and L = GF(q^M). Stronger than the paper: α need not be normal. *)
Definition preservation_at_paper_degree : Prop :=
  forall (K : finFieldType) (L : fieldExtType K) n m (alpha : L),
  (#|K| ^ (n * (m + 2) - 1) <= \dim {:L})%N -> primitive alpha ->
  preserves [rmorphism of in_alg L] #|K| n m alpha.

(** Not in the paper: any α of degree above [greatest_degree] serves, over any field, for any q. *)
Definition preservation_above_greatest_degree : Prop :=
  forall (K L : fieldType) (emb : {rmorphism K -> L}) q n m (alpha : L),
  (1 < q)%N -> degree_above emb alpha (greatest_degree q n m) -> preserves emb q n m alpha.

Definition superregular_preservation_statement : Prop :=
  preservation_at_paper_degree /\ preservation_above_greatest_degree.

(** Theorem 4, for any M from the paper's on. *)
Definition superregular_hankel_statement : Prop :=
  forall (K : finFieldType) (L : fieldExtType K) n m (alpha : L),
  (#|K| ^ (n * (m + 2) - 1) <= \dim {:L})%N -> primitive alpha ->
  superregular (hankel #|K| n m alpha).

(** Lemma 2: as a polynomial in α, a non-trivial minor of T has degree at least 1, and
    below q^(n(m+2)-1). *)
Definition superregular_degree_statement : Prop :=
  forall (K : fieldType) q n m s (rows cols : 'I_s -> 'I_(n * m.+1)),
  (1 < q)%N -> (0 < s)%N -> injective rows -> injective cols ->
  let minor := mxsub rows cols (hankel q n m ('X : {poly K})) in
  nontrivial minor -> (1 <= (size (\det minor)).-1 < q ^ (n * (m + 2) - 1))%N.
