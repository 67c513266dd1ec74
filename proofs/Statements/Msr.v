(** Convolutional codes of maximum column sum rank (MSR), after Mahmood, Badr and Khisti. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Superregular.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Code.
(** K is the ground field, and the code has the k×n blocks G_0, G_1, ... over its extension L.
    What is said of a time j involves only G_0, ..., G_j. *)
Variables (K : fieldType) (L : fieldExtType K) (k n : nat) (G : nat -> 'M[L]_(k, n)).

(** The packet x_t that is sent for the source packets s_0, s_1, ... *)
Definition packet (s : nat -> 'rV[L]_k) (t : nat) : 'rV[L]_n :=
  \sum_(i < t.+1) s i *m G (t - i).

(** The rank of a packet: the dimension over K of the span of its entries. *)
Definition ground_rank (x : 'rV[L]_n) : nat := \dim <<[tuple x 0 c | c < n]>>.

Definition sum_rank (s : nat -> 'rV[L]_k) (j : nat) : nat :=
  (\sum_(t < j.+1) ground_rank (packet s t))%N.

(** d_R(j) = d: the least sum rank of x_0, ..., x_j, over the sources with s_0 ≠ 0, is d. *)
Definition column_sum_rank_is (j d : nat) : Prop :=
  (forall s, s 0%N != 0 -> (d <= sum_rank s j)%N) /\ (exists2 s, s 0%N != 0 & sum_rank s j = d).

(** With j the memory m, this says that the code is MSR. *)
Definition maximal_at (j : nat) : Prop := column_sum_rank_is j ((n - k) * j.+1 + 1).

(** The extended generator, of size k(j+1) × n(j+1). [\mxblock] joins blocks into one matrix.
    The block (i, t), in block row i and block column t, takes the source s_i to the packet x_t. *)
Definition extended_generator (j : nat) :=
  \mxblock_(i < j.+1, t < j.+1) (if (i <= t)%N then G (t - i) else 0).

(** A channel: for each t ≤ j, the rho_t columns of A_t are a basis of a subspace of K^n.
    The dimensions obey the paper's (3). *)
Definition is_channel (j : nat) (rho : nat -> nat) (A : forall t, 'M[K]_(n, rho t)) : Prop :=
  [/\ forall t, (t <= j)%N -> \rank (A t) = rho t,
      forall t, (t <= j)%N -> (\sum_(i < t.+1) rho i <= k * t.+1)%N
    & (\sum_(i < j.+1) rho i = k * j.+1)%N].

(** diag(A_0, ..., A_j), read over L. *)
Definition channel_matrix (j : nat) (rho : nat -> nat) (A : forall t, 'M[K]_(n, rho t)) :=
  \mxblock_(i < j.+1, t < j.+1) (if i == t then map_mx (in_alg L) (A t) else 0).

(** What a certificate of the kind msr claims, with j = m.
    The product is square of size k(j+1), so this says that it is invertible. *)
Definition keeps_full_rank (j : nat) : Prop :=
  forall rho (A : forall t, 'M[K]_(n, rho t)), is_channel j A ->
  \rank (extended_generator j *m channel_matrix j A) = (k * j.+1)%N.
End Code.

(** Lemma 1. The paper assumes throughout that the rows of G_0 are independent. *)
Definition msr_profile_statement : Prop :=
  forall (K : fieldType) (L : fieldExtType K) k n (G : nat -> 'M[L]_(k, n)) i j,
  row_free (G 0%N) -> (i <= j)%N -> maximal_at G j -> maximal_at G i.

(** Theorem 3. The assumption on G_0 follows from the test on channels, so a proved claim of the
    kind msr needs no other. *)
Definition msr_criterion_statement : Prop :=
  forall (K : fieldType) (L : fieldExtType K) k n (G : nat -> 'M[L]_(k, n)) j,
  (0 < k <= n)%N -> keeps_full_rank G j <-> row_free (G 0%N) /\ maximal_at G j.

(** G_j: the chosen rows of T_j, whose entry (r, s) is α^(q^(nj+r+s)), by the paper's (15). *)
Definition chosen_rows (L : ringType) (q : nat) (alpha : L) k n (rows : 'I_k -> 'I_n) (j : nat)
    : 'M[L]_(k, n) :=
  \matrix_(r, s) alpha ^+ (q ^ (n * j + rows r + s)).

(** Theorem 6, with K = GF(q) and L = GF(q^M). It is stronger than the paper's: M may be larger,
    α need not be normal, the rows may come in any order, and every j ≤ m is covered. *)
Definition msr_construction_statement : Prop :=
  forall (K : finFieldType) (L : fieldExtType K) (n k m : nat) (alpha : L) (rows : 'I_k -> 'I_n),
  (#|K| ^ (n * (m + 2) - 1) <= \dim {:L})%N -> primitive alpha ->
  (0 < k)%N -> injective rows ->
  let G := chosen_rows #|K| alpha rows in
  forall j, (j <= m)%N -> maximal_at G j /\ keeps_full_rank G j.
