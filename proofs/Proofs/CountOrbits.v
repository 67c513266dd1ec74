(** orbit-count. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Counts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Orbits.
Variable F : finFieldType.
Implicit Types (g h : F * F) (A B : {set F}).

Definition after g h := (g.1 * h.1, g.1 * h.2 + g.2).

Lemma moved_after g h A : moved (after g h) A = moved g (moved h A).
Proof. by rewrite /moved -imset_comp; apply: eq_imset => x /=; rewrite mulrDr mulrA addrA. Qed.

Lemma affine_inj g : g.1 != 0 -> injective (fun x => g.1 * x + g.2).
Proof. by move=> g0 x y /addIr /(mulfI g0). Qed.

Lemma after_inj g : g.1 != 0 -> injective (after g).
Proof. by move=> g0 [a c] [b d] [/(mulfI g0) -> /(affine_inj g0) ->]. Qed.

Lemma moved_inj g : g.1 != 0 -> injective (moved g).
Proof. by move=> g0; apply: imset_inj (affine_inj g0). Qed.

Lemma orbit_size : orbit_has_size F.
Proof.
move=> A; have <- : #|affine_maps F| = (#|F| * #|F|.-1)%N.
  rewrite mulnC -(cardsC1 (0 : F)) -cardsT -cardsX.
  by apply: eq_card => g; rewrite !inE andbT.
rewrite -[RHS]sum1_card (partition_big_imset (fun g => moved g A)) /= -sum_nat_const.
apply: eq_bigr => B /imsetP[g]; rewrite inE => g0 ->.
rewrite sum1dep_card -[RHS](card_preimset _ (after_inj g0)); apply: eq_card => h.
by rewrite !inE moved_after (inj_eq (moved_inj g0)) /= mulf_eq0 (negPf g0).
Qed.

Lemma from_pairs : maps_come_from_pairs F.
Proof.
move=> [a c] A /imsetP[u uA /= u0] /imsetP[v vA /= v1]; exists u, v.
have one : (v - u) * a = 1.
  by rewrite mulrC mulrBr -[1]subr0 v1 u0 opprD addrACA subrr addr0.
have uv : v - u != 0 by apply: contra_eq_neq one => ->; rewrite mul0r eq_sym oner_neq0.
have -> : (v - u)^-1 = a by rewrite -[a](mulKf uv) one mulr1.
split=> //; first by rewrite eq_sym -subr_eq0.
by congr pair; apply/eqP; rewrite mulNr -addr_eq0 addrC mulrC -u0.
Qed.

Lemma orbits_meet A B C : C \in affine_orbit A -> C \in affine_orbit B -> B \in affine_orbit A.
Proof.
case/imsetP=> g; rewrite inE => g0 -> /imsetP[h]; rewrite inE => h0.
have /codomP[f gE] := injF_onto (after_inj h0) g.
rewrite gE moved_after => /(moved_inj h0) <-; apply/imsetP; exists f => //.
by move: g0; rewrite inE gE /= mulf_eq0 (negPf h0).
Qed.

Lemma covering : orbits_cover F.
Proof.
move=> k R Rk apart total B Bk; pose O A := if A \in R then affine_orbit A else set0.
have inO A C : (C \in O A) = (A \in R) && (C \in affine_orbit A).
  by rewrite /O; case: ifP; rewrite ?in_set0.
suff : B \in \bigcup_A O A by case/bigcupP=> A _; rewrite inO => /andP[]; exists A.
suff /eqP-> : \bigcup_A O A == [set C : {set F} | #|C| == k] by rewrite inE Bk.
rewrite eqEcard; apply/andP; split.
  apply/subsetP=> C /bigcupP[A _]; rewrite inO => /andP[AR /imsetP[g]]; rewrite !inE => g0 ->.
  by rewrite (card_imset _ (affine_inj g0)) Rk.
rewrite card_draws -total -[X in (_ <= X)%N]sum1_card partition_disjoint_bigcup.
  rewrite [X in (X <= _)%N]big_mkcond /=; apply: leq_sum => A _.
  by rewrite sum1_card /O; case: ifP.
move=> A A' ne; apply/pred0P=> C /=; rewrite !inO; apply: contraNF ne.
by case/and3P=> /andP[AR CA] A'R CA'; apply/eqP/apart => //; apply: orbits_meet CA CA'.
Qed.
End Orbits.

Theorem orbit_count : orbit_count_statement.
Proof. by move=> F; split; [apply: orbit_size | apply: from_pairs | apply: covering]. Qed.
