(** channels. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Distance Msr MsrRecovery Convolutional.
From Certify.Proofs Require Import MsrRecovery.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Channels.
Variables (K : fieldType) (L : fieldExtType K) (k n : nat) (G : nat -> 'M[L]_(k, n)).
Variables (j r lost : nat).
Hypothesis total : (r + lost = n * j.+1)%N.

Lemma rank_channels : column_distance_at_least G (@ground_rank K L n) j lost.+1 <->
  forall rho (A : forall t, 'M[K]_(n, rho t)), has_total_rank j A r -> ~ hides_first G j A.
Proof.
split=> [heavy rho A rank [s s0 alike]|shown s s0].
  have := alike_is_light rank alike; rewrite -total addnC leq_add2l leqNgt.
  by case/negP; apply: heavy; rewrite subr0.
rewrite ltnNge; apply/negP=> light.
have [|rho [A [rank alike]]] := @light_is_hidden K L k n G j r s.
  by rewrite -total addnC leq_add2l.
by apply: (shown rho A rank); exists s.
Qed.

Lemma hamming_channels : column_distance_at_least G (@hamming_weight K L n) j lost.+1 <->
  forall kept : nat -> {set 'I_n}, (\sum_(t < j.+1) #|kept t|)%N = r ->
  forall s, hidden_by G kept j s -> s 0%N = 0.
Proof.
pose zeros s t := ~: places (packet G s t).
have light s : (total_weight G (@hamming_weight K L n) s j.+1 <= lost)%N =
               (r <= \sum_(t < j.+1) #|zeros s t|)%N.
  have : (total_weight G (@hamming_weight K L n) s j.+1 +
          \sum_(t < j.+1) #|zeros s t| = r + lost)%N.
    rewrite -big_split /=; under eq_bigr do rewrite cardsC card_ord.
    by rewrite big_const_ord iter_addn_0.
  by move: (total_weight _ _ _ _) (\sum_(t < j.+1) _)%N => a b sum; apply/idP/idP; nlia.
split=> [heavy kept size s hidden|shown s s0].
  apply/eqP; apply: contraT => /heavy; rewrite ltnNge light -size; case/negP.
  apply: leq_sum => t _; apply/subset_leq_card/subsetP=> c ck.
  by rewrite !inE hidden ?eqxx ?leq_ord.
rewrite ltnNge light; apply: contra s0 => enough; apply/eqP.
pose rho t := minn #|zeros s t| (r - \sum_(i < t) #|zeros s i|).
apply: (shown (fun t => [set c in take (rho t) (enum (zeros s t))])) => [|t c _].
  rewrite -[RHS](minn_idPl enough) -(sum_filled (fun t => #|zeros s t|)); apply: eq_bigr => t _.
  rewrite cardsE (card_uniqP _) ?take_uniq ?enum_uniq // size_takel // -cardE.
  exact: geq_minl.
by rewrite inE => /mem_take; rewrite mem_enum !inE negbK => /eqP.
Qed.
End Channels.

Theorem channels : channels_statement.
Proof.
move=> K L k n G j; split=> [r lost total|w d heavy s /heavy bound].
  by split; [apply: rank_channels | apply: hamming_channels].
by rewrite /total_weight big_ord_recr; apply: leq_trans bound (leq_addr _ _).
Qed.
