(** A systematic matrix is good when no word but 0 vanishes on a window; and the recursive matrix,
    by induction along its definition. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Burst.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Lemma columnE (R : comUnitRingType) k n (G : 'M[R]_(k, n)) c (lt_cn : c < n) :
  column G c = col (Ordinal lt_cn) G.
Proof. by rewrite /column insubT. Qed.

Section Words.
Variable F : fieldType.
Implicit Types (x : nat -> F) (A : nat -> nat -> nat).

(** The word of the message x under (I_k | A): the message, and then its parity symbols. *)
Definition parity k A x j : F := (\sum_(i < k) x i * (A i j)%:R)%R.
Definition word k A x c : F := if c < k then x c else parity k A x (c - k).

(** Position c lies in the window from s, straight on or round the end. *)
Definition in_window k n s c : bool := (s <= c < s + k) || (c + n < s + k).

Definition windows_decide k n A : Prop :=
  forall s x, s < n -> (forall c, c < n -> in_window k n s c -> word k A x c = 0%R) ->
  forall i, i < k -> x i = 0%R.

Lemma word_message k A x c : c < k -> word k A x c = x c.
Proof. by rewrite /word => ->. Qed.

Lemma word_parity k A x j : word k A x (k + j) = parity k A x j.
Proof. by rewrite /word ltnNge leq_addr addKn. Qed.

Lemma sum_unit_column k x j : j < k -> (\sum_(i < k) x i * (i == j :> nat)%:R)%R = x j.
Proof.
move=> lt_jk; rewrite (bigD1 (Ordinal lt_jk)) //= eqxx mulr1 big1 ?addr0 // => i.
by rewrite -val_eqE /= => /negPf->; rewrite mulr0.
Qed.

Lemma in_window_offset k n s c :
  s < n -> c < n -> in_window k n s c -> exists t : 'I_k, (s + t) %% n = c.
Proof.
move=> lt_sn lt_cn /orP[straight|wrapped].
  have lt_tk : c - s < k by nlia.
  by exists (Ordinal lt_tk); rewrite /= subnKC ?modn_small //; nlia.
have lt_tk : c + n - s < k by nlia.
by exists (Ordinal lt_tk); rewrite /= subnKC ?modnDr ?modn_small //; nlia.
Qed.

Lemma systematic_good k n j A :
  j <= n -> windows_decide k j A -> good_prefix (systematic F k n A) j.
Proof.
move=> le_jn decide s lt_sj; rewrite unitmxE unitfE; apply/det0P => -[v /eqP nz_v null].
pose x i := ((rVpoly v)`_i)%R; apply/nz_v/rowP => i; rewrite mxE -coef_rVpoly_ord.
apply: (decide s x) => // c lt_cj /(in_window_offset lt_sj lt_cj)[t def_c].
move/rowP/(_ t): null; rewrite !mxE => <-.
under [RHS]eq_bigr => l _ do
  rewrite mxE def_c (columnE _ (leq_trans lt_cj le_jn)) !mxE -coef_rVpoly_ord /systematic_entry /=.
by rewrite /word; case: ifP => // lt_ck; rewrite (sum_unit_column x).
Qed.

(** The positions outside a burst of n − k are a window. *)
Lemma good_corrects k n (G : 'M[F]_(k, n)) : k <= n -> good G -> corrects_bursts G.
Proof.
move=> le_kn good_G s x y agree; case: (posnP n) => [n0|pos_n].
  by apply/rowP => -[i lt_ik]; exfalso; nlia.
apply: (can_inj (mulmxK (good_G _ (ltn_pmod (s + (n - k)) pos_n)))); apply/rowP => t.
pose c := Ordinal (ltn_pmod (s + (n - k) + t) pos_n).
have at_c (z : 'rV_k) : ((z *m window G n ((s + (n - k)) %% n)) 0 t = (z *m G) 0 c)%R.
  by rewrite !mxE; apply: eq_bigr => i _; rewrite mxE modnDml (columnE _ (ltn_pmod _ pos_n)) mxE.
rewrite !at_c; apply: agree => u in_burst; have lt_tk := ltn_ord t.
by rewrite /= -addnA eqn_modDl !modn_small; nlia.
Qed.
End Words.

(** * The recursive matrix *)

Lemma P_deep_enough d e k r i j : i < k -> j < r -> k + r <= d -> k + r <= e ->
  P_within d k r i j = P_within e k r i j.
Proof.
elim: d e k r i j => [|d IH] [|e] k r i j lt_ik lt_jr deep_d deep_e //=; try nlia.
by case: ifP => shape; case: ifP => // block; apply: IH; nlia.
Qed.

Lemma P_step : P_follows_definition.
Proof.
move=> k r i j lt_ik lt_jr; rewrite /P (@P_deep_enough _ (k + r).+1) //=.
by case: ifP => shape; case: ifP => // block; apply: P_deep_enough; nlia.
Qed.

Lemma P_above k r i j : i < r + k -> j < r ->
  P (r + k) r i j = if i < r then i == j else P k r (i - r) j.
Proof. by move=> lt_i lt_j; rewrite P_step // addKn; case: ifP => // k0; rewrite !ifT //; nlia. Qed.

Lemma P_beside k r i j : i < k -> j < k + r ->
  P k (k + r) i j = if j < k then i == j else P k r i (j - k).
Proof. by move=> lt_i lt_j; rewrite P_step // addKn ltnNge leq_addr. Qed.

Section Recursive.
Variable F : fieldType.
Local Notation P_decides k r := (windows_decide F k (k + r) (P k r)).
Local Ltac positions := unfold in_window in *; nlia.

(** Theorem 2.3. The longer word is the message followed by the shorter word. *)
Lemma lengthen k r : P_decides k r -> P_decides k (k + r).
Proof.
move=> decide s x lt_s zero.
have tail c : c < k + r -> word k (P k (k + r)) x (k + c) = word k (P k r) x c.
  move=> lt_c; rewrite word_parity /word /parity; under eq_bigr => i _ do rewrite P_beside //.
  by case: ifP => // lt_ck; rewrite sum_unit_column.
case: (ltnP s k) => [lt_sk i lt_ik|le_ks].
  (* The window holds each symbol of the message, from the one copy or the other. *)
  case: (ltnP i s) => side; first by rewrite -(zero (k + i)) ?tail ?word_message //; positions.
  by rewrite -(zero i) ?word_message //; positions.
apply: (decide (s - k)) => [|c lt_c inside]; first nlia.
case: (leqP (s - k) c) => side; first by rewrite -tail // zero //; positions.
by rewrite -(zero c) ?word_message //; positions.
Qed.

(** Theorem 2.4. The message is r new symbols followed by an old message y, and each new symbol is
    added to one parity symbol of y. *)
Lemma widen k r : P_decides k r -> P_decides (r + k) r.
Proof.
move=> decide s x lt_s zero; pose y i := x (r + i).
have message_0 c : c < r + k -> (s <= c) || (c + r < s) -> x c = 0%R.
  by move=> lt_c inside; rewrite -(zero c) ?word_message //; positions.
have parity_0 j : j < r -> j < s <= r + k + j -> (x j + parity k (P k r) y j = 0)%R.
  move=> lt_j inside; rewrite -[RHS](zero (r + k + j)); try positions.
  rewrite word_parity /parity big_split_ord /=; congr (_ + _)%R.
    by rewrite -(sum_unit_column x lt_j); apply: eq_bigr => i _; rewrite P_above ?ltn_ord // ltn_addr.
  by apply: eq_bigr => i _; rewrite P_above ?ltn_add2l // ltnNge leq_addr addKn.
have old_0 : forall i, i < k -> y i = 0%R.
  case: (leqP s r) => side; first by move=> i lt_i; apply: message_0; nlia.
  apply: (decide (s - r)) => [|c lt_c inside]; first nlia.
  rewrite /word; case: ifP => lt_ck; first by apply: message_0; positions.
  by rewrite -(parity_0 (c - k)) ?message_0 ?add0r //; positions.
move=> i lt_i; case: (ltnP i r) => new; last by rewrite -(subnKC new); apply: old_0; nlia.
case inside: ((s <= i) || (i + r < s)); first exact: message_0.
rewrite -(parity_0 i) //; last nlia.
by rewrite /parity big1 ?addr0 // => j _; rewrite old_0 ?mul0r.
Qed.

Lemma P_always_decides k r : P_decides k r.
Proof.
have [m] := ubnP (k + r); elim: m k r => // m IH k r lt_m.
case: (posnP k) => [-> //|pos_k]; case: (posnP r) => [->|pos_r].
  by move=> s x lt_s zero i lt_i; rewrite -(zero i) ?word_message //; positions.
case: (leqP k r) => [le_kr|/ltnW le_rk].
  by rewrite -(subnKC le_kr); apply/lengthen/IH; nlia.
by rewrite -(subnKC le_rk); apply/widen/IH; nlia.
Qed.
End Recursive.

Theorem burst_recursive : burst_recursive_statement.
Proof.
split=> [|F k n le_kn]; first exact: P_step.
suff good_G : good (recursive_matrix F k n) by split; last exact: good_corrects.
by apply: systematic_good => //; rewrite -{1}(subnKC le_kn); apply: P_always_decides.
Qed.
