(** Lemma 1 and Theorem 3 of Mahmood, Badr and Khisti: a code keeps full rank through every
    channel exactly when it has the greatest column sum rank. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * A packet of rank r is sent to zero by a subspace of K^n of dimension n - r, and no more *)
Section GroundRank.
Variables (K : fieldType) (L : fieldExtType K) (n : nat).
Import Vector.InternalTheory.
Implicit Type x : 'rV[L]_n.

(** The paper's φ_n(x), transposed: row c holds the coordinates of the entry c. *)
Let coordinates x := \matrix_(c < n) v2r (x 0 c).

Lemma ground_rankE x : ground_rank x = \rank (coordinates x).
Proof.
rewrite /ground_rank unlock /dimv /= genmxE; apply/eqmx_rank/andP.
split; apply/row_subP => c; rewrite rowK.
  have /mapP[i _ ->] := mem_tnth c (in_tuple [tuple x 0 c | c < n]).
  by apply: (eq_row_sub i); rewrite rowK.
have /tnthP[i ->] : x 0 c \in in_tuple [tuple x 0 c | c < n] by apply: map_f; rewrite mem_enum.
by apply: (eq_row_sub i); rewrite rowK.
Qed.

Lemma annihilatesP x r (A : 'M[K]_(n, r)) :
  x *m map_mx (in_alg L) A = 0 <-> A^T *m coordinates x = 0.
Proof.
have entry c : row c (A^T *m coordinates x) = v2r ((x *m map_mx (in_alg L) A) 0 c).
  rewrite row_mul mulmx_sum_row mxE linear_sum; apply: eq_bigr => i _.
  by rewrite rowK !mxE /= mulr_algr linearZ.
split=> zero; first by apply/row_matrixP => c; rewrite entry zero mxE !linear0.
by apply/rowP => c; apply: v2r_inj; rewrite -entry zero mxE !linear0.
Qed.

Lemma ground_rank_le x : (ground_rank x <= n)%N.
Proof. by rewrite ground_rankE rank_leq_row. Qed.

Lemma annihilator_bound x r (A : 'M[K]_(n, r)) :
  x *m map_mx (in_alg L) A = 0 -> (ground_rank x <= n - \rank A)%N.
Proof.
by move/annihilatesP/mulmx0_rank_max; rewrite mxrank_tr ground_rankE; nlia.
Qed.

Definition annihilator x r : 'M[K]_(n, r) := (pid_mx r *m row_base (kermx (coordinates x)))^T.

Lemma annihilator_annihilates x r : x *m map_mx (in_alg L) (annihilator x r) = 0.
Proof.
by apply/annihilatesP/sub_kermxP; rewrite trmxK mulmx_sub // eq_row_base.
Qed.

Lemma rank_annihilator x r : (r <= n - ground_rank x)%N -> \rank (annihilator x r) = r.
Proof.
rewrite ground_rankE -mxrank_ker => small.
by rewrite mxrank_tr mxrankMfree ?row_base_free // rank_pid_mx.
Qed.
End GroundRank.

Lemma coordinate_channel (K : fieldType) k n j :
  (k <= n)%N -> is_channel k j (fun=> pid_mx k : 'M[K]_(n, k)).
Proof. by move=> kn; split=> [t _|t _|]; rewrite ?rank_pid_mx // big_const_ord iter_addn_0. Qed.

Section Criterion.
Variables (K : fieldType) (L : fieldExtType K) (k n : nat) (G : nat -> 'M[L]_(k, n)).
Implicit Types (s : nat -> 'rV[L]_k) (rho : nat -> nat).
Local Notation "A ^L" := (map_mx (in_alg L) A) (at level 8).

(** * Full rank means that only the zero source is received as zero *)
Lemma generator_times_channel j rho (A : forall t, 'M[K]_(n, rho t)) :
  extended_generator G j *m channel_matrix L j A =
  \mxblock_(i < j.+1, t < j.+1) (if (i <= t)%N then G (t - i) *m (A t)^L else 0).
Proof.
rewrite mul_mxblock; apply: eq_mxblock => i t.
rewrite (bigD1 t) //= big1 => [|u /negPf->]; last exact: mulmx0.
by rewrite eqxx addr0; case: ifP; rewrite ?mul0mx.
Qed.

Lemma received j rho (A : forall t, 'M[K]_(n, rho t)) s :
  \mxrow_(i < j.+1) s i *m (extended_generator G j *m channel_matrix L j A) =
  \mxrow_(t < j.+1) (packet G s t *m (A t)^L).
Proof.
rewrite generator_times_channel mul_mxrow_mxblock; apply: eq_mxrow => t.
rewrite mulmx_suml (big_ord_widen j.+1 (fun i => s i *m G (t - i) *m (A t)^L)) //.
rewrite [RHS]big_mkcond; apply: eq_bigr => i _.
by rewrite ltnS; case: ifP; rewrite ?mulmx0 ?mulmxA.
Qed.

Lemma keeps_full_rankP j : keeps_full_rank G j <->
  forall rho (A : forall t, 'M[K]_(n, rho t)) s, is_channel k j A ->
  (forall t, (t <= j)%N -> packet G s t *m (A t)^L = 0) -> forall t, (t <= j)%N -> s t = 0.
Proof.
have height : (\sum_(i < j.+1) k = k * j.+1)%N by rewrite big_const_ord iter_addn_0.
split=> [keeps rho A s /keeps full silent t tj|only_zero rho A channel].
  have /row_free_inj inj : row_free (extended_generator G j *m channel_matrix L j A).
    by rewrite /row_free full height.
  suff /eq_mxrowP/(_ (@Ordinal j.+1 t tj)) : \mxrow_(i < j.+1) s i = \mxrow_(i < j.+1) 0 by [].
  apply: inj; rewrite /= received mxrow0 mul0mx -mxrow0.
  by apply: eq_mxrow => u; rewrite silent // -ltnS.
rewrite -height; apply/eqP/inj_row_free => v; pose s i : 'rV_k := submxrow v (inord i).
have -> : v = \mxrow_(i < j.+1) s i by apply/mxrowP => i; rewrite mxrowK /s inord_val.
rewrite received -!mxrow0 => /eq_mxrowP silent; apply: eq_mxrow => i.
by apply: (only_zero _ _ _ channel _ _ (leq_ord i)) => t tj; apply: (silent (@Ordinal j.+1 t tj)).
Qed.

(** * The next source packet can clear k entries of the next packet *)
Lemma packetE s t : packet G s t = \sum_(i < t) s i *m G (t - i) + s t *m G 0%N.
Proof. by rewrite /packet big_ord_recr /= subnn. Qed.

Lemma packet_prefix s s' j t :
  (forall i, (i <= j)%N -> s' i = s i) -> (t <= j)%N -> packet G s' t = packet G s t.
Proof. by move=> same tj; apply: eq_bigr => i _; rewrite same // (leq_trans (leq_ord i)). Qed.

Lemma clear_next : row_free (G 0%N) -> exists2 A : 'M[K]_(n, k), \rank A = k & forall s j,
  exists2 s', forall i, (i <= j)%N -> s' i = s i & packet G s' j.+1 *m A^L = 0.
Proof.
move=> free; have full : row_full (G 0%N)^T by rewrite /row_full mxrank_tr.
pose A : 'M[K]_(n, k) := colsub (fullrankfun full) 1%:M.
have unit : G 0%N *m A^L \in unitmx.
  by rewrite map_mxsub map_mx1 mulmx_colsub mulmx1 -unitmx_tr trmx_mxsub fullrowsub_unit.
exists A => [|s j].
  apply/eqP; rewrite eqn_leq rank_leq_col -(mxrank_map [rmorphism of in_alg L]).
  by rewrite -{1}(mxrank_unit unit) mxrankM_maxr.
pose past := \sum_(i < j.+1) s i *m G (j.+1 - i).
exists (fun t => if (t <= j)%N then s t else - past *m A^L *m invmx (G 0%N *m A^L)) => [i ->//|].
rewrite packetE ltnn; under eq_bigr => i _ do rewrite leq_ord.
by rewrite mulmxDl -mulmxA mulmxKV // mulNmx subrr.
Qed.

Lemma cheap_continuation s i j : row_free (G 0%N) -> (i <= j)%N ->
  exists2 s', s' 0%N = s 0%N & (sum_rank G s' j <= sum_rank G s i + (n - k) * (j - i))%N.
Proof.
move=> /clear_next[A rankA clear] /subnK {1}<-; elim: (j - i)%N => [|d [s1 <- low]].
  by exists s; rewrite ?leq_addr.
have [s2 same /annihilator_bound] := clear s1 (d + i)%N; rewrite rankA => last_low.
exists s2; first exact: same.
rewrite addSn {1}/sum_rank big_ord_recr /= mulnSr addnA leq_add //.
by under eq_bigr => t _ do rewrite (packet_prefix same (leq_ord t)).
Qed.

(** * The Singleton bound, and Lemma 1 *)
Let heavy j := forall s, s 0%N != 0 -> ((n - k) * j.+1 < sum_rank G s j)%N.

(** Some s_0 ≠ 0 clears k - 1 entries of x_0. *)
Lemma singleton_bound j : (0 < k)%N -> row_free (G 0%N) ->
  exists2 s, s 0%N != 0 & (sum_rank G s j <= (n - k) * j.+1 + 1)%N.
Proof.
move=> k0 free; have kn : (k <= n)%N by rewrite -(eqP free) rank_leq_col.
pose A : 'M[K]_(n, k.-1) := pid_mx k.-1.
have /rowV0Pn[v /sub_kermxP] : kermx (G 0%N *m A^L) != 0.
  by rewrite -mxrank_eq0 mxrank_ker; have := rank_leq_col (G 0%N *m A^L); nlia.
rewrite mulmxA => /annihilator_bound; rewrite rank_pid_mx ?(leq_trans (leq_pred k) kn) // => low v0.
have [s s0 cheap] := cheap_continuation (fun=> v) free (leq0n j).
exists s; first by rewrite s0.
apply: leq_trans cheap _; rewrite /sum_rank big_ord1 packetE big_ord0 add0r subn0.
by apply: leq_trans (leq_add low (leqnn _)) _; rewrite mulnS; nlia.
Qed.

Lemma maximalP j : row_free (G 0%N) -> maximal_at G j <-> (0 < k)%N /\ heavy j.
Proof.
move=> free; split=> [[lower [s s0 _]]|[k0 lower]].
  split=> [|s' /lower]; last by rewrite addn1.
  by case/rV0Pn: s0 => i _; apply: leq_ltn_trans (ltn_ord i).
have [s s0 upper] := singleton_bound j k0 free.
split=> [s' /lower|]; first by rewrite addn1.
by exists s => //; apply/eqP; rewrite eqn_leq upper addn1 lower.
Qed.

Lemma heavy_earlier i j : row_free (G 0%N) -> (i <= j)%N -> heavy j -> heavy i.
Proof.
move=> free ij lower s; have [s' <- cheap /lower] := cheap_continuation s free ij.
by rewrite -{1}(subnKC ij) -addSn mulnDr => /leq_trans/(_ cheap); rewrite ltn_add2r.
Qed.

(** * From channels to the sum rank *)
(** A source that is zero before time j meets only G_0. *)
Lemma full_rank_free j : (k <= n)%N -> keeps_full_rank G j -> row_free (G 0%N).
Proof.
move=> kn /keeps_full_rankP only_zero; apply: inj_row_free => v zero.
pose s t := if (t < j)%N then 0 else v.
suff : s j = 0 by rewrite /s ltnn.
apply: (only_zero _ _ _ (coordinate_channel K j kn)) => // t tj.
rewrite packetE big1 => [|i _]; last by rewrite /s (leq_trans _ tj) ?mul0mx.
by rewrite add0r /s; case: ifP; rewrite ?zero !mul0mx.
Qed.

(** A channel and a source that it loses both continue by one step. *)
Lemma full_rank_earlier i j :
  (k <= n)%N -> (i <= j)%N -> keeps_full_rank G j -> keeps_full_rank G i.
Proof.
move=> kn /subnK <-; elim: (j - i)%N => // d IH keeps; apply: IH; rewrite addSn in keeps.
move: (d + i)%N keeps => {i d} {}j keeps; apply/keeps_full_rankP => rho A s [full bound total] lost.
have [B rankB /(_ s j)[s' same cleared]] := clear_next (full_rank_free kn keeps).
pose next t : {r & 'M[K]_(n, r)} := if (t <= j)%N then existT _ _ (A t) else existT _ _ B.
have sums t : (t <= j -> \sum_(i < t.+1) tag (next i) = \sum_(i < t.+1) rho i)%N.
  by move=> tj; apply: eq_bigr => i _; rewrite /next (leq_trans (leq_ord i)).
have total' : (\sum_(i < j.+2) tag (next i) = k * j.+2)%N.
  by rewrite big_ord_recr /= sums // total /next ltnn -mulnSr.
move=> t tj; rewrite -same //.
apply: ((keeps_full_rankP _).1 keeps (fun t => tag (next t)) (fun t => tagged (next t))) (leqW tj).
  split=> // u; first by rewrite /next; case: ifP => // /full.
  by rewrite leq_eqVlt => /predU1P[->|uj]; rewrite ?total' // sums ?bound.
move=> u; rewrite leq_eqVlt ltnS /next => /predU1P[->|uj]; first by rewrite ltnn.
by rewrite uj (packet_prefix same) ?lost.
Qed.

(** At the first time when the sum rank is low, the annihilators of the packets hold a channel. *)
Lemma full_rank_heavy j : (k <= n)%N -> keeps_full_rank G j -> heavy j.
Proof.
move=> kn keeps s s0; pose room t := (n - ground_rank (packet G s t))%N.
have total : (sum_rank G s j + \sum_(t < j.+1) room t = n * j.+1)%N.
  rewrite -big_split /=; under eq_bigr do rewrite subnKC ?ground_rank_le //.
  by rewrite big_const_ord iter_addn_0.
suff : (\sum_(t < j.+1) room t < k * j.+1)%N.
  by have := leq_mul kn (leqnn j.+1); rewrite mulnBl; nlia.
elim/ltn_ind: j keeps {total} => j IH keeps; rewrite ltnNge; apply: contra s0 => enough.
have before t : (t <= j -> \sum_(i < t) room i <= k * t)%N.
  case: t => [|t] tj; first by rewrite big_ord0.
  exact/ltnW/IH/(full_rank_earlier kn (ltnW tj)).
pose rho t := if (t < j)%N then room t else (k * j.+1 - \sum_(i < j) room i)%N.
have same t : (t <= j -> \sum_(i < t) rho i = \sum_(i < t) room i)%N.
  by move=> tj; apply: eq_bigr => i _; rewrite /rho (leq_trans _ tj).
have full : (\sum_(i < j.+1) rho i = k * j.+1)%N.
  by rewrite big_ord_recr /= same // /rho ltnn; have := before j (leqnn j); nlia.
pose A t := annihilator (packet G s t) (rho t).
apply/eqP/((keeps_full_rankP j).1 keeps rho A) => // [|t _]; last exact: annihilator_annihilates.
split=> // t; rewrite leq_eqVlt => /predU1P[->|tj].
- by apply: rank_annihilator; move: enough; rewrite big_ord_recr /rho ltnn leq_subLR.
- by apply: rank_annihilator; rewrite /rho tj.
- by rewrite full.
by rewrite same ?before.
Qed.

(** * From the sum rank to channels *)
(** Shift a lost source so that it starts with its first non-zero packet. From there on the channel
    has at least k dimensions a step, which leaves too little for the sum rank. *)
Lemma heavy_full_rank j : row_free (G 0%N) -> heavy j -> keeps_full_rank G j.
Proof.
move=> free lower; apply/keeps_full_rankP => rho A s [full bound total] lost.
elim/ltn_ind => l IH lj; apply/eqP/contraT => nonzero; pose s' i := s (l + i)%N.
have shifted t : packet G s' t = packet G s (l + t).
  rewrite [RHS]/packet -addnS big_split_ord /= [X in X + _]big1 => [|i _].
    by rewrite add0r; apply: eq_bigr => i _; rewrite subnDl.
  by rewrite IH ?mul0mx // ltnW // (leq_trans _ lj).
have /(heavy_earlier free (leq_subr l j) lower) : s' 0%N != 0 by rewrite /s' addn0.
have before : (\sum_(t < l) rho t <= k * l)%N.
  by case: (l) lj => [|t /ltnW/bound//]; rewrite big_ord0.
have : (sum_rank G s' (j - l) + \sum_(t < (j - l).+1) rho (l + t) <= n * (j - l).+1)%N.
  rewrite -big_split -iter_addn_0 -big_const_ord; apply: leq_sum => t _ /=.
  have tj : (l + t <= j)%N by rewrite -leq_subRL ?leq_ord.
  have := annihilator_bound (lost _ tj); have := rank_leq_row (A (l + t)%N).
  by rewrite shifted full //; nlia.
set after := (\sum_(t < _) _)%N; suff : (k * (j - l).+1 <= after)%N by rewrite mulnBl; nlia.
have window : j.+1 = (l + (j - l).+1)%N by rewrite addnS subnKC.
by rewrite -(leq_add2l (k * l)) -mulnDr -window -total window big_split_ord leq_add2r.
Qed.
End Criterion.

Theorem msr_profile : msr_profile_statement.
Proof.
move=> K L k n G i j free ij /(maximalP _ free)[k0 lower].
by apply/(maximalP _ free); split=> //; apply: heavy_earlier lower.
Qed.

Theorem msr_criterion : msr_criterion_statement.
Proof.
move=> K L k n G j /andP[k0 kn]; split=> [keeps|[free /(maximalP _ free)[_]]].
  have free := full_rank_free kn keeps.
  by split=> //; apply/(maximalP _ free); split=> //; apply: full_rank_heavy.
exact: heavy_full_rank.
Qed.
