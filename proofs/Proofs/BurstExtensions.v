(** Theorem 3.2 of Hollmann and Tolhuizen. A window through the new column x is invertible exactly
    when x is not orthogonal to the normal of its other columns. These normals are a basis. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Burst BurstExtensions.
From Certify.Proofs Require Import Burst.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma window_entry (F : fieldType) k n (G : 'M[F]_(k, n)) j s (v : 'rV_k) t :
  (v *m window G j s) 0 t = (v *m column G ((s + t) %% j)) 0 0.
Proof. by rewrite !mxE; apply: eq_bigr => i _; rewrite mxE. Qed.

(** The matrix has k + 1 rows here. *)
Section Normals.
Variables (F : fieldType) (k n : nat) (G : 'M[F]_(k.+1, n)).
Hypotheses (lt_kn : (k < n)%N) (good_G : good G).
Implicit Types (v : 'rV[F]_k.+1) (x : 'cV[F]_k.+1).

Let symbol v c := (v *m column G (c %% n)) 0 0.

Lemma any_window s : window G n s \in unitmx.
Proof.
have := good_G (ltn_pmod s (leq_ltn_trans (leq0n k) lt_kn)).
by congr (is_true (_ \in unitmx)); apply/matrixP => i t; rewrite !mxE modnDml.
Qed.

(** The normal of the k columns from s, whose product with the next column is 1. *)
Definition normal s : 'rV[F]_k.+1 := delta_mx 0 ord_max *m invmx (window G n s).

Lemma normal_symbol s t : (t <= k)%N -> symbol (normal s) (s + t) = (t == k)%:R.
Proof.
move=> le_tk; rewrite /symbol -(window_entry _ _ _ _ (@Ordinal k.+1 t le_tk)).
by rewrite mulmxKV ?any_window // mxE.
Qed.

Lemma normal_unique s v :
  (forall t, (t < k)%N -> symbol v (s + t) = 0) -> v = symbol v (s + k) *: normal s.
Proof.
move=> zero; apply: (can_inj (mulmxK (any_window s))).
rewrite -scalemxAl mulmxKV ?any_window //; apply/rowP => t.
rewrite window_entry -/(symbol v _) 2![in RHS]mxE /= -val_eqE /=.
have := leq_ord t; rewrite leq_eqVlt => /predU1P[->|lt_tk]; first by rewrite eqxx mulr1.
by rewrite zero // ltn_eqF // mulr0.
Qed.

Lemma old_column x c : (c < n)%N -> column (row_mx G x) c = column G c.
Proof.
move=> lt_cn; rewrite (columnE _ lt_cn) (columnE _ (ltn_addr 1 lt_cn)) -(colKl _ G x).
by congr col; apply: val_inj.
Qed.

Lemma new_column x : column (row_mx G x) n = x.
Proof.
have lt_n : (n < n + 1)%N by rewrite addn1.
rewrite (columnE _ lt_n) -[RHS](col_id 0) -(colKr _ G x).
by congr col; apply: val_inj; rewrite /= addn0.
Qed.

Lemma longer_column x c : (c <= n + k)%N ->
  column (row_mx G x) (c %% (n + 1)) =
  if (c < n)%N then column G (c %% n) else if c == n then x else column G (c.-1 %% n).
Proof.
move=> le_c; case: ltngtP => [lt_cn|lt_nc|->]; last by rewrite modn_small ?new_column // addn1.
  by rewrite !modn_small ?old_column // ltn_addr.
have -> : c = (c - n.+1 + (n + 1))%N by nlia.
have -> : (c - n.+1 + (n + 1)).-1 = (c - n.+1 + n)%N by nlia.
by rewrite !modnDr !modn_small ?old_column //; nlia.
Qed.

Lemma window_before x s : (s + k < n)%N -> window (row_mx G x) (n + 1) s = window G n s.
Proof.
move=> fits; apply/matrixP => i [t lt_t]; rewrite !mxE /= longer_column; last nlia.
by rewrite ifT //; nlia.
Qed.

Lemma window_kernel x s v : (s <= n <= s + k)%N ->
  v *m window (row_mx G x) (n + 1) s = 0 <->
  (v *m x) 0 0 = 0 /\ forall t, (t < k)%N -> symbol v (s + t) = 0.
Proof.
move=> through; split=> [null|[new old]].
  have zero t : (t < k.+1)%N -> (v *m column (row_mx G x) ((s + t) %% (n + 1))) 0 0 = 0.
    by move=> lt_t; rewrite -(window_entry _ _ _ _ (Ordinal lt_t)) null mxE.
  split=> [|t lt_tk].
    by rewrite -[RHS](zero (n - s)%N) ?subnKC ?longer_column ?ltnn ?eqxx //; nlia.
  case: (ltnP (s + t) n) => side.
    by rewrite -(zero t) ?longer_column ?side //; nlia.
  by rewrite -(zero t.+1) // longer_column ?addnS ?ifN //; nlia.
apply/rowP => -[t lt_t]; rewrite window_entry [RHS]mxE /= longer_column; last nlia.
case: ltngtP => // side; first by apply: old; nlia.
have -> : (s + t).-1 = (s + t.-1)%N by nlia.
by apply: old; nlia.
Qed.

Lemma window_through x s : (s <= n <= s + k)%N ->
  (window (row_mx G x) (n + 1) s \in unitmx) = ((normal s *m x) 0 0 != 0).
Proof.
move=> through; rewrite unitmxE unitfE; congr (~~ _); apply/det0P/eqP => [[v nz_v]|orthogonal].
  case/(window_kernel _ _ through) => /eqP + /normal_unique def_v.
  rewrite def_v -scalemxAl mxE mulf_eq0 => /orP[] /eqP // zero.
  by rewrite def_v zero scale0r eqxx in nz_v.
exists (normal s).
  apply: contra_eq_neq (normal_symbol s (leqnn k)) => ->.
  by rewrite /symbol mul0mx mxE eqxx eq_sym oner_neq0.
by apply/(window_kernel _ _ through); split=> // t lt_tk; rewrite normal_symbol ?ltn_eqF // ltnW.
Qed.

Definition normals : 'M[F]_k.+1 := \matrix_(i < k.+1) normal (n - k + i).

Lemma normals_entry m (M : 'M_(k.+1, m)) i t : (normals *m M) i t = (normal (n - k + i) *m M) 0 t.
Proof. by rewrite [LHS]mxE [RHS]mxE; apply: eq_bigr => l _; rewrite mxE. Qed.

(** Lemma 3.1: the normals times the first window are triangular, with ones on the diagonal. *)
Lemma normals_unit : normals \in unitmx.
Proof.
have entry (i t : 'I_k.+1) : (t <= i)%N -> (normals *m window G n n) i t = (t == i :> nat)%:R.
  move=> le_ti; have le_ik := leq_ord i; rewrite normals_entry window_entry.
  have -> : (n + t = n - k + i + (k + t - i))%N by nlia.
  have -> : (t == i :> nat) = (k + t - i == k)%N by nlia.
  by apply: normal_symbol; nlia.
suff : normals *m window G n n \in unitmx by rewrite unitmx_mul => /andP[].
rewrite unitmxE -det_tr det_trig; last first.
  by apply/is_trig_mxP => t i lt_ti; rewrite mxE entry ?ltn_eqF // ltnW.
by rewrite big1 ?unitr1 // => i _; rewrite mxE entry // eqxx.
Qed.

Lemma extendsP x : good (row_mx G x) <-> forall i, (normals *m x) i 0 != 0.
Proof.
split=> [longer i|nonzero s lt_s].
  by have le_ik := leq_ord i; rewrite normals_entry -window_through ?longer //; nlia.
case: (ltnP (s + k) n) => side; first by rewrite window_before ?any_window.
have lt_i : (s - (n - k) < k.+1)%N by nlia.
by have := nonzero (Ordinal lt_i); rewrite normals_entry /= subnKC ?window_through //; nlia.
Qed.
End Normals.

Lemma card_nowhere_zero (F : finFieldType) k :
  #|[set y : 'cV[F]_k | [forall i, y i 0 != 0]]| = ((#|F| - 1) ^ k)%N.
Proof.
rewrite subn1 -(cardC1 (0 : F)) -[in RHS](card_ord k) -card_ffun_on.
have inj : injective (fun f : {ffun 'I_k -> F} => \col_i f i).
  by move=> f g /colP same; apply/ffunP => i; have := same i; rewrite !mxE.
rewrite -(card_imset _ inj); apply: eq_card => y; rewrite inE.
apply/forallP/imsetP => [nonzero|[f /ffun_onP nonzero -> i]]; last by rewrite mxE; apply: nonzero.
exists [ffun i => y i 0]; last by apply/colP => i; rewrite mxE ffunE.
by apply/ffun_onP => i; rewrite ffunE; apply: nonzero.
Qed.

Theorem burst_extensions : burst_extensions_statement.
Proof.
move=> F [|k] n G le_kn good_G.
  exists setT => [x|]; last by rewrite cardsT card_mx.
  by rewrite inE; split=> // _ s _; rewrite unitmxE det_mx00 unitr1.
exists (mulmx (normals G) @^-1: [set y : 'cV_k.+1 | [forall i, y i 0 != 0]]) => [x|].
  by rewrite !inE; split=> [/forallP/(extendsP le_kn good_G)|/(extendsP le_kn good_G)/forallP].
by rewrite card_preimset ?card_nowhere_zero //; apply/can_inj/mulKmx/normals_unit.
Qed.
