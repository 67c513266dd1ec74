(** Theorem 2 of Mahmood, Badr and Khisti. A channel hides a source exactly when each A_t lies in
    the annihilator of the packet x_t. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr MsrRecovery.
From Certify.Proofs Require Import MsrCriterion.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Share out r among the times, filling the room of each in turn. *)
Lemma sum_filled (room : nat -> nat) r w :
  (\sum_(t < w) minn (room t) (r - \sum_(i < t) room i) = minn r (\sum_(t < w) room t))%N.
Proof.
elim: w => [|w IH]; first by rewrite !big_ord0 minn0.
by rewrite !big_ord_recr /= IH; set before := (\sum_(t < w) _)%N; nlia.
Qed.

Section Recovery.
Variables (K : fieldType) (L : fieldExtType K) (k n : nat) (G : nat -> 'M[L]_(k, n)).

Lemma packetB s s' t : packet G (fun i => s i - s' i) t = packet G s t - packet G s' t.
Proof. by rewrite /packet -sumrB; apply: eq_bigr => i _; rewrite mulmxBl. Qed.

Lemma packet0 t : packet G (fun=> 0) t = 0.
Proof. by apply: big1 => i _; rewrite mul0mx. Qed.

Lemma alike_is_light j rho (A : forall t, 'M[K]_(n, rho t)) r s s' :
  has_total_rank j A r -> received_alike G j A s s' ->
  (sum_rank G (fun i => s i - s' i)%R j + r <= n * j.+1)%N.
Proof.
move=> [full <-] alike; rewrite -big_split -iter_addn_0 -big_const_ord; apply: leq_sum => t _ /=.
have /annihilator_bound : packet G (fun i => s i - s' i) t *m map_mx (in_alg L) (A t) = 0.
  by rewrite packetB mulmxBl alike ?subrr ?leq_ord.
by have := rank_leq_row (A t); rewrite full ?leq_ord //; nlia.
Qed.

Lemma light_is_hidden j r s : (sum_rank G s j + r <= n * j.+1)%N ->
  exists rho (A : forall t, 'M[K]_(n, rho t)),
  has_total_rank j A r /\ received_alike G j A s (fun=> 0).
Proof.
move=> light; pose room t := (n - ground_rank (packet G s t))%N.
have total : (sum_rank G s j + \sum_(t < j.+1) room t = n * j.+1)%N.
  rewrite -big_split /=; under eq_bigr do rewrite subnKC ?ground_rank_le //.
  by rewrite big_const_ord iter_addn_0.
pose rho t := minn (room t) (r - \sum_(i < t) room i).
exists rho, (fun t => annihilator (packet G s t) (rho t)); split=> [|t _].
  split=> [t _|]; first exact/rank_annihilator/geq_minl.
  by rewrite sum_filled; apply/minn_idPl; rewrite -total leq_add2l in light.
by rewrite annihilator_annihilates packet0 mul0mx.
Qed.
End Recovery.

Theorem msr_recovery : msr_recovery_statement.
Proof.
move=> K L k n G j d r [lower [s s0 least]]; split=> [small rho A rank u v alike|large].
  apply/eqP; apply: contraTT small; rewrite -subr_eq0 -leqNgt => differ.
  by apply: leq_trans (alike_is_light rank alike); rewrite leq_add2r lower.
rewrite -least in large; have [rho [A [rank alike]]] := light_is_hidden large.
by exists rho, A; split=> //; exists s.
Qed.
