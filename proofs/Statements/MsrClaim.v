(** The claim of a certificate of the kind msr: the test on channels of docs/format.md. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(** The rank is over GF(p), whose elements are written 0, ..., p-1. *)
Inductive metric := hamming | rank_over (p : nat).

(** A channel lists the vectors of its bases, each as a pair of its time t and its n entries. *)
Definition channel := seq (nat * seq nat).

Section Code.
Variables (how : metric) (n k m : nat).
Let K := k * m.+1.

Definition unit_vectors : seq (seq nat) := mkseq (fun i => mkseq (fun s => nat_of_bool (s == i)) n) n.

Definition is_vector (v : seq nat) : bool :=
  if how is rank_over p then (size v == n) && all (gtn p) v else v \in unit_vectors.

(** Modulo p, only the trivial combination of these vectors is zero. *)
Definition independent p (basis : channel) : Prop :=
  forall a : nat * seq nat -> nat, (forall s, s < n -> p %| \sum_(c <- basis) a c * nth 0 c.2 s) ->
  forall c, c \in basis -> p %| a c.

(** There are k(m+1) vectors, and at most k(t+1) up to the time t. *)
Definition has_dimensions (ch : channel) : bool :=
  (size ch == K) && all (fun t => count (fun c => c.1 <= t) ch <= k * t.+1) (iota 0 m.+1).

(** Distinct unit vectors are always independent. *)
Definition is_msr_channel (ch : channel) : Prop :=
  [/\ uniq ch, all (fun c => (c.1 <= m) && is_vector c.2) ch, has_dimensions ch
    & if how is rank_over p then forall t, t <= m -> independent p [seq c <- ch | c.1 == t]
      else True].

(** G j r s is the entry (r, s) of G_j. This is the generator's entry in row u, and in column s of
    its block column t. *)
Definition generator_entry (F : fieldType) (G : nat -> nat -> nat -> F) u t s : F :=
  if u %/ k <= t then G (t - u %/ k) (u %% k) s else 0%R.

(** The generator times the block diagonal of the bases, as columns. *)
Definition received (F : fieldType) (G : nat -> nat -> nat -> F) (ch : channel) : 'M[F]_K :=
  (\matrix_(u, i) let c := nth (0%N, [::]) ch i in
                  \sum_(s < n) generator_entry G u c.1 s * (nth 0%N c.2 s)%:R)%R.

Definition passes_every_channel (F : fieldType) (G : nat -> nat -> nat -> F) : Prop :=
  forall ch, is_msr_channel ch -> received G ch \in unitmx.

Variable name : field_name.
Implicit Type P : forall F : fieldType, (nat -> nat -> nat -> F) -> Prop.

Definition has_parameters : bool :=
  (0 < k < n) && if how is rank_over p then N.eqb (N.of_nat p) (characteristic name) else true.

(** The tables are G_0, ..., G_m, each k×n over the named field, and P holds of them. *)
Definition of_blocks (blocks : seq table) P : Prop :=
  [&& has_parameters, size blocks == m.+1 & all (has_shape name k n) blocks] /\
  over name (fun F read => P F (fun j r s => read (nth N0 (nth [::] (nth [::] blocks j) r) s))).

(** P holds of the construction with these k rows and this element α. *)
Definition of_construction (q : positive) (rows : seq nat) (alpha : N) P : Prop :=
  [&& has_parameters, size rows == k, uniq rows, all (gtn n) rows & N.ltb alpha (field_size name)] /\
  over name (fun F read =>
    P F (fun j r s => (read alpha ^+ (nat_of_pos q ^ (n * j + nth 0%N rows r + s))%N)%R)).
End Code.
Arguments of_blocks : clear implicits.
Arguments of_construction : clear implicits.
