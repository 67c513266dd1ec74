(** Row msr.recovery: Theorem 2 of Mahmood, Badr and Khisti. The column sum rank is the least loss
    of rank that can hide the first source packet. The paper's window has the length W = j + 1. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Channel.
(** The code has the k×n blocks G_0, G_1, ... over L. At the time t, the channel multiplies the
    packet x_t by A_t, an n × rho_t matrix over the ground field K. *)
Variables (K : fieldType) (L : fieldExtType K) (k n : nat) (G : nat -> 'M[L]_(k, n)).
Variables (j : nat) (rho : nat -> nat) (A : forall t, 'M[K]_(n, rho t)).

(** Each of A_0, ..., A_j has independent columns, and they have r columns in all. *)
Definition has_total_rank (r : nat) : Prop :=
  (forall t, (t <= j)%N -> \rank (A t) = rho t) /\ (\sum_(t < j.+1) rho t)%N = r.

(** The sources s and s' are received alike up to the time j. *)
Definition received_alike (s s' : nat -> 'rV[L]_k) : Prop :=
  forall t, (t <= j)%N ->
  packet G s t *m map_mx (in_alg L) (A t) = packet G s' t *m map_mx (in_alg L) (A t).

(** What is received up to the time j always determines s_0. *)
Definition recovers_first : Prop := forall s s', received_alike s s' -> s 0%N = s' 0%N.

(** Some source with s_0 ≠ 0 is received as the zero source is, so s_0 cannot be recovered. *)
Definition hides_first : Prop := exists2 s, s 0%N != 0 & received_alike s (fun=> 0).
End Channel.

(** A channel of total rank r loses the rank n(j+1) − r. If that is below d = d_R(j), every such
    channel lets s_0 be recovered. Otherwise, some such channel does not.

    The second part chooses the rho_t, as the paper's proof does, and keeps only their sum. With
    each rho_t given it is false: see [given_ranks_fail] in Examples/MsrRecovery.v.
    The fields may be infinite, and the rows of G_0 need not be independent. *)
Definition msr_recovery_statement : Prop :=
  forall (K : fieldType) (L : fieldExtType K) k n (G : nat -> 'M[L]_(k, n)) j d r,
  column_sum_rank_is G j d ->
  ((n * j.+1 < d + r)%N ->
     forall rho (A : forall t, 'M[K]_(n, rho t)), has_total_rank j A r -> recovers_first G j A) /\
  ((d + r <= n * j.+1)%N ->
     exists rho (A : forall t, 'M[K]_(n, rho t)), has_total_rank j A r /\ hides_first G j A).
