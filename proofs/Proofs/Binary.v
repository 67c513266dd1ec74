(** The lemmas on sparse binary codes. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance Binary.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma bit_value (x : 'F_2) : x = (x != 0)%:R.
Proof. by apply/eqP; case: x => [[|[|]]]. Qed.

Lemma bit_sum (x y : 'F_2) : (x + y != 0) = (x != 0) (+) (y != 0).
Proof. by case: x => [[|[|]]] //; case: y => [[|[|]]]. Qed.

Lemma bit_nonzero (b : bool) : (b%:R != 0 :> 'F_2) = b.
Proof. by case: b. Qed.

Section Words.
Variable n : nat.
Implicit Types (u v w : 'rV['F_2]_n) (j : 'I_n).

Lemma in_sum u v j : (j \in places (u + v)) = (j \in places u) (+) (j \in places v).
Proof. by rewrite !inE mxE bit_sum. Qed.

Lemma places0 : places (0 : 'rV['F_2]_n) = set0.
Proof. by apply/setP => j; rewrite !inE mxE. Qed.

Lemma places_inj : injective (@places _ n : 'rV['F_2]_n -> _).
Proof.
move=> u v /setP same; apply/rowP => j; have := same j; rewrite !inE => E.
by rewrite [LHS]bit_value E -bit_value.
Qed.

Lemma places_eq0 u : (places u == set0) = (u == 0).
Proof. by rewrite -places0 (inj_eq places_inj). Qed.

Lemma twice u : u + u = 0.
Proof. by apply: places_inj; apply/setP => j; rewrite in_sum addbb places0 inE. Qed.

Lemma sum_eq0 u v : (u + v == 0) = (u == v).
Proof. by rewrite -(twice v) (inj_eq (addIr v)). Qed.

Lemma weight_sum u v : (#|places (u + v)| <= #|places u| + #|places v|)%N.
Proof.
apply: leq_trans (leq_card_setU _ _); apply/subset_leq_card/subsetP => j.
by rewrite in_sum in_setU; case: (_ \in _).
Qed.

Lemma places_rest w u : places u \subset places w -> places (w + u) = places w :\: places u.
Proof.
move/subsetP=> sub; apply/setP => j; rewrite in_sum in_setD.
by case: (boolP (j \in places u)) => [/sub->|]; rewrite ?addbF.
Qed.

Lemma places_unit j : places (delta_mx 0 j : 'rV['F_2]_n) = [set j].
Proof. by apply/setP => k; rewrite !inE mxE bit_nonzero. Qed.

Definition without w j := w + delta_mx 0 j.

Lemma withoutK w j : delta_mx 0 j + without w j = w.
Proof. by rewrite addrCA twice addr0. Qed.

Lemma places_without w j : j \in places w -> places (without w j) = places w :\ j.
Proof. by move=> wj; rewrite places_rest places_unit ?sub1set. Qed.

Lemma weight_without w j : j \in places w -> #|places w| = #|places (without w j)|.+1.
Proof. by move=> wj; rewrite places_without // (cardsD1 j) wj. Qed.

Lemma zero_or_place w : w = 0 \/ exists j, j \in places w.
Proof.
by case: (set_0Vmem (places w)) => [/eqP|[j]]; [rewrite places_eq0 => /eqP; left|right; exists j].
Qed.

Lemma cut_word a b w : (#|places w| <= a + b)%N -> exists u v,
  [/\ w = u + v, (#|places u| <= a)%N, (#|places v| <= b)%N & places v \subset places w].
Proof.
elim: a w => [|a IH] w light; first by exists 0, w; rewrite add0r places0 cards0.
have [->|[j wj]] := zero_or_place w; first by exists 0, 0; rewrite add0r places0 cards0.
move: light; rewrite (weight_without wj) => /IH[u [v [E ua vb sub]]].
exists (delta_mx 0 j + u), v; split=> //; first by rewrite -addrA -E withoutK.
  by rewrite (leq_trans (weight_sum _ _)) // places_unit cards1.
by rewrite (subset_trans sub) // places_without // subsetDl.
Qed.

Lemma weight_perm (p : 'S_n) w : #|places (col_perm p w)| = #|places w|.
Proof. by rewrite -[RHS](card_preimset _ (@perm_inj _ p)); apply: eq_card => j; rewrite !inE mxE. Qed.
End Words.

Lemma null_sub (F : fieldType) n r s (H : 'M[F]_(r, n)) (K : 'M_(s, n)) w :
  (K <= H)%MS -> in_null_space H w -> in_null_space K w.
Proof. by case/submxP=> A ->; rewrite /in_null_space -mulmxA => ->; rewrite mulmx0. Qed.

Section Syndromes.
Variables (n r s : nat) (H : 'M['F_2]_(r, n)) (G : 'M['F_2]_(s, n)).

Lemma nullP w : in_null_space H w <-> syndrome H w = 0.
Proof. by split=> /(congr1 trmx); rewrite trmx_mul trmxK trmx0. Qed.

Lemma syndromeD u v : syndrome H (u + v) = syndrome H u + syndrome H v.
Proof. exact: mulmxDl. Qed.

Lemma syndrome_without w j : syndrome H (without w j) = syndrome H w + row j H^T.
Proof. by rewrite syndromeD rowE. Qed.

Lemma failed_check w i : i \in places (syndrome H w) -> exists2 j, j \in places w & H i j != 0.
Proof.
rewrite inE mxE => fails; apply/exists_inP; apply: contraNT fails => /exists_inPn none.
apply/eqP/big1 => j _; rewrite mxE; have [->|wj] := eqVneq (w 0 j) 0; first exact: mul0r.
by have := none j; rewrite inE => /(_ wj)/negPn/eqP->; rewrite mulr0.
Qed.

Lemma few_failed c w : (forall j, #|places (row j H^T)| <= c)%N ->
  (#|places (syndrome H w)| <= #|places w| * c)%N.
Proof.
move=> sparse; have [t] := ubnP #|places w|; elim: t w => // t IH w.
have [-> _|[j wj]] := zero_or_place w; first by rewrite /syndrome mul0mx !places0 !cards0.
rewrite (weight_without wj) mulSn => /IH rest; rewrite -{1}(withoutK w j) syndromeD.
by rewrite (leq_trans (weight_sum _ _)) // leq_add // /syndrome -rowE.
Qed.

Lemma lighter_is_trivial w v : lightest H G w -> (#|places v| < #|places w|)%N ->
  syndrome H v = 0 -> (v <= G)%MS.
Proof. by case=> _ least + /nullP null; apply: contraTT => out; rewrite -leqNgt least. Qed.

Lemma bad_has_place w : bad H G w -> exists j, j \in places w.
Proof. by case: (zero_or_place w) => // -> []; rewrite sub0mx. Qed.

Lemma bound_lightest d :
  (forall w, lightest H G w -> d <= #|places w|)%N -> side_at_least H G d.
Proof.
move=> bound w [/eqP null out]; pose P (u : 'rV_n) := (H *m u^T == 0) && ~~ (u <= G)%MS.
have Pw : P w by apply/andP.
case: (arg_minnP (fun u => #|places u|) Pw) => u /andP[/eqP ? ?] least.
apply: leq_trans (least _ Pw); apply: bound; split=> // v [/eqP ? ?].
exact/least/andP.
Qed.
End Syndromes.

Theorem clusters : clusters_statement.
Proof.
move=> n r s H G w u least nonzero part /=; have [[/nullP null out] _] := least.
have same : syndrome H u = syndrome H (w + u) by rewrite syndromeD null add0r.
have sub := proper_sub part; split; last 2 first.
- by rewrite same -places_rest //; apply: failed_check.
- by move=> c; rewrite same -places_rest //; apply: few_failed.
rewrite places_eq0; apply: contra out => /eqP closed.
rewrite -[w]addr0 -(twice u) addrA addmx_sub // (lighter_is_trivial least) -?same //.
  rewrite places_rest // -[X in (_ < X)%N](cardsID (places u)) (setIidPr sub).
  by rewrite -[X in (X < _)%N]add0n ltn_add2r card_gt0 places_eq0.
exact: proper_card.
Qed.

Section Permutations.
Variables (n : nat) (p : 'S_n).

Lemma perm_sub r s (A : 'M['F_2]_(r, n)) (B : 'M_(s, n)) :
  (col_perm p A <= col_perm p B)%MS = (A <= B)%MS.
Proof. by rewrite !col_permE submxMfree // row_free_unit unitmx_perm. Qed.

Lemma perm_onto r s (A : 'M['F_2]_(r, n)) (B : 'M_(s, n)) :
  (col_perm p A <= B)%MS -> (col_perm p B <= A)%MS -> (B <= col_perm p A)%MS.
Proof.
move=> AB /mxrankS; rewrite -(geq_leqif (mxrank_leqif_sup AB)) !col_permE.
by rewrite !mxrankMfree // row_free_unit unitmx_perm.
Qed.

Lemma perm_bad r s r' s' (H : 'M_(r, n)) (G : 'M_(s, n)) (H' : 'M_(r', n)) (G' : 'M_(s', n)) w :
  (H' <= col_perm p H)%MS -> (G' <= col_perm p G)%MS -> bad H G w -> bad H' G' (col_perm p w).
Proof.
move=> HH GG [null out]; split; last by apply: contra out => /submx_trans/(_ GG); rewrite perm_sub.
apply: null_sub HH _; rewrite /in_null_space tr_col_perm mul_col_perm -row_permM mulVg.
by rewrite row_perm1.
Qed.
End Permutations.

Theorem column_symmetry : column_symmetry_statement.
Proof.
move=> n r s H G p HH GG; have keeps w : lightest H G w -> lightest H G (col_perm p w).
  by case=> wrong least; split; [apply: perm_bad wrong; apply: perm_onto|rewrite weight_perm].
by split=> // j none w /keeps/none; rewrite !inE mxE.
Qed.

Theorem side_swap : side_swap_statement.
Proof.
move=> n r s H G p d HG GH bound w wrong; rewrite -(weight_perm p) bound //.
by apply: perm_bad wrong; apply: perm_onto.
Qed.

Theorem even_weights : even_weights_statement.
Proof.
move=> n r H w ones /(null_sub ones)/rowP/(_ 0); rewrite !mxE => /eqP zero.
rewrite -dvdn2 (dvdn_charf (@char_Fp 2 isT)) -(eqP zero) -sum1_card natr_sum big_mkcond.
by apply/eqP/eq_bigr => j _; rewrite !mxE mul1r inE [RHS]bit_value; case: (_ != _).
Qed.

Theorem collisions : collisions_statement.
Proof.
split=> n r H a b; first split.
- move=> far u v ua vb /eqP; rewrite -sum_eq0 -syndromeD => /eqP/nullP/far heavy.
  apply/eqP; rewrite -sum_eq0; apply: contraTT (weight_sum u v) => /heavy.
  by rewrite -ltnNge addn1; apply/leq_ltn_trans/leq_add.
- move=> apart w /nullP null; apply: contraNT; rewrite addn1 -leqNgt.
  case/cut_word=> u [v [E ua vb _]]; rewrite E sum_eq0; apply/eqP/apart => //.
  by apply/eqP; rewrite -sum_eq0 -syndromeD -E null.
move=> j apart w /nullP null wj; rewrite (weight_without wj) addn1 ltnS ltnNge.
have gone : j \notin places (without w j) by rewrite places_without // setD11.
apply/negP => /cut_word[u [v [E ua vb /subsetP/(_ j)/contra/(_ gone) vj]]].
have uj : j \notin places u by move: gone; rewrite E in_sum (negPf vj) addbF.
have := apart u v ua vb uj vj.
by rewrite -sum_eq0 -addrA -syndromeD -E syndrome_without null add0r twice eqxx.
Qed.

Lemma drop_zero n r (H : 'M['F_2]_(r, n.+1)) (w : 'rV_n.+1) j : w 0 j = 0 ->
  H *m w^T = col' j H *m (col' j w)^T /\ #|places w| = #|places (col' j w)|.
Proof.
move=> zero; split.
  apply/colP => i; rewrite !mxE (bigD1_ord j) //= mxE zero mulr0 add0r.
  by apply: eq_bigr => k _; rewrite !mxE.
rewrite -!sum1_card big_mkcond (bigD1_ord j) //= inE zero eqxx [RHS]big_mkcond.
by apply: eq_bigr => k _; rewrite !inE mxE.
Qed.

Theorem shifted_words : shifted_words_statement.
Proof.
move=> n r H shifts w null; have [->|[j wj] _] := zero_or_place w; first by rewrite eqxx.
have [t] := ubnP j; elim: t w j null wj => // t IH w j null wj early.
have [zero|] := eqVneq (w 0 ord0) 0; last by exists w; rewrite inE.
case: (unliftP ord0 j) wj early => [k|] ->; rewrite inE ?zero ?eqxx // => wk early.
pose u := \row_i oapp (fun k => w 0 (lift ord0 k)) 0 (unlift ord_max i).
have last0 : u 0 ord_max = 0 by rewrite mxE unlift_none.
have same : col' ord_max u = col' ord0 w by apply/rowP => i; rewrite !mxE liftK.
have [Hw ->] := drop_zero H zero; have [Hu] := drop_zero H last0; rewrite same => <-.
apply: (IH u (lift ord_max k)); rewrite ?lift_max ?inE ?mxE ?liftK //.
by rewrite /in_null_space Hu same; apply: null_sub shifts _; rewrite /in_null_space -Hw.
Qed.
