(** The lemmas of the section "Convolutional codes" of docs/lemmas.md. The code has the blocks
    G_0, G_1, ... over L, which may be K itself. [packet] and [ground_rank] are defined in Msr.v. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Distance Msr MsrRecovery.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Code.
Variables (K : fieldType) (L : fieldExtType K) (k n : nat) (G : nat -> 'M[L]_(k, n)).
Implicit Types (s : nat -> 'rV[L]_k) (u : 'rV[L]_k) (w : 'rV[L]_n -> nat) (sigma : seq 'rV[L]_n).

Definition hamming_weight (x : 'rV[L]_n) : nat := #|places x|.

(** The total weight of the first T packets, where w weighs one packet. *)
Definition total_weight w s (T : nat) : nat := (\sum_(t < T) w (packet G s t))%N.

(** d_j ≥ d. *)
Definition column_distance_at_least w (j d : nat) : Prop :=
  forall s, s 0%N != 0 -> (d <= total_weight w s j.+1)%N.

(** The memory is m. A non-zero input that ends before the time T gives T + m packets. *)
Variable m : nat.

Definition free_distance_at_least w (d : nat) : Prop :=
  forall s T, (exists t, s t != 0) -> (forall t, (T <= t)%N -> s t = 0) ->
  (d <= total_weight w s (T + m))%N.

(** A state is a list of m packets: what the input before the time t has still to add.
    [mkseq f m] is the list f 0, ..., f (m - 1), and an item past its end counts as 0. *)
Definition state_at s (t : nat) : seq 'rV[L]_n :=
  mkseq (fun a => \sum_(i < t) s i *m G (t + a - i)) m.
Definition zero_state : seq 'rV[L]_n := mkseq (fun=> 0) m.

(** The edge of the block u. *)
Definition edge_packet sigma u : 'rV[L]_n := sigma`_0 + u *m G 0.
Definition edge_end sigma u : seq 'rV[L]_n := mkseq (fun a => sigma`_a.+1 + u *m G a.+1) m.

Definition follows_edges s : Prop :=
  state_at s 0 = zero_state /\
  forall t, packet G s t = edge_packet (state_at s t) (s t) /\
            state_at s t.+1 = edge_end (state_at s t) (s t).

(** b t is a number for each state, after the packet of the time t. *)
Definition no_edge_undercuts w (b : nat -> seq 'rV[L]_n -> nat) : Prop :=
  (forall u, u != 0 -> (b 0 (edge_end zero_state u) <= w (edge_packet zero_state u))%N) /\
  (forall t sigma u, size sigma = m ->
     (b t.+1 (edge_end sigma u) <= b t sigma + w (edge_packet sigma u))%N).

(** Up to the time j, the input s gives only zeros in the places that are kept. *)
Definition hidden_by (kept : nat -> {set 'I_n}) (j : nat) s : Prop :=
  forall t c, (t <= j)%N -> c \in kept t -> packet G s t 0 c = 0.
End Code.

(** * trellis. It holds for any way w to weigh a packet. *)

Definition states_bound_distances : Prop :=
  forall (K : fieldType) (L : fieldExtType K) k n (G : nat -> 'M[L]_(k, n)) m,
  (forall i, (m < i)%N -> G i = 0) ->
  [/\ forall s, follows_edges G m s,
      forall w b j d, no_edge_undercuts G m w b ->
        (forall sigma, size sigma = m -> (d <= b j sigma)%N) -> column_distance_at_least G w j d
    & forall w b, no_edge_undercuts G m w (fun=> b) ->
        free_distance_at_least G m w (b (zero_state L n m))].

(** Let the column operations U take G(D) to (T | 0), with T lower-triangular. Then the product of
    the diagonal of T is a greatest common divisor of the k×k minors. [%|] is "divides". *)
Definition divisor_of_minors : Prop :=
  forall (F : fieldType) k e (G : 'M[{poly F}]_(k, k + e)) (U : 'M_(k + e)) (T : 'M_k),
  U \in unitmx -> G *m U = row_mx T 0 -> is_trig_mx T ->
  forall d, (forall cols, d %| \det (colsub cols G)) <-> d %| \prod_i T i i.

Definition trellis_statement : Prop := states_bound_distances /\ divisor_of_minors.

(** * channels. A channel keeps r of the n(j+1) dimensions, and loses the others. *)

Definition channels_statement : Prop :=
  forall (K : fieldType) (L : fieldExtType K) k n (G : nat -> 'M[L]_(k, n)) j,
  (forall r lost, (r + lost = n * j.+1)%N ->
    (column_distance_at_least G (@ground_rank K L n) j lost.+1 <->
     forall rho (A : forall t, 'M[K]_(n, rho t)), has_total_rank j A r -> ~ hides_first G j A) /\
    (column_distance_at_least G (@hamming_weight K L n) j lost.+1 <->
     forall kept : nat -> {set 'I_n}, (\sum_(t < j.+1) #|kept t|)%N = r ->
     forall s, hidden_by G kept j s -> s 0%N = 0)) /\
  (forall w d, column_distance_at_least G w j d -> column_distance_at_least G w j.+1 d).

(** * gabidulin, with K = GF(q). The first conclusion is what the kind msr claims of one block. *)

Definition gabidulin_statement : Prop :=
  forall (K : finFieldType) (L : fieldExtType K) k n (x : 'rV[L]_n) (G : 'M[L]_(k, n)),
  (k <= n)%N -> ground_rank x = n ->
  (G == \matrix_(i < k, j < n) x 0 j ^+ (#|K| ^ i))%MS ->
  (forall A : 'M[K]_(n, k), \rank A = k -> G *m map_mx (in_alg L) A \in unitmx) /\
  (forall u : 'rV_k, u != 0 -> (n - k < ground_rank (u *m G))%N).
