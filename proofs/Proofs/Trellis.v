(** trellis. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr Convolutional.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Trellis.
Variables (K : fieldType) (L : fieldExtType K) (k n m : nat) (G : nat -> 'M[L]_(k, n)).
Hypothesis memory : forall i, (m < i)%N -> G i = 0.
Local Notation state := (state_at G m).

Lemma state_item s t a : (state s t)`_a = \sum_(i < t) s i *m G (t + a - i).
Proof.
case: (ltnP a m) => am; first by rewrite nth_mkseq.
rewrite nth_default ?size_mkseq // big1 // => -[i it] _ /=.
by rewrite memory ?mulmx0 //; nlia.
Qed.

Lemma packet_of_edge s t : packet G s t = edge_packet G (state s t) (s t).
Proof. by rewrite /edge_packet state_item /packet big_ord_recr /= subnn addn0. Qed.

Lemma state_of_edge s t : state s t.+1 = edge_end G m (state s t) (s t).
Proof. by apply: eq_mkseq => a; rewrite state_item big_ord_recr /= addSnnS addKn. Qed.

Lemma state_at_rest s t :
  (forall i, (i < t <= i + m)%N -> s i = 0) -> state s t = zero_state L n m.
Proof.
move=> quiet; apply: eq_mkseq => a; apply: big1 => -[i it] _ /=.
case: (leqP t (i + m)) => near; first by rewrite quiet ?mul0mx ?it.
by rewrite memory ?mulmx0 //; nlia.
Qed.

Lemma path_bound w b s first : no_edge_undercuts G m w b ->
  s first != 0 -> (forall i, (i < first)%N -> s i = 0) ->
  forall t, (b t (state s (t + first).+1) <= total_weight G w s (t + first).+1)%N.
Proof.
move=> [start step] nonzero quiet; rewrite /total_weight.
elim=> [|t IH]; rewrite big_ord_recr state_of_edge packet_of_edge /=.
  rewrite add0n state_at_rest => [|i /andP[/quiet]] //.
  exact: leq_trans (start _ nonzero) (leq_addl _ _).
by apply: leq_trans (step _ _ _ (size_mkseq _ _)) _; rewrite leq_add2r.
Qed.
End Trellis.

Lemma states_bound_distances_holds : states_bound_distances.
Proof.
move=> K L k n G m memory; split=> [s|w b j d edges least s s0|w b edges s T some ends].
- split=> [|t]; first exact: state_at_rest.
  by split; [apply: packet_of_edge | apply: state_of_edge].
- have := path_bound memory edges s0 _ j; rewrite addn0 => bound.
  by apply: leq_trans (bound _) => //; apply/least/size_mkseq.
case: (ex_minnP some) => first nonzero earliest.
have quiet i : (i < first)%N -> s i = 0 by apply: contraTeq => /earliest; rewrite -leqNgt.
have early : (first < T)%N by rewrite ltnNge; apply: contra nonzero => /ends->.
have := path_bound memory edges nonzero quiet (T + m - first.+1).
rewrite -addnS subnK ?ltn_addr // (state_at_rest memory) // => i /andP[_].
by rewrite leq_add2r => /ends.
Qed.

Lemma det_by_rows (R : comRingType) k n (A : 'M[R]_(k, n)) (B : 'M_(n, k)) :
  \det (A *m B) = \sum_(f : {ffun 'I_k -> 'I_n}) (\prod_i A i (f i)) * \det (rowsub f B).
Proof.
rewrite /determinant; under [RHS]eq_bigr do rewrite mulr_sumr.
rewrite exchange_big; apply: eq_bigr => p _ /=; under eq_bigr do rewrite mxE.
rewrite bigA_distr_bigA mulr_sumr; apply: eq_bigr => f _ /=; rewrite mulrCA big_split /=.
by congr (_ * (_ * _)); apply: eq_bigr => i _; rewrite mxE.
Qed.

Lemma divisor_of_minors_holds : divisor_of_minors.
Proof.
move=> F k e G U T unit reduced triangular d; rewrite -det_trig //; split=> divides.
  have -> : T = G *m lsubmx U by rewrite mulmx_lsub reduced row_mxKl.
  rewrite -det_tr trmx_mul det_by_rows.
  apply: (big_ind (fun p => d %| p)) => [|p q|f _]; [exact: dvdp0 | exact: dvdp_add |].
  by apply: dvdp_mull; rewrite -det_tr trmx_mxsub trmxK.
move=> cols; rewrite -(mulmxK unit G) reduced -[invmx U]vsubmxK mul_row_col mul0mx addr0.
by rewrite -mulmx_colsub det_mulmx dvdp_mulr.
Qed.

Theorem trellis : trellis_statement.
Proof. exact: (conj states_bound_distances_holds divisor_of_minors_holds). Qed.
