(** Both parts of Theorem 2 on recovery apply to some code; and its second part needs the freedom
    to choose the ranks. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr MsrRecovery.
From Certify.Proofs Require Import MsrCriterion MsrRecovery.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Uncoded.
Variables (K : fieldType) (L : fieldExtType K).

(** The code with k = n = 1 that sends x_t = s_t. *)
Let G (t : nat) : 'M[L]_1 := if t is 0%N then 1%:M else 0.

Let sent s t : packet G s t = s t.
Proof.
rewrite packetE mulmx1 big1 ?add0r // => i _.
by rewrite -(subnSK (ltn_ord i)) mulmx0.
Qed.

Let rank_symbol (x : 'rV[L]_1) : ground_rank x = (x != 0).
Proof.
rewrite /ground_rank /= enum_ordSl enum_ord0 /= span_seq1 dim_vline; congr (~~ _).
by apply/eqP/eqP => [zero|->]; [apply/rowP => c; rewrite ord1 zero mxE|rewrite mxE].
Qed.

Example uncoded_distance : column_sum_rank_is G 1 1.
Proof.
split=> [s s0|]; first by rewrite /sum_rank big_ord_recl sent rank_symbol s0.
exists (fun t => if t is 0%N then 1 else 0); first exact: oner_neq0.
by rewrite /sum_rank !big_ord_recl big_ord0 !sent !rank_symbol /= oner_neq0 eqxx.
Qed.

Example no_loss_recovers (A := fun _ : nat => 1%:M : 'M[K]_1) :
  has_total_rank 1 A 2 /\ recovers_first G 1 A.
Proof.
have rank : has_total_rank 1 A 2 by split=> [t _|]; rewrite ?mxrank1 // big_const_ord.
have [recovers _] := msr_recovery 2%N uncoded_distance.
by split; [exact: rank|exact: recovers rank].
Qed.

Example some_loss_hides :
  exists rho (A : forall t, 'M[K]_(1, rho t)), has_total_rank 1 A 1 /\ hides_first G 1 A.
Proof. exact: (msr_recovery 1%N uncoded_distance).2. Qed.

(** The ranks (1, 0) lose 1 = d_R(1), and yet no channel with these ranks hides s_0. *)
Example given_ranks_fail (A : forall t, 'M[K]_(1, if t is 0%N then 1%N else 0%N)) :
  has_total_rank 1 A 1 -> recovers_first G 1 A.
Proof.
move=> [/(_ 0%N isT) full _] s s' /(_ 0%N isT); rewrite !sent; apply: row_free_inj.
by rewrite /row_free mxrank_map full.
Qed.
End Uncoded.
