(** The lemmas of the section "Erasures" of docs/lemmas.md. A pattern S is a set of columns. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Distance Superregular.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** * erased-columns. For a pattern of blocks T, take S = block @^-1: T. *)

Definition agree_outside (F : fieldType) N (S : {set 'I_N}) (x y : 'rV[F]_N) : Prop :=
  forall j, j \notin S -> x 0 j = y 0 j.

(** A codeword is fixed by its entries outside S. *)
Definition recoverable (F : fieldType) r N (H : 'M[F]_(r, N)) (S : {set 'I_N}) : Prop :=
  forall x y, in_null_space H x -> in_null_space H y -> agree_outside S x y -> x = y.

Definition erased_columns_statement : Prop :=
  forall (F : fieldType) r N (H : 'M[F]_(r, N)) (S : {set 'I_N}),
  [/\ recoverable H S <-> independent H S,
      recoverable H S -> forall part : {set 'I_N}, part \subset S -> recoverable H part
    & recoverable H S -> (#|S| <= \rank H)%N].

(** * allowed-patterns *)

Section Matchings.
Variables (F : fieldType) (r N : nat) (M : 'M[F]_(r, N)).
Implicit Types (P : {set 'I_r * 'I_N}) (S : {set 'I_N}).

(** A set of non-zero entries (row, column), no two of which share a row or a column. *)
Definition matching P : bool :=
  [forall e in P, (M e.1 e.2 != 0) && [forall e' in P, (e.1 == e'.1) == (e.2 == e'.2)]].
Definition matched_rows P : {set 'I_r} := [set e.1 | e in P].
Definition matched_columns P : {set 'I_N} := [set e.2 | e in P].
Definition largest_matching : nat := \max_(P | matching P) #|P|.

(** As parity checks, M recovers S when [independent M S], by erased-columns. *)
Definition allowed_by_checks S : bool := [exists P, matching P && (matched_columns P == S)].

(** As a generator, M gives back the data when it has full row rank outside S. *)
Definition gives_back S : bool := \rank (columns M (~: S)) == r.
Definition allowed_by_generator S : bool :=
  [exists P, [&& matching P, matched_rows P == setT & matched_columns P \subset ~: S]].

Definition same_zeros (E : fieldType) (M' : 'M[E]_(r, N)) : Prop :=
  forall i j, (M' i j == 0) = (M i j == 0).
End Matchings.

(** [gives_back] means what it says. For a generator of full rank, it is what the verifier
    tests on the checks of the same code. *)
Definition meaning_of_gives_back : Prop :=
  forall (F : fieldType) k N (G : 'M[F]_(k, N)) (S : {set 'I_N}),
  (gives_back G S <-> forall u v : 'rV_k, agree_outside S (u *m G) (v *m G) -> u = v) /\
  (forall r (H : 'M_(r, N)), \rank G = k -> (forall x, in_null_space H x <-> (x <= G)%MS) ->
   gives_back G S = independent H S).

(** [allowed] holds exactly when some matrix with the zeros of M, over the field of M or an
    extension, [works]. More is claimed: the first direction holds for any field at all, and the
    second for each field of more than two elements. *)
Definition tells_what_works (F : fieldType) r N (M : 'M[F]_(r, N))
    (allowed : bool) (works : forall E : fieldType, 'M[E]_(r, N) -> bool) : Prop :=
  let works_over (E : fieldType) := exists2 M' : 'M[E]_(r, N), same_zeros M M' & works E M' in
  [/\ allowed <-> exists (E : fieldType) (embedding : {rmorphism F -> E}), works_over E,
      forall E, works_over E -> allowed
    & forall (E : fieldType) (z : E), z != 0 -> z != 1 -> allowed -> works_over E].

(** Parity rows P give the checks (P | -I). Only the entries of P may be changed. *)
Definition parity_checks (F : fieldType) r k (P : 'M[F]_(r, k)) : 'M[F]_(r, k + r) :=
  row_mx P (- 1%:M).

Definition matchings_tell_what_works : Prop :=
  forall (F : fieldType) r N (M : 'M[F]_(r, N)),
  [/\ forall S, tells_what_works M (allowed_by_checks M S) (fun _ H => independent H S),
      forall S, tells_what_works M (allowed_by_generator M S) (fun _ G => gives_back G S)
    & forall S, tells_what_works M (allowed_by_checks (parity_checks M) S)
                                   (fun _ P => independent (parity_checks P) S)].

(** Each allowed pattern lies in one of the given size. All allowed patterns are recovered
    exactly when, at that size, as many are recovered as are allowed. *)
Definition decided_at N (size : nat) (allowed recovered : pred {set 'I_N}) : Prop :=
  (forall S, allowed S -> exists L : {set 'I_N}, [/\ S \subset L, #|L| = size & allowed L]) /\
  ((forall S, allowed S -> recovered S) <->
   #|[set S | recovered S & #|S| == size]| = #|[set S | allowed S & #|S| == size]|).

Definition counts_decide : Prop :=
  forall (F : fieldType) r N (M : 'M[F]_(r, N)),
  decided_at (largest_matching M) (allowed_by_checks M) (independent M) /\
  decided_at (N - r) (allowed_by_generator M) (gives_back M).

(** What the verifier's searches and counts of matchings rest on. *)
Definition finding_matchings : Prop :=
  forall (F : fieldType) r N (M : 'M[F]_(r, N)) (S : {set 'I_N}),
  [/\ (* Columns may be added one at a time, *)
      allowed_by_checks M S -> forall part : {set 'I_N}, part \subset S -> allowed_by_checks M part,
      (* and a pattern that takes no more is a largest one. *)
      allowed_by_checks M S -> (forall j, j \notin S -> ~~ allowed_by_checks M (j |: S)) ->
        #|S| = largest_matching M,
      (* A failed search for an augmenting path has met more columns than rows. *)
      (#|[set i | [exists j in S, M i j != 0%R]]| < #|S|)%N -> ~~ allowed_by_checks M S,
      (* The largest patterns of a generator are counted by their complements. *)
      #|~: S| = r -> allowed_by_generator M S = allowed_by_checks M (~: S)
    & largest_matching (parity_checks M) = r].

(** A generator (I | P^T) and the checks (P | -I), with their columns in any order: data shard i
    is the column [data i], and parity shard t is the column [parity t]. Only zeros matter. *)
Definition systematic_generators : Prop :=
  forall (F : fieldType) k r N (G : 'M[F]_(k, N)) (H : 'M[F]_(r, N)) data parity,
  (forall j, (exists i, j = data i) \/ (exists t, j = parity t)) ->
  (forall i t, data i != parity t) ->
  (forall i i', (G i (data i') != 0) = (i == i')) ->
  (forall t t', (H t (parity t') != 0) = (t == t')) ->
  (forall i t, (H t (data i) != 0) = (G i (parity t) != 0)) ->
  forall S, allowed_by_generator G S = allowed_by_checks H S.

Definition maximally_recoverable_parity_rows : Prop :=
  forall (F : fieldType) r k (P : 'M[F]_(r, k)),
  (forall S, allowed_by_checks (parity_checks P) S -> independent (parity_checks P) S) <->
  superregular P.

Definition allowed_patterns_statement : Prop :=
  meaning_of_gives_back /\ matchings_tell_what_works /\ counts_decide /\ finding_matchings /\
  systematic_generators /\ maximally_recoverable_parity_rows.
