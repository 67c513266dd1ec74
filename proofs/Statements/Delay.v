(** The lemma fewer-erasures of docs/lemmas.md. A pattern E is a set of erased positions. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Patterns.
Variables (n B N W : nat).
Implicit Types E : {set 'I_n}.

Definition is_one_run E : bool :=
  [forall a in E, forall c in E, forall b : 'I_n, (a <= b <= c) ==> (b \in E)].

Definition tolerable E : bool := (#|E| <= N) || (is_one_run E && (#|E| <= B)).

(** Each W consecutive positions lose one run of at most B, or at most N in all. *)
Definition allowed_erasures E : bool :=
  [forall a : 'I_n, (a + W <= n) ==> tolerable [set j in E | a <= j < a + W]].

(** The verifier's test: it looks only at the W positions that end at each erasure. *)
Definition allowed_in_turn E : Prop :=
  forall p, p \in E -> tolerable [set j in E | j <= p < j + W].

Definition takes_no_later E : Prop :=
  forall p : 'I_n, (forall j, j \in E -> j < p) -> ~~ allowed_erasures (p |: E).
End Patterns.

(** u_i is determined by the positions up to t that arrive. *)
Definition determined_by (F : fieldType) k n (G : 'M[F]_(k, n)) (E : {set 'I_n}) i t : Prop :=
  forall u v : 'rV[F]_k,
  (forall j, j \notin E -> j <= t -> ((u *m G) 0 j = (v *m G) 0 j)%R) -> (u 0 i = v 0 i)%R.

Definition in_time (F : fieldType) k n (G : 'M[F]_(k, n)) (T : nat) (E : {set 'I_n}) : Prop :=
  forall i : 'I_k, determined_by G E i (i + T).

Definition largest_patterns_decide : Prop :=
  forall (F : fieldType) k n (G : 'M[F]_(k, n)) B N W T, 0 < W <= n ->
  [/\ forall E : {set 'I_n}, allowed_erasures B N W E <-> allowed_in_turn B N W E,
      forall E part : {set 'I_n}, part \subset E -> in_time G T E -> in_time G T part
    & (forall E, allowed_erasures B N W E -> takes_no_later B N W E -> in_time G T E) ->
      forall E, allowed_erasures B N W E -> in_time G T E].

(** Let X·G be in reduced echelon form on the columns that arrive, with a pivot in each row.
    Then u_i waits for the last pivot whose row of X is not zero at i. *)
Definition pivots_give_waits : Prop :=
  forall (F : fieldType) k n (G : 'M[F]_(k, n)) (E : {set 'I_n}) (X : 'M_k) (pivot : 'I_k -> 'I_n),
  (forall r, pivot r \notin E) -> (X *m colsub pivot G = 1%:M)%R ->
  (forall r j, j \notin E -> j < pivot r -> ((X *m G) r j = 0)%R) ->
  forall i t, determined_by G E i t <-> (forall r, (X r i != 0)%R -> pivot r <= t).

Definition fewer_erasures_statement : Prop := largest_patterns_decide /\ pivots_give_waits.
